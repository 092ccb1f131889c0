#include "geomlib/algorithms/location/jump_and_walk.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <random>

#include "geomlib/algorithms/location/adaptive_grid.hpp"
#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/algorithms/triangulation/delaunay_triangulation.hpp"
#include "geomlib/geometric/counting_tester.hpp"
#include "geomlib/geometric/exact_point.hpp"

using namespace geomlib;

namespace {

std::vector<XY> scattered_points(std::mt19937& random, int count, double radius, XY centre = {0, 0}) {
  std::uniform_real_distribution<double> offset(-radius, radius);
  std::vector<XY> points(count);
  for (XY& p : points) p = {centre.x + offset(random), centre.y + offset(random)};
  return points;
}

std::vector<XY> unit_lattice(int side) {
  std::vector<XY> points;
  for (int y = 0; y < side; ++y) {
    for (int x = 0; x < side; ++x) points.push_back({1.0 * x, 1.0 * y});
  }
  return points;
}

/// The middle of a fan of this many triangles, and its rim.
std::vector<XY> wheel_points(int spokes) {
  std::vector<XY> points{{0, 0}};
  for (int i = 0; i < spokes; ++i) points.push_back({std::cos(6.283 * i / spokes), std::sin(6.283 * i / spokes)});
  return points;
}

/// Whether the cell holds the point, by determinants in rationals. Only one cell can.
bool cell_holds(const Triangulation& t, Cell cell, const Point2D& point) {
  struct Fractions {
    Rational x, y;
  };
  const auto fractions = [](const ExactXY& xy) { return Fractions{xy.x.rational(), xy.y.rational()}; };
  const Fractions p = fractions(point.exact());
  const auto at = [&](Vertex v) { return fractions(t.point(v)->exact()); };
  const auto turn = [&](Dart d) {
    const auto a = at(t.tail(d)), b = at(t.head(d));
    return sgn((b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x));
  };
  if (const Vertex v = cell.vertex()) return at(v).x == p.x && at(v).y == p.y;
  if (const Edge e = cell.edge()) {
    const auto a = at(t.origin(e)), b = at(t.destination(e));
    return turn(forward_dart(e)) == 0 && (a.x - p.x) * (b.x - p.x) + (a.y - p.y) * (b.y - p.y) < 0;
  }
  const auto is_left = [&](Dart d) { return turn(d) > 0; };
  return cell.face() == t.outer_face() ? std::ranges::any_of(t.darts(cell.face()), is_left)
                                       : std::ranges::all_of(t.darts(cell.face()), is_left);
}

/// Queries at, near and between the vertices, in each of the locator's three ways.
void check_jumps(const PointList& points) {
  const DelaunayTriangulation delaunay(points);
  std::mt19937 random(points.size());
  std::vector<XY> queries{{1e308, -1e308}};
  for (int i = 0; i < 250; ++i) {
    const Edge e(random() % delaunay.num_edges());
    const XY a = delaunay.point(delaunay.origin(e))->approximate();
    const XY b = i % 2 == 0 ? delaunay.point(delaunay.destination(e))->approximate()
                            : points.coordinates()[random() % points.size()];
    const double t = std::array{0.0, 0.5, 0.3, -0.01, 1e-9}[i % 5];
    queries.push_back({a.x * (1 - t) + b.x * t, a.y * (1 - t) + b.y * t});
  }
  const CountingTester2D counter;
  const JumpAndWalkLocator quick(delaunay), asking(delaunay, {.tester = &counter});
  std::vector<Cell> cells(queries.size());
  quick.query_all(queries, cells);
  int wrong = 0;
  for (std::size_t i = 0; i < queries.size(); ++i) {
    wrong += !cell_holds(delaunay, cells[i], DoublePoint2D(queries[i]));
    wrong += quick.query(queries[i]) != cells[i] || asking.query(queries[i]) != cells[i];
    const ExactPoint2D near(Rational(queries[i].x * Rational(1 + Rational(1e-30) / 3)), Rational(queries[i].y));
    if (i % 8 == 0) wrong += !cell_holds(delaunay, quick.query(near), near);
  }
  CHECK(wrong == 0);
  CHECK_THROWS_AS(quick.query_all(std::vector<XY>{{0, NAN}}, std::span(cells).first(1)), InvalidArgument);
}

}  // namespace

