#include "geomlib/algorithms/location/naive.hpp"

#include "geomlib/algorithms/location/edge_order.hpp"
#include "location/edit_follower.hpp"

namespace geomlib {

NaiveLocator::NaiveLocator(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester)
    : PointLocation(subdivision, tester),
      follower_(std::make_unique<detail::EditFollower>(subdivision, [this] { mark_current(); })) {}

NaiveLocator::~NaiveLocator() = default;

Cell NaiveLocator::locate(const Point2D& point) const {
  const InspectablePlanarSubdivision& map = subdivision();
  std::vector<bool> is_left(map.vertex_bound());
  for (const Vertex v : map.vertices()) {
    const AnyPoint p = map.point(v);
    if (!p) continue;
    const Sign order = tester().compare_xy(p, point);
    if (order == Sign::zero) return v;
    is_left[v.index()] = order == Sign::negative;
  }

  const Vertex infinite = map.infinite_vertex();
  Edge below;
  for (const Edge e : map.edges()) {
    const Dart d = map.rightward_dart(e);
    const Vertex left = map.tail(d);
    if ((left != infinite && !is_left[left.index()]) || is_left[map.head(d).index()]) continue;
    const Sign side = tester().above_below(point, map.curve(e));
    if (side == Sign::zero) return e;
    if (side == Sign::positive && (!below || compare_edges(map, e, below, tester()) == Sign::positive)) below = e;
  }
  return below ? map.face_above(below) : map.outer_face();
}

}  // namespace geomlib
