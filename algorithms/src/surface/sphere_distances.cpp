// The way back from the rhombus, and distances on the sphere.
#include <algorithm>
#include <numbers>

#include "geomlib/algorithms/surface/surfaces.hpp"
#include "geomlib/arithmetic/detail/elementary.hpp"
#include "surface/periodic.hpp"
#include "surface/rhombus.hpp"

namespace geomlib {
namespace {

using detail::cross;
using detail::dot;
using detail::radians_per_degree;

/// Accurate for all angles, which the arc cosine of the dot product is not.
double angle_between(const detail::Vector3& p, const detail::Vector3& q) {
  return detail::atan2(detail::norm(cross(p, q)), dot(p, q));
}

/// A box round the images of all points in ranges of longitude, within ±180, and of latitude.
///
/// With w = |cos λ| + |sin λ|, an image has y = sin φ / (w cos φ + |sin φ|), which is monotone in φ and in w. Its x is
/// 1 - |y| times the x on the equator, which grows with λ. And w is monotone between multiples of 45 degrees.
Box box_of_images(Interval longitudes, Interval latitudes) {
  const auto width_at = [](double longitude) {
    const detail::SineCosine angle = detail::sine_cosine(longitude);
    return std::fabs(angle.sine) + std::fabs(angle.cosine);
  };
  Interval widths = hull(width_at(longitudes.lo), width_at(longitudes.hi));
  for (int step = static_cast<int>(std::ceil(longitudes.lo / 45)); 45 * step < longitudes.hi; ++step) {
    widths = hull(widths, step % 2 == 0 ? 1 : std::numbers::sqrt2);
  }
  Interval y = Box::empty().y;
  for (const double latitude : {latitudes.lo, latitudes.hi}) {
    const auto [sine, cosine] = detail::sine_cosine(latitude);
    for (const double width : {widths.lo, widths.hi}) y = hull(y, sine / (width * cosine + std::fabs(sine)));
  }
  const auto on_equator = [](double longitude) {
    return std::copysign(detail::rhombus_place(detail::ray_of(XY{longitude, 0}).rounded()).x, longitude);
  };
  const Interval shrink(1 - y.magnitude(), y.meets(0) ? 1 : 1 - std::min(std::fabs(y.lo), std::fabs(y.hi)));
  const Interval slack(-1e-13, 1e-13);  // for the roundings above, each of about 1e-16
  return {Interval(on_equator(longitudes.lo), on_equator(longitudes.hi)) * shrink + slack, y + slack};
}

}  // namespace

detail::Vector3 detail::direction_at(XY place) {
  const double reach = std::max(1 - std::fabs(place.y), 0.0), across = std::min(std::fabs(place.x), 2 * reach);
  return normalised({reach - across, std::copysign(across <= reach ? across : 2 * reach - across, place.x), place.y});
}

XY Sphere::preimage(XY place) const {
  const detail::Vector3 v = detail::direction_at(place);
  return {detail::atan2(v[1], v[0]) / radians_per_degree,
          detail::atan2(v[2], detail::hypot(v[0], v[1])) / radians_per_degree};
}

// Halves the piece until its middle is close to the chord in longitude and latitude. A pole
// takes the longitude of the other end, along whose meridian the piece reaches it.
void Sphere::preimage_path(XY from, XY to, std::vector<XY>& coordinates) const {
  XY start = preimage(from), end = preimage(to);
  if (std::fabs(from.y) >= 1) start.x = end.x;
  if (std::fabs(to.y) >= 1) end.x = start.x;
  const auto refine = [&](const auto& self, XY p, XY q, XY at_p, XY at_q, int depth) -> void {
    const XY middle{(p.x + q.x) / 2, (p.y + q.y) / 2}, at = preimage(middle), run{at_q.x - at_p.x, at_q.y - at_p.y};
    const double swerve = std::fabs((at.x - at_p.x) * run.y - (at.y - at_p.y) * run.x);
    const double length = detail::hypot(run.x, run.y);
    if (depth == 0 || (swerve <= std::clamp(length / 1000, 1e-9, 0.02) * length && std::fabs(run.x) < 10)) {
      return coordinates.push_back(at_q);
    }
    self(self, p, middle, at_p, at, depth - 1);
    self(self, middle, q, at, at_q, depth - 1);
  };
  coordinates.push_back(start);
  refine(refine, from, to, start, end, 24);
}

double Sphere::distance_to_piece(XY point, XY from, XY to) const {
  const detail::Vector3 p = detail::ray_of(point).rounded(), a = detail::direction_at(from);
  if (from == to) return radius * angle_between(p, a);
  // The difference keeps the normal of a short arc accurate.
  const detail::Vector3 b = detail::direction_at(to), normal = cross(a, {b[0] - a[0], b[1] - a[1], b[2] - a[2]});
  if (dot(cross(normal, a), p) > 0 && dot(cross(b, normal), p) > 0) {
    return radius * detail::atan2(std::fabs(dot(p, normal)), detail::norm(cross(p, normal)));
  }
  return radius * std::min(angle_between(p, a), angle_between(p, b));
}

double Sphere::distance(XY a, XY b) const {
  return radius * angle_between(detail::ray_of(a).rounded(), detail::ray_of(b).rounded());
}

// A disc of angular radius r about latitude φ spans the latitudes φ ± r and, unless it holds a pole, the longitudes
// within asin(sin r / cos φ) of its centre. The boxes may be too large but not too small, so r and that quotient are
// raised by 1e-12 of themselves, which is thousands of roundings. A rounded direction is off by about 1e-15 however
// small r is, so r gets 1e-14 as well.
void Sphere::cover_disc(XY point, double metres, std::vector<Box>& boxes) const {
  const double cosine = detail::ray_of(point).out, angle = metres / radius * (1 + 1e-12) + 1e-14;
  const double reach = angle / radians_per_degree;
  const Interval latitudes(std::max(point.y - reach, -90.0), std::min(point.y + reach, 90.0));
  boxes.clear();
  if (latitudes.magnitude() == 90) return boxes.push_back(box_of_images({-180, 180}, latitudes));
  // The meridians that touch the disc.
  const double spread = std::asin(std::min(std::sin(angle) / cosine * (1 + 1e-12), 1.0)) / radians_per_degree;
  const double longitude = detail::wrapped(point.x, 360), west = longitude - spread, east = longitude + spread;
  boxes.push_back(box_of_images({std::max(west, -180.0), std::min(east, 180.0)}, latitudes));
  if (west <= -180) boxes.push_back(box_of_images({west + 360, 180}, latitudes));
  if (east >= 180) boxes.push_back(box_of_images({-180, east - 360}, latitudes));
}

// The cosine of the angle to a site s is p·s / |s|, but for a common factor. Its square, with its sign, is a fraction.
Sign Sphere::compare_distances(const Point2D& point, const Point2D& a, const Point2D& b) const {
  const detail::ExactVector3 p = detail::ray_of(point).exact();
  const auto closeness = [&p](const Point2D& site) -> Rational {
    const detail::ExactVector3 s = detail::ray_of(site).exact();
    const Rational product = p[0] * s[0] + p[1] * s[1] + p[2] * s[2];
    return product * abs(product) / (s[0] * s[0] + s[1] * s[1] + s[2] * s[2]);
  };
  return compare_numbers(cmp(closeness(b), closeness(a)), 0);
}

}  // namespace geomlib
