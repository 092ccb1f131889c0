#pragma once

#include <cstddef>
#include <vector>

#include "geomlib/topological/embedded_planar_graph.hpp"

namespace geomlib {

/// The dual of an embedded planar graph, as a view that copies nothing and follows the graph's edits. Its vertices are
/// the graph's faces. It shares the graph's edges and darts: here, dart d runs from `right_face(d)` to `left_face(d)`.
///
///     const DualGraph dual = subdivision.dual();  // name it: a range does not keep a temporary alive
///     for (Dart d : dual.darts(DualGraph::dual_vertex(face))) visit(DualGraph::primal_face(dual.head(d)));
///
/// Round a vertex come the face's boundaries, one after the other. The dual's own faces are the graph's vertices only
/// if the graph is connected; otherwise the methods about faces throw Unsupported, and the rest still work.
class DualGraph final : public InspectableEmbeddedPlanarGraph {
 public:
  /// The graph that this is the dual of.
  const InspectableEmbeddedPlanarGraph& primal() const { return *primal_; }

  /// The dual vertex that stands for a face.
  static Vertex dual_vertex(Face f) { return Vertex(f.index(), f.stamp()); }
  /// The face that a dual vertex stands for.
  static Face primal_face(Vertex v) { return Face(v.index(), v.stamp()); }
  /// The dual face that stands for a vertex.
  static Face dual_face(Vertex v) { return Face(v.index(), v.stamp()); }
  /// The vertex that a dual face stands for.
  static Vertex primal_vertex(Face f) { return Vertex(f.index(), f.stamp()); }

  /// \cond
  Index vertex_bound() const override { return primal_->face_bound(); }
  Index edge_bound() const override { return primal_->edge_bound(); }
  Vertex vertex_at(Index index) const override { return dual_vertex(primal_->face_at(index)); }
  Edge edge_at(Index index) const override { return primal_->edge_at(index); }
  std::size_t num_vertices() const override { return primal_->num_faces(); }
  std::size_t num_edges() const override { return primal_->num_edges(); }
  bool is_directed(Edge e) const override { return primal_->is_directed(e); }
  Vertex tail(Dart d) const override { return dual_vertex(primal_->right_face(d)); }
  Dart first_dart(Vertex v) const override;
  Dart next_dart(Dart d) const override;
  Dart previous_dart(Dart d) const override;
  void out_neighbours(Vertex v, std::vector<Neighbour>& neighbours) const override;

  Index face_bound() const override;
  Face face_at(Index index) const override;
  std::size_t num_faces() const override;
  Face left_face(Dart d) const override;
  Index num_boundaries(Face f) const override;
  Dart boundary(Face f, Index i) const override;
  Index num_isolated_vertices(Face f) const override;
  Vertex isolated_vertex(Face f, Index i) const override;
  Face surrounding_face(Vertex v) const override;
  /// \endcond

 private:
  friend class InspectableEmbeddedPlanarGraph;
  explicit DualGraph(const InspectableEmbeddedPlanarGraph* primal) : primal_(primal) {}
  void require_connected() const;

  const InspectableEmbeddedPlanarGraph* primal_;
};

}  // namespace geomlib
