#include "algebraic_number.hpp"

#include <atomic>
#include <utility>

#include "integer_polynomial.hpp"

namespace geomlib::detail {
namespace {

bool is_plain_zero(const Real& value) { return value.is_rational() && sgn(value.rational()) == 0; }

/// target -= factor * t^shift * source, for the first `count` coefficients of the source.
void subtract_multiple(RealPolynomial& target, const Real& factor, std::size_t shift, const RealPolynomial& source,
                       std::size_t count) {
  if (target.size() < shift + count) target.resize(shift + count);
  if (is_plain_zero(factor)) return;
  for (std::size_t i = 0; i < count; ++i) {
    if (!is_plain_zero(source[i])) target[shift + i] = target[shift + i] - factor * source[i];
  }
}

void scale(RealPolynomial& polynomial, const Real& factor) {
  for (Real& coefficient : polynomial) coefficient = coefficient * factor;
}

/// The value of any polynomial at the root.
Real value_at(std::shared_ptr<const Root> root, RealPolynomial polynomial) {
  const RealPolynomial& modulus = root->polynomial();
  const std::size_t degree = modulus.size() - 1;
  while (polynomial.size() > degree) {
    const Real leading = std::move(polynomial.back());
    polynomial.pop_back();
    subtract_multiple(polynomial, leading, polynomial.size() - degree, modulus, degree);
  }
  while (polynomial.size() > 1 && is_plain_zero(polynomial.back())) polynomial.pop_back();
  if (polynomial.size() == 1) return std::move(polynomial.front());
  return Algebraic::number({std::move(root), std::move(polynomial)});
}

/// Positive if a's last root comes after b's.
Sign compare_last_roots(const Real& a, const Real& b) {
  if (a.is_rational()) return Sign::negative;
  if (b.is_rational()) return Sign::positive;
  return tower_order(*Algebraic::of(a)->root, *Algebraic::of(b)->root);
}

FixedInterval approximate_at(const Root& root, const RealPolynomial& polynomial, Places places) {
  const FixedInterval t = root.approximate(places);
  FixedInterval value = approximate(polynomial.back(), places);
  for (std::size_t i = polynomial.size() - 1; i-- > 0;) value.multiply_add(t, approximate(polynomial[i], places));
  return value;
}

/// The most bits that any fraction in the number has.
Places longest_fraction(const Algebraic& value) {
  Places bits = 0;
  for (const RealPolynomial* polynomial : {&value.coefficients, &value.root->polynomial()}) {
    for (const Real& k : *polynomial) {
      bits = std::max(bits, k.is_rational() ? bit_length(k.rational().get_num()) + bit_length(k.rational().get_den())
                                            : longest_fraction(*Algebraic::of(k)));
    }
  }
  return bits;
}

/// Of u + v√a: that times u - v√a.
Real norm_of(const Algebraic& value) {
  const Real &u = value.coefficients[0], &v = value.coefficients[1];
  return u * u + v * v * value.root->polynomial()[0];
}

/// A line of the extended Euclidean algorithm on p and q: multiplier * q = remainder, modulo p.
struct EuclidRow {
  RealPolynomial remainder;
  RealPolynomial multiplier;

  void trim() {
    while (!remainder.empty() && sign(remainder.back()) == Sign::zero) remainder.pop_back();
  }

