#pragma once

#include <cmath>
#include <random>

#include "geomlib/algorithms/join/feature_index.hpp"

/// Maps that defeat a plain grid, and queries on and beside their corners and edges.
namespace geomlib::testing {

inline Feature polygon_of(std::vector<XY> corners) { return {.polygons = {{PointList(std::move(corners))}}}; }

/// Thin triangles round the origin, every other one missing.
inline Map fan_map(int n) {
  Map map;
  for (int i = 0; i < n; ++i)
    map.push_back(polygon_of({{0, 0}, {2.0 * n, 4.0 * i - 2 * n}, {2.0 * n, 4.0 * i + 2 - 2 * n}}));
  return map;
}

inline Map sliver_map(int n) {
  Map map;
  for (int i = 0; i < n; ++i)
    map.push_back(polygon_of({{2.0 * i, 0}, {2.0 * i + 1, 0}, {2.0 * i + 1e9, 1e9}, {2.0 * i + 1e9 - 1, 1e9}}));
  return map;
}

/// Copies of one ring that crosses itself, and some of them as polylines.
inline Map identical_map(int n) {
  Map map(n, polygon_of({{0, 0}, {8, 6}, {8, 0}, {2, 8}, {4, -2}}));
  for (int i = 0; i < n; i += 7) map[i] = {.polylines = map[i].polygons[0], .points = {{3, 3}}};
  return map;
}

/// Squares that share their sides, a polygon that reaches far away, and a point that lies there.
inline Map outlier_map(int side) {
  Map map;
  for (int i = 0; i < side * side; ++i) {
    const double x = i % side, y = (i - x) / side;
    map.push_back(polygon_of({{x, y}, {x + 1, y}, {x + 1, y + 1}, {x, y + 1}}));
  }
  map.push_back(polygon_of({{1, 1}, {1e15, 1e15}, {3, 1}}));
  map.push_back({.points = {{-1e15, 7}}});
  return map;
}

/// Random rings on a lattice, which cross themselves and each other so often that leaves are wide.
inline Map tangled_map(int n, int corners, unsigned seed) {
  std::mt19937 random(seed);
  Map map(n);
  for (Feature& feature : map) {
    for (Rings& part : feature.polygons = {Rings(1), Rings(1)}) {
      for (int i = 0; i < corners; ++i) part[0].push_back(XY{random() % 64 * 1.0, random() % 64 * 1.0});
    }
  }
  return map;
}

/// Corners, midpoints of edges, their neighbouring doubles, and points between corners of different features.
inline std::vector<XY> hostile_queries(const Map& map, int count) {
  std::vector<XY> corners, queries;
  for (const Feature& feature : map) {
    for (const Rings& rings : feature.polygons)
      corners.insert(corners.end(), rings[0].coordinates().begin(), rings[0].coordinates().end());
  }
  std::mt19937 random(5);
  for (int i = 0; i < count; ++i) {
    const std::size_t k = random() % (corners.size() - 1);
    const XY a = corners[k], b = corners[i % 3 == 0 ? random() % corners.size() : k + 1];
    const double t = std::ldexp(1.0, -static_cast<int>(random() % 12)) * (i % 5 == 0 ? 0 : 1);
    XY query{a.x + t * (b.x - a.x), a.y + t * (b.y - a.y)};
    if (i % 4 == 0) query.y = std::nextafter(query.y, i % 8 == 0 ? 1e300 : -1e300);
    if (i % 11 == 0) query.x -= 0.25;
    queries.push_back(query);
  }
  queries.insert(queries.end(), {{-1e15, 7}, {1e300, -1e300}});
  return queries;
}

inline std::vector<std::vector<Index>> all_matches(const FeatureIndex& index, const QueryPoints& points,
                                                   unsigned threads = 1) {
  Matches matches;
  index.query_all(points, matches, threads);
  std::vector<std::vector<Index>> lists(matches.size());
  for (std::size_t i = 0; i < lists.size(); ++i) lists[i].assign(matches[i].begin(), matches[i].end());
  return lists;
}

}  // namespace geomlib::testing
