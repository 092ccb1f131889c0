#include "geomlib/algorithms/location/ray_shooting.hpp"

#include <utility>

#include "geomlib/algorithms/location/edge_order.hpp"
#include "geomlib/algorithms/location/point_location.hpp"
#include "location/face_beside.hpp"
#include "location/first_hit.hpp"

namespace geomlib {
namespace {

// Reads the one face that holds the point after an infinitesimal step up or down.
class FaceScan {
 public:
  FaceScan(const PointLocation& locator, const Point2D& point, Sign step)
      : map_(locator.subdivision()), tester_(locator.tester()), point_(point), step_(step) {}

  detail::VerticalNeighbours read(Face face) {
    neighbours_.face = face;
    for (const Vertex v : map_.isolated_vertices(face)) pass(v);
    for (const Dart first : map_.boundaries(face)) {
      Sign from = pass(map_.tail(first));
      for (const Dart d : map_.boundary_darts(first)) {
        const Sign to = pass(map_.head(d));
        if (is_spanned(d, from, to)) pass(edge_of(d));
        from = to;
      }
    }
    // The next vertex is not beyond the end of the edge ahead, as that end is a vertex of the face too.
    auto& [same_face, ahead, behind, next] = neighbours_;
    if (next && ahead && tester_.above_below(map_.point(next), map_.curve(ahead)) == step_) next = {};
    return neighbours_;
  }

 private:
  // Gives the side of the vertex that the moved point is on; zero for the infinite vertex.
  Sign pass(Vertex v) {
    const AnyPoint p = map_.point(v);
    if (!p) return Sign::zero;
    if (const Sign side = tester_.compare_x(point_, p); side != Sign::zero) return side;
    if (tester_.compare_xy(p, point_) != step_) return step_;
    Vertex& next = neighbours_.next;
    if (!next || tester_.compare_xy(map_.point(next), p) == step_) next = v;
    return -step_;
  }

  void pass(Edge e) {
    if (detail::is_beyond_either_asymptote(tester_, point_, map_.curve(e))) return;
    const bool is_ahead = tester_.above_below(point_, map_.curve(e)) == -step_;
    Edge& nearest = is_ahead ? neighbours_.ahead : neighbours_.behind;
    if (!nearest || compare_edges(map_, nearest, e, tester_) == (is_ahead ? step_ : -step_)) nearest = e;
  }

  // Whether the moved point is between the dart's ends, given its sides of them.
  bool is_spanned(Dart d, Sign from, Sign to) const {
    if (from != Sign::zero && to != Sign::zero) return from != to;
    if (d != map_.rightward_dart(edge_of(d))) std::swap(from, to);
    return from != Sign::negative && to != Sign::positive;
  }

  const InspectablePlanarSubdivision& map_;
  const GeomTester2D& tester_;
  const Point2D& point_;
  Sign step_;
  detail::VerticalNeighbours neighbours_;
};

}  // namespace

Cell detail::shoot_through_face(const PointLocation& locator, const Point2D& point, Sign way) {
  const Cell start = locator.query(point);
  const Face face = face_beside(locator.subdivision(), locator.tester(), start, way);
  return first_hit(locator.subdivision(), locator.tester(), point, FaceScan(locator, point, way).read(face));
}

Cell shoot_up(const PointLocation& locator, const Point2D& point) {
  const auto* shooter = dynamic_cast<const VerticalRayShooter*>(&locator);
  return shooter != nullptr ? shooter->shoot_up(point) : detail::shoot_through_face(locator, point, Sign::positive);
}

Cell shoot_down(const PointLocation& locator, const Point2D& point) {
  const auto* shooter = dynamic_cast<const VerticalRayShooter*>(&locator);
  return shooter != nullptr ? shooter->shoot_down(point) : detail::shoot_through_face(locator, point, Sign::negative);
}

}  // namespace geomlib
