// The containers and the plain graph pass their kits.
#include <doctest/doctest.h>

#include "geomlib/algorithms/checking/container_kits.hpp"
#include "geomlib/algorithms/checking/graph_kits.hpp"
#include "geomlib/combinatorial/array_sequence.hpp"
#include "geomlib/combinatorial/hash_dictionary.hpp"
#include "geomlib/combinatorial/heap_priority_queue.hpp"
#include "geomlib/combinatorial/incidence_list_graph.hpp"
#include "geomlib/combinatorial/linked_circular_sequence.hpp"
#include "geomlib/combinatorial/linked_sequence.hpp"
#include "geomlib/combinatorial/linked_tree.hpp"
#include "geomlib/combinatorial/tree_dictionary.hpp"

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

TEST_CASE("the incidence list graph passes its kit") { CHECK(certify_graph(make_default<IncidenceListGraph>)); }
