#include "geomlib/geometric/detail/unbounded_ends.hpp"

#include <algorithm>
#include <cmath>
#include <typeinfo>

#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/constructor.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "ray_along.hpp"

namespace geomlib::detail {
namespace {

/// The way up or down that an end on this side runs if it is falling. It is also the side of the asymptote that the
/// end is on.
Sign falling_way(Direction which) { return which == Direction::left ? Sign::positive : Sign::negative; }

const FallingEnd* as_falling_end(const Point2D& p) {
  return is_falling_end(p) ? static_cast<const FallingEnd*>(&p) : nullptr;
}

/// Positive if the end is right of the vertical line through a point. Never zero.
Sign side_of_vertical(const GeomTester2D& tester, const FallingEnd& end, const Point2D& p) {
  const Sign offset = tester.compare_x(end.through(), p);
  return offset != Sign::zero ? offset : falling_way(end.which());
}

/// An x between those of two points, of which a missing one is infinitely far. It is a double if one is easy to find.
Real abscissa_between(const AnyPoint& left, const AnyPoint& right) {
  if (!left && !right) return 0;
  const double low = left ? left->box().x.hi : -HUGE_VAL, high = right ? right->box().x.lo : HUGE_VAL;
  const double guess = left && right ? low / 2 + high / 2 : left ? low + 1 : high - 1;
  if (low < guess && guess < high) return guess;
  if (left && right) return (left->exact().x + right->exact().x) / 2;
  return left ? left->exact().x + 1 : right->exact().x - 1;
}

}  // namespace

void require_supported_ends(const MonotoneCurve2D& curve) {
  if (curve.as_linear() != nullptr) return;
  for (const Direction which : {Direction::left, Direction::right}) {
    if (curve.end(which)) continue;
    curve.compare_at_infinity(curve, which);
    const Interval x = curve.box().x;
    if (std::isfinite(which == Direction::left ? x.lo : x.hi) && !curve.asymptote(which)) {
      throw Unsupported(
          "a curve lacks an end where its range of x is bounded, but MonotoneCurve2D::asymptote gives no asymptote");
    }
  }
}

void require_supported_ends(const InspectableGeomGraph2D& graph) {
  if (!graph.infinite_vertex()) return;
  for (const Dart d : graph.darts(graph.infinite_vertex())) require_supported_ends(graph.curve(edge_of(d)));
}

VerticalAsymptote vertical_limit(const MonotoneCurve2D& curve, Direction which) {
  const LinearCurve2D* line = curve.as_linear();
  if (line == nullptr) return curve.asymptote(which);
  if (!line->is_vertical()) return {};
  return {line->defining_point(which), -falling_way(which)};
}

bool is_beyond_asymptote(const GeomTester2D& tester, const Point2D& p, const MonotoneCurve2D& curve, Direction which) {
  const VerticalAsymptote line = curve.asymptote(which);
  return line && tester.compare_x(p, line.through) != falling_way(which);
}

bool falls_at(const MonotoneCurve2D& curve, Direction which) {
  return curve.asymptote(which).way == falling_way(which);
}

bool falls_at(const InspectableGeomGraph2D& graph, Edge e, Direction which) {
  return graph.end_vertex(e, which) == graph.infinite_vertex() && falls_at(graph.curve(e), which);
}

Box FallingEnd::box() const { return {through_->box().x, which_ == Direction::left ? HUGE_VAL : -HUGE_VAL}; }

ExactXY FallingEnd::exact() const { throw Error("the end of a curve at a vertical asymptote has no coordinates"); }

bool is_falling_end(const Point2D& p) { return typeid(p) == typeid(FallingEnd); }

AnyPoint end_of_span(const InspectableGeomGraph2D& graph, Edge e, Direction which) {
  if (falls_at(graph, e, which)) return FallingEnd(graph.curve(e), which);
  return graph.point(graph.end_vertex(e, which));
}

Sign compare_places(const GeomTester2D& tester, const Point2D& p, const Point2D& q) {
  const FallingEnd *first = as_falling_end(p), *second = as_falling_end(q);
  if (first == nullptr) return second == nullptr ? tester.compare_xy(p, q) : -side_of_vertical(tester, *second, p);
  if (second == nullptr) return side_of_vertical(tester, *first, q);
  if (first->which() != second->which()) return side_of_vertical(tester, *first, second->through());
  const Sign offset = tester.compare_x(first->through(), second->through());
  return offset != Sign::zero ? offset : tester.compare_at_infinity(first->curve(), second->curve(), first->which());
}

// The end is further out than every curve but those that have left the plane that way: by rising along a vertical line
// that the end is beyond, or by falling along the same asymptote.
Sign side_of_place(const GeomTester2D& tester, const Point2D& p, const MonotoneCurve2D& curve) {
  const FallingEnd* end = as_falling_end(p);
  if (end == nullptr) return tester.above_below(p, curve);
  const Direction which = end->which(), other = which == Direction::left ? Direction::right : Direction::left;
  const Sign way = falling_way(which);
  if (const VerticalAsymptote rising = vertical_limit(curve, other);
      rising.way == way && side_of_vertical(tester, *end, rising.through) == way) {
    return -way;
  }
  if (const VerticalAsymptote same = curve.asymptote(which);
      same.way == way && tester.compare_x(end->through(), same.through) == Sign::zero) {
    return tester.compare_at_infinity(end->curve(), curve, which);
  }
  return way;
}

std::vector<FallingEdge> falling_edges(const InspectableGeomGraph2D& graph, const GeomTester2D& tester) {
  std::vector<FallingEdge> all;
  if (!graph.infinite_vertex()) return all;
  for (const Dart d : graph.darts(graph.infinite_vertex())) {
    const Edge e = edge_of(d);
    const Direction which = d == graph.rightward_dart(e) ? Direction::left : Direction::right;
    if (const AnyMonotoneCurve curve = graph.curve(e); falls_at(curve, which)) all.push_back({e, {curve, which}});
  }
  std::stable_sort(all.begin(), all.end(), [&](const FallingEdge& a, const FallingEdge& b) {
    return compare_places(tester, a.end, b.end) == Sign::negative;
  });
  return all;
}

// If `below` only passes there on its way up from the bottom of the plane, the point sees the bottom. Its face is then
// the one left of the next end that runs down, which is that of `below` or the falling one.
Face face_over(const InspectablePlanarSubdivision& plane, const GeomTester2D& tester, Edge below, Edge falling) {
  if (!falling) return below ? plane.face_above(below) : plane.outer_face();
  const auto falling_is_nearer = [&] {
    const Dart d = plane.rightward_dart(below);
    return plane.tail(d) == plane.infinite_vertex() &&
           compare_round_infinity(plane, d, twin(plane.rightward_dart(falling)), tester) == Sign::negative;
  };
  return !below || falling_is_nearer() ? plane.face_below(falling) : plane.face_above(below);
}

AnyPoint point_inside_edge(const InspectableGeomGraph2D& graph, Edge e) {
  const AnyMonotoneCurve curve = graph.curve(e);
  AnyPoint left = graph.point(graph.end_vertex(e, Direction::left));
  AnyPoint right = graph.point(graph.end_vertex(e, Direction::right));
  if (const LinearCurve2D* line = curve->as_linear()) {
    if (left && right) return exact_constructor().midpoint(left, right);
    if (!left && !right) return detached_copy(line->defining_point(Direction::left));
    const Direction heading = left ? Direction::right : Direction::left;
    return detached_copy(ray_along(*line, left ? left : right, heading).defining_point(heading));
  }
  if (!left) left = curve->asymptote(Direction::left).through;
  if (!right) right = curve->asymptote(Direction::right).through;
  const Real x = abscissa_between(left, right);
  const Line2D vertical(point_at({x, 0}), point_at({x, 1}));
  std::vector<AnyPoint> points;
  curve->crossings(vertical, points);
  if (points.empty()) throw Error("a curve does not cross a vertical line within its range of x");
  return detached_copy(points.front());
}

}  // namespace geomlib::detail
