#pragma once

#include "conics/equation.hpp"
#include "geomlib/arithmetic/real.hpp"
#include "geomlib/geometric/geom_object.hpp"

namespace geomlib::detail {

/// Local coordinates in which a box is about [-1, 1]². The filters work in these: the equation of a small curve far
/// from the origin would cancel to nothing in the plane's own, and that of a huge or tiny one would leave the doubles.
class LocalFrame {
 public:
  explicit LocalFrame(const Box& box);

  Interval local_x(Interval x) const { return (x - origin_.x) * inverse_.x; }
  Box local(const Box& box) const { return {local_x(box.x), (box.y - origin_.y) * inverse_.y}; }
  /// Each coordinate is rounded once, or underflows.
  XY rough_local(XY p) const { return {(p.x - origin_.x) * inverse_.x, (p.y - origin_.y) * inverse_.y}; }
  /// The width plus the height in local coordinates, rounded twice.
  double rough_extent(const Box& box) const {
    return (box.x.hi - box.x.lo) * inverse_.x + (box.y.hi - box.y.lo) * inverse_.y;
  }
  Interval global_y(Interval y) const { return y * unit_.y + origin_.y; }
  Box global(const Box& box) const { return {box.x * unit_.x + origin_.x, global_y(box.y)}; }

  /// A positive multiple, with coefficients of at most 1, of a rational polynomial in local coordinates.
  Equation<Interval> local(const Equation<Real>& equation) const;
  /// A polynomial in another frame's coordinates, in this one's.
  Equation<Interval> local(const Equation<Interval>& equation, const LocalFrame& from) const;

  /// The lengths that are 1 in local coordinates: powers of two.
  XY unit() const { return unit_; }

 private:
  XY origin_;
  XY unit_;
  XY inverse_;
};

}  // namespace geomlib::detail
