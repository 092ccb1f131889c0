#pragma once

#include <vector>

#include "geomlib/geometric/curve.hpp"

namespace geomlib {

/// The geometric constructions, all exact. A subclass overrides single ones, say to make its own kind of point.
///
///     AnyPoint middle = exact_constructor().midpoint(DoublePoint2D(0, 0), point);
class GeomConstructor2D {
 public:
  virtual ~GeomConstructor2D() = default;

  /// The segment between two distinct points. A borrowed point must outlive it.
  virtual AnyMonotoneCurve segment(const AnyPoint& a, const AnyPoint& b) const;
  /// The point halfway between two points.
  virtual AnyPoint midpoint(const Point2D& a, const Point2D& b) const;
  /// Appends, from left to right, the points where the curves cross or touch and that are an end of neither. An
  /// overlap adds none. The points may refer to both curves, which must then stay where they are.
  virtual void crossings(const MonotoneCurve2D& a, const MonotoneCurve2D& b, std::vector<AnyPoint>& points) const;
};

/// The constructor that algorithms use unless they are given another.
const GeomConstructor2D& exact_constructor();

}  // namespace geomlib
