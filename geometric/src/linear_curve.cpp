#include "geomlib/geometric/linear_curve.hpp"

#include <algorithm>

#include "geomlib/geometric/crossing_point.hpp"
#include "geomlib/geometric/tester.hpp"
#include "point_predicates.hpp"

namespace geomlib {
namespace {

/// The side of a line on which one end of a curve lies. Zero for an unbounded end that runs parallel to it.
Sign side_of_end(const LinearCurve2D& line, const LinearCurve2D& curve, Direction which) {
  if (const AnyPoint end = curve.end(which)) return end->known_on(line) ? Sign::zero : line.side_of(end);
  const Sign steeper = curve.compare_slopes(line);
  return which == Direction::right ? steeper : -steeper;
}

bool straddles(const LinearCurve2D& curve, const LinearCurve2D& line) {
  const Sign left = side_of_end(line, curve, Direction::left);
  return left != Sign::zero && side_of_end(line, curve, Direction::right) == -left;
}

}  // namespace

std::array<Box, 2> LinearCurve2D::defining_boxes() const {
  return {defining_point(Direction::left)->box(), defining_point(Direction::right)->box()};
}

Sign LinearCurve2D::slope_sign() const {
  const auto [left, right] = defining_boxes();
  if (const auto rough = compare(right.y, left.y)) return *rough;
  return exact_tester().compare_y(defining_point(Direction::right), defining_point(Direction::left));
}

bool LinearCurve2D::is_vertical() const {
  const auto [left, right] = defining_boxes();
  if (const auto rough = compare(right.x, left.x)) return *rough == Sign::zero;
  return exact_tester().compare_x(defining_point(Direction::right), defining_point(Direction::left)) == Sign::zero;
}

Sign LinearCurve2D::compare_slopes(const LinearCurve2D& other) const {
  const auto own = defining_boxes(), others = other.defining_boxes();
  if (const auto rough = detail::rough_cross_sign(others[0], others[1], own[0], own[1])) return *rough;
  return detail::exact_cross_sign(other.defining_point(Direction::left), other.defining_point(Direction::right),
                                  defining_point(Direction::left), defining_point(Direction::right));
}

Sign LinearCurve2D::side_of(const Point2D& p) const {
  const auto [left, right] = defining_boxes();
  if (const auto rough = detail::rough_cross_sign(left, right, left, p.box())) return *rough;
  return exact_tester().left_right_turn(defining_point(Direction::left), defining_point(Direction::right), p);
}

Sign LinearCurve2D::compare_near(const MonotoneCurve2D& other, const Point2D& p, Direction side) const {
  const LinearCurve2D* straight = other.as_linear();
  if (straight == nullptr) return -other.compare_near(*this, p, side);
  const Sign steeper = compare_slopes(*straight);
  return side == Direction::right ? steeper : -steeper;
}

Sign LinearCurve2D::compare_at_infinity(const MonotoneCurve2D& other, Direction side) const {
  const LinearCurve2D* straight = other.as_linear();
  if (straight == nullptr) return -other.compare_at_infinity(*this, side);
  const Sign steeper = compare_slopes(*straight);
  if (steeper == Sign::zero) return straight->side_of(defining_point(side));
  return side == Direction::right ? steeper : -steeper;
}

void LinearCurve2D::crossings(const MonotoneCurve2D& other, std::vector<AnyPoint>& points) const {
  const LinearCurve2D* straight = other.as_linear();
  if (straight == nullptr) return other.crossings(*this, points);
  if (straddles(*this, *straight) && straddles(*straight, *this))
    points.emplace_back(CrossingPoint2D(*this, *straight));
}

Interval LinearCurve2D::y_range(Interval x) const {
  const auto [left, right] = defining_boxes();
  const Box all = box();
  const Interval within{std::max(x.lo, all.x.lo), std::min(x.hi, all.x.hi)};
  // Dividing first keeps the products in range, however large or small the coordinates.
  const Interval y = left.y + (within - left.x) / (right.x - left.x) * (right.y - left.y);
  return {std::max(y.lo, all.y.lo), std::min(y.hi, all.y.hi)};
}

Box LinearCurve2D::box() const {
  const Interval whole = Interval::whole();
  Box box = Box::empty();
  for (const Direction which : {Direction::left, Direction::right}) {
    if (const AnyPoint point = end(which)) {
      box = hull(box, point->box());
      continue;
    }
    const Sign rise = which == Direction::right ? slope_sign() : -slope_sign();
    box = hull(box, defining_point(which)->box());
    if (!is_vertical()) box.x = hull(box.x, which == Direction::right ? whole.hi : whole.lo);
    if (rise != Sign::zero) box.y = hull(box.y, rise == Sign::positive ? whole.hi : whole.lo);
  }
  return box;
}

int LinearCurve2D::degree() const {
  // A determinant of homogeneous coordinates: two input points give 2, two crossings 6.
  return defining_point(Direction::left)->degree() + defining_point(Direction::right)->degree();
}

}  // namespace geomlib
