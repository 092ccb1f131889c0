#pragma once

#include <array>
#include <cmath>

#include "geomlib/algorithms/surface/outline.hpp"
#include "geomlib/geometric/exact_point.hpp"

/// The way from the sphere to the rhombus and back. A direction (a, b, c) is scaled onto the octahedron |a| + |b| + |c|
/// = 1. Its y is then c, and its x is the way round the octahedron at that height from longitude 0: b on the front
/// half, and |b| + 2|a| with the sign of b on the back. Within an octant this is a projective map, so arcs stay
/// straight. Longitude 180 has its images on the right.
namespace geomlib::detail {

using Vector3 = std::array<double, 3>;
using ExactVector3 = std::array<Rational, 3>;

inline double dot(const Vector3& p, const Vector3& q) { return p[0] * q[0] + p[1] * q[1] + p[2] * q[2]; }
inline Vector3 cross(const Vector3& p, const Vector3& q) {
  return {p[1] * q[2] - p[2] * q[1], p[2] * q[0] - p[0] * q[2], p[0] * q[1] - p[1] * q[0]};
}
inline double norm(const Vector3& p) { return std::sqrt(dot(p, p)); }
inline Vector3 normalised(const Vector3& p) {
  const double length = norm(p);
  return {p[0] / length, p[1] / length, p[2] / length};
}

/// The exact direction (a * out, b * out, up), where `out` is not negative.
struct SphereRay {
  double a, b, out, up;

  Vector3 rounded() const { return {a * out, b * out, up}; }
  ExactVector3 exact() const { return {Rational(a) * out, Rational(b) * out, Rational(up)}; }
  /// The exact sign of each coordinate.
  std::array<Sign, 3> signs() const {
    const Sign reach = compare_numbers(out, 0.0);
    return {compare_numbers(a, 0.0) * reach, compare_numbers(b, 0.0) * reach, compare_numbers(up, 0.0)};
  }
};

/// The direction of a longitude and a latitude. Throws InvalidArgument if that is beyond 90.
SphereRay ray_of(XY degrees);
/// The direction of a Direction3D, or of the doubles next to any other point's longitude and latitude.
SphereRay ray_of(const Point2D& point);

/// The rounded image of a direction of about unit length.
inline XY rhombus_place(const Vector3& v) {
  const double a = std::fabs(v[0]), b = std::fabs(v[1]), scale = 1 / (a + b + std::fabs(v[2]));
  const double across = (v[0] < 0 ? b + (a + a) : b) * scale;
  return {v[1] < 0 ? -across : across, v[2] * scale};
}
/// The exact image of a direction.
ExactXY rhombus_place(const ExactVector3& v);

/// The rounded unit vector of a place in the rhombus.
Vector3 direction_at(XY place);

/// The rhombus, from the South Pole on.
const SurfaceOutline& rhombus();

}  // namespace geomlib::detail
