#include "conics/conic_at_infinity.hpp"

#include <algorithm>
#include <cmath>

#include "conics/exact_conic.hpp"
#include "geomlib/arithmetic/algebraic.hpp"

namespace geomlib::detail {
namespace {

Interval infinity_towards(Sign way) { return way == Sign::positive ? HUGE_VAL : -HUGE_VAL; }

Real magnitude_of(const Real& value) { return sign(value) == Sign::negative ? -value : value; }

/// The end of a piece on which x grows without bound, to the right if `side` is positive.
PieceEnd far_end(const Equation<Real>& f, Sign facing, Sign side) {
  // The sign of the limit of y / |x|. It follows from y = -q / p, or from y = (±sqrt(p² - 4cq) - p) / 2c.
  Sign rise = -sign(f.a) * facing;
  if (sign(f.c) != Sign::zero) {
    const Real root = sqrt(f.b * f.b - 4 * f.a * f.c);
    rise = compare(root * static_cast<int>(facing), f.b * static_cast<int>(side)) * sign(f.c);
  }
  if (rise == Sign::zero && sign(f.b) == Sign::zero) rise = facing * sign(f.c);  // it grows as the root of x
  return {.box = {infinity_towards(side), rise != Sign::zero ? infinity_towards(rise) : enclose(-f.d / f.b)}};
}

/// The end of a piece of a hyperbola with no y² at its vertical asymptote, where y = -q / p and p has the sign
/// `facing`.
PieceEnd end_at_asymptote(const Equation<Real>& f, Sign facing) {
  const Real x = -f.e / f.b;
  const Sign way = -sign(evaluate(f.q(), x)) * facing;
  return {.asymptote = {point_at({x, 0}), way}, .box = {enclose(x), infinity_towards(way)}};
}

/// The sign of a polynomial just to one side of x: that of the first term of its Taylor series there that is not zero.
Sign sign_beside(std::array<Real, 5> polynomial, const Real& x, Sign side) {
  Sign power = Sign::positive;
  for (std::size_t i = 0; i < polynomial.size(); ++i, power = power * side) {
    for (std::size_t j = polynomial.size() - 1; j-- > i;) polynomial[j] = polynomial[j] + polynomial[j + 1] * x;
    if (const Sign term = sign(polynomial[i]); term != Sign::zero) return term * power;
  }
  return Sign::zero;
}

/// Cauchy's bound: no root is that far from zero.
Real root_bound(const std::array<Real, 5>& polynomial) {
  std::size_t degree = polynomial.size() - 1;
  while (degree > 0 && sign(polynomial[degree]) == Sign::zero) --degree;
  Real sum;
  for (std::size_t i = 0; i < degree; ++i) sum = sum + magnitude_of(polynomial[i]);
  return degree == 0 ? Real(1) : 1 + sum / magnitude_of(polynomial[degree]);
}

}  // namespace

std::vector<PieceExtent> unbounded_extents(const Equation<Real>& conic) {
  constexpr Sign left = Sign::negative, right = Sign::positive;
  const auto endless = [&](Sign facing) {
    return PieceExtent{far_end(conic, facing, left), far_end(conic, facing, right), facing};
  };
  if (sign(conic.c) == Sign::zero) {
    const Sign facing = sign(conic.b);  // right of the asymptote
    if (facing == Sign::zero) return {endless(sign(conic.e))};
    return {{far_end(conic, -facing, left), end_at_asymptote(conic, -facing), -facing},
            {end_at_asymptote(conic, facing), far_end(conic, facing, right), facing}};
  }
  const std::vector<ExactXY> tangents = vertical_tangents(conic);
  if (tangents.empty()) return {endless(Sign::negative), endless(Sign::positive)};
  std::vector<PieceExtent> extents;
  for (std::size_t i = 0; i < tangents.size(); ++i) {
    const bool opens_right = tangents.size() == 2 ? i == 1 : sign(discriminant_in_y(conic)[1]) == Sign::positive;
    const PieceEnd tip = PieceEnd::at(point_at(tangents[i]));
    for (const Sign facing : {Sign::negative, Sign::positive}) {
      extents.push_back(opens_right ? PieceExtent{tip, far_end(conic, facing, right), facing}
                                    : PieceExtent{far_end(conic, facing, left), tip, facing});
    }
  }
  return extents;
}

// The box is centred on a hyperbola's centre, or on a point of a parabola with a tangent along an axis. Its size is
// that at which the terms of degree 2 overtake the others.
Box box_of_bend(const Equation<Real>& conic) {
  ExactXY centre;
  if (const Real shape = conic.b * conic.b - 4 * conic.a * conic.c; sign(shape) != Sign::zero) {
    centre = {(2 * conic.c * conic.d - conic.b * conic.e) / shape, (2 * conic.a * conic.e - conic.b * conic.d) / shape};
  } else if (compare(magnitude_of(conic.c), magnitude_of(conic.a)) == Sign::positive) {
    centre = vertical_tangents(conic).front();
  } else {
    const auto [y, x] = vertical_tangents(conic.mirrored()).front();
    centre = {x, y};
  }
  const Equation<Real> f = conic.substituted(centre.x, centre.y, 1, 1);
  const Real bend = magnitude_of(f.a) + magnitude_of(f.b) + magnitude_of(f.c);
  const double size =
      approximate((magnitude_of(f.d) + magnitude_of(f.e)) / bend) + std::sqrt(approximate(magnitude_of(f.f) / bend));
  const Interval reach(-16 * size, 16 * size);
  return {enclose(centre.x) + reach, enclose(centre.y) + reach};
}

Sign order_at_infinity(const ConicPiece& arc, const MonotoneCurve2D& other, Direction side) {
  const Equation<Real> f = arc.equation(), g = equation_of(other);
  const Elimination<Real> pair(f, g, arc.has_square() || sign(g.c) != Sign::zero);
  const Sign outwards = side == Direction::right ? Sign::positive : Sign::negative;
  if (const VerticalAsymptote line = arc.asymptote(side)) {
    // Both are graphs y = -q / p with p > 0, so the resultant has the sign of their difference.
    return sign_beside(pair.resultant, line.through->exact().x, -outwards);
  }
  // Beyond all ends, asymptotes and roots of the resultant, the order is the same at every x.
  Real x = 2;
  const auto pass = [&](const Real& value) {
    while (compare(x, magnitude_of(value)) != Sign::positive) x = x * x;
  };
  pass(root_bound(pair.resultant));
  const Direction back = side == Direction::right ? Direction::left : Direction::right;
  for (const MonotoneCurve2D* curve : {static_cast<const MonotoneCurve2D*>(&arc), &other}) {
    if (const AnyPoint end = curve->end(back)) pass(end->exact().x);
    if (const VerticalAsymptote line = curve->asymptote(back)) pass(line.through->exact().x);
  }
  if (side == Direction::left) x = -x;
  return other.side_of(ExactPoint2D(x, rising_zero(f, x)));
}

}  // namespace geomlib::detail
