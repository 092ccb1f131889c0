// The subdivisions, testers and points pass their kits.
#include <doctest/doctest.h>

#include "geomlib/algorithms/checking/geometry_kits.hpp"
#include "geomlib/geometric/counting_tester.hpp"
#include "geomlib/geometric/homogeneous_point.hpp"
#include "geomlib/geometric/integer_point.hpp"
#include "geomlib/geometric/subdivision.hpp"
#include "geomlib/topological/half_edge_graph.hpp"
#include "geomlib/topological/incidence_graph.hpp"
#include "geomlib/topological/quad_edge_graph.hpp"

using namespace geomlib;

TEST_CASE_TEMPLATE("a subdivision passes on each representation", Representation, HalfEdgeGraph, QuadEdgeGraph,
                   IncidenceGraph) {
  CHECK(certify_subdivision([] { return std::make_unique<Subdivision>(make_default<Representation>()); },
                            {.rounds = 20}));
}

TEST_CASE("the exact and the counting tester pass") {
  CHECK(certify_tester(exact_tester(), {.rounds = 200}));
  CHECK(certify_tester(CountingTester2D()));
}

TEST_CASE("all kinds of point pass") {
  CHECK(certify_point([](int x, int y) { return DoublePoint2D(x / 10.0, y / 10.0); }));
  CHECK(certify_point([](int x, int y) { return IntegerPoint2D(x * 4'000'000'001LL, y); }));
  CHECK(certify_point([](int x, int y) { return HomogeneousPoint2D(x, y, -21); }));
  CHECK(certify_point([](int x, int y) { return ExactPoint2D(Rational(x, 6), Rational(y, 7)); }));
}
