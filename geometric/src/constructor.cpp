#include "geomlib/geometric/constructor.hpp"

#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib {

AnyMonotoneCurve GeomConstructor2D::segment(const AnyPoint& a, const AnyPoint& b) const {
  return Segment2D::borrowing(a, b);
}

AnyPoint GeomConstructor2D::midpoint(const Point2D& a, const Point2D& b) const {
  const ExactXY p = a.exact(), q = b.exact();
  return detail::point_at({(p.x + q.x) / 2, (p.y + q.y) / 2});
}

void GeomConstructor2D::crossings(const MonotoneCurve2D& a, const MonotoneCurve2D& b,
                                  std::vector<AnyPoint>& points) const {
  if (&a != &b) a.crossings(b, points);
}

const GeomConstructor2D& exact_constructor() {
  static const GeomConstructor2D constructor;
  return constructor;
}

}  // namespace geomlib
