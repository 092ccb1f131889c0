#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>

#include "geomlib/algorithms/checking/delaunay_checker.hpp"
#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/algorithms/triangulation/delaunay_triangulation.hpp"
#include "geomlib/geometric/counting_tester.hpp"
#include "geomlib/geometric/homogeneous_point.hpp"
#include "small_meshes.hpp"

using namespace geomlib;
using namespace geomlib::testing;

TEST_CASE("Removals and insertions on small lattices keep it Delaunay, down to nothing") {
  std::mt19937 random(5);
  for (int round = 0; round < 60; ++round) {
    std::vector<XY> points = lattice_points(random, 3 + round / 2, 1 + round % 6);
    if (round % 10 == 9) std::ranges::for_each(points, [](XY& p) { p.y = 2 * p.x; });
    DelaunayTriangulation delaunay(points);
    for (int step = 0; delaunay.num_vertices() > 0; ++step) {
      if (step % 4 == 3) delaunay.insert(HomogeneousPoint2D(random() % 9, random() % 9, round % 2 == 0 ? 3 : 1));
      const std::vector<Vertex> before(delaunay.vertices().begin(), delaunay.vertices().end());
      const Vertex gone = before[random() % before.size()];
      delaunay.remove(gone);
      INFO("round ", round, ", step ", step);
      REQUIRE(check_delaunay(delaunay));
      REQUIRE(std::ranges::all_of(before, [&](Vertex v) { return delaunay.has(v) == (v != gone); }));
    }
    delaunay.insert(DoublePoint2D(0, 0));
    delaunay.insert(DoublePoint2D(1, 0));
    REQUIRE(check_delaunay(delaunay));
  }
}

TEST_CASE("A removed vertex takes its repeats along, and locators notice") {
  DelaunayTriangulation delaunay({{0, 0}, {4, 0}, {0, 4}, {1, 1}, {1, 1}});
  const auto fixed = make_locator(delaunay), following = make_locator(delaunay, "ric");
  const Vertex inner = delaunay.vertex_of(4);
  delaunay.remove(inner);
  CHECK(delaunay.num_triangles() == 1);
  CHECK(following->query(XY{1, 1}) == Face(1));
  CHECK_THROWS_AS(fixed->query(XY{1, 1}), StaleLocator);
  CHECK_THROWS_AS(delaunay.remove(inner), InvalidHandle);
  for (const Index point : {3, 4}) CHECK_THROWS_AS(delaunay.vertex_of(point), InvalidArgument);
  CHECK(delaunay.insert(DoublePoint2D(1, 1)) == Vertex(5));
}

TEST_CASE("Removing a hub takes a nearly linear number of tests") {
  constexpr int spokes = 3000;
  std::vector<XY> points{{0, 0}};
  for (int i = 0; i < spokes; ++i) points.push_back({std::cos(i * 6.283 / spokes), std::sin(i * 6.283 / spokes)});
  CountingTester2D counter;
  DelaunayTriangulation delaunay(points, {.tester = &counter});
  REQUIRE(delaunay.degree(Vertex(0)) == spokes);
  const auto before = counter.total();
  delaunay.remove(Vertex(0));
  CHECK(counter.total() - before < 40 * spokes);
  CHECK(check_delaunay(delaunay));
}
