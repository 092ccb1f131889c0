// The library's own implementations pass the kits.
#include <doctest/doctest.h>

#include "geomlib/algorithms/checking/container_kits.hpp"
#include "geomlib/algorithms/checking/geometry_kits.hpp"
#include "geomlib/algorithms/checking/graph_kits.hpp"
#include "geomlib/combinatorial/array_sequence.hpp"
#include "geomlib/combinatorial/hash_dictionary.hpp"
#include "geomlib/combinatorial/heap_priority_queue.hpp"
#include "geomlib/combinatorial/incidence_list_graph.hpp"
#include "geomlib/combinatorial/linked_circular_sequence.hpp"
#include "geomlib/combinatorial/linked_sequence.hpp"
#include "geomlib/combinatorial/linked_tree.hpp"
#include "geomlib/combinatorial/tree_dictionary.hpp"
#include "geomlib/geometric/counting_tester.hpp"
#include "geomlib/geometric/homogeneous_point.hpp"
#include "geomlib/geometric/integer_point.hpp"
#include "geomlib/geometric/subdivision.hpp"
#include "geomlib/topological/half_edge_graph.hpp"
#include "geomlib/topological/incidence_graph.hpp"
#include "geomlib/topological/linked_ordered_graph.hpp"
#include "geomlib/topological/quad_edge_graph.hpp"

using namespace geomlib;

TEST_CASE("the containers pass their kits") {
  CHECK(certify_sequence(make_default<LinkedSequence<int>>));
  CHECK(certify_sequence(make_default<ArraySequence<int>>));
  CHECK(certify_circular_sequence(make_default<LinkedCircularSequence<int>>));
  CHECK(certify_tree(make_default<LinkedTree<int>>));
  CHECK(certify_binary_tree(make_default<LinkedBinaryTree<int>>));
  CHECK(certify_priority_queue(make_default<HeapPriorityQueue<int, int>>));
  CHECK(certify_dictionary(make_default<HashDictionary<int, int>>));
  CHECK(certify_ordered_dictionary(make_default<TreeDictionary<int, int>>));
}

TEST_CASE("the graphs pass their kits") {
  CHECK(certify_graph(make_default<IncidenceListGraph>));
  CHECK(certify_ordered_graph(make_default<LinkedOrderedGraph>));
}

TEST_CASE_TEMPLATE("each representation passes, alone and under a subdivision", Representation, HalfEdgeGraph,
                   QuadEdgeGraph, IncidenceGraph) {
  CHECK(certify_embedded_planar_graph(make_default<Representation>, {.rounds = 100}));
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
