#include "geomlib/geometric/conic_arc.hpp"

#include <algorithm>
#include <string>

#include "conics/cutting.hpp"
#include "conics/exact_conic.hpp"
#include "geomlib/combinatorial/error.hpp"

namespace geomlib {
namespace {

/// The part of a range of x over which a conic with a term in y² has points.
std::array<Real, 2> covered_range(const detail::Equation<Real>& conic, const Real& from, const Real& to) {
  std::vector<Real> stops{from};
  for (const ExactXY& extreme : detail::vertical_tangents(conic)) {
    if (compare(from, extreme.x) == Sign::negative && compare(extreme.x, to) == Sign::negative) {
      stops.push_back(extreme.x);
    }
  }
  stops.push_back(to);
  std::vector<std::array<Real, 2>> covered;
  for (std::size_t i = 0; i + 1 < stops.size(); ++i) {
    const Real discriminant = detail::evaluate(detail::discriminant_in_y(conic), (stops[i] + stops[i + 1]) / 2);
    if (sign(discriminant) == Sign::positive) covered.push_back({stops[i], stops[i + 1]});
  }
  if (covered.empty()) throw InvalidArgument("the conic has no arc in the range of x");
  if (covered.size() > 1) throw InvalidArgument("the range of x holds arcs of both parts of the hyperbola");
  return covered.front();
}

}  // namespace

ConicArc2D::ConicArc2D(const Conic& conic, const Point2D& source, const Point2D& target) : conic_(conic) {
  detail::require_on_conic(conic, source);
  detail::require_on_conic(conic, target);
  ExactXY from = source.exact(), to = target.exact();
  if (compare(from.x, to.x) == Sign::zero && compare(from.y, to.y) == Sign::zero) {
    throw InvalidArgument("the ends of the arc are the same point");
  }
  if (!detail::are_connected(conic, from, to)) {
    throw InvalidArgument("the ends of the arc are on different parts of the hyperbola");
  }
  if (conic.kind() != ConicKind::ellipse) {
    // The normal of a bounded arc turns by less than half a turn: to the left if the arc runs counterclockwise.
    const detail::Equation<Real> f = detail::equation_of(conic);
    const Sign turn = compare(f.by_x(from.x, from.y) * f.by_y(to.x, to.y), f.by_y(from.x, from.y) * f.by_x(to.x, to.y));
    if (turn == Sign::negative) std::swap(from, to);
  }
  source_ = detail::point_at(from);
  target_ = detail::point_at(to);
  pieces_ = detail::cut_arc(conic, source_, target_);
}

ConicArc2D ConicArc2D::circular(const Point2D& source, const Point2D& middle, const Point2D& target) {
  const char* role = "a point that defines a circular arc";
  const ExactXY p = detail::rational_coordinates(source, role), q = detail::rational_coordinates(middle, role),
                r = detail::rational_coordinates(target, role);
  const detail::Equation<Real> chord = detail::line_equation(p, r);
  const Real height = chord.value(q.x, q.y);
  if (sign(height) == Sign::zero) throw InvalidArgument("the three points of a circular arc are on a line");
  // The mix, which vanishes at q, of the chord and the circle that has it as a diameter.
  const detail::Equation<Real> disc{1, 0, 1, -(p.x + r.x), -(p.y + r.y), p.x * r.x + p.y * r.y};
  const Real share = disc.value(q.x, q.y) / height;
  const Conic circle =
      detail::conic_of({1, 0, 1, disc.d - share * chord.d, disc.e - share * chord.e, disc.f - share * chord.f});
  return sign(height) == Sign::negative ? ConicArc2D(circle, source, target) : ConicArc2D(circle, target, source);
}

ConicArc2D ConicArc2D::through(const std::array<AnyPoint, 5>& points) {
  const Conic conic = Conic::through(points);
  const ExactXY second = points[1]->exact();
  const auto chord = detail::line_equation(points[0]->exact(), points[4]->exact());
  const bool forward = sign(chord.value(second.x, second.y)) == Sign::negative;
  ConicArc2D arc(conic, points[forward ? 0 : 4], points[forward ? 4 : 0]);
  for (std::size_t i = 1; i < 4; ++i) {
    if (!detail::is_on_arc(conic, arc.source().exact(), arc.target().exact(), points[i]->exact())) {
      throw InvalidArgument("no bounded arc from the first point to the last passes through the other three");
    }
  }
  return arc;
}

ConicArc2D ConicArc2D::over(const Conic& conic, const Rational& from, const Rational& to, Branch branch) {
  std::array<Real, 2> range{detail::lowest_terms(from), detail::lowest_terms(to)};
  if (compare(range[0], range[1]) != Sign::negative) {
    throw InvalidArgument("the range of x must run from a smaller number to a greater one");
  }
  const detail::Equation<Real> f = detail::equation_of(conic);
  Sign facing = branch == Branch::upper ? sign(f.c) : -sign(f.c);  // the sign of the derivative by y on the arc
  if (facing != Sign::zero) {
    range = covered_range(f, range[0], range[1]);
  } else {
    facing = sign(detail::evaluate(f.p(), range[0]));
    if (facing * sign(detail::evaluate(f.p(), range[1])) != Sign::positive) {
      throw InvalidArgument("the range of x holds a vertical asymptote of the hyperbola, so the arc is unbounded");
    }
  }
  const detail::Equation<Real> rising = facing == Sign::positive ? f : f.negated();
  const ExactPoint2D left(range[0], detail::rising_zero(rising, range[0]));
  const ExactPoint2D right(range[1], detail::rising_zero(rising, range[1]));
  return facing == Sign::negative ? ConicArc2D(conic, left, right) : ConicArc2D(conic, right, left);
}

Box ConicArc2D::box() const { return detail::box_of_pieces(pieces_); }

void ConicArc2D::monotone_pieces(std::vector<AnyMonotoneCurve>& pieces) const {
  pieces.insert(pieces.end(), pieces_.begin(), pieces_.end());
}

}  // namespace geomlib
