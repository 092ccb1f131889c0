#include "geomlib/algorithms/location/ric.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "geomlib/algorithms/checking/locator_kit.hpp"
#include "geomlib/algorithms/location/naive.hpp"
#include "geomlib/algorithms/location/walk.hpp"
#include "geomlib/geometric/counting_tester.hpp"
#include "geomlib/geometric/inexact_tester.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "support/brute_force.hpp"
#include "support/scribbler.hpp"

using namespace geomlib;

namespace {

// A block of 2^level horizontal segments from section 3.1.3 of Kleinbort's thesis, from top to bottom: a cover that
// reaches under the block before, and under it ever smaller blocks from right to left.
void add_block(Map& map, int level, double left, double right, double reach) {
  const double y = -static_cast<double>(map.size());
  map.push_back({.curves = {Segment2D({left, y}, {reach, y})}});
  const double width = (right - left) / (level + 1);
  for (int i = 0; i < level; ++i) {
    const double end = right - (i + 0.5) * width;
    add_block(map, level - 1 - i, end - 0.9 * width, end, i == 0 ? end : end + 0.99 * width);
  }
}

std::vector<Edge> top_to_bottom(const Arrangement& arrangement) {
  std::vector<Edge> order(arrangement.num_edges());
  for (const Edge e : arrangement.edges()) order[arrangement.features(e).at(0)] = e;
  return order;
}

double depth_limit(const InspectablePlanarSubdivision& subdivision) {
  return 8 * std::log2(static_cast<double>(subdivision.num_vertices() + subdivision.num_edges() + 1)) + 16;
}

// The most tests that the locator makes for any point, if it has only ever seen these segments, in general position.
// It tries a point in each part of their arrangement's slabs.
std::size_t most_tests(const RicLocator& locator, const CountingTester2D& tester,
                       const std::vector<Segment2D>& history) {
  const Arrangement all(Map{{.curves = {history.begin(), history.end()}}});
  std::vector<double> xs{-1, 2};
  for (const Vertex v : all.vertices()) xs.push_back(all.point(v)->approximate().x);
  std::ranges::sort(xs);
  std::size_t most = 0;
  for (std::size_t i = 1; i < xs.size(); ++i) {
    const double x = (xs[i - 1] + xs[i]) / 2;
    std::vector<double> ys{-1, 2};
    for (const Segment2D& segment : history) {
      if (segment.box().x.meets(x)) ys.push_back(segment.y_range(x).middle());
    }
    std::ranges::sort(ys);
    for (std::size_t j = 1; j < ys.size(); ++j) {
      const std::size_t before = tester.total();
      locator.query(DoublePoint2D(x, (ys[j - 1] + ys[j]) / 2));
      most = std::max<std::size_t>(most, tester.total() - before);
    }
  }
  return most;
}

}  // namespace

TEST_CASE("ric agrees with brute force on lattices, at any scale, with rays and lines") {
  std::mt19937 random(5);
  for (const double scale : {1.0, 0.1, 0x1p-1040, 1e300}) {
    for (int round = 0; round < 8; ++round) {
      const testing::LatticeShape shape{.size = 5, .segments = round, .unbounded = round % 4, .scale = scale};
      const Arrangement arrangement(testing::lattice_map(random, shape));
      const RicLocator locator(arrangement, {.seed = random()});
      CHECK(testing::count_wrong_answers(locator, testing::lattice_queries(shape)) == 0);
    }
  }
}