  /// Lowers the degree below the divisor's. It divides only by fractions, as other inverses are costly.
  void reduce_by(const EuclidRow& divisor) {
    const Real& pivot = divisor.remainder.back();
    while (remainder.size() >= divisor.remainder.size()) {
      const std::size_t shift = remainder.size() - divisor.remainder.size();
      Real factor = std::move(remainder.back());
      remainder.pop_back();
      if (pivot.is_rational()) {
        factor = factor / pivot;
      } else {
        scale(remainder, pivot);
        scale(multiplier, pivot);
      }
      subtract_multiple(remainder, factor, shift, divisor.remainder, divisor.remainder.size() - 1);
      subtract_multiple(multiplier, factor, shift, divisor.multiplier, divisor.multiplier.size());
    }
    trim();
  }
};

/// The first row whose remainder is constant. If that is zero, the multiplier is a constant times p / gcd(p, q).
EuclidRow euclid(RealPolynomial p, RealPolynomial q) {
  EuclidRow previous{std::move(p), {}}, current{std::move(q), {Real(1)}};
  previous.trim();
  current.trim();
  while (current.remainder.size() > 1) {
    previous.reduce_by(current);
    std::swap(previous, current);
  }
  return current;
}

}  // namespace

Root::Root(RealPolynomial polynomial, std::size_t rank) : polynomial_(std::move(polynomial)), rank_(rank) {
  static std::atomic<std::uint64_t> births = 0;
  if (!std::ranges::all_of(polynomial_, &Real::is_rational)) birth_ = ++births;
}

bool Root::is_square_root() const { return polynomial_.size() == 3 && rank_ == 1 && is_plain_zero(polynomial_[1]); }

Sign tower_order(const Root& a, const Root& b) {
  if (&a == &b) return Sign::zero;
  if (a.birth_ != b.birth_) return compare_numbers(a.birth_, b.birth_);
  // Low degrees come last, where the Euclidean algorithm has the costliest coefficients.
  if (a.polynomial_.size() != b.polynomial_.size()) return compare_numbers(b.polynomial_.size(), a.polynomial_.size());
  for (std::size_t i = 0; i < a.polynomial_.size(); ++i) {
    if (const Sign order = compare(a.polynomial_[i], b.polynomial_[i]); order != Sign::zero) return order;
  }
  return compare_numbers(a.rank_, b.rank_);
}

Real value_of(std::shared_ptr<const Root> root) { return value_at(std::move(root), {Real(0), Real(1)}); }

FixedInterval approximate(const Real& value, Places places) {
  if (value.is_rational()) return FixedInterval::around(value.rational(), places);
  return approximate_at(*Algebraic::of(value)->root, Algebraic::of(value)->coefficients, places);
}

Real algebraic_negative(const Real& a) {
  RealPolynomial result;
  result.reserve(Algebraic::of(a)->coefficients.size());
  for (const Real& coefficient : Algebraic::of(a)->coefficients) result.push_back(-coefficient);
  return value_at(Algebraic::of(a)->root, std::move(result));
}

Real algebraic_sum(const Real& a, const Real& b) {
  const Sign order = compare_last_roots(a, b);
  const Real& later = order == Sign::negative ? b : a;
  const Real& other = order == Sign::negative ? a : b;
  if (is_plain_zero(other)) return later;
  RealPolynomial result = Algebraic::of(later)->coefficients;
  if (order == Sign::zero) {
    const RealPolynomial& terms = Algebraic::of(other)->coefficients;
    result.resize(std::max(result.size(), terms.size()));
    for (std::size_t i = 0; i < terms.size(); ++i) result[i] = result[i] + terms[i];
  } else {
    result.front() = result.front() + other;
  }
  return value_at(Algebraic::of(later)->root, std::move(result));
}

Real algebraic_product(const Real& a, const Real& b) {
  const Sign order = compare_last_roots(a, b);
  const Algebraic& later = *Algebraic::of(order == Sign::negative ? b : a);
  const Real& other = order == Sign::negative ? a : b;
  if (is_plain_zero(other)) return other;
  RealPolynomial result;
  if (order == Sign::zero) {
    const RealPolynomial& factors = Algebraic::of(other)->coefficients;
    result.reserve(factors.size() + later.coefficients.size());
    for (std::size_t i = 0; i < factors.size(); ++i) {
      subtract_multiple(result, -factors[i], i, later.coefficients, later.coefficients.size());
    }
  } else {
    result.reserve(later.coefficients.size());
    for (const Real& coefficient : later.coefficients) result.push_back(coefficient * other);
  }
  return value_at(later.root, std::move(result));
}

Real algebraic_inverse(const Algebraic& value) {
  if (value.root->is_square_root()) {
    const Real &u = value.coefficients[0], norm = norm_of(value);
    if (sign(norm) == Sign::zero) return 1 / (u + u);  // v√a is u
    return value_at(value.root, {u, -value.coefficients[1]}) / norm;
  }
  EuclidRow row = euclid(value.root->polynomial(), value.coefficients);
  // The value is not zero, so a factor that it shares with the root's polynomial is not the one that has the root.
  if (row.remainder.empty()) row = euclid(std::move(row.multiplier), value.coefficients);
  return value_at(value.root, std::move(row.multiplier)) / row.remainder.front();
}

Sign algebraic_sign(const Algebraic& value) {
  const Root& root = *value.root;
  if (root.is_square_root()) {
    const Sign u = sign(value.coefficients[0]), v = sign(value.coefficients[1]);
    if (u * v != Sign::negative) return u == Sign::zero ? v : u;
    return u * sign(norm_of(value));
  }
  // Euclid's algorithm on irrational coefficients costs far more than precision does. So then it waits until the value
  // is small even for the length of its fractions, which few are that are not zero.
  const bool is_nested = !std::ranges::all_of(value.coefficients, &Real::is_rational);
  for (Places places = first_places;; places *= 4) {
    if (const auto decided = approximate_at(root, value.coefficients, places).strict_sign()) return *decided;
    if (!is_nested || places > 2 * longest_fraction(value)) break;
  }
  // The root's polynomial p has no multiple roots, so just one of gcd(p, q) and p / gcd(p, q) vanishes at the root.
  // Hence either the value or that cofactor is not zero, and enough precision shows which.
  const EuclidRow row = euclid(root.polynomial(), value.coefficients);
  const bool may_be_zero = row.remainder.empty();
  for (Places places = first_places;; places *= 2) {
    if (may_be_zero && approximate_at(root, row.multiplier, places).strict_sign()) return Sign::zero;
    if (const auto decided = approximate_at(root, value.coefficients, 2 * places).strict_sign()) return *decided;
  }
}

FixedInterval algebraic_enclosure(const Algebraic& value) {
  for (Places places = first_places;; places *= 2) {
    FixedInterval range = approximate_at(*value.root, value.coefficients, places);
    if (!range.strict_sign()) {
      if (places == first_places && algebraic_sign(value) == Sign::zero) return {0, 0, places};
    } else if (((range.hi - range.lo) << 60) <= abs(range.lo)) {
      return range;
    }
  }
}

}  // namespace geomlib::detail
