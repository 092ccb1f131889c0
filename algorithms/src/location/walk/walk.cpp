#include "geomlib/algorithms/location/walk.hpp"

#include <algorithm>
#include <numeric>

#include "geomlib/algorithms/location/edge_order.hpp"
#include "geomlib/geometric/detail/vertical_walk.hpp"
#include "location/edit_follower.hpp"
#include "location/face_beside.hpp"
#include "location/first_hit.hpp"

namespace geomlib {
namespace {

// Reads the one face that holds the point after an infinitesimal step up or down.
class ClearingScan {
 public:
  ClearingScan(const PointLocation& locator, const Point2D& point, Sign step)
      : map_(locator.subdivision()), tester_(locator.tester()), point_(point), step_(step) {}

  detail::Clearing read(Face face) {
    clearing_.face = face;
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
    auto& [same_face, ahead, behind, next] = clearing_;
    if (next && ahead && tester_.above_below(map_.point(next), map_.curve(ahead)) == step_) next = {};
    return clearing_;
  }

 private:
  // Gives the side of the vertex that the moved point is on; zero for the infinite vertex.
  Sign pass(Vertex v) {
    const AnyPoint p = map_.point(v);
    if (!p) return Sign::zero;
    if (const Sign side = tester_.compare_x(point_, p); side != Sign::zero) return side;
    if (tester_.compare_xy(p, point_) != step_) return step_;
    Vertex& next = clearing_.next;
    if (!next || tester_.compare_xy(map_.point(next), p) == step_) next = v;
    return -step_;
  }

  void pass(Edge e) {
    const bool is_ahead = tester_.above_below(point_, map_.curve(e)) == -step_;
    Edge& nearest = is_ahead ? clearing_.ahead : clearing_.behind;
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
  detail::Clearing clearing_;
};

}  // namespace

WalkLocator::WalkLocator(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester)
    : PointLocation(subdivision, tester),
      follower_(std::make_unique<detail::EditFollower>(subdivision, [this] { mark_current(); })) {}

WalkLocator::~WalkLocator() = default;

Cell WalkLocator::locate(const Point2D& point) const {
  const Point2D* const address = &point;
  return detail::locate_from_below(subdivision(), tester(), {&address, 1})[0];
}

void WalkLocator::locate_all(Coordinates points, std::span<Cell> cells) const {
  std::vector<DoublePoint2D> objects;
  objects.reserve(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) objects.emplace_back(points[i]);
  std::vector<std::size_t> order(points.size()), place(points.size());
  std::iota(order.begin(), order.end(), std::size_t{0});
  const auto is_left = [&](std::size_t i, std::size_t j) {
    return tester().compare_xy(objects[i], objects[j]) == Sign::negative;
  };
  std::ranges::stable_sort(order, is_left);
  std::vector<const Point2D*> distinct;
  for (std::size_t i = 0; i < order.size(); ++i) {
    if (i == 0 || is_left(order[i - 1], order[i])) distinct.push_back(&objects[order[i]]);
    place[order[i]] = distinct.size() - 1;
  }
  const std::vector<Cell> found = detail::locate_from_below(subdivision(), tester(), distinct);
  for (std::size_t i = 0; i < cells.size(); ++i) cells[i] = found[place[i]];
}

Cell WalkLocator::shoot(const Point2D& point, Sign way) const {
  const Face face = detail::face_beside(subdivision(), tester(), query(point), way);
  return detail::first_hit(subdivision(), tester(), point, ClearingScan(*this, point, way).read(face));
}

}  // namespace geomlib
