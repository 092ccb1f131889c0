#include "workloads.hpp"

#include <cmath>
#include <numbers>
#include <random>

#include "geomlib/io/read_map.hpp"

namespace bench {

using namespace geomlib;

namespace {

constexpr double full_turn = 2 * std::numbers::pi;

struct Random {
  double operator()(double from = 0, double to = 1) { return std::uniform_real_distribution(from, to)(engine); }
  std::mt19937_64 engine{15};
};

Feature polygon(std::vector<XY> corners) {
  corners.push_back(corners.front());
  return {.polygons = {{PointList(std::move(corners))}}};
}

XY moved(XY from, double distance, double angle) {
  return {from.x + distance * std::cos(angle), from.y + distance * std::sin(angle)};
}

Feature disc(XY centre, double radius, int sides) {
  std::vector<XY> corners(sides);
  for (int k = 0; k < sides; ++k) corners[k] = moved(centre, radius, full_turn * k / sides);
  return polygon(corners);
}

Map discs(std::size_t count, double radius) {
  Random random;
  Map map(count);
  for (Feature& feature : map) feature = disc({random(0, 1000), random(0, 1000)}, radius, 32);
  return map;
}

/// Turned rectangles of 18 by 12, about 40 apart, in 300 towns of which the k-th has a share of 1/k.
Map buildings() {
  Random random;
  double shares = 0;
  for (int k = 1; k <= 300; ++k) shares += 1.0 / k;
  Map map;
  for (int k = 1; k <= 300; ++k) {
    const auto houses = static_cast<int>(std::lround(500'000 / shares / k)),
               side = static_cast<int>(std::ceil(std::sqrt(houses)));
    const XY town{random(0, 1e6), random(0, 1e6)};
    for (int i = 0; i < houses; ++i) {
      const int column = i % side, row = i / side;
      const XY centre{town.x + 40 * column + random(-8, 8), town.y + 40 * row + random(-8, 8)};
      const double angle = random(0, full_turn);
      std::vector<XY> corners;
      for (const XY half : {XY{9, 6}, {-9, 6}, {-9, -6}, {9, -6}})
        corners.push_back(moved(moved(centre, half.x, angle), half.y, angle + full_turn / 4));
      map.push_back(polygon(corners));
    }
  }
  return map;
}

std::vector<std::pair<XY, XY>> edges_of(const Map& map) {
  std::vector<std::pair<XY, XY>> edges;
  for (const Feature& feature : map) {
    for (const Rings& rings : feature.polygons) {
      for (const PointList& ring : rings) {
        const std::span<const XY> corners = ring.coordinates();
        for (std::size_t i = 0; i < corners.size(); ++i) {
          if (const XY next = corners[(i + 1) % corners.size()]; next != corners[i])
            edges.emplace_back(corners[i], next);
        }
      }
    }
  }
  return edges;
}

JoinWorkload::Queries uniform(const Map& map, std::size_t count) {
  Box box = Box::empty();
  for (const auto& [a, b] : edges_of(map)) box = hull(box, {a.x, a.y});
  Random random{std::mt19937_64(20)};
  std::vector<XY> points(count);
  for (XY& point : points) point = {random(box.x.lo, box.x.hi), random(box.y.lo, box.y.hi)};
  return {"uniform", points};
}

JoinWorkload::Queries border(const Map& map, std::size_t count) {
  const std::vector<std::pair<XY, XY>> edges = edges_of(map);
  Random random{std::mt19937_64(2)};
  std::vector<XY> points(count);
  for (XY& point : points) {
    const auto [a, b] = edges[random.engine() % edges.size()];
    const double distance = std::hypot(b.x - a.x, b.y - a.y) * std::sqrt(random());
    point = moved({(a.x + b.x) / 2, (a.y + b.y) / 2}, distance, random(0, full_turn));
  }
  return {"border", points};
}

}  // namespace

std::size_t count_edges(const Map& map) { return edges_of(map).size(); }

JoinWorkload join_workload(const std::string& name) {
  JoinWorkload work;
  if (name == "buildings") {
    work.map = buildings();
    work.queries = {border(work.map, 1'000'000)};
  } else if (name == "buffers" || name == "heap") {
    work.map = name == "buffers" ? discs(10'000, 30) : discs(20'000, 100);
    work.queries = {uniform(work.map, name == "buffers" ? 200'000 : 10'000)};
  } else {
    const std::size_t colon = std::min(name.rfind(':'), name.size());
    work.map = read_map(name.substr(0, colon), {.layer = name.substr(std::min(colon + 1, name.size()))});
    work.queries = {uniform(work.map, 1'000'000), border(work.map, 1'000'000)};
  }
  return work;
}

JoinWorkload bad_shape(const std::string& name, std::size_t n) {
  Random random;
  JoinWorkload work{.map = Map(n), .queries = {{"", std::vector<XY>(20'000)}}};
  const double step = 1 / static_cast<double>(n);
  for (std::size_t i = 0; i < n; ++i) {
    const double t = static_cast<double>(i) * step;
    Feature& feature = work.map[i];
    if (name == "fan") {
      const double length = random(0.5, 1);
      feature = polygon({{0, 0}, moved({}, length, full_turn * t), moved({}, length, full_turn * (t + step / 2))});
    } else if (name == "slivers") {
      feature = polygon({{t / 1e3, 0}, {(t + step / 2) / 1e3, 0}, {1 + (t + step / 2) / 1e3, 1}, {1 + t / 1e3, 1}});
    } else if (name == "crossing-slivers") {
      const XY a{random(), random()}, b{random(), random()};
      feature = polygon({a, b, {b.x + step, b.y + step}});
    } else if (name == "identical") {
      feature = disc({}, 1, 8);
    } else if (name == "nested") {
      feature = {.polygons = {{disc({}, t + step, 4).polygons[0][0], disc({}, t + step / 2, 4).polygons[0][0]}}};
    } else {
      feature = disc(i == 0 ? XY{1e15, 1e15} : XY{random(), random()}, i == 0 ? 1 : std::sqrt(step) / 4, 4);
    }
  }
  for (XY& point : work.queries[0].points) {
    const double t = random();
    point = name == "fan"         ? moved({}, std::pow(1e-6, t), random(0, full_turn))
            : name == "slivers"   ? XY{t + random(0, 1e-3), t}
            : name == "identical" ? moved({}, 1 + 1e-6, random(0, full_turn))
                                  : XY{t, random()};
  }
  return work;
}

}  // namespace bench