TEST_CASE("Jump-and-walk is right on even points, lattices, crowds and fans") {
  std::mt19937 random(1);
  std::vector<XY> points = scattered_points(random, 1000, 1);
  check_jumps(points);
  for (const XY p : scattered_points(random, 500, 1e-6, {0.3, 0.99})) points.push_back(p);
  check_jumps(points);
  points.push_back({1e12, 1});
  check_jumps(points);
  check_jumps(unit_lattice(25));
  check_jumps(wheel_points(400));
}

TEST_CASE("Jump-and-walk is right at any scale, and for fractions") {
  for (const auto& [scale, offset] : {std::pair(0x1p-1074, 0.0), {1e-290, 0}, {1e306, 0}, {0x1p-52, 1}, {0.1, 1e9}}) {
    for (const int side : {4, 13}) {
      std::vector<XY> points = unit_lattice(side);
      for (XY& p : points) p = {offset + p.x * scale, offset + p.y * scale};
      check_jumps(points);
    }
  }
  for (const double offset : {0.0, 1e11, 1e17}) {
    PointList points;
    for (const XY p : unit_lattice(8)) {
      points.push_back(ExactPoint2D(Rational(offset + Rational(p.x) / 3), Rational(Rational(p.y + p.x) / 7)));
    }
    check_jumps(points);
  }
}

TEST_CASE("Jump-and-walk makes few tests in a fan, a cluster and a path") {
  std::mt19937 random(2);
  std::vector<XY> cluster = scattered_points(random, 3000, 1e-3), path(3000);
  cluster.push_back({1e3, 1e3});
  for (std::size_t i = 0; i < path.size(); ++i) path[i] = {std::ldexp(static_cast<double>(i), -20), 0};
  for (const std::vector<XY>& points : {wheel_points(3000), cluster, path}) {
    const DelaunayTriangulation delaunay(points);
    CountingTester2D counter;
    const JumpAndWalkLocator locator(delaunay, {.tester = &counter}), quick(delaunay);
    const auto other = make_locator(delaunay, "ric");
    for (const XY near : scattered_points(random, 100, 1e-3)) {
      const XY p{near.x, near.y > 0 ? near.y : 0};
      counter.reset();
      const Cell cell = locator.query(p);
      CHECK(counter.total() < 100);
      CHECK((cell == other->query(p) && cell == quick.query(p)));
    }
  }
}

TEST_CASE("An even triangulation gets jump-and-walk unless a locator is named") {
  std::mt19937 random(3);
  for (const int count : {50, 3000}) {
    DelaunayTriangulation delaunay(scattered_points(random, count, 1));
    const auto chosen = make_locator(delaunay);
    CHECK(dynamic_cast<const JumpAndWalkLocator*>(chosen.get()) != nullptr);
    CHECK(dynamic_cast<const AdaptiveGridLocator*>(make_locator(delaunay, default_locator).get()) != nullptr);
    const Vertex outlier = delaunay.insert(DoublePoint2D(1e6, 1e6));
    CHECK_THROWS_AS(chosen->query(XY{0, 0}), StaleLocator);
    if (count > 50) CHECK(suggested_locator(delaunay) == default_locator);
    delaunay.remove(outlier);
    CHECK(suggested_locator(delaunay) == "jump-and-walk");
  }
  std::vector<XY> strip = scattered_points(random, 300, 1);
  for (XY& p : strip) p.y *= 1e-9;
  CHECK(suggested_locator(DelaunayTriangulation(strip)) == default_locator);
  check_jumps(strip);
}