TEST_CASE("both methods find the same longest path, and no query costs more") {
  std::mt19937 random(6);
  for (int round = 0; round < 30; ++round) {
    const Arrangement arrangement(
        testing::lattice_map(random, {.size = 4, .segments = round % 5, .unbounded = round % 3}));
    const CountingTester2D tester;
    const RicLocator locator(arrangement, {.tester = &tester, .seed = random()});
    const std::size_t longest = locator.longest_query_path();
    CHECK(longest <= locator.depth());
    CHECK(locator.verify(longest));
    CHECK_FALSE(locator.verify(longest - 1));
    std::size_t most = 0;
    for (const XY p : testing::lattice_queries({.size = 4})) {
      const std::size_t before = tester.total();
      locator.query(DoublePoint2D(p));
      most = std::max<std::size_t>(most, tester.total() - before);
    }
    CHECK(most <= longest);
  }
}

TEST_CASE("the longest path is exact after removals, splits and merges") {
  std::mt19937 random(4);
  std::uniform_real_distribution<double> unit;
  for (int round = 0; round < 12; ++round) {
    Subdivision plane;
    const CountingTester2D tester;
    const RicLocator locator(plane, {.tester = &tester, .guarantees = false});
    std::vector<Segment2D> history;
    for (int step = 0; step < 8; ++step) {
      const Segment2D segment(XY{unit(random), unit(random)}, XY{unit(random), unit(random)});
      history.push_back(segment);
      const std::vector<Edge> edges = plane.insert_curve(segment);
      if (random() % 3 != 0) {
        std::vector<Vertex> crossings(edges.size() - 1);
        for (std::size_t i = 0; i < crossings.size(); ++i) crossings[i] = plane.destination(edges[i]);
        for (const Edge e : edges) plane.remove_edge(e);
        for (const Vertex v : crossings) plane.merge_edges(v);
      }
      const std::size_t longest = locator.longest_query_path();
      REQUIRE(longest == most_tests(locator, tester, history));
      CHECK(locator.verify(longest));
      CHECK_FALSE(locator.verify(longest - 1));
    }
  }
}

TEST_CASE("one segment makes three tests and four trapezoids") {
  const Arrangement arrangement(Map{{.curves = {Segment2D({0, 0}, {2, 1})}}});
  const RicLocator locator(arrangement);
  CHECK(locator.num_nodes() == 7);
  CHECK(locator.depth() == 3);
  CHECK(locator.longest_query_path() == 3);
}

TEST_CASE("the thesis's worst order gives linear depth and a logarithmic longest path") {
  for (const int level : {6, 8, 10}) {
    Map map;
    add_block(map, level, 0, 1, 1);
    const Arrangement arrangement(map);
    REQUIRE(arrangement.num_edges() == std::size_t{1} << level);

    const RicLocator plain(arrangement, {.guarantees = false, .order = top_to_bottom(arrangement)});
    const std::size_t longest = plain.longest_query_path();
    CHECK(plain.depth() >= arrangement.num_edges());
    CHECK(longest <= std::size_t(7 * level));
    CHECK(plain.verify(longest));
    CHECK_FALSE(plain.verify(longest - 1));
    CHECK(plain.num_rebuilds() == 0);

    const RicLocator guaranteed(arrangement, {.order = top_to_bottom(arrangement)});
    CHECK(guaranteed.num_rebuilds() >= 1);
    CHECK(guaranteed.depth() <= depth_limit(arrangement));
  }
}

TEST_CASE("a large map, which is inserted in sorted rounds, keeps the bounds and the answers") {
  std::mt19937 random(9);
  std::uniform_real_distribution<double> unit;
  Map map(170);
  for (Feature& feature : map) feature.curves = {Segment2D({unit(random), unit(random)}, {unit(random), unit(random)})};
  for (int i = 0; i < 500; ++i) map.push_back({.points = {{unit(random), unit(random)}}});
  map.push_back({.curves = {Line2D({0, 0}, {1, 1}), Ray2D(XY{0.5, 0.25}, XY{0.5, 0})}});
  const Arrangement arrangement(map);
  REQUIRE(arrangement.num_edges() > 5000);
  const RicLocator locator(arrangement);
  CHECK(locator.num_rebuilds() == 0);
  CHECK(locator.num_nodes() < 7 * arrangement.num_edges());
  CHECK(locator.memory_bytes() < 300 * arrangement.num_edges());
  const std::size_t longest = locator.longest_query_path();
  CHECK(locator.verify(longest));
  CHECK_FALSE(locator.verify(longest - 1));
  CHECK(certify_locator(locator));
}

