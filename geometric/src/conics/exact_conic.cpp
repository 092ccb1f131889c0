#include "conics/exact_conic.hpp"

#include <sstream>
#include <string>

#include "geomlib/arithmetic/algebraic.hpp"
#include "geomlib/combinatorial/error.hpp"

namespace geomlib::detail {

std::array<Real, 3> discriminant_in_y(const Equation<Real>& conic) {
  return difference(product(conic.p(), conic.p()), product(std::array{4 * conic.c}, conic.q()));
}

Rational lowest_terms(Rational value) {
  if (value.get_den() == 0) throw InvalidArgument("a fraction has the denominator 0");
  value.canonicalize();
  return value;
}

ExactXY rational_coordinates(const Point2D& point, const char* role) {
  ExactXY xy = point.exact();
  if (!xy.x.is_rational() || !xy.y.is_rational()) {
    throw InvalidArgument(std::string(role) + " must have rational coordinates");
  }
  return xy;
}

void require_on_conic(const Conic& conic, const Point2D& end) {
  if (conic.inside_outside(end) == Sign::zero) return;
  std::ostringstream message;
  message.precision(15);
  message
      << "the end (" << end.approximate().x << ", " << end.approximate().y
      << ") of the arc is not exactly on its conic; if the ends are known only roughly, give an x-range and a branch";
  throw InvalidArgument(message.str());
}

Equation<Real> equation_of(const Conic& conic) {
  const auto& [a, b, c, d, e, f] = conic.coefficients();
  return {a, b, c, d, e, f};
}

Conic conic_of(const Equation<Real>& equation) {
  const auto& [a, b, c, d, e, f] = equation;
  return {a.rational(), b.rational(), c.rational(), d.rational(), e.rational(), f.rational()};
}

std::vector<ExactXY> vertical_tangents(const Equation<Real>& conic) {
  std::vector<ExactXY> points;
  if (sign(conic.c) == Sign::zero) return points;
  const auto [constant, linear, square] = discriminant_in_y(conic);
  for (const Real& x : real_roots({constant.rational(), linear.rational(), square.rational()})) {
    points.push_back({x, evaluate(conic.p(), x) / (-2 * conic.c)});
  }
  return points;
}

Real rising_zero(const Equation<Real>& conic, const Real& x) {
  if (sign(conic.c) == Sign::zero) return -evaluate(conic.q(), x) / evaluate(conic.p(), x);
  return (sqrt(evaluate(discriminant_in_y(conic), x)) - evaluate(conic.p(), x)) / (2 * conic.c);
}

}  // namespace geomlib::detail
