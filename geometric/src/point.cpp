#include <cmath>
#include <string>
#include <utility>

#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/exact_point.hpp"

namespace geomlib {
namespace {

Real in_lowest_terms(Real value) {
  if (!value.is_rational()) return value;
  Rational fraction = value.rational();
  if (fraction.get_den() == 0) throw InvalidArgument("a coordinate has the denominator 0");
  fraction.canonicalize();
  return fraction;
}

}  // namespace

bool Point2D::known_on(const MonotoneCurve2D& /*curve*/) const { return false; }
bool Point2D::known_equal(const Point2D& /*other*/) const { return false; }
bool Point2D::known_collinear(const Point2D& /*p*/, const Point2D& /*q*/) const { return false; }
int Point2D::degree() const { return 1; }

void detail::throw_not_finite(XY xy) {
  const bool x_is_bad = !std::isfinite(xy.x);
  throw InvalidArgument(std::string("a point's ") + (x_is_bad ? "x" : "y") + " is " +
                        (std::isnan(x_is_bad ? xy.x : xy.y) ? "NaN" : "infinite"));
}

ExactXY DoublePoint2D::exact() const { return {xy_.x, xy_.y}; }

ExactPoint2D::ExactPoint2D(Real x, Real y)
    : xy_{in_lowest_terms(std::move(x)), in_lowest_terms(std::move(y))}, box_{enclose(xy_.x), enclose(xy_.y)} {}

AnyPoint detail::point_at(const ExactXY& xy) {
  ExactPoint2D point(xy.x, xy.y);
  if (point.box().is_exact()) return DoublePoint2D(point.approximate());
  return point;
}

AnyPoint detached_copy(const Point2D& point) {
  const Box box = point.box();
  if (box.is_exact()) return DoublePoint2D(box.middle());
  ExactXY xy = point.exact();
  return ExactPoint2D(std::move(xy.x), std::move(xy.y));
}

}  // namespace geomlib
