#pragma once

#include "geomlib/arithmetic/real.hpp"
#include "geomlib/geometric/point.hpp"

namespace geomlib {

/// Exact coordinates.
struct ExactXY {
  Real x;  ///< Grows to the right.
  Real y;  ///< Grows upwards.
};

/// A point whose coordinates are fractions of any size, or algebraic numbers.
///
///     ExactPoint2D p(Rational(7, 10), Rational(2, 5));
class ExactPoint2D final : public Point2D {
 public:
  /// Fractions need not be in lowest terms.
  ExactPoint2D(Real x, Real y);

  Box box() const override { return box_; }
  ExactXY exact() const override { return xy_; }

 private:
  ExactXY xy_;
  Box box_;
};

namespace detail {
/// A DoublePoint2D if the coordinates are doubles, and otherwise an ExactPoint2D.
AnyPoint point_at(const ExactXY& xy);
}  // namespace detail

/// The exact sign of a polynomial in the coordinates of some points. The formula is written once, for any number
/// type: it gets one argument with members x and y for each point, first as intervals and then, if those do not
/// decide, exactly.
///
///     Sign s = filtered_sign([](const auto& p, const auto& q) { return p.x * q.y - p.y * q.x; }, a, b);
template <class Formula, class... Points>
Sign filtered_sign(Formula formula, const Points&... points) {
  const Interval rough = formula(static_cast<const Point2D&>(points).box()...);
  if (const auto decided = rough.sign()) return *decided;
  return sign(formula(static_cast<const Point2D&>(points).exact()...));
}

}  // namespace geomlib
