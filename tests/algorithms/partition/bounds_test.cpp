// The bounds of the four methods, by counting tests and nodes on maps of 1,000 to 100,000 edges.
#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <random>

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/location/monotone_locators.hpp"
#include "geomlib/geometric/counting_tester.hpp"

namespace geomlib {
namespace {

using Lines = std::vector<PointList>;

Lines random_segments(int edges) {
  std::mt19937 random(8);
  std::uniform_real_distribution<double> unit(0, 1);
  Lines lines;
  for (int i = 0; i < std::sqrt(edges / 0.235); ++i) {
    lines.push_back({{unit(random), unit(random)}, {unit(random), unit(random)}});
  }
  return lines;
}

/// As many turns as edges in a turn.
Lines spiral(int edges) {
  PointList line;
  for (int i = 0; i <= edges; ++i) {
    const double angle = i * 6.283 / std::sqrt(edges), radius = 1 + angle;
    line.push_back(XY{radius * std::cos(angle), radius * std::sin(angle)});
  }
  return {line};
}

/// Long teeth whose tips are all at different heights, so that slabs would cut them into Θ(n²) pieces.
Lines comb(int edges) {
  std::mt19937 random(9);
  PointList line;
  for (int i = 0; i <= edges; ++i) line.push_back(XY{1.0 * i, (i % 2 == 0 ? -1.0 : 1.0) * (1.0 + random() % 1000000)});
  return {line};
}

Lines grid(int edges) {
  const double side = std::round(std::sqrt(edges / 2));
  Lines lines;
  for (int i = 0; i <= side; ++i)
    lines.insert(lines.end(), {{{0, 1.0 * i}, {side, 1.0 * i}}, {{1.0 * i, 0}, {1.0 * i, side}}});
  return lines;
}

/// Points all over the map, and as many close to its vertices.
std::vector<XY> spread_queries(const Arrangement& map) {
  std::mt19937 random(10);
  const Box box = map.box();
  std::uniform_real_distribution<double> x(box.x.lo, box.x.hi), y(box.y.lo, box.y.hi), near(-1e-6, 1e-6);
  std::vector<XY> points;
  for (int i = 0; i < 500; ++i) {
    const XY vertex = map.point(map.vertex_at(random() % map.vertex_bound()))->approximate();
    points.push_back({x(random), y(random)});
    points.push_back({vertex.x + near(random), vertex.y + near(random)});
  }
  return points;
}

struct Cost {
  double nodes = 0, build_tests = 0, mean_tests = 0, most_tests = 0;
  std::vector<Cell> answers;
};

template <class Locator, class... Options>
Cost cost_of(const Arrangement& map, const std::vector<XY>& points, Options... options) {
  CountingTester2D counter;
  const Locator locator(map, options..., counter);
  Cost cost{static_cast<double>(locator.num_nodes()), static_cast<double>(counter.total()), 0, 0, {}};
  for (XY point : points) {
    counter.reset();
    cost.answers.push_back(locator.query(DoublePoint2D(point)));
    const auto tests = static_cast<double>(counter.total());
    cost.mean_tests += tests / static_cast<double>(points.size());
    cost.most_tests = std::max(cost.most_tests, tests);
  }
  return cost;
}

void check_bounds(Lines (*shape)(int)) {
  for (int edges : {1'000, 10'000, 100'000}) {
    const Arrangement map({{.polylines = shape(edges)}});
    const auto n = static_cast<double>(map.num_edges());
    const double log_n = std::log2(n);
    CAPTURE(n);
    REQUIRE(n > 0.8 * edges);

    const std::vector<XY> points = spread_queries(map);
    const Cost chain = cost_of<ChainLocator>(map, points), cascade = cost_of<CascadeLocator>(map, points);
    const Cost trapezoid = cost_of<TrapezoidLocator>(map, points),
               mixed = cost_of<MixedLocator>(map, points, MixedLocator::default_depth);
    for (const Cost* other : {&cascade, &trapezoid, &mixed}) {
      CHECK(other->answers == chain.answers);
      CHECK(other->build_tests <= 2 * n * log_n);
    }

    // Regularisation at most doubles the edges of these maps. Each has a line, and cascading at most doubles those.
    CHECK(chain.nodes <= 4.1 * n);
    CHECK(cascade.nodes <= 6.1 * n);
    CHECK(trapezoid.nodes <= 4 * n + n * log_n);
    CHECK(mixed.nodes <= 4 * n + n * log_n);

    CHECK(chain.most_tests <= log_n * log_n / 2 + 2 * log_n);
    CHECK(cascade.most_tests <= 3 * log_n + 3);
    CHECK(trapezoid.most_tests <= 3 * log_n);
    CHECK(mixed.most_tests <= (3 + 2) * log_n);
    CHECK(cascade.mean_tests < (edges < 100'000 ? 0.8 : 0.5) * chain.mean_tests);
  }
}

TEST_CASE("chain and cascade take at most 250 bytes an edge") {
  const Arrangement map({{.polylines = random_segments(10'000)}});
  CHECK(ChainLocator(map).memory_bytes() <= 250 * map.num_edges());
  CHECK(CascadeLocator(map).memory_bytes() <= 250 * map.num_edges());
}

TEST_CASE("the bounds hold on random maps") { check_bounds(random_segments); }
TEST_CASE("the bounds hold on spirals") { check_bounds(spiral); }
TEST_CASE("the bounds hold on combs") { check_bounds(comb); }
TEST_CASE("the bounds hold on grids") { check_bounds(grid); }

}  // namespace
}  // namespace geomlib
