#include "geomlib/geometric/crossing_point.hpp"

#include <cmath>

#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib {
namespace {

/// Where the line through p and q meets the line through r and s, in intervals or exactly.
template <class Pair>
Pair meet_lines(const Pair& p, const Pair& q, const Pair& r, const Pair& s) {
  const auto dx = q.x - p.x, dy = q.y - p.y, ex = s.x - r.x, ey = s.y - r.y;
  const auto along = ((r.x - p.x) * ey - (r.y - p.y) * ex) / (dx * ey - dy * ex);
  return {p.x + along * dx, p.y + along * dy};
}

/// The same for doubles, in a fifth of the operations. It gives the whole plane if the lines are nearly parallel.
///
/// It is a running error analysis of Cramer's rule. With u = 2^-53, each determinant is off by at most 4u times the sum
/// of its products' sizes, plus 2^-1000 for underflow. So their quotient t is off by (above_error + |t| below_error) /
/// (|below| - below_error), and by u |t| for its own rounding. Then p + t d is off by that times |d|, 2u |t d| for d
/// and the product, and u of itself. The factor 1 + 2^-40 covers the terms of second order and the roundings in the
/// bound; overflow makes it infinite or NaN.
Box meet_lines_of_doubles(XY p, XY q, XY r, XY s) {
  const XY d{q.x - p.x, q.y - p.y}, e{s.x - r.x, s.y - r.y}, f{r.x - p.x, r.y - p.y};
  const auto error_of = [](double left, double right) {
    return (std::fabs(left) + std::fabs(right)) * 0x1p-51 + 0x1p-1000;
  };
  const double below = d.x * e.y - d.y * e.x, below_error = error_of(d.x * e.y, d.y * e.x);
  const double t = (f.x * e.y - f.y * e.x) / below, above_error = error_of(f.x * e.y, f.y * e.x);
  const double t_error = (above_error + std::fabs(t) * below_error) / (std::fabs(below) - below_error) +
                         std::fabs(t) * 0x3p-53 + 0x1p-1000;
  const auto along = [&](double start, double run) {
    const double value = start + t * run;
    const double error = (t_error * std::fabs(run) + std::fabs(value) * 0x1p-53) * (1 + 0x1p-40) + 0x1p-1000;
    return std::fabs(below) > 2 * below_error ? Interval::around(value - error, value + error) : Interval::whole();
  };
  return {along(p.x, d.x), along(p.y, d.y)};
}

}  // namespace

CrossingPoint2D::CrossingPoint2D(const LinearCurve2D& a, const LinearCurve2D& b) : a_(&a), b_(&b) {
  const auto first = a.defining_boxes(), second = b.defining_boxes();
  const auto xy = [](const Box& exact) { return XY{exact.x.lo, exact.y.lo}; };
  box_ = first[0].is_exact() && first[1].is_exact() && second[0].is_exact() && second[1].is_exact()
             ? meet_lines_of_doubles(xy(first[0]), xy(first[1]), xy(second[0]), xy(second[1]))
             : meet_lines(first[0], first[1], second[0], second[1]);
  // A vertical or horizontal line gives one coordinate exactly, which spares later ties the exact stage.
  for (const auto& [left, right] : {first, second}) {
    if (compare(left.x, right.x) == Sign::zero) box_.x = left.x;
    if (compare(left.y, right.y) == Sign::zero) box_.y = left.y;
  }
  // Nearly parallel lines, overflow and underflow give a loose box, and every later filter would fail on it.
  const double width = (box_.x.hi - box_.x.lo) + (box_.y.hi - box_.y.lo);
  if (width < 0x1p-36 * box_.x.magnitude() + 0x1p-36 * box_.y.magnitude()) return;
  if (a.compare_slopes(b) == Sign::zero) throw InvalidArgument("parallel lines have no crossing");
  const ExactXY point = CrossingPoint2D::exact();
  box_ = {enclose(point.x), enclose(point.y)};
}

ExactXY CrossingPoint2D::exact() const {
  if (box_.is_exact()) return {box_.x.lo, box_.y.lo};
  return meet_lines(a_->defining_point(Direction::left)->exact(), a_->defining_point(Direction::right)->exact(),
                    b_->defining_point(Direction::left)->exact(), b_->defining_point(Direction::right)->exact());
}

bool CrossingPoint2D::known_collinear(const Point2D& p, const Point2D& q) const {
  return (p.known_on(*a_) && q.known_on(*a_)) || (p.known_on(*b_) && q.known_on(*b_));
}

int CrossingPoint2D::degree() const { return a_->degree() + b_->degree() - 1; }

}  // namespace geomlib
