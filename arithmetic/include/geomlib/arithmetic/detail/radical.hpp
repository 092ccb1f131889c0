#pragma once

#include <memory>
#include <utility>

#include "geomlib/arithmetic/rational.hpp"

// A namespace of its own, so that its functions hide none of the same name from other code in `detail`.
namespace geomlib::detail::radicals {

struct RadicalNode;

/// An exact number made from fractions by +, -, *, / and square roots, which may nest.
///
///     Radical two = 2, three = 3;
///     Sign s = sign(sqrt(two) + sqrt(three) - sqrt(5 + 2 * sqrt(two * three)));  // zero
///
/// It is kept as u + v√a, where u, v and a have fewer roots, so a sign takes only rational arithmetic. The cost grows
/// about fivefold with each distinct root: it is meant for formulas with a handful, whose ties it finds without the
/// greatest common divisors that Real needs. Const use is thread-safe.
class Radical {
 public:
  /// Zero.
  Radical() = default;
  /// Exactly this double, which must be finite.
  Radical(double value);
  /// Exactly this fraction, which must be in lowest terms.
  Radical(Rational value);

 private:
  friend struct RadicalNode;
  std::shared_ptr<const RadicalNode> node_;  // null for zero
};

/// \name Exact arithmetic
/// @{

/// The exact result.
Radical operator-(const Radical& a);
Radical operator+(const Radical& a, const Radical& b);
Radical operator-(const Radical& a, const Radical& b);
Radical operator*(const Radical& a, const Radical& b);
/// Throws InvalidArgument if b is zero.
Radical operator/(const Radical& a, const Radical& b);
/// Throws InvalidArgument if a is negative.
Radical sqrt(const Radical& a);
/// @}

/// The exact sign.
Sign sign(const Radical& value);
/// The value of a number that was made without square roots. Throws InvalidArgument if it is stored with one.
Rational to_rational(const Radical& value);
/// A double less than an ulp from the value; infinite if the value is beyond all doubles.
double approximate(const Radical& value);

}  // namespace geomlib::detail::radicals

namespace geomlib::detail {
using radicals::Radical;
}
