#include "geomlib/arithmetic/detail/radical.hpp"

#include <cmath>
#include <optional>
#include "geomlib/combinatorial/error.hpp"

namespace geomlib::detail::radicals {

using geomlib::enclose;
using geomlib::sign;

/// A fraction other than zero, or u + v√radicand with a positive radicand. Roots are ordered by their radicands (see
/// `radical_order`), and u, v and the radicand hold only lower roots. A root may well lie in the field of the lower
/// ones, so zero has many forms; nothing here assumes otherwise. All recursion is as deep as the number of roots.
struct RadicalNode {
  std::optional<Rational> fraction;
  Radical u, v, radicand;
  int nesting = 0;

  static const RadicalNode* of(const Radical& x) { return x.node_.get(); }

  static Radical with_root(Radical u, Radical v, const Radical& radicand) {
    if (of(v) == nullptr) return u;
    Radical result;
    result.node_ = std::make_shared<const RadicalNode>(
        RadicalNode{std::nullopt, std::move(u), std::move(v), radicand, of(radicand)->nesting + 1});
    return result;
  }
};

namespace {

/// A total order on forms, in which a radicand comes after those of the roots that it holds. Since it looks at the form
/// and not at the address, a root that is taken twice is one root.
int radical_order(const Radical& a, const Radical& b) {
  const RadicalNode *x = RadicalNode::of(a), *y = RadicalNode::of(b);
  if (x == y) return 0;
  if (x == nullptr || y == nullptr) return x == nullptr ? -1 : 1;
  if (x->nesting != y->nesting) return x->nesting - y->nesting;
  if (x->fraction) return cmp(*x->fraction, *y->fraction);
  if (const int order = radical_order(x->radicand, y->radicand)) return order;
  if (const int order = radical_order(x->u, y->u)) return order;
  return radical_order(x->v, y->v);
}

/// Positive if x has the higher root. They must not both be fractions.
int compare_top_roots(const RadicalNode& x, const RadicalNode& y) { return radical_order(x.radicand, y.radicand); }

/// (u + v√a)(u - v√a).
Radical radical_norm(const RadicalNode& x) { return x.u * x.u - x.v * x.v * x.radicand; }

Radical reciprocal_of_nonzero(const Radical& a) {
  const RadicalNode& x = *RadicalNode::of(a);
  if (x.fraction) return Rational(1 / *x.fraction);
  const Radical norm = radical_norm(x);
  if (sign(norm) == Sign::zero) return reciprocal_of_nonzero(x.u + x.u);  // v√a is u
  return RadicalNode::with_root(x.u, -x.v, x.radicand) * reciprocal_of_nonzero(norm);
}

Radical root_of_fraction(const Rational& a) {
  Integer radicand = a.get_num() * a.get_den();
  const mp_bitcnt_t fours = mpz_scan1(radicand.get_mpz_t(), 0) / 2;
  radicand >>= 2 * fours;
  const Radical factor = Rational(Rational(Integer(1) << fours) / a.get_den());
  if (mpz_perfect_square_p(radicand.get_mpz_t()) != 0) return factor * Rational(Integer(sqrt(radicand)));
  return RadicalNode::with_root({}, factor, Rational(radicand));
}

/// The value to about 120 bits. Terms of opposite signs are never added, so no accuracy is lost.
mpf_class long_float(const Radical& a) {
  constexpr mp_bitcnt_t bits = 128;
  const RadicalNode* x = RadicalNode::of(a);
  if (x == nullptr) return {0, bits};
  if (x->fraction) return {*x->fraction, bits};
  const mpf_class u = long_float(x->u), rooted(long_float(x->v) * sqrt(long_float(x->radicand)), bits);
  if (sgn(u) * sgn(rooted) >= 0) return {u + rooted, bits};
  return {long_float(radical_norm(*x)) / (u - rooted), bits};
}

}  // namespace

Radical::Radical(double value) {
  if (value != 0) *this = Rational(value);
}

Radical::Radical(Rational value) {
  if (sgn(value) == 0) return;
  auto node = std::make_shared<RadicalNode>();
  node->fraction.emplace().swap(value);
  node_ = std::move(node);
}

Radical operator-(const Radical& a) {
  const RadicalNode* x = RadicalNode::of(a);
  if (x == nullptr) return {};
  if (x->fraction) return Rational(-*x->fraction);
  return RadicalNode::with_root(-x->u, -x->v, x->radicand);
}

Radical operator+(const Radical& a, const Radical& b) {
  const RadicalNode *x = RadicalNode::of(a), *y = RadicalNode::of(b);
  if (x == nullptr || y == nullptr) return x == nullptr ? b : a;
  if (x->fraction && y->fraction) return Rational(*x->fraction + *y->fraction);
  const int order = compare_top_roots(*x, *y);
  if (order > 0) return RadicalNode::with_root(x->u + b, x->v, x->radicand);
  if (order < 0) return RadicalNode::with_root(a + y->u, y->v, y->radicand);
  return RadicalNode::with_root(x->u + y->u, x->v + y->v, x->radicand);
}

Radical operator-(const Radical& a, const Radical& b) {
  const RadicalNode *x = RadicalNode::of(a), *y = RadicalNode::of(b);
  if (x != nullptr && y != nullptr && x->fraction && y->fraction) return Rational(*x->fraction - *y->fraction);
  return a + -b;
}

Radical operator*(const Radical& a, const Radical& b) {
  const RadicalNode *x = RadicalNode::of(a), *y = RadicalNode::of(b);
  if (x == nullptr || y == nullptr) return {};
  if (x->fraction && y->fraction) return Rational(*x->fraction * *y->fraction);
  const int order = compare_top_roots(*x, *y);
  if (order > 0) return RadicalNode::with_root(x->u * b, x->v * b, x->radicand);
  if (order < 0) return RadicalNode::with_root(a * y->u, a * y->v, y->radicand);
  const Radical mixed = x->u * y->v;
  return RadicalNode::with_root(x->u * y->u + x->v * y->v * x->radicand, mixed + (x == y ? mixed : x->v * y->u),
                                x->radicand);
}

Radical operator/(const Radical& a, const Radical& b) {
  if (sign(b) == Sign::zero) throw InvalidArgument("division by zero");
  return a * reciprocal_of_nonzero(b);
}

Radical sqrt(const Radical& a) {
  const Sign s = sign(a);
  if (s == Sign::negative) throw InvalidArgument("the square root of a negative number");
  if (s == Sign::zero) return {};
  const RadicalNode& x = *RadicalNode::of(a);
  return x.fraction ? root_of_fraction(*x.fraction) : RadicalNode::with_root({}, 1, a);
}

Sign sign(const Radical& value) {
  const RadicalNode* x = RadicalNode::of(value);
  if (x == nullptr) return Sign::zero;
  if (x->fraction) return sign(*x->fraction);
  const Sign u = sign(x->u), v = sign(x->v);
  if (u * v != Sign::negative) return u == Sign::zero ? v : u;
  return u * sign(radical_norm(*x));
}

Rational to_rational(const Radical& value) {
  const RadicalNode* x = RadicalNode::of(value);
  if (x != nullptr && !x->fraction) throw InvalidArgument("the number holds a square root");
  return x == nullptr ? Rational() : *x->fraction;
}

double approximate(const Radical& value) {
  const Rational near(long_float(value));
  const Interval range = enclose(near);
  if (std::isinf(range.lo)) return range.lo;
  if (std::isinf(range.hi)) return range.hi;
  return near - range.lo <= range.hi - near ? range.lo : range.hi;
}

}  // namespace geomlib::detail::radicals
