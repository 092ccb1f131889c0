#include "paper_maps.hpp"

#include <cmath>
#include <numbers>
#include <random>

#include "geomlib/algorithms/generation/generate.hpp"
#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/ellipse.hpp"

namespace bench {

using namespace geomlib;

namespace {

/// Counterclockwise. The corners are integers, so that sums and turns are exact.
using Outline = std::vector<XY>;

/// Evenly spaced directions, each with its own distance from the centre.
template <class Radius>
Outline star_shaped(XY centre, std::size_t corners, Radius radius) {
  Outline outline;
  for (std::size_t i = 0; i < corners; ++i) {
    const double angle = 0.1 + 2 * std::numbers::pi * static_cast<double>(i) / static_cast<double>(corners);
    const double r = radius(i);
    outline.push_back({std::round(centre.x + r * std::cos(angle)), std::round(centre.y + r * std::sin(angle))});
  }
  return outline;
}

/// Adds each side of one outline, moved by each convex corner of the other that turns through the side's direction.
void add_moved_sides(Map& map, const Outline& sides, const Outline& corners) {
  const auto way = [](const Outline& outline, std::size_t i) {
    const XY from = outline[i % outline.size()], to = outline[(i + 1) % outline.size()];
    return XY{to.x - from.x, to.y - from.y};
  };
  const auto turn = [](XY a, XY b) { return a.x * b.y - a.y * b.x; };
  for (std::size_t j = 0; j < corners.size(); ++j) {
    const XY in = way(corners, j + corners.size() - 1), out = way(corners, j);
    if (turn(in, out) <= 0) continue;
    for (std::size_t i = 0; i < sides.size(); ++i) {
      const XY side = way(sides, i), from{sides[i].x + corners[j].x, sides[i].y + corners[j].y};
      if (turn(in, side) < 0 || turn(side, out) < 0) continue;
      map.push_back({.polylines = {{from, XY{from.x + side.x, from.y + side.y}}}});
    }
  }
}

/// Adds the reduced convolution of two outlines, which holds the boundary of their Minkowski sum.
void add_convolution(Map& map, const Outline& a, const Outline& b) {
  add_moved_sides(map, a, b);
  add_moved_sides(map, b, a);
}

}  // namespace

Workload uniform_segments(std::size_t n) { return {generate_map(MapKind::random, n)}; }

Workload normal_segments(std::size_t n) {
  std::mt19937_64 random(4);
  std::normal_distribution<double> normal(500, 150);
  Map map(n);
  for (Feature& feature : map) {
    feature.polylines = {{{normal(random), normal(random)}, {normal(random), normal(random)}}};
  }
  return {map};
}

Workload random_conics(std::size_t n) {
  std::mt19937 random(1);
  const auto place = [&] { return static_cast<int>(random() % 1001); };
  const auto size = [&] { return static_cast<int>(1 + random() % 250); };
  Workload work;
  for (std::size_t i = 0; i < n; ++i) {
    if (i % 5 == 0) {
      work.conics.push_back({true, place(), place(), place(), place()});
    } else {
      const int radius = size();
      work.conics.push_back({false, place(), place(), radius, i % 2 == 0 ? radius : size()});
    }
    const auto [is_segment, a, b, c, d] = work.conics.back();
    const DoublePoint2D first(a, b);
    if (is_segment) {
      work.map.push_back({.polylines = {{first.xy(), DoublePoint2D(c, d).xy()}}});
    } else {
      work.map.push_back({.curves = {c == d ? AnyCurve(Circle2D(first, c * c)) : AnyCurve(Ellipse2D(first, c, d))}});
    }
  }
  return work;
}

Workload robot_among_obstacles(std::size_t n) {
  std::mt19937_64 random(5);
  std::uniform_real_distribution<double> place(0, 1e6), size(5e3, 25e3);
  const Outline robot = star_shaped({}, 16, [](std::size_t i) { return i % 2 == 0 ? 4e4 : 1.5e4; });
  Map map;
  for (std::size_t i = 0; i < n; ++i) {
    const XY centre{place(random), place(random)};
    add_convolution(map, robot, star_shaped(centre, 4 + i % 5, [&](std::size_t) { return size(random); }));
  }
  return {map};
}

Workload flower_along_coast(std::size_t n) {
  // Waves of ever shorter length, of which the short ones are steep, as fjords are.
  const auto coast_radius = [n](std::size_t i) {
    const double angle = 2 * std::numbers::pi * static_cast<double>(i) / static_cast<double>(n);
    double radius = 1e6;
    for (int waves = 2; waves < 4000; waves += waves / 2) {
      radius += 2.5e5 * std::pow(waves, -0.8) * std::sin(waves * (angle + waves));
    }
    return radius;
  };
  const Outline flower = star_shaped({}, 23, [](std::size_t i) { return i % 3 == 0 ? 1.2e4 : 3e4; });
  Map map;
  add_convolution(map, flower, star_shaped({}, n, coast_radius));
  return {map};
}

}  // namespace bench
