#include "editing/corners.hpp"

#include "editing/ring_index.hpp"
#include "geomlib/geometric/infinity.hpp"

namespace geomlib::detail {

bool is_between(const GeomTester2D& tester, const AnyPoint& left, const Point2D& p, const AnyPoint& right) {
  return (!left || tester.compare_xy(p, *left) == Sign::positive) &&
         (!right || tester.compare_xy(p, *right) == Sign::negative);
}

bool is_inside_edge(const EditContext& context, const Point2D& p, Edge e) {
  const auto& [plane, tester, rings] = context;
  return is_between(tester, plane.point(plane.origin(e)), p, plane.point(plane.destination(e))) &&
         tester.above_below(p, *plane.curve(e)) == Sign::zero;
}

Sign compare_leaving(const GeomTester2D& tester, const MonotoneCurve2D& a, Direction a_heading,
                     const MonotoneCurve2D& b, Direction b_heading, const AnyPoint& at) {
  if (!at) {
    const auto end = [](Direction heading) { return heading == Direction::right ? Direction::left : Direction::right; };
    return compare_round_infinity(a, end(a_heading), b, end(b_heading), tester);
  }
  const Sign upwards = a_heading == Direction::right ? Sign::positive : Sign::negative;
  return a_heading != b_heading ? -upwards : upwards * tester.compare_near(a, b, *at, a_heading);
}

// The corner starts at the last dart that comes before the curve or, if none does, at the last of all.
Departure departure(const EditContext& context, Vertex v, const MonotoneCurve2D& curve, Direction heading) {
  const InspectablePlanarSubdivision& plane = context.plane;
  const AnyPoint at = plane.point(v);
  const auto order = [&](Dart d) {
    return compare_leaving(context.tester, *plane.curve(edge_of(d)), heading_of(d), curve, heading, at);
  };
  const auto order_against = [&](Dart d, Dart other) {
    return compare_leaving(context.tester, *plane.curve(edge_of(d)), heading_of(d), *plane.curve(edge_of(other)),
                           heading_of(other), at);
  };

  constexpr int longest_scan = 12;
  int degree = 0;
  for ([[maybe_unused]] const Dart d : plane.darts(v)) {
    if (++degree <= longest_scan || context.rings == nullptr) continue;
    const Dart found = context.rings->find(plane, v, order, order_against);
    return {{v, found}, order(found) == Sign::zero};
  }

  Dart best;
  Sign best_side = Sign::positive;
  for (const Dart d : plane.darts(v)) {
    const Sign side = order(d);
    if (side == Sign::zero) return {{v, d}, true};
    if (!best || (side != best_side ? side == Sign::negative : order_against(d, best) == Sign::positive)) {
      best = d;
      best_side = side;
    }
  }
  return {{v, best}, false};
}

}  // namespace geomlib::detail
