#pragma once

#include <vector>

#include "geomlib/geometric/point_list.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib {

/// A closed chain of segments, in any winding. It may cross itself. As a curve it is only that chain.
///
///     Polygon2D triangle({{0, 0}, {4, 0}, {0, 4}});
///     bool inside = triangle.inside_outside(DoublePoint2D(1, 1)) == Sign::positive;
class Polygon2D final : public Curve2D {
 public:
  /// From the corners in order. One that repeats the corner before it is dropped, and so is a last one that repeats the
  /// first. Throws InvalidArgument if fewer than three remain.
  explicit Polygon2D(const PointList& corners);

  /// The corners.
  const PointList& corners() const { return corners_; }
  /// Positive if the chain encloses the point an odd number of times, zero if the point is on it. Linear time.
  Sign inside_outside(const Point2D& p, const GeomTester2D& tester = exact_tester()) const;

  Box box() const override { return box_; }
  /// Appends the sides, in order.
  void monotone_pieces(std::vector<AnyMonotoneCurve>& pieces) const override;

 private:
  AnyCurve image(const AffineMap2D& map) const override;

  PointList corners_;
  Box box_ = Box::empty();
};

}  // namespace geomlib
