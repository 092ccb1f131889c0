#pragma once

#include <cmath>
#include <limits>
#include <optional>

#include "geomlib/arithmetic/sign.hpp"

namespace geomlib {

/// A closed range of doubles that holds an unknown real number. Each operation gives a range that holds the exact
/// result, also after overflow and underflow. The rounding mode must be the default one, and is never changed.
///
///     if (auto sign = (a * d - b * c).sign()) return *sign;  // otherwise compute exactly
struct Interval {
  double lo = 0;  ///< May be minus infinity.
  double hi = 0;  ///< May be plus infinity.

  constexpr Interval() = default;
  /// Exactly this number.
  constexpr Interval(double value) : lo(value), hi(value) {}
  /// The numbers from `low` to `high`.
  constexpr Interval(double low, double high) : lo(low), hi(high) {}

  /// All real numbers.
  static constexpr Interval whole() {
    return {-std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
  }

  /// The range from the exact results that were rounded, once each, to `low` and `high`.
  ///
  /// Rounding moves a normal result r by at most half an ulp, and |r| 2^-52 is at least one ulp, so the moved end,
  /// rounded again, is no closer than r's neighbour. The smallest normal number covers results that underflow. An end
  /// that overflowed inwards becomes NaN here, and is then set to infinity.
  static Interval around(double low, double high) {
    constexpr double tiny = std::numeric_limits<double>::min();
    constexpr double infinity = std::numeric_limits<double>::infinity();
    const double down = low - (std::fabs(low) * 0x1p-52 + tiny);
    const double up = high + (std::fabs(high) * 0x1p-52 + tiny);
    return {down > -infinity ? down : -infinity, up < infinity ? up : infinity};
  }

  /// Whether the number is known exactly.
  constexpr bool is_exact() const { return lo == hi; }
  /// Whether both ends are finite.
  constexpr bool is_bounded() const { return lo - lo == hi - hi; }  // NOLINT(misc-redundant-expression): 0, else NaN
  /// A double in a bounded range; the number itself if it is known exactly.
  constexpr double middle() const { return lo == hi ? lo : lo / 2 + hi / 2; }
  /// The largest absolute value in the range.
  constexpr double magnitude() const { return -lo > hi ? -lo : hi; }
  /// Whether the ranges share a number.
  constexpr bool meets(Interval other) const { return lo <= other.hi && other.lo <= hi; }

  /// The sign, if all numbers in the range have the same one.
  constexpr std::optional<Sign> sign() const {
    if (lo > 0) return Sign::positive;
    if (hi < 0) return Sign::negative;
    if (lo == 0 && hi == 0) return Sign::zero;
    return std::nullopt;
  }
};

/// The smallest range that holds both.
constexpr Interval hull(Interval a, Interval b) { return {a.lo < b.lo ? a.lo : b.lo, a.hi > b.hi ? a.hi : b.hi}; }

/// The sign of a - b, if the ranges decide it.
constexpr std::optional<Sign> compare(Interval a, Interval b) {
  if (a.hi < b.lo) return Sign::negative;
  if (a.lo > b.hi) return Sign::positive;
  if (a.is_exact() && b.is_exact()) return Sign::zero;
  return std::nullopt;
}

/// \name Interval arithmetic
/// @{
constexpr Interval operator-(Interval a) { return {-a.hi, -a.lo}; }
inline Interval operator+(Interval a, Interval b) {
  const double low = a.lo + b.lo, high = a.hi + b.hi;
  if (low == 0 && high == 0) return {};  // a sum that rounds to zero is zero
  return Interval::around(low, high);
}
inline Interval operator-(Interval a, Interval b) { return a + -b; }
inline Interval operator*(Interval a, Interval b) {
  const double size_a = a.magnitude(), size_b = b.magnitude();
  if (size_a == 0 || size_b == 0) return {};
  if (!(size_a * size_b <= std::numeric_limits<double>::max())) return Interval::whole();
  const Interval range = hull(hull(a.lo * b.lo, a.lo * b.hi), hull(a.hi * b.lo, a.hi * b.hi));
  return Interval::around(range.lo, range.hi);
}
inline Interval operator/(Interval a, Interval b) {
  if (b.meets(0.0) || !(a.magnitude() <= std::numeric_limits<double>::max())) return Interval::whole();
  if (a.magnitude() == 0) return {};
  const Interval range = hull(hull(a.lo / b.lo, a.lo / b.hi), hull(a.hi / b.lo, a.hi / b.hi));
  return Interval::around(range.lo, range.hi);
}
/// The square root of a number that is known not to be negative.
inline Interval sqrt(Interval a) {
  if (a.hi <= 0) return {};
  const Interval root = Interval::around(std::sqrt(a.lo > 0 ? a.lo : 0), std::sqrt(a.hi));
  return {root.lo > 0 ? root.lo : 0, root.hi};
}
/// @}

}  // namespace geomlib
