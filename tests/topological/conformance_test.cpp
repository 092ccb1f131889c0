// The ordered and the embedded graphs pass their kits.
#include <doctest/doctest.h>

#include "geomlib/algorithms/checking/graph_kits.hpp"
#include "geomlib/topological/half_edge_graph.hpp"
#include "geomlib/topological/incidence_graph.hpp"
#include "geomlib/topological/linked_ordered_graph.hpp"
#include "geomlib/topological/quad_edge_graph.hpp"

using namespace geomlib;

TEST_CASE("the linked ordered graph passes its kit") { CHECK(certify_ordered_graph(make_default<LinkedOrderedGraph>)); }

TEST_CASE_TEMPLATE("each embedded graph passes its kit", Representation, HalfEdgeGraph, QuadEdgeGraph, IncidenceGraph) {
  CHECK(certify_embedded_planar_graph(make_default<Representation>, {.rounds = 100}));
}
