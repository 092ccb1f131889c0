#include "geomlib/algorithms/location/adaptive_grid.hpp"

#include <doctest/doctest.h>

#include <Eigen/Core>
#include <cmath>
#include <limits>

#include "geomlib/algorithms/location/naive.hpp"
#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/algorithms/partition/sketch.hpp"
#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/counting_tester.hpp"
#include "geomlib/geometric/inexact_tester.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "support/brute_force.hpp"
#include "support/instruction_sets.hpp"

namespace geomlib::testing {
namespace {

double uniform(std::mt19937& random) { return static_cast<double>(random()) * 0x1p-32; }

/// Points on, and at every scale beside, random vertices and edges.
std::vector<XY> points_near_edges(const Arrangement& map, std::mt19937& random, int count) {
  std::vector<XY> points;
  while (static_cast<int>(points.size()) < count) {
    const Edge e(random() % map.edge_bound());
    const AnyPoint from = map.point(map.origin(e)), to = map.point(map.destination(e));
    if (!from && !to) continue;
    const XY a = (from ? from : to)->approximate(), b = (to ? to : from)->approximate();
    const double t = random() % 3 == 0 ? 0 : uniform(random);
    const double off =
        std::ldexp(from && to ? std::hypot(b.x - a.x, b.y - a.y) : 100, -static_cast<int>(random() % 60));
    points.push_back(
        {a.x + t * (b.x - a.x) + off * (uniform(random) - 0.5), a.y + t * (b.y - a.y) + off * (uniform(random) - 0.5)});
  }
  return points;
}

/// Asks singly and as a batch, on each instruction set.
int differences_from_naive(const PointLocation& locator, const std::vector<XY>& points) {
  std::vector<Cell> expected(points.size());
  NaiveLocator(locator.subdivision()).query_all(points, expected);
  int differences = 0;
  on_each_instruction_set([&] {
    std::vector<Cell> cells(points.size());
    locator.query_all(points, cells);
    for (std::size_t i = 0; i < points.size(); ++i) {
      differences += static_cast<int>(cells[i] != expected[i] || cells[i] != locator.query(DoublePoint2D(points[i])));
    }
  });
  return differences;
}

/// Small polygons in clusters of very different sizes, so that the grid refines several times.
Map clustered_map(std::mt19937& random, XY origin, double scale) {
  Map map;
  for (int cluster = 0; cluster < 6; ++cluster) {
    const double size = std::pow(0.12, cluster);
    const XY centre{uniform(random), uniform(random)};
    for (int i = 0; i < 4; ++i) {
      PointList& ring = map.emplace_back().polygons.emplace_back().emplace_back();
      for (int corner = 0; corner < 4; ++corner) {
        ring.push_back(XY{origin.x + scale * (centre.x + size * uniform(random)),
                          origin.y + scale * (centre.y + size * uniform(random))});
      }
    }
  }
  return map;
}

Map fan_map(int count) {
  Map map;
  for (int i = 0; i < count; ++i) map.push_back({.polygons = {{{{0, 0}, {1e6, 2.0 * i}, {1e6, 2.0 * i + 1}}}}});
  return map;
}

Map parallels_map(int count) {
  Map map;
  for (int i = 0; i < count; ++i) map.push_back({.polygons = {{{{0, 2.0 * i}, {1e7, 1e7 + 2 * i}, {0, 2.0 * i + 1}}}}});
  return map;
}

Map outlier_map(int count) {
  Map map{{.polylines = {{{1e15, 1e15}, {1e15, 2e15}}}}};
  for (int i = 0; i < count; ++i) {
    const double x = i % 100, y = std::floor(i / 100.0);
    map.push_back({.polygons = {{{{x, y}, {x + 0.9, y}, {x, y + 0.9}}}}});
  }
  return map;
}

TEST_CASE("the default locator is listed first") { CHECK(locators().front().name == default_locator); }

TEST_CASE("it agrees with brute force on lattices of any size") {
  for (unsigned seed = 0; seed < 36; ++seed) {
    CAPTURE(seed);
    std::mt19937 random(seed);
    const double scale = std::array{1.0, 0.1, 0x1p-1060, 0x1p-880, 0x1p900, 0x1p1020}[seed % 6];
    const LatticeShape shape{.size = 4, .segments = 5, .unbounded = seed / 6 % 2 == 0 ? 0 : 2, .scale = scale};
    const Arrangement map(lattice_map(random, shape));
    const AdaptiveGridLocator locator(map);
    on_each_instruction_set([&] { CHECK(count_wrong_answers(locator, lattice_queries(shape)) == 0); });
  }
}

TEST_CASE("the same lattices expose a tester without the exact fallback") {
  const InexactTester2D inexact;
  int wrong = 0;
  for (unsigned seed = 0; seed < 6; ++seed) {
    std::mt19937 random(seed);
    const LatticeShape shape{.scale = 0.1};
    const Arrangement map(lattice_map(random, shape));
    wrong += count_wrong_answers(AdaptiveGridLocator(map, inexact), lattice_queries(shape));
  }
  CHECK(wrong > 0);
}

TEST_CASE("it is exact beside edges at every depth, also far from the origin") {
  for (unsigned seed = 0; seed < 12; ++seed) {
    CAPTURE(seed);
    std::mt19937 random(seed);
    Map features = clustered_map(random, std::array<XY, 3>{{{0, 0}, {1e7, -1e7}, {-0.5, 1e10}}}[seed % 3],
                                 seed % 2 == 0 ? 1 : 1000);
    if (seed % 6 == 0)
      features.push_back({.curves = {Line2D(XY{0.4, 0}, XY{0.4, 1}), Ray2D(XY{0.5, 0.5}, XY{0.5, 0}),
                                     Circle2D(DoublePoint2D(0.5, 0.5), Rational(1, 5))}});
    const Arrangement map(features);
    CHECK(differences_from_naive(AdaptiveGridLocator(map), points_near_edges(map, random, 1500)) == 0);
  }
}

TEST_CASE("edges and vertices may pass through the landmarks") {
  struct Landmarks : Sketch {
    void point(XY at, int /*group*/) override { points.push_back(at); }
    void segment(XY /*from*/, XY /*to*/, int /*group*/) override {}
    void box(const Box& /*box*/, int /*group*/) override {}
    void cell(Cell /*cell*/, int /*group*/) override {}
    std::vector<XY> points;
  };
  // While the box and the size stay about the same, so do the cells.
  const Feature frame{.polygons = {{{{0, 0}, {9, 0}, {9, 9}, {0, 9}}}},
                      .polylines = {{{0, 0}, {9, 9}}, {{0, 9}, {9, 0}}}};
  Landmarks first;
  const Arrangement plain({frame});
  AdaptiveGridLocator(plain).sketch(first);
  std::erase_if(first.points, [](XY p) { return std::min(p.x, p.y) < 0 || std::max(p.x, p.y) > 9; });
  int hits = 0;
  for (unsigned seed = 0; seed < 40; ++seed) {
    std::mt19937 random(seed);
    const auto pick = [&] { return first.points[random() % first.points.size()]; };
    const Arrangement map({frame, {.polygons = {{{pick(), pick(), pick()}}}, .points = {pick()}}});
    const AdaptiveGridLocator locator(map);
    Landmarks second;
    locator.sketch(second);
    for (const XY p : second.points) hits += static_cast<int>(locator.query(DoublePoint2D(p)).kind() != CellKind::face);
    CHECK(differences_from_naive(locator, second.points) == 0);
    CHECK(differences_from_naive(locator, points_near_edges(map, random, 200)) == 0);
  }
  CHECK(hits > 40);
}

TEST_CASE("fans, thin parallels and far outliers take linear memory and logarithmic queries") {
  for (const auto make : {fan_map, parallels_map, outlier_map}) {
    const Arrangement map(make(2000));
    CountingTester2D counter;
    const AdaptiveGridLocator locator(map), counted(map, counter);
    CHECK(locator.memory_bytes() < 16'000'000 + 400 * map.num_edges());
    std::mt19937 random(1);
    const std::vector<XY> points = points_near_edges(map, random, 100);
    CHECK(differences_from_naive(locator, points) == 0);
    for (const XY p : points) {
      counter.reset();
      REQUIRE(counted.query(p) == locator.query(p));
      REQUIRE(counter.total() < 500);
    }
  }
}

TEST_CASE("far outliers stay outside the grid, with the edges that lead to them") {
  for (unsigned seed = 0; seed < 6; ++seed) {
    CAPTURE(seed);
    std::mt19937 random(seed);
    const double far = std::array{1e7, 1e15, 1e308}[seed % 3], scale = seed % 2 == 0 ? 1 : 1e-200;
    const auto near_point = [&] { return XY{scale * uniform(random), scale * uniform(random)}; };
    const auto far_point = [&] { return XY{far * (2 * uniform(random) - 1), far * (2 * uniform(random) - 1)}; };
    Map map{{.polygons = {{{near_point(), far_point(), far_point()}}}, .points = {far_point()}}};
    for (int i = 0; i < 100; ++i) {
      const XY p = near_point();
      map.push_back({.polygons = {{{p, {p.x + scale / 30, p.y}, {p.x, p.y + scale / 30}}}}});
    }
    if (seed % 6 == 0) map[0].curves = {Ray2D(near_point(), near_point()), Circle2D(DoublePoint2D(0.5, 100), 10'000)};
    const Arrangement arrangement(map);
    const AdaptiveGridLocator locator(arrangement);

    std::vector<XY> points(50);
    std::ranges::generate(points, near_point);
    struct : SearchTracer {
      void enter(const SearchQuery& /*query*/, const Region& /*region*/) override {}
      void tested(const SearchQuery& query, const Separator& separator, Discrimination /*outcome*/) override {
        in_grid += separator.name(query) == "this cell of the grid" ? 1 : 0;
      }
      int in_grid = 0;  // the others went to the trapezoidal map
    } tracer;
    for (const XY p : points) locator.trace(p, tracer);
    CHECK(tracer.in_grid >= 45);
    for (int i = 0; i < 10; ++i) points.insert(points.end(), {far_point(), {scale * uniform(random), scale * (i - 5)}});
    for (const Vertex v : arrangement.vertices()) {
      if (v.index() % 16 == 1 && arrangement.point(v)) points.push_back(arrangement.point(v)->approximate());
    }
    CHECK(differences_from_naive(locator, points) == 0);
  }
}

TEST_CASE("a far outlier costs no memory for the edges that stay in the grid") {
  Map map = outlier_map(2000);
  const Arrangement with(map), without(Map(map.begin() + 1, map.end()));
  CHECK(AdaptiveGridLocator(with).memory_bytes() < AdaptiveGridLocator(without).memory_bytes() + 4096);
}

TEST_CASE("a point above the grid is not taken for one in an island that reaches a crowded column") {
  // The island's long bottom edge passes over the fan's hub, and the short edges of its top do not.
  Map map;
  for (int i = 0; i < 200; ++i) map.push_back({.polylines = {{{0, 0}, {1e6, 400.0 * i}}}});
  PointList& island = map.emplace_back().polygons.emplace_back().emplace_back();
  island.push_back(XY{-1e5, 1e5});
  for (int i = 0; i <= 400; ++i) island.push_back(XY{1e6 - 2500 * i, 2e5 + i % 2});
  map.push_back({.curves = {Line2D(XY{0, -1e5}, XY{1, -1e5})}});
  for (const bool has_outlier : {false, true}) {
    if (has_outlier) map.push_back({.polygons = {{{{-1e15, 1e6}, {1e15, 1e6}, {0, 1e15}}}}});
    const Arrangement arrangement(map);
    std::vector<XY> points;
    for (int i = -3; i < 14; ++i) {
      for (const double y : {-1e9, 1.0, 1.5e5, 5e5, 1e9, 1e16}) points.push_back({1e5 * i, y});
    }
    CHECK(differences_from_naive(AdaptiveGridLocator(arrangement), points) == 0);
  }
}

TEST_CASE("threads that take turns at a large batch answer all of it, and report the first bad point") {
  const Arrangement map(Map{{.polygons = {{{{0, 0}, {4, 0}, {0, 4}}}}}});
  const AdaptiveGridLocator locator(map);
  std::vector<XY> points(1'100'003, {1, 1});
  std::vector<Cell> cells(points.size());
  locator.query_all(points, cells, 2);
  CHECK(std::ranges::count(cells, Cell(Face(1))) == std::ssize(cells));
  points[600'000] = {1, NAN};
  points.back() = {1, HUGE_VAL};
  CHECK_THROWS_WITH(locator.query_all(points, cells, 2), doctest::Contains("NaN"));
}

TEST_CASE("every instruction set, layout and thread count gives the same answers") {
  std::mt19937 random(5);
  const Arrangement map(clustered_map(random, {0, 0}, 1));
  const AdaptiveGridLocator locator(map);
  const std::vector<XY> points = points_near_edges(map, random, 9001);
  std::vector<Cell> expected(points.size()), cells(points.size());
  locator.query_all(points, expected);

  on_each_instruction_set([&] {
    locator.query_all(points, cells);
    CHECK(cells == expected);
  });

  Eigen::MatrixX2d matrix(points.size(), 2);
  std::vector<double> xs, ys;
  for (Eigen::Index i = 0; i < matrix.rows(); ++i) {
    xs.push_back(matrix(i, 0) = points[i].x);
    ys.push_back(matrix(i, 1) = points[i].y);
  }
  CHECK(std::ranges::equal(PointList(matrix).coordinates(), points));
  const Eigen::Matrix<double, Eigen::Dynamic, 2, Eigen::RowMajor> by_rows = matrix;
  for (const Coordinates& view : {Coordinates(matrix), Coordinates(by_rows), Coordinates(xs, ys)}) {
    cells.assign(points.size(), Cell());
    locator.query_all(view, cells, 2);
    CHECK(cells == expected);
  }
}

TEST_CASE("an empty map is all outer face") {
  const Arrangement map;
  CHECK(count_wrong_answers(AdaptiveGridLocator(map), lattice_queries()) == 0);
}

TEST_CASE("bad queries and stale indexes throw") {
  auto map = std::make_unique<Arrangement>(fan_map(3));
  const AdaptiveGridLocator locator(*map);
  std::vector<Cell> cells(9000);
  for (const double bad : {std::numeric_limits<double>::quiet_NaN(), -std::numeric_limits<double>::infinity()}) {
    std::vector<XY> points(cells.size());
    points.back().y = bad;
    on_each_instruction_set([&] { CHECK_THROWS_AS(locator.query_all(points, cells, 2), InvalidArgument); });
  }
  CHECK_THROWS_AS(locator.query_all(std::vector<XY>(3), cells), InvalidArgument);
  CHECK(locator.query(DoublePoint2D(1e308, -1e308)) == Cell(map->outer_face()));
  map->insert_point(DoublePoint2D(-1, 0));
  CHECK_THROWS_AS(locator.query(DoublePoint2D(0, 0)), StaleLocator);
  const AdaptiveGridLocator second(*map);
  map.reset();
  CHECK_THROWS_AS(second.query(DoublePoint2D(0, 0)), StaleLocator);
}

TEST_CASE("the registry takes new names and explains wrong ones") {
  const Arrangement map({{.curves = {Line2D(XY{0, 0}, XY{1, 1})}}});
  CHECK_THROWS_AS(make_locator(map, "no-such"), InvalidArgument);
  CHECK_THROWS_AS(register_locator(find_locator("naive")), InvalidArgument);
  register_locator({"bounded-only", "", {}, find_locator("naive").make});
  CHECK_THROWS_WITH_AS(make_locator(map, "bounded-only"), doctest::Contains("adaptive-grid, naive"), Unsupported);
}

}  // namespace
}  // namespace geomlib::testing
