#include "geomlib/arithmetic/real.hpp"

#include <cmath>
#include <sstream>

#include "algebraic_number.hpp"

namespace geomlib {
namespace {

/// GMP would end the program.
double checked_finite(double value) {
  if (!std::isfinite(value)) throw InvalidArgument("an exact number cannot be NaN or infinite");
  return value;
}

}  // namespace

Real::Real(double value) : rational_(checked_finite(value)) {}

void Real::throw_not_rational() { throw InvalidArgument("the number is not stored as a fraction"); }

Real operator-(const Real& a) {
  if (a.is_rational()) return Rational(-a.rational());
  return detail::algebraic_negative(a);
}

Real operator+(const Real& a, const Real& b) {
  if (a.is_rational() && b.is_rational()) return Rational(a.rational() + b.rational());
  return detail::algebraic_sum(a, b);
}

Real operator-(const Real& a, const Real& b) {
  if (a.is_rational() && b.is_rational()) return Rational(a.rational() - b.rational());
  return detail::algebraic_sum(a, -b);
}

Real operator*(const Real& a, const Real& b) {
  if (a.is_rational() && b.is_rational()) return Rational(a.rational() * b.rational());
  return detail::algebraic_product(a, b);
}

Real operator/(const Real& a, const Real& b) {
  if (sign(b) == Sign::zero) throw InvalidArgument("division by zero");
  if (!b.is_rational()) return a * detail::algebraic_inverse(*detail::Algebraic::of(b));
  if (a.is_rational()) return Rational(a.rational() / b.rational());
  return a * Real(Rational(1 / b.rational()));
}

Real& Real::operator+=(const Real& other) { return *this = *this + other; }
Real& Real::operator-=(const Real& other) { return *this = *this - other; }
Real& Real::operator*=(const Real& other) { return *this = *this * other; }
Real& Real::operator/=(const Real& other) { return *this = *this / other; }

std::strong_ordering Real::operator<=>(const Real& other) const {
  return static_cast<int>(compare(*this, other)) <=> 0;
}

std::string detail::real_text(const Real& value, int digits) {
  if (value.is_rational()) return value.rational().get_str();
  std::ostringstream text;
  text.precision(digits);
  text << '~' << approximate(value);
  return text.str();
}

Sign sign(const Real& value) {
  return value.is_rational() ? sign(value.rational()) : detail::algebraic_sign(*detail::Algebraic::of(value));
}

Sign compare(const Real& a, const Real& b) {
  if (a.is_rational() && b.is_rational()) return compare_numbers(cmp(a.rational(), b.rational()), 0);
  return detail::Algebraic::of(a) == detail::Algebraic::of(b) ? Sign::zero : sign(a - b);
}

Interval enclose(const Real& value) {
  if (value.is_rational()) return enclose(value.rational());
  const detail::FixedInterval range = detail::algebraic_enclosure(*detail::Algebraic::of(value));
  return hull(enclose(range.lower()), enclose(range.upper()));
}

double approximate(const Real& value) {
  const Rational near =
      value.is_rational() ? value.rational() : detail::algebraic_enclosure(*detail::Algebraic::of(value)).lower();
  const Interval range = enclose(near);
  if (std::isinf(range.lo)) return range.lo;
  if (std::isinf(range.hi)) return range.hi;
  return near - range.lo <= range.hi - near ? range.lo : range.hi;
}

}  // namespace geomlib
