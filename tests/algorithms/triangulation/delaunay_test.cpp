#include <doctest/doctest.h>

#include <cmath>
#include <set>

#include "geomlib/algorithms/checking/delaunay_checker.hpp"
#include "geomlib/algorithms/checking/locator_kit.hpp"
#include "geomlib/algorithms/triangulation/delaunay_triangulation.hpp"
#include "geomlib/geometric/counting_tester.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "small_meshes.hpp"
#include "support/brute_force.hpp"

using namespace geomlib;
using namespace geomlib::testing;

namespace {

int count_points_in_circles(const std::vector<XY>& points, const Triangles& triangles) {
  int count = 0;
  for (const auto& t : triangles) {
    for (const XY p : points) {
      const auto lift = [&](XY q) { return (q.x - p.x) * (q.x - p.x) + (q.y - p.y) * (q.y - p.y); };
      const XY a = points[t[0]], b = points[t[1]], c = points[t[2]];
      count += lift(a) * twice_area(p, b, c) + lift(b) * twice_area(p, c, a) + lift(c) * twice_area(p, a, b) > 0;
    }
  }
  return count;
}

void check_against_points(const Triangulation& triangulation, const std::vector<XY>& points) {
  CHECK(check_delaunay(triangulation));
  CHECK(count_points_in_circles(points, triangles_of(triangulation)) == 0);
  std::set<Index> firsts;
  for (Index i = 0; i < points.size(); ++i) {
    const auto first = static_cast<Index>(std::find(points.begin(), points.end(), points[i]) - points.begin());
    firsts.insert(first);
    CHECK(triangulation.vertex_of(i) == Vertex(first));
    CHECK(triangulation.point(Vertex(first))->approximate() == points[i]);
  }
  CHECK(triangulation.num_vertices() == firsts.size());
}

}  // namespace

TEST_CASE("Delaunay triangulations of lattice points have empty circles and every distinct point") {
  std::mt19937 random(1);
  for (unsigned round = 0; round < 300; ++round) {
    std::vector<XY> points = lattice_points(random, static_cast<int>(round % 40), 1 + static_cast<int>(round % 7));
    if (round % 5 == 0) {
      for (XY& p : points) p = round % 2 == 0 ? XY{3, p.x + p.y} : XY{p.x + p.y, -2 * (p.x + p.y)};
    }
    check_against_points(DelaunayTriangulation(points, {.seed = round}), points);

    DelaunayTriangulation grown;
    if (round % 10 == 0) points.push_back({-1, 7});
    for (const XY p : points) CHECK(grown.point(grown.insert(DoublePoint2D(p)))->approximate() == p);
    check_against_points(grown, points);
  }
}

TEST_CASE("Delaunay triangulations are exact at any scale and for fractions") {
  std::mt19937 random(2);
  std::vector<XY> points = lattice_points(random, 60, 9);
  const std::size_t triangles = DelaunayTriangulation(points).num_triangles();
  const auto check_image = [&](const std::function<AnyPoint(XY)>& image) {
    PointList list;
    for (const XY p : points) list.push_back(image(p));
    const DelaunayTriangulation delaunay(list);
    CHECK(delaunay.num_triangles() == triangles);
    CHECK(check_delaunay(delaunay));
    CHECK(count_points_in_circles(points, triangles_of(delaunay)) == 0);
  };
  for (const int exponent : {-1074, -600, 600, 1020}) {
    check_image([&](XY p) { return DoublePoint2D(std::ldexp(p.x, exponent), std::ldexp(p.y, exponent)); });
  }
  check_image([](XY p) { return DoublePoint2D(1 + p.x * 0x1p-52, 1 + p.y * 0x1p-52); });
  check_image([](XY p) { return ExactPoint2D(Rational(Rational(p.x) / 3), Rational(Rational(p.y) / 3)); });
  const Rational tiny = Rational(1e-40) / 7;
  check_image([&](XY p) { return ExactPoint2D(Rational(1 + tiny * p.x), Rational(1 + tiny * p.y)); });
}

TEST_CASE("The work of building a Delaunay triangulation is nearly linear") {
  constexpr int count = 10000;
  std::mt19937 random(3);
  const std::vector<std::function<XY(double)>> shapes{
      [&](double) { return lattice_points(random, 1, 1000000)[0]; },
      [](double i) { return XY{i, 2 * i}; },
      [](double i) { return XY{i, i * i}; },
      [](double i) { return XY{std::floor(i / 100), std::fmod(i, 100)}; },
      [](double i) { return i == 0 ? XY{} : XY{std::cos(i), std::sin(i)}; },
      [&](double i) { return i == 0 ? XY{1e40, 1e40} : lattice_points(random, 1, 1000000)[0]; },
  };
  for (const auto& shape : shapes) {
    std::vector<XY> points(count);
    for (int i = 0; i < count; ++i) points[i] = shape(i);
    const CountingTester2D counter;
    const DelaunayTriangulation delaunay(points, {.tester = &counter});
    CHECK(counter.total() > count);
    CHECK(counter.total() < 50 * count);
  }
}

