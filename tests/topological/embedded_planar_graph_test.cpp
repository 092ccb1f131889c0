// The edits are tested through their conformance kit. Here is the rest.
#include <doctest/doctest.h>

#include <algorithm>
#include <random>

#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/combinatorial/error.hpp"
#include "geomlib/topological/dual_graph.hpp"
#include "geomlib/topological/half_edge_graph.hpp"
#include "geomlib/topological/incidence_graph.hpp"
#include "geomlib/topological/quad_edge_graph.hpp"

using namespace geomlib;

namespace {

/// One cycle, with face 1 inside.
Embedding cycle_embedding(Index n) {
  Embedding cycle{n, 2, {}, {}, {}, {}};
  for (Index e = 0; e < n; ++e) {
    cycle.tail.insert(cycle.tail.end(), {e, (e + 1) % n});
    cycle.next_dart.insert(cycle.next_dart.end(), {2 * ((e + n - 1) % n) + 1, 2 * ((e + 1) % n)});
    cycle.left_face.insert(cycle.left_face.end(), {1, 0});
  }
  return cycle;
}

/// Adds a chord, a loop or a dangling edge at a random dart.
void grow(EmbeddedPlanarGraph& graph, std::mt19937& random) {
  const Dart from(random() % (2 * graph.edge_bound()));
  Dart to = from;
  for (auto steps = random() % 5; steps > 0; --steps) to = graph.next_in_face(to);
  const Corner target =
      random() % 3 == 0 ? Corner{graph.insert_vertex(graph.left_face(to)), {}} : Corner{graph.tail(to), to};
  graph.insert_edge({graph.tail(from), from}, target, NewFace::left);
}

}  // namespace

TEST_CASE_TEMPLATE("the dual follows edits, and its dual is the graph reversed", G, HalfEdgeGraph, QuadEdgeGraph,
                   IncidenceGraph) {
  G graph;
  const DualGraph dual = graph.dual();
  const DualGraph twice = dual.dual();
  CHECK(check_embedding(dual));
  graph.insert_vertex(Face(0));
  CHECK(check_embedding(dual));
  graph.assign(cycle_embedding(3));
  std::mt19937 random(1);
  for (int i = 0; i < 40; ++i) {
    grow(graph, random);
    REQUIRE(check_embedding(dual));
  }
  CHECK(dual.num_vertices() == graph.num_faces());
  for (const Edge e : graph.edges()) {
    CHECK(DualGraph::primal_face(dual.destination(e)) == graph.left_face(forward_dart(e)));
    CHECK(twice.origin(e) == graph.destination(e));
  }

  // Islands make faces with several boundaries.
  for (int i = 0; i < 40; ++i) {
    const Vertex v = graph.insert_vertex(Face(i % 2));
    graph.insert_edge({v, {}}, {v, {}}, NewFace::left);
    grow(graph, random);
  }
  CHECK(check_graph(dual));
  for (const Face f : graph.faces()) {
    std::vector<Dart> expected;
    for (const Dart first : graph.boundaries(f))
      std::ranges::copy(graph.boundary_darts(first), std::back_inserter(expected));
    CHECK(std::ranges::equal(graph.darts(f), expected));
    CHECK(std::ranges::equal(graph.incident_edges(f), expected, {}, {}, edge_of));
  }
  for (const Edge e : dual.edges()) CHECK(dual.previous_dart(dual.next_dart(forward_dart(e))) == forward_dart(e));
  CHECK_THROWS_AS(dual.num_faces(), Unsupported);
}

