#pragma once

#include "geomlib/geometric/curve.hpp"
#include "geomlib/geometric/exact_point.hpp"

namespace geomlib {

/// A circle with a rational centre and squared radius.
///
///     Circle2D unit(DoublePoint2D(0, 0), 1);
class Circle2D final : public Curve2D {
 public:
  /// Throws InvalidArgument unless the squared radius is positive.
  Circle2D(const Point2D& centre, Rational squared_radius);

  /// The centre.
  const Point2D& centre() const { return centre_; }
  /// The square of the radius.
  const Rational& squared_radius() const { return squared_radius_; }

  Box box() const override;
  void monotone_pieces(std::vector<AnyMonotoneCurve>& pieces) const override;

 private:
  AnyCurve image(const AffineMap2D& map) const override;

  AnyPoint centre_;
  Rational squared_radius_;
};

}  // namespace geomlib
