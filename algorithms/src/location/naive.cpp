#include "geomlib/algorithms/location/naive.hpp"

#include "geomlib/algorithms/location/edge_order.hpp"
#include "geomlib/geometric/detail/unbounded_ends.hpp"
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
  Edge below, falling;  // the nearest one below, and the first to the right that falls along an asymptote
  for (const Edge e : map.edges()) {
    const Dart d = map.rightward_dart(e);
    const Vertex left = map.tail(d);
    if (infinite) {
      const auto is_beyond = [&](Direction which) {
        return detail::is_beyond_asymptote(tester(), point, map.curve(e), which);
      };
      if (detail::falls_at(map, e, Direction::right)) {
        if (is_beyond(Direction::right)) continue;
        if (!falling ||
            compare_round_infinity(map, twin(d), twin(map.rightward_dart(falling)), tester()) == Sign::positive)
          falling = e;
      }
      if (detail::falls_at(map, e, Direction::left) && is_beyond(Direction::left)) continue;
    }
    if ((left != infinite && !is_left[left.index()]) || is_left[map.head(d).index()]) continue;
    const Sign side = tester().above_below(point, map.curve(e));
    if (side == Sign::zero) return e;
    if (side == Sign::positive && (!below || compare_edges(map, e, below, tester()) == Sign::positive)) below = e;
  }
  return detail::face_over(map, tester(), below, falling);
}

}  // namespace geomlib