TEST_CASE_TEMPLATE("a malformed embedding is refused and changes nothing", G, HalfEdgeGraph, QuadEdgeGraph,
                   IncidenceGraph) {
  G graph;
  graph.assign(cycle_embedding(4));
  for (const auto spoil : {
           +[](Embedding& e) { e.tail.pop_back(); },
           +[](Embedding& e) { e.tail[0] = 7; },
           +[](Embedding& e) { e.next_dart[0] = 0; },
           +[](Embedding& e) { e.left_face[0] = 0; },
           +[](Embedding& e) { e.num_vertices = 4; },
           +[](Embedding& e) { e.num_faces = 0; },
           +[](Embedding& e) { e.isolated.emplace_back(0, 0); },
       }) {
    Embedding bad = cycle_embedding(3);
    spoil(bad);
    CHECK_THROWS_AS(graph.assign(bad), InvalidEdit);
  }
  CHECK_THROWS_AS(graph.remove_edge(Edge(4)), InvalidHandle);
  CHECK_THROWS_AS(graph.insert_vertex(Face()), InvalidHandle);
  CHECK_THROWS_AS(graph.insert_edge({Vertex(0), Dart(2)}, {Vertex(0), Dart(0)}, NewFace::left), InvalidEdit);
  CHECK(graph.num_edges() == 4);
  CHECK(check_embedding(graph));
}

TEST_CASE("a graph has just the handles that are in use") {
  HalfEdgeGraph graph;
  CHECK(graph.darts(Face(0)).empty());
  graph.assign(cycle_embedding(4));
  const Edge gone = graph.edge_at(1);
  graph.remove_edge(gone);
  CHECK((graph.has(Vertex(3)) && graph.has(Edge(3)) && graph.has(Face(0))));
  CHECK_FALSE((graph.has(gone) || graph.has(Face(1))));
  CHECK_FALSE((graph.has(Vertex(4)) || graph.has(Edge(4)) || graph.has(Face(2))));
  CHECK_FALSE((graph.has(Vertex()) || graph.has(Edge()) || graph.has(Face())));
  REQUIRE(graph.split_edge(Edge(0)) == gone);
  CHECK(graph.has(gone) == !GEOMLIB_CHECKED);

  struct Wrapper final : InspectableGraph {  // whose `vertex_at` and `edge_at` give no stamps
    const InspectableGraph* inner = nullptr;
    Index vertex_bound() const override { return inner->vertex_bound(); }
    Index edge_bound() const override { return inner->edge_bound(); }
    Vertex tail(Dart d) const override { return inner->tail(d); }
    Dart first_dart(Vertex v) const override { return inner->first_dart(v); }
    Dart next_dart(Dart d) const override { return inner->next_dart(d); }
  } wrapper;
  wrapper.inner = &graph;
  CHECK(check_graph(wrapper));
}

TEST_CASE("the checker rejects embeddings that do not fit in the plane") {
  const auto fault_of = [](Embedding embedding) {
    HalfEdgeGraph graph;
    graph.assign(std::move(embedding));
    return check_embedding(graph).message;
  };
  // Two loops that cross at one vertex: a torus.
  CHECK(fault_of({1, 1, {0, 0, 0, 0}, {2, 3, 1, 0}, {0, 0, 0, 0}, {}}).find("not planar") != std::string::npos);
  // A loop with one face on both sides, and a face that touches nothing.
  CHECK(fault_of({1, 1, {0, 0}, {1, 0}, {0, 0}, {}}).find("already touches") != std::string::npos);
  CHECK(fault_of({1, 3, {0, 0}, {1, 0}, {0, 1}, {}}).find("no path") != std::string::npos);
}

TEST_CASE("round the node of an edge come its ends and its sides") {
  IncidenceGraph graph;
  graph.assign(cycle_embedding(3));
  std::mt19937 random(2);
  for (int i = 0; i < 20; ++i) grow(graph, random);
  const InspectableOrderedGraph& inner = graph.incidences();
  CHECK(inner.num_edges() == 4 * graph.num_edges());
  for (const Edge e : graph.edges()) {
    std::vector<Vertex> around;
    for (const Dart d : inner.darts(graph.node(e))) around.push_back(inner.head(d));
    CHECK(around == std::vector{graph.node(graph.origin(e)), graph.node(backward_dart(e)),
                                graph.node(graph.destination(e)), graph.node(forward_dart(e))});
  }
}

TEST_CASE_TEMPLATE("the compact representations take under 40 bytes an edge", G, HalfEdgeGraph, QuadEdgeGraph) {
  Embedding cycle = cycle_embedding(4096);
  G graph;
  graph.assign(std::move(cycle));
  CHECK(graph.memory_bytes() < 4096 * (GEOMLIB_CHECKED ? 48 : 40));
}
