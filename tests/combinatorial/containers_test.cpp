// What the conformance kits do not see: iterators, other element types, copies, and stamps.
#include <doctest/doctest.h>

#include <algorithm>
#include <memory>
#include <numeric>
#include <string>

#include "geomlib/combinatorial/array_sequence.hpp"
#include "geomlib/combinatorial/decoration.hpp"
#include "geomlib/combinatorial/hash_dictionary.hpp"
#include "geomlib/combinatorial/heap_priority_queue.hpp"
#include "geomlib/combinatorial/incidence_list_graph.hpp"
#include "geomlib/combinatorial/linked_circular_sequence.hpp"
#include "geomlib/combinatorial/linked_sequence.hpp"
#include "geomlib/combinatorial/linked_tree.hpp"
#include "geomlib/combinatorial/tree_dictionary.hpp"

using namespace geomlib;

static_assert(std::ranges::bidirectional_range<Sequence<int>>);
static_assert(std::ranges::bidirectional_range<const InspectableSequence<int>>);
static_assert(std::ranges::random_access_range<ArraySequence<bool>>);
static_assert(std::ranges::forward_range<InspectableCircularSequence<int>>);
static_assert(std::ranges::forward_range<InspectableBinaryTree<int>>);
static_assert(std::ranges::forward_range<InspectableDictionary<int, int>>);

namespace {

template <class Letters>
std::string spelled(const Letters& letters) {
  return {letters.begin(), letters.end()};
}

template <class Nodes>
std::string spelled(const InspectableTree<char>& tree, const Nodes& nodes) {
  std::string word;
  for (const TreeNode n : nodes) word += tree.element(n);
  return word;
}

}  // namespace

TEST_CASE_TEMPLATE("sequences work with the standard algorithms", S, LinkedSequence<char>, ArraySequence<char>) {
  S letters{'a', 'b', 'c', 'd'};
  Sequence<char>& sequence = letters;
  const SequencePosition second = sequence.at_rank(1);
  std::ranges::reverse(sequence);
  CHECK(spelled(sequence) == "dcba");
  CHECK(sequence.element(second) == 'c');
  sequence.swap_elements(second, sequence.last());
  CHECK(spelled(letters) == "dabc");
  CHECK_THROWS_AS(sequence.insert_after(SequencePosition(9), 'x'), InvalidHandle);

  S copy = letters;
  copy.remove(second);
  CHECK(spelled(copy) == "dbc");
  CHECK(spelled(letters) == "dabc");
  const S moved = std::move(copy);
  copy.insert_last('z');  // NOLINT(bugprone-use-after-move): what is left behind must be usable
  CHECK(spelled(moved) + spelled(copy) == "dbcz");
}

