#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>

#include "geomlib/algorithms/surface/surfaces.hpp"
#include "geomlib/algorithms/voronoi/nearest_on_surface.hpp"

namespace geomlib::testing {
namespace {

constexpr double metres_per_degree = Sphere::radius * std::numbers::pi / 180;

std::vector<std::shared_ptr<const Surface>> curved_and_wrapped() {
  return {make_surface("sphere"), make_surface("cylinder"), make_surface("torus", {{360, 180}})};
}

/// Often on a seam or at a pole, and often at equal distances from others.
XY coarse_or_fine(std::mt19937& random) {
  if (random() % 2 == 0)
    return {30.0 * static_cast<double>(random() % 25) - 360, 30.0 * static_cast<double>(random() % 7) - 90};
  return {random() / 0x1p32 * 720 - 360, random() / 0x1p32 * 180 - 90};
}

/// The haversine formula on the sphere, and the shorter way in each coordinate elsewhere.
double distance_by_formula(const Surface& surface, XY a, XY b) {
  const std::vector<double> periods = surface.periods();
  if (!periods.empty()) {
    return std::hypot(std::remainder(a.x - b.x, periods[0]),
                      periods.size() == 2 ? std::remainder(a.y - b.y, periods[1]) : a.y - b.y);
  }
  const double unit = std::numbers::pi / 180;
  const double haversine = std::pow(std::sin((a.y - b.y) * unit / 2), 2) +
                           std::cos(a.y * unit) * std::cos(b.y * unit) * std::pow(std::sin((a.x - b.x) * unit / 2), 2);
  return 2 * Sphere::radius * std::asin(std::sqrt(std::min(haversine, 1.0)));
}

TEST_CASE("distances follow the formulas, and discs hold the points within them") {
  std::mt19937 random(3);
  std::vector<Box> boxes;
  for (const auto& surface : curved_and_wrapped()) {
    for (int i = 0; i < 2000; ++i) {
      const XY a = coarse_or_fine(random), far = coarse_or_fine(random);
      const double share = std::pow(0.1, i % 8);
      const XY b{a.x + (far.x - a.x) * share, std::clamp(a.y + (far.y - a.y) * share, -90.0, 90.0)};
      const double distance = surface->distance(a, b);
      REQUIRE(distance == doctest::Approx(distance_by_formula(*surface, a, b)).epsilon(1e-7));
      surface->cover_disc(a, distance, boxes);
      const Box image = surface->image(DoublePoint2D(b))->box();
      REQUIRE(std::ranges::any_of(boxes, [&](const Box& box) { return box.holds(image); }));
    }
  }
  Sphere().cover_disc({25, 66}, 1000, boxes);
  REQUIRE(boxes.size() == 1);
  CHECK(boxes[0].x.hi - boxes[0].x.lo < 1e-3);
  CHECK(boxes[0].y.hi - boxes[0].y.lo < 1e-3);
}

TEST_CASE("the distance to a piece is that to its nearest point, across the seams too") {
  const auto distance = [](const Surface& surface, XY point, XY from, XY to) {
    return surface.distance_to_piece(point, surface.image(DoublePoint2D(from))->approximate(),
                                     surface.image(DoublePoint2D(to))->approximate());
  };
  CHECK(distance(Sphere(), {30, -20}, {10, 0}, {80, 0}) == doctest::Approx(20 * metres_per_degree));
  CHECK(distance(Sphere(), {-179, 0}, {170, 0}, {179, 0}) == doctest::Approx(2 * metres_per_degree));
  CHECK(distance(Sphere(), {20.000005, 1e-5}, {20, 0}, {20.00001, 0}) == doctest::Approx(1e-5 * metres_per_degree));
  CHECK(distance(Cylinder(), {-179, 5}, {178, 0}, {178, 9}) == 3);
  CHECK(distance(Torus(10, 10), {-4, -3}, {3, 3}, {2, 0}) == 5);
  CHECK(distance(Plane(), {1, 2}, {0, 0}, {5, 0}) == 2);
}

TEST_CASE("the nearest site is the lowest of those at the least distance") {
  std::mt19937 random(4);
  for (const auto& surface : curved_and_wrapped()) {
    PointList sites;
    while (sites.size() < 40) sites.push_back(coarse_or_fine(random));
    const auto nearest = make_nearest_site_on(surface, sites);
    for (int i = 0; i < 150; ++i) {
      const DoublePoint2D point(coarse_or_fine(random));
      Index best = 0;
      double least = HUGE_VAL;
      for (Index site = 0; site < sites.size(); ++site) {
        if (surface->compare_distances(point, sites[best], sites[site]) == Sign::positive) best = site;
        least = std::min(least, distance_by_formula(*surface, point.xy(), sites.coordinates()[site]));
      }
      REQUIRE(nearest->query(point) == best);
      REQUIRE(distance_by_formula(*surface, point.xy(), sites.coordinates()[best]) == doctest::Approx(least));
    }
  }
  CHECK(make_nearest_site_on(make_surface("sphere"), {{170, 10}, {-170, 10}})->query(XY{-180, 3}) == 0);
  CHECK(make_nearest_site_on(make_surface("cylinder"), {{0, -1e300}, {0, 1e300}})->query(XY{0, 1}) == 1);
  CHECK_THROWS_AS(make_nearest_site_on(make_surface("sphere"), {}), InvalidArgument);
}

}  // namespace
}  // namespace geomlib::testing
