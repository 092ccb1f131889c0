// Distances on the surfaces without curvature: the plane, the cylinder and the torus.
#include <algorithm>
#include <cmath>

#include "geomlib/algorithms/surface/surfaces.hpp"
#include "geomlib/arithmetic/detail/elementary.hpp"
#include "geomlib/geometric/tester.hpp"
#include "surface/periodic.hpp"

namespace geomlib {
namespace {

double planar_distance_to_piece(XY point, XY from, XY to) {
  const XY offset{point.x - from.x, point.y - from.y}, rest{point.x - to.x, point.y - to.y};
  if (from == to) return detail::hypot(offset.x, offset.y);
  const double length = detail::hypot(to.x - from.x, to.y - from.y);
  const XY unit{(to.x - from.x) / length, (to.y - from.y) / length};
  if (offset.x * unit.x + offset.y * unit.y <= 0) return detail::hypot(offset.x, offset.y);
  if (rest.x * unit.x + rest.y * unit.y >= 0) return detail::hypot(rest.x, rest.y);
  return std::fabs(offset.x * unit.y - offset.y * unit.x);
}

/// The numbers within a radius of a centre. Interval arithmetic makes the range safe for true distances. It is wider by
/// 2^-48, or 32 roundings, so that it also holds a point whose distance was rounded down to the radius.
Interval reach_of(Interval centre, double radius) { return centre + Interval(-radius, radius) * (1 + 0x1p-48); }

/// The one or two ranges of images that are within a radius of a coordinate.
std::vector<Interval> wrapped_reach(double centre, double radius, double period) {
  if (std::isinf(period)) return {reach_of(centre, radius)};
  const double image = detail::wrapped(centre, period), slack = period * 0x1p-48;
  const Interval direct = reach_of(image, radius + slack);
  if (direct.magnitude() < period / 2) return {direct};
  if (radius + 2 * slack >= period / 2) return {{-period / 2, period / 2}};
  return {direct, direct - std::copysign(period, image)};
}

}  // namespace

double Plane::distance_to_piece(XY point, XY from, XY to) const { return planar_distance_to_piece(point, from, to); }

void Plane::cover_disc(XY point, double radius, std::vector<Box>& boxes) const {
  boxes.assign(1, {reach_of(point.x, radius), reach_of(point.y, radius)});
}

Sign Plane::compare_distances(const Point2D& point, const Point2D& a, const Point2D& b) const {
  return exact_tester().compare_distances(point, a, b);
}

namespace detail {

// Of the point's copies, only its image and the one beyond the farther seam can be the nearest to a place.
double PeriodicSurface::distance_to_piece(XY point, XY from, XY to) const {
  const XY image{wrapped(point.x, period_.x), wrapped(point.y, period_.y)};
  const XY copy{image.x - std::copysign(period_.x, image.x), image.y - std::copysign(period_.y, image.y)};
  const Box box{hull(from.x, to.x), hull(from.y, to.y)};
  double least = planar_distance_to_piece(image, from, to);
  for (const XY p : {XY{copy.x, image.y}, XY{image.x, copy.y}, copy}) {
    const double gap = std::max({box.x.lo - p.x, p.x - box.x.hi, box.y.lo - p.y, p.y - box.y.hi});
    if (gap < least) least = std::min(least, planar_distance_to_piece(p, from, to));
  }
  return least;
}

void PeriodicSurface::cover_disc(XY point, double radius, std::vector<Box>& boxes) const {
  boxes.clear();
  for (const Interval x : wrapped_reach(point.x, radius, period_.x)) {
    for (const Interval y : wrapped_reach(point.y, radius, period_.y)) boxes.push_back({x, y});
  }
}

Sign PeriodicSurface::compare_distances(const Point2D& point, const Point2D& a, const Point2D& b) const {
  const ExactXY p = point.exact();
  const auto squared_distance = [&](const Point2D& site) {
    const ExactXY q = site.exact();
    const Real dx = wrapped(q.x - p.x, period_.x), dy = wrapped(q.y - p.y, period_.y);
    return dx * dx + dy * dy;
  };
  return compare(squared_distance(a), squared_distance(b));
}

}  // namespace detail
}  // namespace geomlib
