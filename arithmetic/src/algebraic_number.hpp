#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "fixed_interval.hpp"
#include "geomlib/arithmetic/real.hpp"

// An irrational Real is a polynomial in one root, and its coefficients are Reals in roots that come earlier in a fixed
// order: an element of a tower of fields. Nothing is factorised, so a root's polynomial need not be minimal and a
// number may be zero without looking it; `sign` finds that out. Functions here recurse once for each root in a number.

namespace geomlib::detail {

/// Coefficients, the constant one first.
using RealPolynomial = std::vector<Real>;

/// A real root of a monic polynomial that has no multiple roots.
class Root {
 public:
  virtual ~Root() = default;

  const RealPolynomial& polynomial() const { return polynomial_; }
  /// Whether it is the positive root of t^2 - a.
  bool is_square_root() const;
  /// A range that holds the root, and shrinks to it as `places` grows.
  virtual FixedInterval approximate(Places places) const = 0;

  /// The order of the tower. Zero for two makings of one root of a rational polynomial, so that they share a field.
  friend Sign tower_order(const Root& a, const Root& b);

 protected:
  /// `rank` tells the root from the polynomial's other roots.
  Root(RealPolynomial polynomial, std::size_t rank);

 private:
  RealPolynomial polynomial_;
  std::size_t rank_;
  std::uint64_t birth_ = 0;  // 0 if the polynomial is rational, else greater than that of every root in it
};

/// The value at a root of a polynomial that is not constant, and has a lower degree than the root's own.
class Algebraic {
 public:
  std::shared_ptr<const Root> root;
  RealPolynomial coefficients;

  /// The form of a number; null if it is stored as a fraction.
  static const Algebraic* of(const Real& value) { return value.algebraic_.get(); }
  /// The number that has this form.
  static Real number(Algebraic form) {
    Real value;
    value.algebraic_ = std::make_shared<const Algebraic>(std::move(form));
    return value;
  }
};

/// The root itself.
Real value_of(std::shared_ptr<const Root> root);

/// A range that holds the value, and shrinks to it as `places` grows.
FixedInterval approximate(const Real& value, Places places);

/// \name Operations of which at least one operand is not stored as a fraction
/// @{
Real algebraic_negative(const Real& a);
Real algebraic_sum(const Real& a, const Real& b);
Real algebraic_product(const Real& a, const Real& b);
/// Requires that the value is not zero.
Real algebraic_inverse(const Algebraic& value);
Sign algebraic_sign(const Algebraic& value);
/// A range of a 2^-60th of the value at most.
FixedInterval algebraic_enclosure(const Algebraic& value);
/// @}

}  // namespace geomlib::detail
