#include "geomlib/arithmetic/algebraic.hpp"

#include <optional>

#include "algebraic_number.hpp"
#include "geomlib/combinatorial/error.hpp"
#include "integer_polynomial.hpp"

namespace geomlib {
namespace detail {
namespace {

/// The square root of a positive number.
class SquareRoot final : public Root {
 public:
  explicit SquareRoot(const Real& square) : Root({-square, Real(0), Real(1)}, 1), square_(square) {}

  FixedInterval approximate(Places places) const override {
    FixedInterval range = detail::approximate(square_, places);
    range.set_places(2 * places);
    if (range.lo < 0) range.lo = 0;
    return {::sqrt(range.lo), ::sqrt(range.hi) + 1, places};
  }

 private:
  Real square_;
};

/// A root of an integer polynomial, known by a bracket.
class BracketedRoot final : public Root {
 public:
  BracketedRoot(const IntegerPolynomial& p, std::size_t rank, FixedInterval bracket)
      : Root(monic(p), rank), integers_(p), bracket_(std::move(bracket)) {}

  FixedInterval approximate(Places places) const override {
    FixedInterval range = bracket_;
    if (places > first_places) narrow_bracket(integers_, range, places);
    range.set_places(places);
    return range;
  }

 private:
  static RealPolynomial monic(const IntegerPolynomial& p) {
    RealPolynomial result;
    result.reserve(p.size());
    for (const Integer& coefficient : p) result.emplace_back(Rational(Rational(coefficient) / p.back()));
    return result;
  }

  IntegerPolynomial integers_;
  FixedInterval bracket_;  // good for `first_places`
};

/// For a degree of at most 2.
std::vector<Real> roots_by_formula(const IntegerPolynomial& p) {
  if (p.size() == 1) return {};
  if (p.size() == 2) return {Real(Rational(Rational(-p[0]) / p[1]))};
  const Integer discriminant = p[1] * p[1] - 4 * p[0] * p[2];
  if (discriminant < 0) return {};
  const Real middle = Rational(Rational(-p[1]) / (2 * p[2]));
  if (discriminant == 0) return {middle};
  const Real reach = sqrt(Real(Rational(discriminant))) / Real(Rational(2 * abs(p[2])));
  return {middle - reach, middle + reach};
}

/// The bracket's root if it is a fraction. Such a root is a multiple of 1 / leading coefficient, and the bracket is
/// too narrow to hold two of those.
std::optional<Rational> rational_root(const IntegerPolynomial& p, const FixedInterval& bracket) {
  const Integer leading = abs(p.back());
  const Integer multiple = (bracket.hi * leading) >> bracket.places;
  if ((multiple << bracket.places) < bracket.lo * leading) return std::nullopt;
  const Rational candidate = Rational(multiple) / leading;
  Rational value;
  for (std::size_t i = p.size(); i-- > 0;) value = value * candidate + p[i];
  return value == 0 ? std::optional(candidate) : std::nullopt;
}

std::vector<Real> roots_by_isolation(IntegerPolynomial p) {
  std::vector<FixedInterval> brackets = isolate_roots(p);
  if (p.size() <= 3) return roots_by_formula(p);
  std::vector<Real> roots(brackets.size());
  std::vector<std::size_t> irrational;
  IntegerPolynomial rest = p;
  for (std::size_t i = 0; i < brackets.size(); ++i) {
    narrow_bracket(p, brackets[i], std::max(first_places, bit_length(p.back())));
    if (const auto root = rational_root(p, brackets[i])) {
      roots[i] = *root;
      rest = exact_quotient(rest, {-root->get_num(), root->get_den()});
    } else {
      irrational.push_back(i);
    }
  }
  const std::vector<Real> simple = rest.size() <= 3 ? roots_by_formula(rest) : std::vector<Real>();
  for (std::size_t rank = 0; rank < irrational.size(); ++rank) {
    const std::size_t i = irrational[rank];
    roots[i] = simple.empty() ? value_of(std::make_shared<BracketedRoot>(rest, rank, brackets[i])) : simple[rank];
  }
  return roots;
}

}  // namespace
}  // namespace detail

std::vector<Real> real_roots(const std::vector<Rational>& coefficients) {
  detail::IntegerPolynomial p = detail::primitive_polynomial(coefficients);
  if (p.empty()) throw InvalidArgument("every number is a root of the zero polynomial");
  return p.size() <= 3 ? detail::roots_by_formula(p) : detail::roots_by_isolation(std::move(p));
}

Real sqrt(const Real& value) {
  const Sign value_sign = sign(value);
  if (value_sign == Sign::negative) throw InvalidArgument("square root of a negative number");
  if (value_sign == Sign::zero) return {};
  if (!value.is_rational()) return detail::value_of(std::make_shared<detail::SquareRoot>(value));
  // Without its factors of 4, the root is the same for doubles that differ only in scale.
  Integer square = value.rational().get_num() * value.rational().get_den();
  const mp_bitcnt_t fours = mpz_scan1(square.get_mpz_t(), 0) / 2;
  square >>= 2 * fours;
  const Real factor = Rational(Rational(Integer(1) << fours) / value.rational().get_den());
  if (mpz_perfect_square_p(square.get_mpz_t()) != 0) return Real(Rational(::sqrt(square))) * factor;
  return detail::value_of(std::make_shared<detail::SquareRoot>(Rational(square))) * factor;
}

}  // namespace geomlib
