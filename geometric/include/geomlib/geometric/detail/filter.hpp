#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

#include "geomlib/arithmetic/determinant.hpp"
#include "geomlib/geometric/tester.hpp"

/// What the indexes share that keep rounded copies of geometry.
namespace geomlib::detail {

/// A point as filters see it: each of its true coordinates is within `radius` of these, give or take one rounding of
/// the radius. With NaN coordinates it stands for a point about which no filter decides anything.
struct RoundedPoint {
  double x = std::numeric_limits<double>::quiet_NaN();
  double y = std::numeric_limits<double>::quiet_NaN();
  double radius = 0;

  RoundedPoint() = default;
  RoundedPoint(XY xy, double error) : x(xy.x), y(xy.y), radius(error) {}
  explicit RoundedPoint(const Box& box)
      : x(box.x.middle()),
        y(box.y.middle()),
        radius(std::max(std::max(box.x.hi - x, x - box.x.lo), std::max(box.y.hi - y, y - box.y.lo))) {
    if (!is_finite(xy())) radius = HUGE_VAL;  // std::max may have dropped a NaN
  }

  XY xy() const { return {x, y}; }
  /// The same, but zero for a coordinate that is out of the range of doubles.
  XY finite_xy() const { return {std::isfinite(x) ? x : 0, std::isfinite(y) ? y : 0}; }
};

/// The turn that the true points certainly make, or zero.
inline Sign rough_turn(const RoundedPoint& a, const RoundedPoint& b, const RoundedPoint& c) {
  const double ab = a.radius + b.radius, ac = a.radius + c.radius;
  return rough_determinant_sign({b.x - a.x, ab}, {c.y - a.y, ac}, {b.y - a.y, ab}, {c.x - a.x, ac});
}

/// Whether filters may answer in the tester's place. Any tester but the exact one is asked every test.
inline bool may_filter(const GeomTester2D& tester) { return &tester == &exact_tester(); }

/// A float that exceeds the error bound by enough to cover the few roundings made in computing and using it. Zero stays
/// zero, and NaN becomes infinity.
inline float error_as_float(double error) {
  if (error == 0) return 0;
  if (!(error < 1e38)) return std::numeric_limits<float>::infinity();
  return static_cast<float>(error * (1 + 0x1p-20) + 1e-37);
}

}  // namespace geomlib::detail
