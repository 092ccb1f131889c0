#include "geomlib/geometric/inexact_tester.hpp"

#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib {
namespace {

XY rounded_vector(XY from, XY to) { return {to.x - from.x, to.y - from.y}; }
XY rounded_vector(const Point2D& from, const Point2D& to) {
  return rounded_vector(from.approximate(), to.approximate());
}
XY rounded_vector(const LinearCurve2D& line) {
  const auto [left, right] = line.defining_boxes();
  return rounded_vector(left.middle(), right.middle());
}
double rounded_cross(XY u, XY v) { return u.x * v.y - u.y * v.x; }
double rounded_dot(XY u, XY v) { return u.x * v.x + u.y * v.y; }
double rounded_square(XY u) { return rounded_dot(u, u); }

}  // namespace

Sign InexactTester2D::sign_of(double value) const {
  if (value > epsilon_) return Sign::positive;
  return value < -epsilon_ ? Sign::negative : Sign::zero;
}

Sign InexactTester2D::side_of_line(XY p, const LinearCurve2D& line) const {
  return sign_of(rounded_cross(rounded_vector(line), rounded_vector(line.defining_boxes()[0].middle(), p)));
}

Sign InexactTester2D::compare_x(const Point2D& p, const Point2D& q) const { return sign_of(rounded_vector(q, p).x); }

Sign InexactTester2D::compare_y(const Point2D& p, const Point2D& q) const { return sign_of(rounded_vector(q, p).y); }

Sign InexactTester2D::compare_xy(const Point2D& p, const Point2D& q) const {
  const XY step = rounded_vector(q, p);
  return sign_of(sign_of(step.x) != Sign::zero ? step.x : step.y);
}

Sign InexactTester2D::left_right_turn(const Point2D& a, const Point2D& b, const Point2D& c) const {
  return sign_of(rounded_cross(rounded_vector(a, b), rounded_vector(a, c)));
}

Sign InexactTester2D::acute_obtuse(const Point2D& a, const Point2D& b, const Point2D& c) const {
  return sign_of(rounded_dot(rounded_vector(b, a), rounded_vector(b, c)));
}

Sign InexactTester2D::in_circle(const Point2D& a, const Point2D& b, const Point2D& c, const Point2D& p) const {
  const XY u = rounded_vector(p, a), v = rounded_vector(p, b), w = rounded_vector(p, c);
  return sign_of(rounded_square(u) * rounded_cross(v, w) + rounded_square(v) * rounded_cross(w, u) +
                 rounded_square(w) * rounded_cross(u, v));
}

Sign InexactTester2D::inside_outside(const Point2D& p, const Circle2D& circle) const {
  return sign_of(approximate(circle.squared_radius()) - rounded_square(rounded_vector(circle.centre(), p)));
}

Sign InexactTester2D::compare_distances(const Point2D& p, const Point2D& a, const Point2D& b) const {
  return sign_of(rounded_square(rounded_vector(p, a)) - rounded_square(rounded_vector(p, b)));
}

Sign InexactTester2D::above_below(const Point2D& p, const MonotoneCurve2D& curve) const {
  const LinearCurve2D* line = curve.as_linear();
  return line != nullptr ? side_of_line(p.approximate(), *line) : GeomTester2D::above_below(p, curve);
}

Sign InexactTester2D::left_right(const Point2D& p, const LinearCurve2D& line) const {
  const Sign above = side_of_line(p.approximate(), line);
  return rounded_vector(line).y < 0 ? above : -above;
}

Sign InexactTester2D::compare_near(const MonotoneCurve2D& a, const MonotoneCurve2D& b, const Point2D& p,
                                   Direction side) const {
  if (a.as_linear() == nullptr || b.as_linear() == nullptr) return GeomTester2D::compare_near(a, b, p, side);
  const Sign steeper = sign_of(rounded_cross(rounded_vector(*b.as_linear()), rounded_vector(*a.as_linear())));
  return side == Direction::right ? steeper : -steeper;
}

Sign InexactTester2D::compare_at_infinity(const MonotoneCurve2D& a, const MonotoneCurve2D& b, Direction side) const {
  const LinearCurve2D *first = a.as_linear(), *second = b.as_linear();
  if (first == nullptr || second == nullptr) return GeomTester2D::compare_at_infinity(a, b, side);
  const Sign steeper = sign_of(rounded_cross(rounded_vector(*second), rounded_vector(*first)));
  if (steeper == Sign::zero) return side_of_line(first->defining_boxes()[0].middle(), *second);
  return side == Direction::right ? steeper : -steeper;
}

}  // namespace geomlib
