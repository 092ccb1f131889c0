#pragma once

#include <compare>
#include <concepts>
#include <iosfwd>
#include <memory>
#include <string>
#include <utility>

#include "geomlib/arithmetic/rational.hpp"
#include "geomlib/combinatorial/error.hpp"

namespace geomlib {

class Real;

namespace detail {
class Algebraic;
std::string real_text(const Real& value, int digits);
}  // namespace detail

/// An exact real number: a fraction, or an algebraic number such as a coordinate of a crossing of two conics.
/// It is the last stage of every test, so it is exact first and quick second. Const use is thread-safe.
///
///     Real third = Real(1) / 3;
///     third += 2;
///     if (third > 7.0 / 3 - 1e-9) std::cout << third;  // 7/3
class Real {
 public:
  /// Zero.
  Real() = default;
  /// Exactly this integer.
  Real(int value) : rational_(value) {}
  /// Exactly this integer of up to 64 bits, signed or not.
  template <std::integral Whole>
    requires(sizeof(Whole) >= sizeof(int) && sizeof(Whole) <= sizeof(long))
  Real(Whole value) : rational_(static_cast<std::conditional_t<std::is_signed_v<Whole>, long, unsigned long>>(value)) {}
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

  /// \name Arithmetic in place
  /// @{

  /// Exact. Division throws InvalidArgument if the other number is zero.
  Real& operator+=(const Real& other);
  Real& operator-=(const Real& other);
  Real& operator*=(const Real& other);
  Real& operator/=(const Real& other);
  /// @}

  /// Whether the values are exactly equal, however they are stored.
  bool operator==(const Real& other) const { return std::is_eq(*this <=> other); }
  /// The exact order of the values.
  std::strong_ordering operator<=>(const Real& other) const;

  /// Writes a fraction exactly, as `7/3` or `2`, and any other number rounded to the stream's precision, as `~1.41421`.
  template <class Traits>
  friend std::basic_ostream<char, Traits>& operator<<(std::basic_ostream<char, Traits>& out, const Real& value) {
    return out << detail::real_text(value, static_cast<int>(out.precision()));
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
