#include "geomlib/geometric/integer_point.hpp"

#include <cmath>

namespace geomlib {
namespace {

Interval integer_range(std::int64_t n) {
  const auto rounded = static_cast<double>(n);
  if (rounded == 0x1p63) return {std::nextafter(rounded, 0.0), rounded};  // it would not convert back
  const auto back = static_cast<std::int64_t>(rounded);
  if (back == n) return rounded;
  return hull(rounded, std::nextafter(rounded, back < n ? HUGE_VAL : -HUGE_VAL));
}

/// GMP takes a `long`, which may have only 32 bits. Both of these parts are doubles.
Rational integer_value(std::int64_t n) {
  const std::int64_t low = n % (std::int64_t{1} << 32);
  return Rational(static_cast<double>(n - low)) + Rational(static_cast<double>(low));
}

}  // namespace

Box IntegerPoint2D::box() const { return {integer_range(x_), integer_range(y_)}; }

ExactXY IntegerPoint2D::exact() const { return {integer_value(x_), integer_value(y_)}; }

}  // namespace geomlib
