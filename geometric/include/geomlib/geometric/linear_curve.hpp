#pragma once

#include <array>
#include <memory>

#include "geomlib/geometric/curve.hpp"

namespace geomlib {

/// A segment, ray or line. A new kind implements `defining_point` and `end`; all else has exact defaults.
///
///     Segment2D side({0, 0}, {4, 1});
///     Ray2D beam(IntegerPoint2D(0, 0), point);
class LinearCurve2D : public MonotoneCurve2D {
 public:
  /// The left or right one of two distinct points on the curve's line. It may borrow from the curve.
  virtual AnyPoint defining_point(Direction which) const = 0;
  /// The boxes of the left and the right defining point.
  virtual std::array<Box, 2> defining_boxes() const;

  /// The sign of the slope, positive also for a vertical curve.
  virtual Sign slope_sign() const;
  /// Whether all its points have one y.
  bool is_horizontal() const { return slope_sign() == Sign::zero; }
  /// Whether all its points have one x.
  virtual bool is_vertical() const;
  /// The sign of this curve's slope minus the other's. Vertical is the greatest slope.
  virtual Sign compare_slopes(const LinearCurve2D& other) const;

  /// The side of the curve's whole line, so p may be anywhere.
  Sign side_of(const Point2D& p) const override;
  Sign compare_near(const MonotoneCurve2D& other, const Point2D& p, Direction side) const override;
  Sign compare_at_infinity(const MonotoneCurve2D& other, Direction side) const override;
  void crossings(const MonotoneCurve2D& other, std::vector<AnyPoint>& points) const override;
  Interval y_range(Interval x) const override;
  Box box() const override;
  int degree() const override;
  const LinearCurve2D* as_linear() const final { return this; }

 protected:
  AnyCurve image(const AffineMap2D& map) const override;
};

namespace detail {

/// What segments, rays and lines share: two points, kept as bare coordinates where they are doubles.
class TwoPointCurve : public LinearCurve2D {
 public:
  TwoPointCurve(const TwoPointCurve& other) { copy(other); }
  TwoPointCurve& operator=(const TwoPointCurve& other);
  ~TwoPointCurve() override;

  AnyPoint defining_point(Direction which) const final;
  std::array<Box, 2> defining_boxes() const final;
  Sign side_of(const Point2D& p) const final;

 protected:
  TwoPointCurve(const AnyPoint& a, const AnyPoint& b, bool may_borrow = false);
  TwoPointCurve(XY a, XY b);

 private:
  using Others = std::shared_ptr<const std::array<AnyPoint, 2>>;

  bool has_doubles() const { return left_.x == left_.x; }  // NOLINT(misc-redundant-expression)
  void copy(const TwoPointCurve& other);

  // A map has a segment for each edge, so the two forms share their room.
  XY left_;  // NaN unless both points are doubles
  union {
    XY right_;
    Others others_;
  };
};

}  // namespace detail

/// The segment between two points, in either order. The constructors throw InvalidArgument if they are equal.
class Segment2D final : public detail::TwoPointCurve {
 public:
  /// From points of any kind.
  Segment2D(const AnyPoint& a, const AnyPoint& b) : TwoPointCurve(a, b) {}
  /// From coordinates.
  Segment2D(XY a, XY b) : TwoPointCurve(a, b) {}
  /// Unlike the constructor, it does not copy a borrowed point, which must then outlive the segment.
  static Segment2D borrowing(const AnyPoint& a, const AnyPoint& b) { return {a, b, true}; }

  AnyPoint end(Direction which) const override { return defining_point(which); }
  Box box() const override;

 private:
  Segment2D(const AnyPoint& a, const AnyPoint& b, bool may_borrow) : TwoPointCurve(a, b, may_borrow) {}
};

/// The ray from one point through another. The constructors throw InvalidArgument if they are equal.
class Ray2D final : public detail::TwoPointCurve {
 public:
  /// From points of any kind.
  Ray2D(const AnyPoint& source, const AnyPoint& through);
  /// From coordinates.
  Ray2D(XY source, XY through) : Ray2D(DoublePoint2D(source), DoublePoint2D(through)) {}
  AnyPoint end(Direction which) const override { return which == source_end_ ? defining_point(which) : AnyPoint(); }

 private:
  Direction source_end_;
};

/// The line through two points. The constructors throw InvalidArgument if they are equal.
class Line2D final : public detail::TwoPointCurve {
 public:
  /// From points of any kind.
  Line2D(const AnyPoint& a, const AnyPoint& b) : TwoPointCurve(a, b) {}
  /// From coordinates.
  Line2D(XY a, XY b) : TwoPointCurve(a, b) {}
  AnyPoint end(Direction /*which*/) const override { return {}; }
};

}  // namespace geomlib
