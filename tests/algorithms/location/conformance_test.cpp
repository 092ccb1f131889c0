// Every registered locator passes its kit, so a new one needs no test of this kind.
#include <doctest/doctest.h>

#include "geomlib/algorithms/checking/locator_kit.hpp"
#include "geomlib/topological/half_edge_graph.hpp"
#include "geomlib/topological/incidence_graph.hpp"
#include "geomlib/topological/quad_edge_graph.hpp"

using namespace geomlib;

TEST_CASE("every locator passes its kit on each representation") {
  std::uint64_t seed = 0;
  for (const LocatorEntry& entry : locators()) {
    CAPTURE(entry.name);
    CHECK(certify_locator(entry, {.seed = ++seed, .rounds = entry.name == default_locator ? 40 : 24},
                          make_default<HalfEdgeGraph>));
    CHECK(certify_locator(entry, {.seed = ++seed, .rounds = 8}, make_default<QuadEdgeGraph>));
    CHECK(certify_locator(entry, {.seed = ++seed, .rounds = 8}, make_default<IncidenceGraph>));
  }
}
