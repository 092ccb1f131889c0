#include <doctest/doctest.h>

#include <algorithm>
#include <limits>
#include <random>
#include <thread>

#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/counting_tester.hpp"
#include "geomlib/geometric/crossing_point.hpp"
#include "geomlib/geometric/face_boundary.hpp"
#include "geomlib/geometric/homogeneous_point.hpp"
#include "geomlib/geometric/incidence_list_geom_graph.hpp"
#include "geomlib/geometric/integer_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/geometric/polygon.hpp"
#include "support/brute_force.hpp"

using namespace geomlib;

TEST_CASE("integer points are exact to the ends of their range") {
  constexpr std::int64_t most = std::numeric_limits<std::int64_t>::max();
  const IntegerPoint2D corner(most, -most - 1);
  const Integer big = Integer(1) << 63;
  const GeomTester2D& tester = exact_tester();
  CHECK(tester.compare_xy(corner, HomogeneousPoint2D(big - 1, -big, 1)) == Sign::zero);
  CHECK(tester.compare_x(corner, DoublePoint2D(0x1p63, 0)) == Sign::negative);
  CHECK(tester.compare_y(corner, DoublePoint2D(0, -0x1p63)) == Sign::zero);
  CHECK(tester.compare_x(IntegerPoint2D((1LL << 53) + 1, 0), DoublePoint2D(0x1p53, 0)) == Sign::positive);
  CHECK_THROWS_AS(HomogeneousPoint2D(1, 1, 0), InvalidArgument);
}

TEST_CASE("the counting tester counts by kind and degree, from many threads") {
  const Segment2D rising(XY{0, 0}, XY{3, 3}), falling(XY{0, 1}, XY{2, 0});
  const CrossingPoint2D crossing(rising, falling);
  const DoublePoint2D p(1, 2);
  CountingTester2D counter;
  const auto work = [&] {
    for (int i = 0; i < 500; ++i) {
      counter.above_below(p, rising);
      counter.above_below(crossing, rising);
      counter.compare_x(crossing, crossing);
    }
  };
  std::thread other(work);
  work();
  other.join();
  CHECK(counter.total() == 3000);
  CHECK(counter.count(TestKind::above_below) == 2000);
  CHECK(counter.max_degree() == 5);
  CHECK(counter.report() ==
        "compare_x           degree 5: 1000\nabove_below         degree 2: 1000\nabove_below         degree 4: 1000\n");
  counter.reset();
  CHECK(counter.total() == 0);
}

TEST_CASE("a polygon holds what brute force says") {
  std::mt19937 random(1);
  for (int round = 0; round < 20; ++round) {
    PointList corners{{0, 0}, {0, 0}, {6, 1}, {6, 2}};
    for (int i = 0; i < round % 6; ++i) corners.push_back(XY{double(random() % 7), double(random() % 7)});
    const Polygon2D polygon(corners);
    const Map area{{.polygons = {{corners}}}};
    const Arrangement outline(Map{{.curves = {polygon}}});
    for (const XY xy : testing::lattice_queries()) {
      const DoublePoint2D p(xy);
      const Sign side = polygon.inside_outside(p);
      REQUIRE((side == Sign::negative) == testing::covering_features(area, p).empty());
      REQUIRE((side != Sign::zero) == static_cast<bool>(testing::brute_force_cell(outline, p).face()));
    }
  }
  CHECK(Polygon2D({{0, 0}, {1, 0}, {1, 0}, {0, 1}, {0, 0}}).corners().size() == 3);
  CHECK_THROWS_AS(Polygon2D({{0, 0}, {1, 0}, {0, 0}}), InvalidArgument);
}

TEST_CASE("the boundary of a face, as a curve, makes that face again") {
  std::mt19937 random(2);
  for (int round = 0; round < 9; ++round) {
    Map map = testing::lattice_map(random, {.segments = 3, .unbounded = round % 3});
    if (round % 2 == 1) map.push_back({.curves = {Circle2D(DoublePoint2D(3, 3), 4), Circle2D(DoublePoint2D(4, 3), 5)}});
    const Arrangement whole(map);
    for (const Face f : whole.faces()) {
      const FaceBoundary2D boundary(whole, f);
      const Arrangement alone(Map{{.curves = {boundary}}});
      REQUIRE(check_subdivision(alone));
      const auto same_size = [&](Face g) { return FaceBoundary2D(alone, g).darts().size() == boundary.darts().size(); };
      CHECK(std::ranges::any_of(alone.faces(), same_size));
      for (const Vertex v : alone.vertices()) CHECK((!alone.point(v) || boundary.box().meets(alone.point(v)->box())));
      if (whole.outer_boundary(f)) CHECK(boundary.darts().front() == whole.outer_boundary(f));
    }
  }
  const Subdivision plane;
  CHECK(FaceBoundary2D(plane, Face(0)).box().is_empty());
  CHECK_THROWS_AS(FaceBoundary2D(plane, Face(1)), InvalidHandle);
}

TEST_CASE("a geometric graph takes edges that cross, and refuses those that miss their ends") {
  IncidenceListGeomGraph2D graph;
  const Vertex a = graph.insert_vertex(IntegerPoint2D(2, 2)), b = graph.insert_vertex(DoublePoint2D(0, 0));
  const Vertex far = graph.insert_vertex({});
  const Edge e = graph.insert_edge(a, b);
  graph.insert_edge(far, far, Line2D(XY{0, 1}, XY{1, 0}));
  const Ray2D east(XY{0, 0}, XY{1, 0});
  graph.insert_edge(b, far, east);
  CHECK(graph.rightward_dart(e) == backward_dart(e));
  CHECK(graph.curve(e)->side_of(HomogeneousPoint2D(1, 1, 3)) == Sign::zero);
  CHECK(graph.box().x.hi == 2);

  CHECK_THROWS_AS(graph.insert_edge(a, a), InvalidEdit);
  CHECK_THROWS_AS(graph.insert_edge(a, far), InvalidEdit);
  CHECK_THROWS_AS(graph.insert_edge(a, far, east), InvalidEdit);
  CHECK_THROWS_AS(graph.insert_edge(far, b, east), InvalidEdit);
  CHECK_THROWS_AS(graph.insert_vertex({}), InvalidEdit);
  graph.remove_vertex(far);
  CHECK_THROWS_AS(graph.insert_edge(a, far), InvalidHandle);
  CHECK(!graph.infinite_vertex());
  CHECK(graph.num_edges() == 1);
  CHECK(check_graph(graph));
}
