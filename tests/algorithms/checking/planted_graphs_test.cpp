// Each class wraps a good graph and plants one fault in it. With no fault it passes.
#include <set>

#include "geomlib/algorithms/checking/graph_kits.hpp"
#include "geomlib/topological/half_edge_graph.hpp"
#include "geomlib/topological/linked_ordered_graph.hpp"
#include "planted.hpp"

using namespace geomlib;

namespace {

template <class Interface, class Good>
struct GraphWrapper : Interface {
  Index vertex_bound() const override { return good.vertex_bound(); }
  Index edge_bound() const override { return good.edge_bound(); }
  Vertex vertex_at(Index index) const override { return good.vertex_at(index); }
  Edge edge_at(Index index) const override { return good.edge_at(index); }
  std::size_t num_vertices() const override { return good.num_vertices(); }
  std::size_t num_edges() const override { return good.num_edges(); }
  Vertex tail(Dart d) const override { return good.tail(d); }
  Dart first_dart(Vertex v) const override { return good.first_dart(v); }
  Dart next_dart(Dart d) const override { return good.next_dart(d); }
  void clear() override { good.clear(); }
  void remove_vertex(Vertex v) override { good.remove_vertex(v); }
  Good good;
};

struct FaultyGraph final : GraphWrapper<OrderedGraph, LinkedOrderedGraph> {
  enum Fault { none, loop_counts_once, inherits_direction, ignores_corners, never_returns, counts_gaps } fault = none;
  std::size_t num_edges() const override { return fault == counts_gaps ? edge_bound() : good.num_edges(); }
  Dart next_dart(Dart d) const override {
    return fault == never_returns && good.next_dart(d) == first_dart(tail(d)) ? d : good.next_dart(d);
  }
  std::size_t degree(Vertex v) const override {
    const auto around = good.incident_edges(v);
    return fault == loop_counts_once ? std::set(around.begin(), around.end()).size() : good.degree(v);
  }
  bool is_directed(Edge e) const override {
    return fault == inherits_direction ? flags.contains(e) : good.is_directed(e);
  }
  void set_directed(Edge e, bool directed) override {
    good.set_directed(e, directed);
    flags.erase(e);
    if (directed) flags.insert(e);
  }
  Vertex insert_vertex() override { return good.insert_vertex(); }
  Edge insert_edge(Vertex u, Vertex v) override { return good.insert_edge(u, v); }
  Edge insert_edge_at(Corner from, Corner to) override {
    return fault == ignores_corners && from.vertex != to.vertex ? insert_edge(from.vertex, to.vertex)
                                                                : good.insert_edge_at(from, to);
  }
  void remove_edge(Edge e) override { good.remove_edge(e); }
  void move_dart(Dart d, Corner to) override { good.move_dart(d, to); }
  std::set<Edge> flags;
};

struct FaultyEmbedding final : GraphWrapper<EmbeddedPlanarGraph, HalfEdgeGraph> {
  enum Fault { none, ignores_side, hides_holes, returns_left, never_moves, merges_backwards, empty_clone } fault = none;
  Index face_bound() const override { return good.face_bound(); }
  Face face_at(Index index) const override { return good.face_at(index); }
  std::size_t num_faces() const override { return good.num_faces(); }
  Face left_face(Dart d) const override { return good.left_face(d); }
  Index num_boundaries(Face f) const override {
    return std::min(good.num_boundaries(f), fault == hides_holes ? 1 : no_index);
  }
  Dart boundary(Face f, Index i) const override { return good.boundary(f, i); }
  Index num_isolated_vertices(Face f) const override { return good.num_isolated_vertices(f); }
  Vertex isolated_vertex(Face f, Index i) const override { return good.isolated_vertex(f, i); }
  Face surrounding_face(Vertex v) const override { return good.surrounding_face(v); }
  void assign(Embedding embedding) override { good.assign(std::move(embedding)); }
  Vertex insert_vertex(Face f) override { return good.insert_vertex(f); }
  Edge insert_edge(Corner from, Corner to, NewFace side) override {
    return good.insert_edge(from, to, fault == ignores_side ? NewFace::left : side);
  }
  Face remove_edge(Edge e) override {
    const Face left = left_face(forward_dart(e)), kept = good.remove_edge(e);
    return fault == returns_left ? left : kept;
  }
  Edge split_edge(Edge e) override { return good.split_edge(e); }
  void merge_edges(Dart d) override {
    const bool backwards = fault == merges_backwards && degree(head(d)) == 2;
    good.merge_edges(backwards ? twin(next_dart(twin(d))) : d);
  }
  void move_boundary(Dart d, Face to) override { good.move_boundary(d, to); }
  void move_vertex(Vertex v, Face to) override {
    if (fault != never_moves || first_dart(v)) good.move_vertex(v, to);
  }
  std::unique_ptr<EmbeddedPlanarGraph> clone_graph() const override {
    return fault == empty_clone ? std::make_unique<HalfEdgeGraph>() : EmbeddedPlanarGraph::clone_graph();
  }
};

}  // namespace

TEST_CASE("the graph kits reject planted faults") {
  using G = FaultyGraph;
  CHECK(certify_ordered_graph(with_fault<G>(G::none), {.rounds = 10}));
  check_rejected(certify_graph(with_fault<G>(G::loop_counts_once)), "degree gives 1", 3);
  check_rejected(certify_graph(with_fault<G>(G::inherits_direction)), "is_directed");
  check_rejected(certify_graph(with_fault<G>(G::never_returns)), "never returns");
  check_rejected(certify_graph(with_fault<G>(G::counts_gaps)), "claims");
  CHECK(certify_graph(with_fault<G>(G::ignores_corners), {.rounds = 10}));
  check_rejected(certify_ordered_graph(with_fault<G>(G::ignores_corners)), "comes dart");
}

TEST_CASE("the kit for embedded planar graphs rejects planted faults") {
  using G = FaultyEmbedding;
  CHECK(certify_embedded_planar_graph(with_fault<G>(G::none), {.rounds = 10}));
  check_rejected(certify_embedded_planar_graph(with_fault<G>(G::ignores_side)), "splits a face", 3);
  check_rejected(certify_embedded_planar_graph(with_fault<G>(G::hides_holes)), "no face lists");
  check_rejected(certify_embedded_planar_graph(with_fault<G>(G::returns_left)), "left over", 5);
  check_rejected(certify_embedded_planar_graph(with_fault<G>(G::never_moves)), "is in face");
  check_rejected(certify_embedded_planar_graph(with_fault<G>(G::empty_clone)), "of the clone");
  check_rejected(certify_embedded_planar_graph(with_fault<G>(G::merges_backwards)), "merge_edges(");
}
