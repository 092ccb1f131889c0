#pragma once

#include "geomlib/geometric/geom_object.hpp"
#include "geomlib/geometric/holder.hpp"

namespace geomlib {

class MonotoneCurve2D;
struct ExactXY;  // in exact_point.hpp, which brings in GMP

/// A point. A new kind implements `box()`, which must be cheap, and `exact()`, and then mixes with all other kinds.
/// Algorithms do not read coordinates: they ask a GeomTester2D.
class Point2D : public GeomObject2D {
 public:
  /// The exact coordinates. Tests ask for them only where the boxes do not decide.
  virtual ExactXY exact() const = 0;

  /// True if the way the point was made shows that it lies on the curve. False says nothing.
  virtual bool known_on(const MonotoneCurve2D& curve) const;
  /// True if the way the points were made shows that they are equal. False says nothing.
  virtual bool known_equal(const Point2D& other) const;
  /// True if the way the points were made shows that all three are on one line. False says nothing.
  virtual bool known_collinear(const Point2D& p, const Point2D& q) const;
  /// The degree of its homogeneous coordinates as polynomials in the input: 1 for input, 3 for a crossing of lines.
  virtual int degree() const;

  /// Rounded coordinates, for output.
  XY approximate() const { return box().middle(); }
};

/// Any point, as a value.
using AnyPoint = Holder<Point2D, 56>;

namespace detail {
[[noreturn]] void throw_not_finite(XY xy);
}

/// A point whose coordinates are doubles.
class DoublePoint2D final : public Point2D {
 public:
  /// Throws InvalidArgument on NaN or infinity.
  DoublePoint2D(double x, double y) : xy_{x, y} {
    if (!is_finite(xy_)) [[unlikely]] {
      detail::throw_not_finite(xy_);
    }
  }
  /// Throws InvalidArgument on NaN or infinity.
  explicit DoublePoint2D(XY xy) : DoublePoint2D(xy.x, xy.y) {}

  /// The coordinates.
  XY xy() const { return xy_; }
  Box box() const override { return {xy_.x, xy_.y}; }
  ExactXY exact() const override;

 private:
  XY xy_;
};

/// The same point as a value that depends on no other object.
AnyPoint detached_copy(const Point2D& point);

}  // namespace geomlib
