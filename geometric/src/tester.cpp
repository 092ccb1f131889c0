#include "geomlib/geometric/tester.hpp"

#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/detail/formulas.hpp"
#include "geomlib/geometric/detail/unbounded_ends.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "point_predicates.hpp"

namespace geomlib {
namespace {

bool known_equal_points(const Point2D& p, const Point2D& q) { return &p == &q || p.known_equal(q) || q.known_equal(p); }

}  // namespace

Sign detail::exact_cross_sign(const Point2D& a0, const Point2D& a1, const Point2D& b0, const Point2D& b1) {
  const ExactXY p = a0.exact(), q = a1.exact(), r = &b0 == &a0 ? p : b0.exact(), s = b1.exact();
  return compare((q.x - p.x) * (s.y - r.y), (q.y - p.y) * (s.x - r.x));
}

Sign GeomTester2D::compare_x(const Point2D& p, const Point2D& q) const {
  if (const auto rough = compare(p.box().x, q.box().x)) return *rough;
  return known_equal_points(p, q) ? Sign::zero : compare(p.exact().x, q.exact().x);
}

Sign GeomTester2D::compare_y(const Point2D& p, const Point2D& q) const {
  if (const auto rough = compare(p.box().y, q.box().y)) return *rough;
  return known_equal_points(p, q) ? Sign::zero : compare(p.exact().y, q.exact().y);
}

Sign GeomTester2D::compare_xy(const Point2D& p, const Point2D& q) const {
  const Box p_box = p.box(), q_box = q.box();
  auto rough = compare(p_box.x, q_box.x);
  if (rough == Sign::zero) rough = compare(p_box.y, q_box.y);
  if (rough) return *rough;
  if (known_equal_points(p, q)) return Sign::zero;
  const ExactXY a = p.exact(), b = q.exact();
  const Sign by_x = compare(a.x, b.x);
  return by_x != Sign::zero ? by_x : compare(a.y, b.y);
}

Sign GeomTester2D::left_right_turn(const Point2D& a, const Point2D& b, const Point2D& c) const {
  const Box from = a.box();
  if (const auto rough = detail::rough_cross_sign(from, b.box(), from, c.box())) return *rough;
  if (&a == &b || &a == &c || &b == &c || a.known_collinear(b, c) || b.known_collinear(a, c)) return Sign::zero;
  return detail::exact_cross_sign(a, b, a, c);
}

Sign GeomTester2D::acute_obtuse(const Point2D& a, const Point2D& b, const Point2D& c) const {
  const Box p = a.box(), tip = b.box(), q = c.box();
  if (const auto rough = determinant_sign(p.x, tip.x, q.x, tip.x, tip.y, p.y, q.y, tip.y)) return *rough;
  const ExactXY s = a.exact(), o = b.exact(), t = c.exact();
  return sign((s.x - o.x) * (t.x - o.x) + (s.y - o.y) * (t.y - o.y));
}

Sign GeomTester2D::in_circle(const Point2D& a, const Point2D& b, const Point2D& c, const Point2D& p) const {
  const Box s = a.box(), t = b.box(), u = c.box(), q = p.box();
  if (s.is_exact() && t.is_exact() && u.is_exact() && q.is_exact()) {
    return in_circle_sign(s.x.lo, s.y.lo, t.x.lo, t.y.lo, u.x.lo, u.y.lo, q.x.lo, q.y.lo);
  }
  return filtered_sign(
      [](const auto& i, const auto& j, const auto& k, const auto& o) {
        const auto ix = i.x - o.x, iy = i.y - o.y, jx = j.x - o.x, jy = j.y - o.y, kx = k.x - o.x, ky = k.y - o.y;
        return (ix * ix + iy * iy) * (jx * ky - kx * jy) + (jx * jx + jy * jy) * (kx * iy - ix * ky) +
               (kx * kx + ky * ky) * (ix * jy - jx * iy);
      },
      a, b, c, p);
}

Sign GeomTester2D::inside_outside(const Point2D& p, const Circle2D& circle) const {
  const Point2D& centre = circle.centre();
  const auto rough = compare(enclose(circle.squared_radius()), detail::squared_distance_between(p.box(), centre.box()));
  return rough ? *rough
               : compare(Real(circle.squared_radius()), detail::squared_distance_between(p.exact(), centre.exact()));
}

Sign GeomTester2D::compare_distances(const Point2D& p, const Point2D& a, const Point2D& b) const {
  const Box q = p.box(), s = a.box(), t = b.box();
  if (q.is_exact() && s.is_exact() && t.is_exact())
    return distance_sign(q.x.lo, q.y.lo, s.x.lo, s.y.lo, t.x.lo, t.y.lo);
  return filtered_sign([](const auto&... points) { return detail::distance_difference(points...); }, p, a, b);
}

Sign GeomTester2D::above_below(const Point2D& p, const MonotoneCurve2D& curve) const {
  return p.known_on(curve) ? Sign::zero : curve.side_of(p);
}

Sign GeomTester2D::left_right(const Point2D& p, const LinearCurve2D& line) const {
  const Sign above = p.known_on(line) ? Sign::zero : line.side_of(p);
  return line.slope_sign() == Sign::negative ? above : -above;
}

Sign GeomTester2D::compare_near(const MonotoneCurve2D& a, const MonotoneCurve2D& b, const Point2D& p,
                                Direction side) const {
  return &a == &b ? Sign::zero : a.compare_near(b, p, side);
}

Sign GeomTester2D::compare_at_infinity(const MonotoneCurve2D& a, const MonotoneCurve2D& b, Direction side) const {
  if (&a == &b) return Sign::zero;
  if (a.as_linear() != nullptr && b.as_linear() != nullptr) return a.compare_at_infinity(b, side);
  const VerticalAsymptote first = detail::vertical_limit(a, side), second = detail::vertical_limit(b, side);
  if (first.way != second.way) return first.way > second.way ? Sign::positive : Sign::negative;
  if (!first) return a.compare_at_infinity(b, side);
  // The one that leaves the plane sooner is further out. An asymptote is never reached, so it counts as sooner than
  // the vertical line with its x.
  const Sign offset = exact_tester().compare_x(first.through, second.through);
  if (offset != Sign::zero) return (side == Direction::right ? -offset : offset) * first.way;
  if (a.as_linear() != nullptr) return -first.way;
  return b.as_linear() != nullptr ? first.way : a.compare_at_infinity(b, side);
}

const GeomTester2D& exact_tester() {
  static const GeomTester2D tester;
  return tester;
}

}  // namespace geomlib