TEST_CASE("Quad-edge operators obey their algebra") {
  std::mt19937 random(4);
  const DelaunayTriangulation t(lattice_points(random, 20, 9));
  for (Index i = 0; i < 2 * t.num_edges(); ++i) {
    const Dart d(i);
    CHECK(t.oprev(t.onext(d)) == d);
    CHECK(t.dprev(t.dnext(d)) == d);
    CHECK(t.lprev(t.lnext(d)) == d);
    CHECK(t.rprev(t.rnext(d)) == d);
    CHECK(t.head(t.dnext(d)) == t.head(d));
    CHECK(t.tail(t.lnext(d)) == t.head(d));
    CHECK(t.head(t.rnext(d)) == t.tail(d));
    CHECK(t.right_face(t.onext(d)) == t.left_face(d));
    CHECK(t.right_face(t.dprev(d)) == t.left_face(d));
    CHECK(t.right_face(t.rnext(d)) == t.right_face(d));
  }
}

TEST_CASE("Every locator runs on a triangulation, and notices an insertion") {
  std::mt19937 random(5);
  for (const LocatorEntry& entry : locators()) {
    INFO(entry.name);
    DelaunayTriangulation delaunay(lattice_points(random, 20, 6));
    const auto locator = entry.make(delaunay, {});
    CHECK(certify_locator(*locator, {.rounds = 4}));
    const DoublePoint2D added(0.25, 0.75);
    const Vertex v = delaunay.insert(added);
    if (entry.support.edits) {
      CHECK(locator->query(added) == Cell(v));
    } else {
      CHECK_THROWS_AS(locator->query(added), StaleLocator);
    }
  }
}

TEST_CASE("Triangulations refuse what is not theirs") {
  DelaunayTriangulation delaunay({{0, 0}, {1, 0}, {0, 1}});
  CHECK_THROWS_AS(delaunay.corners(Face(0)), InvalidHandle);
  CHECK_THROWS_AS(delaunay.corners(Face(2)), InvalidHandle);
  CHECK_THROWS_AS(delaunay.vertex_of(3), InvalidArgument);
  CHECK_THROWS_AS(delaunay.insert(DoublePoint2D(1, 1), Dart(6)), InvalidHandle);
  CHECK(delaunay.vertex_bound() == 3);
}

TEST_CASE("Checked builds catch unused vertices and foreign handles" * doctest::skip(GEOMLIB_CHECKED == 0)) {
  const PointList points{{0, 0}, {0, 0}, {1, 0}, {0, 1}};
  DelaunayTriangulation one(points), other(points);
  CHECK_THROWS_AS(one.point(Vertex(1)), InvalidHandle);
  CHECK_THROWS_AS(one.point(other.vertex_of(0)), InvalidHandle);
  CHECK_THROWS_AS(one.corners(other.face_at(1)), InvalidHandle);
  CHECK_THROWS_AS(one.is_constrained(other.edge_at(0)), InvalidHandle);
  const Dart own = one.first_dart(one.vertex_of(0));
  CHECK_THROWS_AS(other.insert(DoublePoint2D(1, 1), own), InvalidHandle);
  one.insert(DoublePoint2D(2, 2), own);
  CHECK(one.oprev(one.onext(own)) == own);
}

TEST_CASE("The Delaunay checker says what is wrong") {
  const auto fault = [](std::vector<PointList> polylines) {
    return check_delaunay(Arrangement({{.polylines = std::move(polylines)}})).message;
  };
  const PointList kite{{0, 0}, {4, -1}, {8, 0}, {4, 1}, {0, 0}};
  CHECK(fault({kite, {{4, -1}, {4, 1}}}) == "");
  CHECK(fault({kite, {{0, 0}, {8, 0}}}).find("is not Delaunay") != std::string::npos);
  CHECK(fault({kite}) == "face 1 is no triangle");
  CHECK(fault({{{0, 0}, {1, 0}, {1, 1}}}).find("not convex") != std::string::npos);
  CHECK(fault({{{0, 0}, {1, 0}}, {{2, 0}, {3, 0}}}) == "the vertices are not all joined");
}
