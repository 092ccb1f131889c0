#include "geomlib/geometric/crossing_point.hpp"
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

}  // namespace

CrossingPoint2D::CrossingPoint2D(const LinearCurve2D& a, const LinearCurve2D& b) : a_(&a), b_(&b) {
  const auto first = a.defining_boxes(), second = b.defining_boxes();
  box_ = meet_lines(first[0], first[1], second[0], second[1]);
  // A vertical or horizontal line gives one coordinate exactly, which spares later ties the exact stage.
  for (const auto& [left, right] : {first, second}) {
    if (compare(left.x, right.x) == Sign::zero) box_.x = left.x;
    if (compare(left.y, right.y) == Sign::zero) box_.y = left.y;
  }
  // Nearly parallel lines, overflow and underflow give a loose box, and every later filter would fail on it.
  const double width = (box_.x.hi - box_.x.lo) + (box_.y.hi - box_.y.lo);
  if (width < 0x1p-36 * box_.x.magnitude() + 0x1p-36 * box_.y.magnitude()) return;
  if (a.compare_slopes(b) == Sign::zero) throw InvalidArgument("parallel lines have no crossing");
  const ExactXY xy = CrossingPoint2D::exact();
  box_ = {enclose(xy.x), enclose(xy.y)};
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
