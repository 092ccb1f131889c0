#include <algorithm>
#include <typeinfo>

#include "geomlib/algorithms/surface/surfaces.hpp"
#include "geomlib/arithmetic/detail/elementary.hpp"
#include "surface/batch_images.hpp"
#include "surface/periodic.hpp"
#include "surface/rhombus.hpp"
#include "surface/wording.hpp"

namespace geomlib {
namespace {

using detail::ExactVector3;
using detail::SphereRay;

/// The point as its final class, or null. Unlike a dynamic_cast, it searches no hierarchy.
template <class Kind>
const Kind* point_as(const Point2D& point) {
  return typeid(point) == typeid(Kind) ? static_cast<const Kind*>(&point) : nullptr;
}

[[noreturn]] void refuse_latitude(double latitude) {
  throw InvalidArgument("the latitude " + detail::shortest_text(latitude) +
                        " is beyond 90 degrees; the sphere takes the longitude first, and both in degrees");
}

/// The longitude and latitude of a point that is no Direction3D, as doubles. A pole gets longitude 0.
XY degrees_of(const Point2D& point) {
  const Box box = point.box();
  XY degrees{box.x.lo, box.y.lo};
  if (!box.is_exact()) {
    const ExactXY xy = point.exact();
    degrees = {approximate(detail::wrapped(xy.x, 360)), approximate(xy.y)};
    if (compare(xy.y * xy.y, 90 * 90) == Sign::positive) refuse_latitude(degrees.y > 0 ? box.y.hi : box.y.lo);
  }
  return {std::fabs(degrees.y) == 90 ? 0 : detail::wrapped(degrees.x, 360), degrees.y};
}

/// The image of a longitude and a latitude, as a *lazy exact* point. It keeps those two doubles and a rounded image,
/// whose box decides nearly every test, and works out its fractions only when a filter fails.
class UnfoldedPoint final : public Point2D {
 public:
  UnfoldedPoint(XY degrees, const SphereRay& ray)
      : degrees_(degrees),
        place_(detail::rhombus_place(ray.rounded())),
        is_central_(ray.out == 0 || (ray.b == 0 && ray.a > 0)) {}

  XY degrees() const { return degrees_; }

  // A forward error analysis of `rhombus_place`, whose first two arguments carry one rounding each from `rounded`. All
  // sums are of terms with one sign, so nothing cancels and the errors are relative. With u = 2^-53, the denominator is
  // off by 3u of itself and the numerator by 2u; the reciprocal and the product add u each, and forming the box one
  // more. 9u covers those and the second order. The denominator is at least about 1, so underflow adds only a few times
  // 2^-1075.
  Box box() const override {
    const auto around = [](double value) {
      const double error = std::fabs(value) * 0x9p-53 + 0x1p-1000;
      return Interval(value - error, value + error);
    };
    const bool y_is_exact = degrees_.y == 0 || std::fabs(degrees_.y) == 90;
    return {is_central_ ? Interval(0) : around(place_.x), y_is_exact ? Interval(place_.y) : around(place_.y)};
  }

  ExactXY exact() const override { return detail::rhombus_place(detail::ray_of(degrees_).exact()); }

  bool known_equal(const Point2D& other) const override {
    const auto* unfolded = point_as<UnfoldedPoint>(other);
    return unfolded != nullptr && unfolded->degrees_ == degrees_;
  }

  bool known_collinear(const Point2D& p, const Point2D& q) const override {
    const auto shares_meridian = [this](const Point2D& other) {  // which bends at the equator
      const auto* unfolded = point_as<UnfoldedPoint>(other);
      return unfolded != nullptr && unfolded->degrees_.x == degrees_.x &&
             (unfolded->degrees_.y < 0) == (degrees_.y < 0);
    };
    return known_equal(p) || known_equal(q) || (shares_meridian(p) && shares_meridian(q));
  }

  int degree() const override { return 2; }

 private:
  XY degrees_;
  XY place_;
  bool is_central_;  // so that x is exactly 0
};

/// Whether two directions are opposite. Where sines were rounded, that includes nearly: the rounding would choose the
/// arc.
bool are_opposite(const SphereRay& from, const SphereRay& to, bool is_exact) {
  if (!is_exact) {
    const detail::Vector3 p = from.rounded(), q = to.rounded();
    const auto unit = [](const detail::Vector3& v) {
      const double size = std::max({std::fabs(v[0]), std::fabs(v[1]), std::fabs(v[2])});
      return detail::normalised({v[0] / size, v[1] / size, v[2] / size});
    };
    return detail::dot(unit(p), unit(q)) < 0 && detail::norm(detail::cross(unit(p), unit(q))) < 0x1p-48;
  }
  const ExactVector3 p = from.exact(), q = to.exact();
  return p[0] * q[1] == p[1] * q[0] && p[1] * q[2] == p[2] * q[1] && p[2] * q[0] == p[0] * q[2] &&
         p[0] * q[0] + p[1] * q[1] + p[2] * q[2] < 0;
}

/// The ends of the arc from p to q, and between them, in order, the directions where it enters another octant.
std::vector<ExactVector3> breakpoints_of_arc(const ExactVector3& p, const ExactVector3& q) {
  std::vector<Rational> parameters;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    if (sgn(p[axis]) * sgn(q[axis]) < 0) parameters.emplace_back(p[axis] / (p[axis] - q[axis]));
  }
  std::sort(parameters.begin(), parameters.end());
  parameters.erase(std::unique(parameters.begin(), parameters.end()), parameters.end());
  std::vector<ExactVector3> breakpoints{p};
  for (const Rational& t : parameters) {
    breakpoints.push_back({p[0] + t * (q[0] - p[0]), p[1] + t * (q[1] - p[1]), p[2] + t * (q[2] - p[2])});
  }
  breakpoints.push_back(q);
  return breakpoints;
}

}  // namespace