TEST_CASE("edits in a bad order cause rebuilds only under the guarantees") {
  Subdivision plane;
  const RicLocator guaranteed(plane);
  RicLocator plain(plane, {.guarantees = false});
  for (double x = 0; x < 400; ++x) {
    plane.insert_curve(Segment2D({x, 0}, {x + 0.5, 1}), guaranteed);
    REQUIRE(guaranteed.depth() <= depth_limit(plane));
  }
  CHECK(guaranteed.num_rebuilds() > 0);
  CHECK(plain.num_rebuilds() == 0);
  CHECK(plain.depth() >= 800);
  plain.rebuild();
  CHECK(plain.depth() < 200);

  // The size follows what is left, not what has been.
  for (const Edge e : std::vector<Edge>(plane.edges().begin(), plane.edges().end())) plane.remove_edge(e);
  for (const Vertex v : std::vector<Vertex>(plane.vertices().begin(), plane.vertices().end())) plane.remove_vertex(v);
  CHECK(guaranteed.num_nodes() <= 64);
  CHECK(plain.query(DoublePoint2D(3, 0)) == Cell(plane.outer_face()));
}

TEST_CASE("sorted edits keep the guarantees with few rebuilds, and the answers") {
  Subdivision plane;
  const CountingTester2D tester;
  const RicLocator ric(plane, {.tester = &tester});
  const auto check_all_cells = [&] {
    for (const Edge e : plane.edges()) {
      const XY middle = plane.edge_box(e).middle();
      REQUIRE(ric.query(DoublePoint2D(middle)) == Cell(e));
      REQUIRE(ric.shoot_down(DoublePoint2D(middle.x, 9)) == Cell(e));
      REQUIRE(ric.query(plane.point(plane.origin(e))) == Cell(plane.origin(e)));
    }
  };
  constexpr int n = 1500;
  std::vector<Edge> edges;
  for (int i = 0; i < n; ++i) {
    edges.push_back(plane.insert_curve(Segment2D(XY{1.0 * i, 1.0 * (i % 2)}, XY{i + 1.0, 1.0 - i % 2}), ric).at(0));
    REQUIRE(ric.depth() <= depth_limit(plane));
  }
  CHECK(ric.num_rebuilds() < 12);
  CHECK(tester.total() < 500 * n);
  const std::size_t longest = ric.longest_query_path();
  CHECK(ric.verify(longest));
  CHECK_FALSE(ric.verify(longest - 1));
  check_all_cells();

  const std::size_t rebuilds = ric.num_rebuilds();
  Edge rest = edges.back();
  for (int i = 1; i < 256; ++i) rest = plane.split_edge(rest, DoublePoint2D(n - 1 + i / 256.0, 1 - i / 256.0));
  for (int i = 0; i < n / 3; ++i) {
    const Vertex start = plane.origin(edges[i]);
    plane.remove_edge(edges[i]);
    plane.remove_vertex(start);
    REQUIRE(ric.depth() <= depth_limit(plane));
  }
  CHECK(ric.num_rebuilds() < rebuilds + 4);
  check_all_cells();
}

TEST_CASE("edits that are made again in another order leave the answers right") {
  Subdivision plane;
  for (double x = 0; x < 600; ++x) plane.insert_point(DoublePoint2D(x, -9));  // so that a rebuild does not pay
  const RicLocator ric(plane);
  const NaiveLocator naive(plane);
  testing::Scribbler scribbler(plane, 3, 1);
  std::size_t redone = 0;
  for (int step = 0; step < 500; ++step) {
    const std::size_t size = ric.num_nodes(), rebuilds = ric.num_rebuilds();
    for (int i = 0; i < 3; ++i) plane.remove_vertex(plane.insert_point(DoublePoint2D(1.2345, 1.1), ric));
    scribbler.edit(40, 10);
    redone += ric.num_nodes() < size && ric.num_rebuilds() == rebuilds ? 1 : 0;
    const DoublePoint2D p = scribbler.query();
    REQUIRE(ric.query(p) == naive.query(p));
  }
  CHECK(redone >= 4);
}

