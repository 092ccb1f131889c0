#include <doctest/doctest.h>

#include "geomlib/algorithms/checking/locator_kit.hpp"
#include "geomlib/topological/half_edge_graph.hpp"
#include "geomlib/topological/incidence_graph.hpp"
#include "geomlib/topological/quad_edge_graph.hpp"

namespace geomlib {
namespace {

TEST_CASE_TEMPLATE("the four locators pass the kit", Topology, HalfEdgeGraph, QuadEdgeGraph, IncidenceGraph) {
  for (const std::string name : {"chain", "trapezoid", "cascade", "mixed"}) {
    CAPTURE(name);
    CHECK(certify_locator(find_locator(name), {.rounds = 10}, make_default<Topology>));
  }
}

}  // namespace
}  // namespace geomlib
