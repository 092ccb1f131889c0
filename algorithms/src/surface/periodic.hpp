#pragma once

#include <cmath>

#include "geomlib/geometric/exact_point.hpp"

/// Coordinates modulo a period, which is infinite for one that does not repeat.
namespace geomlib::detail {

/// The equivalent number above -period/2 and up to period/2. It is exact, as the remainder of IEEE 754 is.
inline double wrapped(double value, double period) {
  if (std::fabs(value) < period / 2) [[likely]] {
    return value;
  }
  const double rest = std::remainder(value, period);
  return rest == -period / 2 ? -rest : rest;
}

/// The same for any number. Throws InvalidArgument if it repeats and is not a fraction.
Real wrapped(const Real& value, double period);

}  // namespace geomlib::detail