TEST_CASE("the DAG follows every kind of edit without a rebuild") {
  for (unsigned seed = 0; seed < 4; ++seed) {
    Subdivision plane;
    const RicLocator ric(plane, {.guarantees = false});
    const NaiveLocator naive(plane);
    const WalkLocator walk(plane);
    testing::Scribbler scribbler(plane, 4, seed);
    for (int step = 0; step < 250; ++step) {
      scribbler.edit(step % 100 < 40 ? 70 : 10, seed % 2 == 0 ? 0 : 20);
      for (int i = 0; i < 12; ++i) {
        const DoublePoint2D p = scribbler.query();
        REQUIRE(ric.query(p) == naive.query(p));
        REQUIRE(ric.shoot_up(p) == walk.shoot_up(p));
        REQUIRE(ric.shoot_down(p) == walk.shoot_down(p));
      }
      if (step % 50 == 10) CHECK(ric.longest_query_path() <= ric.depth());
    }
    CHECK(testing::count_wrong_answers(ric, testing::lattice_queries({.size = 4})) == 0);
    CHECK(ric.num_rebuilds() == 0);
  }
}

TEST_CASE("an order must hold every edge once") {
  const Arrangement arrangement(Map{{.polylines = {{{0, 0}, {1, 1}, {2, 0}}}}});
  CHECK_THROWS_AS(RicLocator(arrangement, {.order = {Edge(0)}}), InvalidArgument);
  CHECK_THROWS_AS(RicLocator(arrangement, {.order = {Edge(0), Edge(0)}}), InvalidArgument);
  CHECK_THROWS_AS(RicLocator(arrangement, {.order = {Edge(0), Edge(2)}}), InvalidArgument);
}

TEST_CASE("ric is stale once its subdivision is gone") {
  auto plane = std::make_unique<Subdivision>();
  RicLocator locator(*plane);
  plane.reset();
  CHECK_THROWS_AS(locator.shoot_up(DoublePoint2D(0, 0)), StaleLocator);
  CHECK_THROWS_AS(locator.longest_query_path(), StaleLocator);
  CHECK_THROWS_AS(locator.rebuild(), StaleLocator);
}

TEST_CASE("under a tester that contradicts itself, ric gives some cell or throws") {
  const InexactTester2D tester(0.6);
  for (const unsigned seed : {119, 223, 563}) {
    std::mt19937 random(seed);
    Subdivision plane;
    testing::Scribbler scribbler(plane, 14, seed);
    for (int i = 0; i < 100; ++i) plane.insert_point(DoublePoint2D(-5.0 * i, -9));
    const RicLocator locator(plane, {.tester = &tester});
    int strays = 0;
    for (int i = 0; i < 200; ++i) {
      if (i % 4 == 0) {
        scribbler.edit(70, 0);
      } else {  // from left to right, which makes it undo and redo
        const XY to{20 + (i + 1) * 0.7, 0.7 * static_cast<double>(random() % 3)};
        const XY from{20 + i * 0.7, 0.7 * static_cast<double>(random() % 2)};
        const std::vector<Edge> edges = plane.insert_curve(Segment2D(from, to));
        if (random() % 3 == 0) plane.remove_edge(edges[0]);
      }
      try {
        strays += plane.has(locator.query(scribbler.query())) ? 0 : 1;
      } catch (const Error&) {
        continue;
      }
    }
    CHECK(strays == 0);
  }
}
