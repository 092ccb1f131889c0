#pragma once

#include <memory>
#include <utility>

#include "geomlib/arithmetic/rational.hpp"
#include "geomlib/combinatorial/error.hpp"

namespace geomlib {

namespace detail {
class Algebraic;
}

/// An exact real number: a fraction, or an algebraic number such as a coordinate of a crossing of two conics.
/// It is the last stage of every test, so it is exact first and quick second. Const use is thread-safe.
///
///     Real third = Real(1) / 3;
///     Sign s = compare(third, 1.0 / 3);  // positive: the double is a little less
class Real {
 public:
  /// Zero.
  Real() = default;
  /// Exactly this integer.
  Real(int value) : rational_(value) {}
  /// Exactly this double. Throws InvalidArgument on NaN or infinity.
  Real(double value);
  /// Exactly this fraction, which must be in lowest terms.
  Real(Rational value) : rational_(std::move(value)) {}

  /// Whether the number is stored as a fraction.
  bool is_rational() const { return !algebraic_; }
  /// The fraction. Throws InvalidArgument unless `is_rational()`.
  const Rational& rational() const {
    if (!is_rational()) throw_not_rational();
    return rational_;
  }

 private:
  friend class detail::Algebraic;
  [[noreturn]] static void throw_not_rational();

  Rational rational_;
  std::shared_ptr<const detail::Algebraic> algebraic_;  // null for a fraction
};

/// \name Exact arithmetic
/// @{
Real operator-(const Real& a);
Real operator+(const Real& a, const Real& b);
Real operator-(const Real& a, const Real& b);
Real operator*(const Real& a, const Real& b);
/// Throws InvalidArgument if b is zero.
Real operator/(const Real& a, const Real& b);
/// @}

/// The exact sign.
Sign sign(const Real& value);
/// The exact sign of a - b.
Sign compare(const Real& a, const Real& b);
/// A range of doubles, a few ulps wide at most, that holds the value.
Interval enclose(const Real& value);
/// A double less than an ulp from the value, and the value itself if it is one. Infinite if it is beyond all doubles.
double approximate(const Real& value);

}  // namespace geomlib
