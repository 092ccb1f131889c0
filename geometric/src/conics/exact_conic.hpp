#pragma once

#include <vector>

#include "conics/equation.hpp"
#include "geomlib/geometric/conic.hpp"

namespace geomlib::detail {

/// The value in lowest terms. Throws InvalidArgument if the denominator is zero.
Rational lowest_terms(Rational value);

/// The exact coordinates. Throws InvalidArgument, which speaks of `role`, unless they are fractions.
ExactXY rational_coordinates(const Point2D& point, const char* role);

/// Throws InvalidArgument unless the end of an arc is exactly on its conic.
void require_on_conic(const Conic& conic, const Point2D& end);

/// The conic's polynomial, which is negative inside it.
Equation<Real> equation_of(const Conic& conic);
/// The conic of a polynomial with rational coefficients.
Conic conic_of(const Equation<Real>& equation);

/// A polynomial in x that is positive where the conic has two points over x.
std::array<Real, 3> discriminant_in_y(const Equation<Real>& conic);

/// The points of a conic where the tangent is vertical, from left to right.
std::vector<ExactXY> vertical_tangents(const Equation<Real>& conic);

/// The zero over x at which the polynomial grows with y, or its double zero. There must be one.
Real rising_zero(const Equation<Real>& conic, const Real& x);

}  // namespace geomlib::detail
