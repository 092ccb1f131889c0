#pragma once

#include "geomlib/geometric/curve.hpp"

namespace geomlib {

class Circle2D;

/// The geometric tests. Algorithms decide nothing about geometry by other means.
///
/// As it stands, every test is exact for every kind of point and curve: it goes from the way the objects were made, to
/// a floating-point filter, to exact arithmetic. A subclass overrides single tests to count, trace or change them; no
/// test calls another. Tests may run on many threads at once.
///
///     Sign turn = exact_tester().left_right_turn(DoublePoint2D(0, 0), IntegerPoint2D(4, 1), point);
class GeomTester2D {
 public:
  virtual ~GeomTester2D() = default;

  /// The sign of p.x - q.x.
  virtual Sign compare_x(const Point2D& p, const Point2D& q) const;
  /// The sign of p.y - q.y.
  virtual Sign compare_y(const Point2D& p, const Point2D& q) const;
  /// Positive if p is right of q in lexicographic order: by x and, where x is equal, by y. Zero only for equal points.
  /// It is the comparison of x under the symbolic shear that MonotoneCurve2D describes.
  virtual Sign compare_xy(const Point2D& p, const Point2D& q) const;

  /// Positive if a, b, c turn left, zero if they are collinear.
  virtual Sign left_right_turn(const Point2D& a, const Point2D& b, const Point2D& c) const;
  /// Positive if the angle at b between a and c is acute, zero if it is right or b equals one of them.
  virtual Sign acute_obtuse(const Point2D& a, const Point2D& b, const Point2D& c) const;
  /// Positive if p is inside the circle through a, b and c, which turn left; zero if on it.
  virtual Sign in_circle(const Point2D& a, const Point2D& b, const Point2D& c, const Point2D& p) const;
  /// Positive if p is inside the circle, zero if on it.
  virtual Sign inside_outside(const Point2D& p, const Circle2D& circle) const;
  /// Positive if p is farther from a than from b.
  virtual Sign compare_distances(const Point2D& p, const Point2D& a, const Point2D& b) const;

  /// Positive if p is above the curve, zero if on it. A straight curve stands for its whole line, and the points at
  /// smaller x are above a vertical one. For any other, p must not be beyond an end. Beyond a vertical asymptote, p
  /// is below a curve that runs up there, and above one that runs down.
  virtual Sign above_below(const Point2D& p, const MonotoneCurve2D& curve) const;
  /// Positive if p is right of the curve's line, zero if on it. The points below a horizontal line are right of it.
  virtual Sign left_right(const Point2D& p, const LinearCurve2D& line) const;

  /// Positive if a is above b just to the given side of p, zero if they overlap there. Both must pass through p and
  /// go on to that side.
  virtual Sign compare_near(const MonotoneCurve2D& a, const MonotoneCurve2D& b, const Point2D& p, Direction side) const;
  /// Positive if a is above b far out to the given side, zero if they overlap there. Both must be unbounded that way.
  /// A curve that runs up a vertical asymptote is above all that go on beyond it, and one that runs down is below them.
  virtual Sign compare_at_infinity(const MonotoneCurve2D& a, const MonotoneCurve2D& b, Direction side) const;
};

/// The exact tester, which algorithms use unless they are given another.
const GeomTester2D& exact_tester();

}  // namespace geomlib
