#pragma once

#include <vector>

#include "geomlib/arithmetic/real.hpp"

/// \file
/// The ways to make a Real that is not a fraction. The results mix freely in exact arithmetic, which is quickest among
/// numbers that come from one root; its cost grows exponentially with the number of different roots in a formula.
///
///     Real x = real_roots({-2, 0, 0, 1}).front();  // the cube root of 2
///     sign(x * x * x - 2);                         // Sign::zero

namespace geomlib {

/// The distinct real roots, ascending, of the polynomial with these coefficients, the constant one first. A root that
/// is a fraction is stored as one. Throws InvalidArgument if all coefficients are zero.
std::vector<Real> real_roots(const std::vector<Rational>& coefficients);

/// The square root. Throws InvalidArgument if the value is negative.
Real sqrt(const Real& value);

}  // namespace geomlib
