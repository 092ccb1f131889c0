#pragma once

#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib {

/// The point where the lines of two straight curves cross, stored as those curves, so that numbers do not grow.
///
///     const Segment2D rising({0, 0}, {3, 1}), falling({0, 1}, {3, -1});
///     const CrossingPoint2D crossing(rising, falling);
class CrossingPoint2D final : public Point2D {
 public:
  /// The curves must not be parallel, and must stay where they are while the point lives.
  CrossingPoint2D(const LinearCurve2D& a, const LinearCurve2D& b);

  Box box() const override { return box_; }
  ExactXY exact() const override;
  bool known_on(const MonotoneCurve2D& curve) const override { return &curve == a_ || &curve == b_; }
  bool known_equal(const Point2D& other) const override { return other.known_on(*a_) && other.known_on(*b_); }
  bool known_collinear(const Point2D& p, const Point2D& q) const override;
  int degree() const override;

 private:
  const LinearCurve2D* a_;
  const LinearCurve2D* b_;
  Box box_;
};

}  // namespace geomlib