SphereRay detail::ray_of(XY degrees) {
  if (!(std::fabs(degrees.y) <= 90)) refuse_latitude(degrees.y);
  const SineCosine longitude = sine_cosine(wrapped(degrees.x, 360)), latitude = sine_cosine(degrees.y);
  return {longitude.cosine, longitude.sine, latitude.cosine, latitude.sine};
}

SphereRay detail::ray_of(const Point2D& point) {
  const auto* direction = point_as<Direction3D>(point);
  if (direction == nullptr) return ray_of(degrees_of(point));
  return {direction->xyz()[0], direction->xyz()[1], 1, direction->xyz()[2]};
}

ExactXY detail::rhombus_place(const ExactVector3& v) {
  const Rational a = abs(v[0]), b = abs(v[1]), sum = a + b + abs(v[2]);
  const Rational across = (v[0] < 0 ? Rational(b + 2 * a) : b) / sum;
  return {v[1] < 0 ? Rational(-across) : across, Rational(v[2] / sum)};
}

const SurfaceOutline& detail::rhombus() {
  static const SurfaceOutline outline{.corners = {{0, -1}, {2, 0}, {0, 1}, {-2, 0}}, .glued_to = {3, 2, 1, 0}};
  return outline;
}

Direction3D::Direction3D(double x, double y, double z) : xyz_{x, y, z} {
  const double size = std::max({std::fabs(x), std::fabs(y), std::fabs(z)});
  if (!is_finite({x, y}) || !std::isfinite(z) || size == 0) {
    throw InvalidArgument("a direction needs three finite numbers that are not all zero");
  }
  const double latitude = detail::atan2(z / size, detail::hypot(x / size, y / size)) / detail::radians_per_degree;
  degrees_ = {detail::atan2(y, x) / detail::radians_per_degree, std::clamp(latitude, -90.0, 90.0)};
}

// Never a single point, or a PointList would keep only the two doubles.
Box Direction3D::box() const { return {Interval::around(degrees_.x, degrees_.x), degrees_.y}; }

ExactXY Direction3D::exact() const { return {degrees_.x, degrees_.y}; }

SurfaceOutline Sphere::outline(const Map& /*map*/) const { return detail::rhombus(); }

AnyPoint Sphere::image(const Point2D& point) const {
  if (point_as<Direction3D>(point) != nullptr) {
    return detail::point_at(detail::rhombus_place(detail::ray_of(point).exact()));
  }
  const XY degrees = degrees_of(point);
  return UnfoldedPoint(degrees, detail::ray_of(degrees));
}

void Sphere::trace(const Point2D& from, const Point2D& to, SurfacePath& path) const {
  const SphereRay start = detail::ray_of(from), end = detail::ray_of(to);
  const std::array<Sign, 3> start_signs = start.signs();
  if (start_signs == end.signs()) [[likely]] {
    return path.line_to(image(to));
  }
  if (are_opposite(start, end, point_as<Direction3D>(from) != nullptr && point_as<Direction3D>(to) != nullptr)) {
    detail::refuse_edge(from, to, "opposite");
  }
  const std::vector<ExactVector3> breakpoints = breakpoints_of_arc(start.exact(), end.exact());
  const auto is_on_seam = [](const ExactVector3& v) { return v[0] < 0 && v[1] == 0; };
  const auto left_place = [](const ExactVector3& v) {
    const ExactXY right = detail::rhombus_place(v);
    return detail::point_at({-right.x, right.y});
  };
  for (std::size_t i = 1; i < breakpoints.size(); ++i) {
    const ExactVector3 &p = breakpoints[i - 1], &q = breakpoints[i];
    const AnyPoint place = i + 1 == breakpoints.size() ? image(to) : detail::point_at(detail::rhombus_place(q));
    if (is_on_seam(p) && q[1] < 0) path.jump_to(left_place(p));
    if (is_on_seam(q) && p[1] < 0) {
      path.line_to(left_place(q));
      path.jump_to(place);
    } else {
      path.line_to(place);
    }
  }
}

std::optional<XY> Sphere::exact_preimage(const Point2D& image) const {
  const auto* unfolded = point_as<UnfoldedPoint>(image);
  return unfolded != nullptr ? std::optional(unfolded->degrees()) : std::nullopt;
}

// No coordinate exceeds 2, and UnfoldedPoint::box derives a relative error of under 2^-50.
double Sphere::rounded_images(Coordinates points, std::span<XY> images) const {
  detail::unfold_all(points, images);
  return 0x1p-48;
}

}  // namespace geomlib
