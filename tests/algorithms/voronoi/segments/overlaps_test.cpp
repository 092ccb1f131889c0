#include <doctest/doctest.h>

#include <algorithm>
#include <random>

#include "geomlib/algorithms/checking/segment_voronoi_checker.hpp"
#include "geomlib/algorithms/voronoi/segment_voronoi_diagram.hpp"

using namespace geomlib;

TEST_CASE("Nested collinear segments take nearly linear steps and memory") {
  const auto costs = [](int n) {
    Map map;
    for (int i = n; i > 0; --i) map.push_back({.polylines = {{{-i + 0.0, 0}, {i + 0.0, 0}}}});
    const SegmentVoronoi voronoi(map);
    CHECK(voronoi.query(XY{0, 5}) == 0);
    const StageCounts& counts = voronoi.counts();
    return std::pair(counts.geometric + counts.interval + counts.extended + counts.exact, voronoi.memory_bytes());
  };
  const auto small = costs(100), large = costs(800);
  CHECK(large.first < 16 * small.first);
  CHECK(large.second < 16 * small.second);
}

TEST_CASE("Cutting overlapping segments first keeps all features of every site") {
  std::mt19937 random(1);
  for (int round = 0; round < 3; ++round) {
    Map map;
    SegmentVoronoi one_by_one;
    for (Index i = 0; i < 150; ++i) {
      // On three lines that cross, some of them with a gap.
      const auto on_line = [&, line = random() % 3, shift = random() % 2 * 30] {
        const auto t = static_cast<double>(random() % 25 + shift);
        return line == 0 ? XY{t, 3} : line == 1 ? XY{7.5, t} : XY{t, 2 * t - 20};
      };
      const XY a = on_line(), b = on_line();
      map.push_back({.polylines = {{a, b}}});
      one_by_one.insert(DoublePoint2D(a), DoublePoint2D(b), i);
    }
    const SegmentVoronoi at_once(map);
    const SegmentVoronoiDiagram diagram(at_once), expected(one_by_one);
    CHECK(check_segment_voronoi(diagram));
    const auto lists = [](const SegmentVoronoiDiagram& of) {
      std::vector<std::vector<Index>> all;
      for (const Face f : of.faces()) all.emplace_back(of.features(f).begin(), of.features(f).end());
      std::ranges::sort(all);
      return all;
    };
    CHECK(lists(diagram) == lists(expected));
    for (int i = 0; i < 200; ++i) {
      const XY p{static_cast<double>(random() % 120) / 2, static_cast<double>(random() % 120) / 2};
      CHECK(at_once.query(p) == one_by_one.query(p));
    }
  }
}
