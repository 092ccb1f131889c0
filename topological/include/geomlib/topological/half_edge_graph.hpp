#pragma once

#include <cstddef>
#include <vector>

#include "geomlib/topological/detail/dart_rings.hpp"
#include "geomlib/topological/detail/euler_graph.hpp"

namespace geomlib {

namespace detail {
struct GraphArrays;
}

/// An embedded planar graph as half-edges: each dart knows its tail, its two neighbours and its boundary. It is the
/// smallest and quickest representation, at 32 bytes an edge, 4 a vertex and 16 a face.
///
///     HalfEdgeGraph graph;
///     Vertex u = graph.insert_vertex(graph.face_at(0)), v = graph.insert_vertex(graph.face_at(0));
///     Edge e = graph.insert_edge({u, {}}, {v, {}}, NewFace::left);
///
/// Navigation is O(1). An edit that joins or splits boundaries costs the length of the shorter; one that merges faces
/// also costs the number of holes in the face that has fewer.
class HalfEdgeGraph final : public detail::EulerGraph {
 public:
  /// The empty graph.
  HalfEdgeGraph() = default;
  /// A copy of a graph in any representation, with the same indices, in linear time.
  explicit HalfEdgeGraph(const InspectableEmbeddedPlanarGraph& source) { load_copy(source); }

  /// \cond
  Index vertex_bound() const override { return rings_.vertices().bound(); }
  Index edge_bound() const override { return rings_.edges().bound(); }
  Vertex vertex_at(Index index) const override { return rings_.vertices().at<Vertex>(index); }
  Edge edge_at(Index index) const override { return rings_.edges().at<Edge>(index); }
  std::size_t num_vertices() const override { return rings_.vertices().size(); }
  std::size_t num_edges() const override { return rings_.edges().size(); }
  Vertex tail(Dart d) const override { return rings_.tail(d); }
  Dart first_dart(Vertex v) const override { return rings_.first(v); }
  Dart next_dart(Dart d) const override { return rings_.next(d); }
  Dart previous_dart(Dart d) const override { return rings_.previous(d); }
  Dart next_in_face(Dart d) const override { return rings_.previous(twin(d)); }
  Face left_face(Dart d) const override { return face_with(label(d)); }
  std::unique_ptr<EmbeddedPlanarGraph> clone_graph() const override;
  std::size_t memory_bytes() const override;
  /// \endcond

 private:
  friend struct detail::GraphArrays;

  Index label(Dart d) const override { return labels_[rings_.checked(d)]; }
  void set_label(Dart d, Index label) override { labels_[d.index()] = label; }
  void load_links(Embedding labelled) override;
  Vertex add_vertex() override { return rings_.add_vertex(); }
  void drop_vertex(Vertex v) override { rings_.drop_vertex(v); }
  Edge link_edge(Corner from, Corner to, Index left_label, Index right_label) override;
  void unlink_edge(Edge e) override { rings_.drop_edge(e); }
  void relink_dart(Dart d, Corner to) override { rings_.move_dart(d, to); }

  detail::DartRings rings_;
  detail::TightVector<Index> labels_;  // for each dart
};

}  // namespace geomlib
