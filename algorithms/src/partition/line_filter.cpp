#include "geomlib/algorithms/partition/line_filter.hpp"

#include <algorithm>

#include "geomlib/geometric/detail/filter.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib {

namespace {

/// How far the true coefficient may be from the stored one, plus that one's share of the rounding in `side`.
double coefficient_error(Interval coefficient) {
  return (coefficient.hi - coefficient.lo) + coefficient.magnitude() * 0x1p-51;
}

}  // namespace

// This is a semi-static floating-point filter: the parts of the error bound that depend on the line are worked out
// here, once, and a query only scales them by its own size.
//
// The true line is A x + B y + C = 0, scaled by any positive number, and the intervals hold A, B and C. Storing a
// number of each interval moves the value at (x, y) by at most width(A) |x| + width(B) |y| + width(C). In `side`, each
// term goes through at most three roundings, which add 4u (|a x| + |b y| + |c|) with u = 2^-53, and less than
// 2^-1000 for underflow. As |a| and |b| are at most 1, the value overflows only if |x| + |y| does, and
// then the bound is infinite.
LineFilter::LineFilter(const Box& from, const Box& to) {
  const Interval dx = to.x - from.x, dy = to.y - from.y;
  const Interval scale = 0.5 / std::max(dx.magnitude(), dy.magnitude());
  if (!(scale.lo > 0x1p-1000 && scale.lo < 0x1p1000)) return;
  const Interval a = -dy * scale, b = dx * scale, c = -(a * from.x + b * from.y);
  a_ = a.middle();
  b_ = b.middle();
  c_ = c.middle();
  relative_error_ = detail::error_as_float(std::max(coefficient_error(a), coefficient_error(b)));
  absolute_error_ = detail::error_as_float(coefficient_error(c) + 0x1p-1000);
}

LineFilter LineFilter::above_below(const MonotoneCurve2D& curve) {
  if (curve.as_linear() == nullptr) return {};
  const auto [left, right] = curve.as_linear()->defining_boxes();
  return {left, right};
}

LineFilter LineFilter::left_right(const LinearCurve2D& line) {
  const auto [left, right] = line.defining_boxes();
  return line.slope_sign() == Sign::negative ? LineFilter(left, right) : LineFilter(right, left);
}

}  // namespace geomlib
