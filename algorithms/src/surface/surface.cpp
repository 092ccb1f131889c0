#include <algorithm>
#include <charconv>
#include <cmath>

#include "geomlib/algorithms/surface/surfaces.hpp"
#include "geomlib/geometric/detail/filter.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "surface/flattener.hpp"
#include "surface/wording.hpp"

namespace geomlib {

std::string detail::shortest_text(double number) {
  std::array<char, 32> text{};
  return {text.data(), std::to_chars(text.data(), text.data() + text.size(), number).ptr};
}

std::string detail::shortest_text(XY point) {
  return std::string("(").append(shortest_text(point.x)) + ", " + shortest_text(point.y) + ")";
}

void detail::refuse_edge(const Point2D& from, const Point2D& to, const std::string& reason) {
  throw InvalidArgument("the edge from " + shortest_text(from.approximate()) + " to " +
                        shortest_text(to.approximate()) + " has no shorter way round, as its ends are " + reason +
                        "; put a point between them");
}

bool Surface::encloses_corner(const SurfacePath& /*ring*/) const { return false; }

AnyCurve Surface::curve_image(const AnyCurve& curve) const {
  throw InvalidArgument("the " + name() + " cannot carry " +
                        (curve->as_linear() ? "a ray or a line" : "a curved edge") +
                        ", only points, segments and polygons");
}

Box Surface::coordinate_range() const { return {Interval::whole(), Interval::whole()}; }

std::vector<double> Surface::periods() const { return {}; }

std::optional<XY> Surface::exact_preimage(const Point2D& /*image*/) const { return std::nullopt; }

XY Surface::preimage(XY /*place*/) const { throw Unsupported("the " + name() + " does not implement preimage"); }

void Surface::preimage_path(XY from, XY to, std::vector<XY>& coordinates) const {
  coordinates.push_back(preimage(from));
  coordinates.push_back(preimage(to));
}

double Surface::distance_to_piece(XY /*point*/, XY /*from*/, XY /*to*/) const {
  throw Unsupported("the " + name() + " does not implement distances");
}

double Surface::distance(XY a, XY b) const {
  const XY place = image(DoublePoint2D(b))->approximate();
  return distance_to_piece(a, place, place);
}

void Surface::cover_disc(XY /*point*/, double /*radius*/, std::vector<Box>& boxes) const {
  boxes.assign(1, {Interval::whole(), Interval::whole()});
}

Sign Surface::compare_distances(const Point2D& point, const Point2D& a, const Point2D& b) const {
  return compare_numbers(distance(point.approximate(), a.approximate()),
                         distance(point.approximate(), b.approximate()));
}

FlatMap Surface::flatten(const Map& map, const SurfaceWarning& warn) const {
  const SurfaceOutline polygon = outline(map);
  return {detail::Flattener(*this, polygon, warn).flatten(map), polygon.window};
}

AnyPoint Surface::project(const Point2D& point, const Box& window) const {
  AnyPoint place = image(point);
  if (window.holds(place->box())) return place;
  const auto clamped = [](const Real& value, Interval range) -> Real {
    if (std::isfinite(range.lo) && compare(value, range.lo) == Sign::negative) return range.lo;
    if (std::isfinite(range.hi) && compare(value, range.hi) == Sign::positive) return range.hi;
    return value;
  };
  const ExactXY xy = place->exact();
  return detail::point_at({clamped(xy.x, window.x), clamped(xy.y, window.y)});
}

double Surface::project_all(Coordinates points, std::span<XY> places, const Box& window) const {
  if (points.size() != places.size()) throw InvalidArgument("project_all needs one place for each point");
  const double error = rounded_images(points, places);
  if (window.holds({Interval::whole(), Interval::whole()})) return error;
  const Box box = window;  // a copy, which the stores cannot change
  for (XY& place : places) {
    place = {std::min(std::max(place.x, box.x.lo), box.x.hi), std::min(std::max(place.y, box.y.lo), box.y.hi)};
  }
  return error;  // clamping brings no two numbers farther apart
}

double Surface::rounded_images(Coordinates points, std::span<XY> images) const {
  double error = 0;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const detail::RoundedPoint rounded(image(DoublePoint2D(points[i]))->box());
    images[i] = rounded.xy();
    error = std::max(error, rounded.radius);
  }
  return error * (1 + 0x1p-51);
}

std::shared_ptr<const Surface> make_surface(std::string_view name, std::span<const double> periods) {
  const auto require = [&](bool fits, const char* count) {
    if (!fits) throw InvalidArgument("the " + std::string(name) + " takes " + count);
  };
  if (name == "cylinder") {
    require(periods.size() <= 1, "one period");
    return periods.empty() ? std::make_shared<Cylinder>() : std::make_shared<Cylinder>(periods[0]);
  }
  if (name == "torus") {
    require(periods.size() == 2, "two periods");
    return std::make_shared<Torus>(periods[0], periods[1]);
  }
  if (name != "plane" && name != "sphere") {
    throw InvalidArgument("there is no surface '" + std::string(name) +
                          "'; there are plane, sphere, cylinder and torus");
  }
  require(periods.empty(), "no period");
  if (name == "plane") return std::make_shared<Plane>();
  return std::make_shared<Sphere>();
}

}  // namespace geomlib
