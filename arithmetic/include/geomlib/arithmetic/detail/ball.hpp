#pragma once

#include <cmath>
#include <optional>

#include "geomlib/arithmetic/interval.hpp"
#include "geomlib/arithmetic/sign.hpp"

// A namespace of its own, so that its functions hide none of the same name from other code in `detail`.
namespace geomlib::detail::radicals {

/// A real number known to about 100 bits: it is within `radius` of `head + tail`. It is the filter between Interval and
/// exact arithmetic. Operations that lose nothing, as on small integers, leave the radius zero, so it can prove ties.
///
///     if (auto sign = (sqrt(Ball(2)) * a - b).sign()) return *sign;  // otherwise compute exactly
///
/// After an overflow or a division by a ball that holds zero, a member is infinite or NaN and nothing is known.
struct Ball {
  double head = 0;    ///< The leading part of the centre.
  double tail = 0;    ///< The rest, at most an ulp of the head.
  double radius = 0;  ///< The error bound.

  constexpr Ball() = default;
  /// Exactly this number.
  constexpr Ball(double value) : head(value) {}
  /// From its members.
  constexpr Ball(double leading, double rest, double error) : head(leading), tail(rest), radius(error) {}

  /// Whether the number is exactly `head`.
  constexpr bool is_double() const { return tail == 0 && radius == 0; }

  /// The sign, if all numbers in the ball have the same one.
  std::optional<Sign> sign() const {
    if (std::fabs(head) - std::fabs(tail) > 2 * radius) return head > 0 ? Sign::positive : Sign::negative;
    if (head == 0 && is_double()) return Sign::zero;
    return std::nullopt;
  }
};

/// \name Ball arithmetic
/// @{

/// A ball that holds the exact result.
constexpr Ball operator-(const Ball& a) { return {-a.head, -a.tail, a.radius}; }
Ball operator+(const Ball& a, const Ball& b);
inline Ball operator-(const Ball& a, const Ball& b) { return a + -b; }
Ball operator*(const Ball& a, const Ball& b);
Ball operator/(const Ball& a, const Ball& b);
/// The square root of a number that is known not to be negative.
Ball sqrt(const Ball& a);
/// @}

/// A range of doubles that holds the ball.
Interval enclose(const Ball& value);

}  // namespace geomlib::detail::radicals

namespace geomlib::detail {
using radicals::Ball;
}
