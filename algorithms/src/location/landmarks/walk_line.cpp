#include "location/landmarks/walk_line.hpp"

#include "geomlib/geometric/detail/unbounded_ends.hpp"

namespace geomlib::detail {

WalkPoint walk_point_at(const InspectablePlanarSubdivision& subdivision, Vertex v) {
  const AnyPoint point = subdivision.point(v);
  return point ? WalkPoint{RoundedPoint(point->box()), v} : WalkPoint{};
}

bool WalkLine::may_meet(const Box& box) const {
  // Rounding is monotone, so a rounded sum is beyond a side of the box only if the true one is.
  const auto apart = [&](Interval range, double from, double to) {
    const double margin = 2 * (start_.at.radius + goal_.at.radius);
    return (from + margin < range.lo && to + margin < range.lo) || (from - margin > range.hi && to - margin > range.hi);
  };
  const RoundedPoint &from = start_.at, &to = goal_.at;
  if (apart(box.x, from.x, to.x) || apart(box.y, from.y, to.y)) return false;
  if (box.meets({to.x, to.y})) return true;
  const auto side = [&](double x, double y) { return rough_turn(from, to, {{x, y}, 0}); };
  const Sign first = side(box.x.lo, box.y.lo);
  return first == Sign::zero || side(box.x.hi, box.y.hi) != first || side(box.x.lo, box.y.hi) != first ||
         side(box.x.hi, box.y.lo) != first;
}

AnyPoint WalkLine::fetch(const WalkPoint& p) const {
  const InspectablePlanarSubdivision& map = query_.subdivision();
  if (p.point != nullptr) return AnyPoint::borrow(*p.point);
  if (const Vertex v = p.cell.vertex()) return map.point(v);
  if (const Edge e = p.cell.edge()) return point_inside_edge(map, e);
  return DoublePoint2D(p.at.xy());
}

Sign WalkLine::compare(const WalkPoint& p, const WalkPoint& q) const {
  const double difference = p.at.x - q.at.x;
  if (filtered_ && std::fabs(difference) > 2 * (p.at.radius + q.at.radius)) return compare_numbers(difference, 0.0);
  if (p.cell.vertex() && p.cell == q.cell) return Sign::zero;
  return query_.tester().compare_xy(fetch(p), fetch(q));
}

WalkLine::Meeting WalkLine::meet_edge(Edge e) const {
  const InspectablePlanarSubdivision& map = query_.subdivision();
  const Dart d = map.rightward_dart(e);
  const WalkPoint left = walk_point_at(map, map.tail(d)), right = walk_point_at(map, map.head(d));
  if (left.cell && right.cell && map.curve(e)->as_linear() != nullptr) return meet_segment(e, left, right);
  return meet(e, left, right, false);
}

// They cross an odd number of times if their order differs at the two ends of the range of x that they share. Each end
// of that range is an end of one of them, so no crossing is constructed. A tie puts the moved segment right or above.
WalkLine::Meeting WalkLine::meet(Edge e, const WalkPoint& left, const WalkPoint& right, bool is_segment) const {
  Cell goal;
  const auto place =
      [&](const WalkPoint& p) {  // negative left of the edge, zero over or under it, positive right of it
        const Sign to_left = left.cell ? compare(p, left) : Sign::positive;
        if (to_left == Sign::negative) return to_left;
        const Sign to_right = right.cell ? compare(p, right) : Sign::negative;
        if (&p == &goal_ && to_left * to_right == Sign::zero) goal = to_left == Sign::zero ? left.cell : right.cell;
        return to_right == Sign::negative ? Sign::zero : Sign::positive;
      };
  const Sign goal_place = place(goal_);
  if (goal) return {false, goal};
  const Sign start_place = place(start_);
  if (start_place * goal_place == Sign::positive) return {};

  // The side of the edge that the segment is on, where the shared range ends towards p.
  const auto side_towards = [&](const WalkPoint& p, Sign where) {
    if (where == Sign::zero) {
      if (p.cell && (p.cell == Cell(e) || p.cell == left.cell)) return Sign::zero;
      const Sign side = is_segment ? rough_turn(left.at, right.at, p.at) : Sign::zero;
      return side != Sign::zero ? side : query_.tester().above_below(fetch(p), query_.subdivision().curve(e));
    }
    const WalkPoint& end = where == Sign::negative ? left : right;
    if (end.cell == start_.cell) return Sign::zero;
    Sign turn = rough_turn(start_.at, goal_.at, end.at);
    if (turn == Sign::zero) turn = query_.tester().left_right_turn(fetch(start_), query_.point(), fetch(end));
    return start_place < goal_place ? -turn : turn;
  };
  const Sign goal_side = side_towards(goal_, goal_place);
  if (goal_place == Sign::zero && goal_side == Sign::zero) return {false, e};
  return {(goal_side == Sign::negative) != (side_towards(start_, start_place) == Sign::negative)};
}

}  // namespace geomlib::detail
