#include <doctest/doctest.h>

#include <algorithm>
#include <set>

#include "geomlib/algorithms/generation/generate.hpp"
#include "geomlib/algorithms/location/naive.hpp"
#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "support/brute_force.hpp"

namespace geomlib::testing {
namespace {

using Numbers = std::vector<Index>;

/// The ends and crossings of a map of single segments, pair by pair in rationals.
std::size_t count_vertices(const Map& map) {
  std::set<std::pair<Rational, Rational>> points;
  for (const Feature& first : map) {
    const auto s = first.polylines[0].coordinates();
    for (const XY end : s) points.emplace(end.x, end.y);
    for (const Feature& second : map) {
      const auto t = second.polylines[0].coordinates();
      const auto minus = [](double a, double b) -> Rational { return Rational(a) - b; };
      const Rational dx = minus(s[1].x, s[0].x), dy = minus(s[1].y, s[0].y), ex = minus(t[1].x, t[0].x);
      const Rational ey = minus(t[1].y, t[0].y), fx = minus(t[0].x, s[0].x), fy = minus(t[0].y, s[0].y);
      const Rational cross = dx * ey - dy * ex;
      if (cross == 0) continue;
      const Rational u = (fx * ey - fy * ex) / cross, v = (fx * dy - fy * dx) / cross;
      if (u >= 0 && u <= 1 && v >= 0 && v <= 1) points.emplace(s[0].x + u * dx, s[0].y + u * dy);
    }
  }
  return points.size();
}

/// By Euler's formula, V - E + F = 1 + components, and each component gives one more boundary than it gives faces.
bool obeys_euler(const Arrangement& map) {
  std::size_t boundaries = 0;
  for (const Face f : map.faces()) boundaries += map.num_boundaries(f) + map.num_isolated_vertices(f);
  const std::size_t components = boundaries + 1 - map.num_faces();
  return map.num_vertices() + map.num_faces() == map.num_edges() + 1 + components;
}

TEST_CASE("cells and their features agree with brute force on lattices") {
  for (unsigned seed = 0; seed < 40; ++seed) {
    CAPTURE(seed);
    std::mt19937 random(seed);
    const double scale = std::array{1.0, 0.1, 0x1p-1060, 0x1p1000, 1.0}[seed % 5];
    const LatticeShape shape{.size = 4, .segments = 6, .unbounded = seed % 2 == 0 ? 0 : 3, .scale = scale};
    const Map map = lattice_map(random, shape);
    const Arrangement arrangement(map);
    CHECK(obeys_euler(arrangement));
    const NaiveLocator locator(arrangement);
    CHECK(count_wrong_answers(locator, lattice_queries(shape)) == 0);
    for (const XY xy : lattice_queries(shape)) {
      const DoublePoint2D p(xy);
      REQUIRE(arrangement.features(locator.query(p)) == covering_features(map, p));
    }
    for (const Vertex v : arrangement.vertices()) {
      if (const AnyPoint p = arrangement.point(v)) REQUIRE(arrangement.features(v) == covering_features(map, p));
    }
  }
}

TEST_CASE("the vertices are the ends and the crossings, also where rounding hides a tie") {
  for (unsigned seed = 0; seed < 30; ++seed) {
    std::mt19937 random(seed);
    const Map map = lattice_map(random, {.segments = 20, .points = 0, .polygons = 0, .scale = seed % 2 == 0 ? 1 : 0.1});
    CHECK(Arrangement(map).num_vertices() == count_vertices(map));
  }
}

TEST_CASE("asking a tester gives the same cells, under the same numbers, as deciding in place") {
  const GeomTester2D asked;  // exact, but not the library's own
  for (unsigned seed = 0; seed < 21; ++seed) {
    CAPTURE(seed);
    std::mt19937 random(seed);
    Map map = lattice_map(random, {.size = 9, .segments = 12, .scale = seed % 2 == 0 ? 1 : 0.1});
    if (seed == 20) map = generate_map(MapKind::random, 330);  // crosses often enough for the arrays to be enlarged
    map.push_back(map[seed % map.size()]);
    map.push_back({.curves = {Segment2D(XY{0, 0}, XY{3, 3}), Segment2D(XY{2, 0}, XY{2, 5})}});
    const Arrangement one(map), other(map, {.tester = &asked});
    REQUIRE(one.num_edges() == other.num_edges());
    CHECK(obeys_euler(one));
    const auto view = [](const Arrangement& of, Index i) {
      const Edge e = of.edge_at(i);
      return std::tuple(of.origin(e).index(), of.destination(e).index(), of.face_above(e).index(), of.features(e));
    };
    Index same = 0;
    while (same < one.num_edges() && view(one, same) == view(other, same)) ++same;
    CHECK(same == one.num_edges());
  }
}

TEST_CASE("an empty map is one face") {
  const Arrangement arrangement;
  CHECK(arrangement.num_faces() == 1);
  CHECK(arrangement.features(NaiveLocator(arrangement).query(DoublePoint2D(1, 2))).empty());
  CHECK_THROWS_AS(arrangement.features(Face(1)), InvalidHandle);
}

TEST_CASE("a ring or polyline of zero length is a point") {
  const Arrangement arrangement({{.polygons = {{{{1, 1}, {1, 1}, {1, 1}}}}}, {.polylines = {{{1, 1}, {1, 1}}}}});
  CHECK(arrangement.num_vertices() == 1);
  CHECK(arrangement.features(Vertex(0)) == Numbers{0, 1});
}

TEST_CASE("rational points are taken exactly") {
  PointList segment{{0, 0}};
  segment.push_back(ExactPoint2D(Rational(21, 10), Rational(12, 10)));
  const Arrangement arrangement({{.polylines = {segment}}});
  const NaiveLocator locator(arrangement);
  CHECK(locator.query(ExactPoint2D(Rational(7, 10), Rational(4, 10))) == Cell(Edge(0)));
  CHECK(locator.query(DoublePoint2D(0.7, 0.4)) == Cell(Face(0)));
}

TEST_CASE("nested polygons and nested overlaps take near-linear memory") {
  constexpr int count = 5000;
  Map map;
  for (double r = 1; map.size() < 2 * count; ++r) {
    map.push_back({.polygons = {{{{-r, -r}, {r, -r}, {r, r}, {-r, r}}}}});
    map.push_back({.polylines = {{{-r, 1e6}, {r, 1e6}}}});
  }
  const Arrangement arrangement(map);
  const NaiveLocator locator(arrangement);
  CHECK(arrangement.features(locator.query(DoublePoint2D(0, 0))).size() == count);
  CHECK(arrangement.features(locator.query(DoublePoint2D(10.5, 1e6))).size() == count - 10);
  CHECK(arrangement.memory_bytes() < 400 * arrangement.num_edges());
}

TEST_CASE("a fan and long parallel diagonals take n log n tests") {
  struct Counter : GeomTester2D {
    Sign above_below(const Point2D& p, const MonotoneCurve2D& c) const override {
      return ++tests, GeomTester2D::above_below(p, c);
    }
    Sign compare_near(const MonotoneCurve2D& a, const MonotoneCurve2D& b, const Point2D& p,
                      Direction d) const override {
      return ++tests, GeomTester2D::compare_near(a, b, p, d);
    }
    mutable int tests = 0;
  };
  constexpr int count = 1 << 15;
  for (const double spacing : {0.0, 1.0}) {
    Map map;
    for (int i = 0; i < count; ++i) map.push_back({.polylines = {{{0, i * spacing}, {1e6, 1e6 + i}}}});
    const Counter counter;
    CHECK(Arrangement(map, {.tester = &counter}).num_edges() == count);
    CHECK(counter.tests < 3 * 15 * count);
  }
}

TEST_CASE("too many crossings are refused") {
  const Map star{{.polylines = {{{0, 0}, {4, 2}, {0, 2}, {4, 0}, {2, 4}, {0, 0}}}}};
  CHECK(Arrangement(star, {.max_crossings = 5}).num_vertices() == 10);
  CHECK_THROWS_AS(Arrangement(star, {.max_crossings = 4}), LimitExceeded);
}

TEST_CASE("the count that refuses early never refuses a map at its limit, however many crossings coincide") {
  std::mt19937 random(8);
  for (const int size : {14, 40, 100000}) {
    const Map map =
        lattice_map(random, {.size = size, .segments = 420, .points = 50, .polygons = 0, .unbounded = 8, .scale = 0.5});
    std::set<std::pair<double, double>> given;
    for (const Feature& feature : map) {
      for (const PointList& line : feature.polylines) {
        for (const XY xy : line.coordinates()) given.emplace(xy.x, xy.y);
      }
      for (const XY xy : feature.points.coordinates()) given.emplace(xy.x, xy.y);
      for (const AnyCurve& curve : feature.curves) {
        for (const Direction which : {Direction::left, Direction::right}) {
          if (const AnyPoint end = curve->as_linear()->end(which)) given.emplace(end->box().x.lo, end->box().y.lo);
        }
      }
    }
    const std::size_t crossings = Arrangement(map).num_vertices() - 1 - given.size();
    REQUIRE(crossings > 8192);
    CHECK_NOTHROW(Arrangement(map, {.max_crossings = crossings}));
    CHECK_THROWS_AS(Arrangement(map, {.max_crossings = crossings - 1}), LimitExceeded);
  }
}

TEST_CASE("circles are never refused at their limit, although many cross in one point") {
  // All go through the origin, and each pair has one more crossing. Far to the right are as many ends again, so that
  // the count ahead is made.
  constexpr int count = 50;
  std::mt19937 random(10);
  Map map(1);
  for (int i = 0; i < count; ++i) {
    const int x = static_cast<int>(random() % 200'000) - 100'000, y = static_cast<int>(random() % 200'000) - 100'000;
    map[0].curves.emplace_back(Circle2D(DoublePoint2D(x, y), Rational(x) * x + Rational(y) * y));
    map[0].polylines.push_back({{1e6, 1.0 * i}, {2e6, 1.0 * i}});
  }
  constexpr std::size_t crossings = count * (count - 1) / 2 + 1;
  CHECK(Arrangement(map, {.max_crossings = crossings}).num_vertices() == crossings + std::size_t{4} * count);
  CHECK_THROWS_AS(Arrangement(map, {.max_crossings = crossings - 1}), LimitExceeded);
}

TEST_CASE("conics far beyond the limit are refused before the sweep has reached it") {
  struct Counter : GeomConstructor2D {
    void crossings(const MonotoneCurve2D& a, const MonotoneCurve2D& b, std::vector<AnyPoint>& points) const override {
      return ++calls, GeomConstructor2D::crossings(a, b, points);
    }
    mutable std::size_t calls = 0;
  };
  const Counter counter;
  const Map map = generate_map(MapKind::conics, 700);
  CHECK_THROWS_AS(Arrangement(map, {.constructor = &counter, .max_crossings = 20'000}), LimitExceeded);
  CHECK(counter.calls < 5000);  // the sweep makes at least one for each crossing
}

TEST_CASE("the features of many cells are those of each, before and after an edit") {
  std::mt19937 random(9);
  Map map = lattice_map(random, {.polygons = 3});
  map.insert(map.end(), 150, {.polygons = {{{{0, 0}, {3, 0}, {0, 3}}}}});
  Arrangement arrangement(map);
  for (int round = 0; round < 2; ++round) {
    const std::vector<XY> points = lattice_queries();
    std::vector<Cell> cells(points.size());
    NaiveLocator(arrangement).query_all(points, cells);
    Matches matches;
    arrangement.features(cells, matches);
    for (std::size_t i = 0; i < points.size(); ++i) {
      CHECK(std::ranges::equal(matches[i], covering_features(map, DoublePoint2D(points[i]))));
    }
    map[map.size() - 1 - round] = {};
    arrangement.remove_feature(static_cast<Index>(map.size() - 1 - round));
  }
  Matches matches;
  CHECK_THROWS_AS(arrangement.features(std::vector<Cell>{Face(1'000'000)}, matches), InvalidHandle);
}

}  // namespace
}  // namespace geomlib::testing
