#include "conics/conic_crossings.hpp"

#include <algorithm>
#include <cmath>

#include "conics/exact_conic.hpp"
#include "geomlib/arithmetic/algebraic.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib::detail {
namespace {

bool is_within(const Real& value, Interval range) {
  return (std::isinf(range.lo) || compare(value, range.lo) != Sign::negative) &&
         (std::isinf(range.hi) || compare(value, range.hi) != Sign::positive);
}

/// A point that an arc has in common with another curve.
class ArcCrossing : public Point2D {
 public:
  ArcCrossing(const ConicPiece& arc, const MonotoneCurve2D& other) : arc_(&arc), other_(&other) {}

  bool known_on(const MonotoneCurve2D& curve) const final { return &curve == arc_ || &curve == other_; }
  bool known_collinear(const Point2D& p, const Point2D& q) const final {
    return other_->as_linear() != nullptr && p.known_on(*other_) && q.known_on(*other_);
  }

 protected:
  const ConicPiece* arc_;
  const MonotoneCurve2D* other_;
};

/// A crossing that intervals found, stored as its curves and a box that shares no x with their other crossings.
class BoxedCrossing final : public ArcCrossing {
 public:
  BoxedCrossing(const ConicPiece& arc, const MonotoneCurve2D& other, const Box& box)
      : ArcCrossing(arc, other), box_(box) {}

  Box box() const override { return box_; }
  ExactXY exact() const override { return exact_crossings(*arc_, *other_, box_.x).at(0); }
  // Two curves may cross several times, so the other point must also be in this box.
  bool known_equal(const Point2D& other) const override {
    const Interval x = other.box().x;
    return box_.x.lo <= x.lo && x.hi <= box_.x.hi && dynamic_cast<const BoxedCrossing*>(&other) != nullptr &&
           other.known_on(*arc_) && other.known_on(*other_);
  }

 private:
  Box box_;
};

/// A crossing that took exact arithmetic to find, and keeps the result.
class SolvedCrossing final : public ArcCrossing {
 public:
  SolvedCrossing(const ConicPiece& arc, const MonotoneCurve2D& other, const ExactXY& xy)
      : ArcCrossing(arc, other), point_(xy.x, xy.y) {}

  Box box() const override { return point_.box(); }
  ExactXY exact() const override { return point_.exact(); }

 private:
  ExactPoint2D point_;
};

/// Only a line through algebraic points gives irrational coefficients, and then the degree is at most 2.
std::vector<Real> resultant_roots(const std::array<Real, 5>& r) {
  if (std::ranges::all_of(r, &Real::is_rational)) {
    return real_roots({r[0].rational(), r[1].rational(), r[2].rational(), r[3].rational(), r[4].rational()});
  }
  const Sign opening = sign(r[2]);
  if (opening == Sign::zero) return sign(r[1]) == Sign::zero ? std::vector<Real>() : std::vector{-r[0] / r[1]};
  const Real discriminant = r[1] * r[1] - 4 * r[0] * r[2];
  const Sign count = sign(discriminant);
  if (count == Sign::negative) return {};
  const Real scale = Real(1) / (2 * r[2]), middle = -r[1] * scale;
  if (count == Sign::zero) return {middle};
  const Real reach = sqrt(discriminant) * (opening == Sign::positive ? scale : -scale);
  return {middle - reach, middle + reach};
}

/// Whether a value lies strictly between that coordinate of the curve's ends. A vertical asymptote ends the x.
bool is_between_ends(const Real& value, const MonotoneCurve2D& curve, Real ExactXY::* coordinate) {
  const AnyPoint left = end_or_asymptote(curve, Direction::left), right = end_or_asymptote(curve, Direction::right);
  return (!left || compare(value, left->exact().*coordinate) == Sign::positive) &&
         (!right || compare(value, right->exact().*coordinate) == Sign::negative);
}

}  // namespace

std::vector<ExactXY> exact_crossings(const ConicPiece& arc, const MonotoneCurve2D& other, Interval within) {
  const Equation<Real> f = arc.equation();
  std::vector<ExactXY> points;
  if (const LinearCurve2D* line = other.as_linear(); line != nullptr && line->is_vertical()) {
    const Real x = line->defining_point(Direction::left)->exact().x;
    if (!is_within(x, within) || !is_between_ends(x, arc, &ExactXY::x)) return points;
    const Real y = rising_zero(f, x);
    if (is_between_ends(y, other, &ExactXY::y)) points.push_back({x, y});
    return points;
  }
  const Equation<Real> g = equation_of(other);
  const Elimination<Real> pair(f, g, arc.has_square() || sign(g.c) != Sign::zero);
  for (const Real& x : resultant_roots(pair.resultant)) {
    if (!is_within(x, within) || !is_between_ends(x, arc, &ExactXY::x) || !is_between_ends(x, other, &ExactXY::x))
      continue;
    // Where the denominator vanishes, the conics share both of their points over x.
    const Real denominator = evaluate(pair.denominator, x);
    const Real y = sign(denominator) == Sign::zero ? rising_zero(f, x) : evaluate(pair.numerator, x) / denominator;
    if (sign(f.by_y(x, y)) == Sign::positive && sign(g.by_y(x, y)) == Sign::positive) points.push_back({x, y});
  }
  return points;
}

void append_crossings(const ConicPiece& arc, const MonotoneCurve2D& other, std::vector<AnyPoint>& points) {
  if (const auto found = filtered_crossings(arc, other)) {
    for (std::size_t i = 0; i < found->count; ++i) points.emplace_back(BoxedCrossing(arc, other, found->boxes[i]));
  } else {
    for (const ExactXY& xy : exact_crossings(arc, other, Interval::whole()))
      points.emplace_back(SolvedCrossing(arc, other, xy));
  }
}

}  // namespace geomlib::detail
