#include <doctest/doctest.h>

#include <cmath>

#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/algorithms/checking/delaunay_checker.hpp"
#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/algorithms/location/triangulation_locators.hpp"
#include "geomlib/algorithms/partition/sketch.hpp"
#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/counting_tester.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "small_meshes.hpp"
#include "support/brute_force.hpp"

using namespace geomlib;
using namespace geomlib::testing;

namespace {

void check_refines(const ConstrainedTriangulation& t, const InspectablePlanarSubdivision& source) {
  CHECK(check_delaunay(t));
  CHECK(t.num_vertices() == source.num_vertices());
  std::size_t constrained = 0;
  for (const Edge e : t.edges()) {
    constrained += t.is_constrained(e);
    const AnyPoint middle = exact_constructor().midpoint(t.point(t.origin(e)), t.point(t.destination(e)));
    CHECK(check_answer(source, middle, t.source_cell(e)));
  }
  CHECK(constrained == source.num_edges());
}

}  // namespace

TEST_CASE("Constrained triangulations of degenerate maps keep all edges and are Delaunay elsewhere") {
  std::mt19937 random(1);
  for (int round = 0; round < 60; ++round) {
    const LatticeShape shape{
        .size = 4 + round % 9, .segments = round % 5, .points = round % 3 * 25, .polygons = round % 4 / 3};
    const Arrangement arrangement(lattice_map(random, shape));
    check_refines(ConstrainedTriangulation(arrangement), arrangement);
  }
}

TEST_CASE("A constrained triangulation keeps the numbers of an edited source") {
  Arrangement arrangement({{.polylines = {{{0, 1}, {9, 1}}}, .points = {{-1, 0}, {4, 0}, {4, 2}, {5, 9}}}});
  arrangement.remove_vertex(Vertex(0));
  const ConstrainedTriangulation t(arrangement);
  check_refines(t, arrangement);
  CHECK(!t.vertex_at(0));
  CHECK_THROWS_AS(t.vertex_of(0), InvalidArgument);
}

TEST_CASE("Long constraints and fans take nearly linear work") {
  constexpr int count = 4000;
  Feature rows{.polylines = {{{-1, 0}, {count, 0}}}}, arcs = rows, fan;
  for (double i = 0; i < count; ++i) {
    for (const double side : {-1, 1}) {
      rows.points.push_back(XY{i, side});
      arcs.points.push_back(XY{i, side * (2 - i * i / count / count)});
    }
    fan.polylines.push_back({{0, 0}, {i, count}});
  }
  for (const Feature& feature : {rows, arcs, fan}) {
    const Arrangement arrangement({feature});
    const CountingTester2D counter;
    const ConstrainedTriangulation t(arrangement, {.tester = &counter});
    CHECK(counter.total() < 100 * arrangement.num_vertices());
    CHECK(check_delaunay(t));
  }
}

TEST_CASE("Curved and unbounded maps are not triangulated") {
  CHECK_THROWS_AS(ConstrainedTriangulation(Arrangement({{.curves = {Line2D(XY{0, 0}, XY{1, 1})}}})), Unsupported);
  CHECK_THROWS_AS(ConstrainedTriangulation(Arrangement({{.curves = {Circle2D(DoublePoint2D(0, 0), 1)}}})), Unsupported);
}

TEST_CASE("The hierarchy is right through several levels, and makes logarithmically many tests") {
  std::mt19937 random(2);
  const Arrangement arrangement(lattice_map(random, {.size = 1000, .segments = 10, .points = 20000, .polygons = 0}));
  CountingTester2D counter;
  const TriangulationLocator locator(arrangement, {.tester = &counter});
  const AnswerChecker checker(arrangement);
  counter.reset();
  for (const XY p : lattice_points(random, 200, 1000)) {
    CHECK(checker.check(DoublePoint2D(p), locator.query(DoublePoint2D(p))));
  }
  CHECK(counter.total() < 200 * 100);
}

TEST_CASE("Walks can be traced and sketched") {
  struct Recorder : SearchTracer, Sketch {
    void enter(const SearchQuery& query, const Region& region) override {
      last = region.cell();
      region.sketch(query, *this);
      CHECK(!region.describe(query).empty());
    }
    void tested(const SearchQuery& query, const Separator& separator, Discrimination) override {
      ++tests;
      separator.sketch(query, *this);
    }
    void point(XY, int) override {}
    void segment(XY, XY, int) override { ++segments; }
    void box(const Box&, int) override {}
    void cell(Cell, int) override {}
    Cell last;
    int tests = 0, segments = 0;
  };
  const Arrangement square({{.polygons = {{{{0, 0}, {4, 0}, {4, 4}, {0, 4}}}}}});
  const TriangleWalkLocator locator(square, WalkRule::brown_faigle);
  Recorder recorder;
  locator.sketch(recorder);
  CHECK(recorder.segments == 1);
  CHECK(locator.trace(DoublePoint2D(2, 2), recorder) == Cell(Face(1)));
  CHECK(recorder.last == Cell(Face(1)));
  CHECK(recorder.tests >= 3);
}