TEST_CASE("an array sequence sorts, and is a queue in constant time a step") {
  ArraySequence<int> numbers{3, 1, 2};
  std::sort(numbers.begin(), numbers.end());
  CHECK(numbers.element(numbers.first()) == 1);
  for (int i = 0; i < 20'000; ++i) numbers.insert_first(-i);
  for (int i = 0; i < 20'000; ++i) numbers.remove(numbers.first());
  CHECK(std::accumulate(numbers.begin(), numbers.end(), 0) == 6);
}

TEST_CASE("a circular sequence goes once round") {
  LinkedCircularSequence<char> cycle;
  CHECK(spelled(cycle).empty());
  const SequencePosition a = cycle.insert_after({}, 'a'), c = cycle.insert_after(a, 'c');
  cycle.insert_before(c, 'b');
  CHECK(spelled(cycle) == "abc");
  CHECK(*std::next(cycle.positions_from(c).begin()) == a);
  CHECK_THROWS_AS(cycle.insert_after({}, 'x'), InvalidHandle);
}

TEST_CASE("a binary tree has three orders, of each subtree") {
  LinkedBinaryTree<char> tree, rest;
  CHECK(spelled(tree).empty());
  const TreeNode d = tree.insert_root('d'), b = tree.insert_child(d, Child::left, 'b');
  tree.insert_child(b, Child::right, 'c');
  tree.insert_child(b, Child::left, 'a');
  const TreeNode f = tree.insert_child(tree.insert_child(d, Child::right, 'e'), Child::right, 'f');
  CHECK(spelled(tree) == "dbacef");
  CHECK(spelled(tree, tree.inorder(d)) == "abcdef");
  CHECK(spelled(tree, tree.postorder(d)) == "acbfed");
  CHECK(spelled(tree, tree.preorder(b)) + spelled(tree, tree.inorder(b)) + spelled(tree, tree.postorder(b)) ==
        "bacabcacb");
  CHECK(spelled(tree, tree.children(d)) == "be");
  CHECK(tree.depth(f) == 2);

  tree.cut(b, rest);
  CHECK_THROWS_AS(tree.cut(f, rest), InvalidEdit);
  CHECK_THROWS_AS(tree.link(f, Child::left, tree), InvalidEdit);
  tree.link(f, Child::right, rest);
  CHECK(spelled(tree, tree.inorder(d)) == "defabc");
  CHECK(!tree.link(f, Child::left, rest));
}

TEST_CASE("a deep tree of elements that cannot be copied is cut without recursion") {
  LinkedTree<std::unique_ptr<int>> tree, lower;
  TreeNode n = tree.insert_root(nullptr);
  for (int i = 0; i < 30'000; ++i) n = tree.insert_child(n, std::make_unique<int>(i));
  tree.cut(tree.first_child(tree.root()), lower);
  CHECK(tree.size() == 1);
  CHECK(*lower.element(*lower.postorder(lower.root()).begin()) == 29'999);
}

TEST_CASE("a priority queue takes any order") {
  HeapPriorityQueue<int, std::unique_ptr<char>, std::greater<>> queue;
  const Entry a = queue.insert(1, std::make_unique<char>('a'));
  queue.insert(5, std::make_unique<char>('b'));
  queue.replace_key(a, 7);
  CHECK(*queue.remove_min().second == 'a');
  CHECK(queue.remove_min().first == 5);
  CHECK_THROWS_AS(queue.remove_min(), InvalidHandle);
}

TEST_CASE_TEMPLATE("a copy of a dictionary is its own", D, TreeDictionary<std::string, int>,
                   HashDictionary<std::string, int>) {
  auto original = std::make_unique<D>();
  const Entry oak = original->insert("oak", 1);
  original->insert("elm", 2);
  original->insert("oak", 4);
  D copy;
  copy = *original;
  original.reset();
  CHECK(std::ranges::distance(copy.find_all("oak")) == 2);
  copy.replace_key(oak, "ash");
  CHECK(copy.find("ash") == oak);
  CHECK(!copy.contains("yew"));
  int sum = 0;
  for (const auto [key, value] : copy) sum += key == "elm" ? 0 : value;
  CHECK(sum == 5);
}

TEST_CASE("decorations grow with their container") {
  IncidenceListGraph graph;
  const Vertex u = graph.insert_vertex();
  VertexMap<int> depth(graph, -1);
  DartMap<bool> marked(graph);
  const Vertex v = graph.insert_vertex();
  const Edge e = graph.insert_edge(u, v);
  CHECK(std::as_const(depth)[v] == -1);
  depth[v] = 3;
  marked[backward_dart(e)] = true;
  CHECK(depth[u] + depth[v] == 2);
  CHECK(marked[forward_dart(e)] != marked[backward_dart(e)]);
  depth.reset(v);
  CHECK(depth[v] == -1);
  CHECK_THROWS_AS(depth[Vertex()], InvalidHandle);

  LinkedSequence<char> letters{'a'};
  CHECK(Decoration<SequencePosition, std::string>(letters, "new")[letters.first()] == "new");
}

TEST_CASE("checked builds catch stale and foreign handles" * doctest::skip(GEOMLIB_CHECKED == 0)) {
  IncidenceListGraph graph, other;
  const Vertex stale = graph.insert_vertex(), foreign = other.insert_vertex();
  graph.remove_vertex(stale);
  const Vertex v = graph.insert_vertex();
  REQUIRE(v == stale);
  CHECK_THROWS_AS(graph.first_dart(stale), InvalidHandle);
  CHECK_THROWS_AS(graph.insert_edge(v, foreign), InvalidHandle);
  CHECK(graph.degree(Vertex(v.index())) == 0);
}
