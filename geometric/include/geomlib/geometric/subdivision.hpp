#pragma once

#include <memory>
#include <vector>

#include "geomlib/geometric/geometry_store.hpp"
#include "geomlib/geometric/planar_subdivision.hpp"

namespace geomlib {

/// A whole subdivision as plain arrays, for loading one in nearly linear time. Every edge runs forward from left to
/// right.
struct SubdivisionLayout {
  Embedding embedding;                         ///< The topology. Face 0 is the outer face.
  GeometryStore store;                         ///< Owns the points and curves.
  std::vector<const Point2D*> points;          ///< For each vertex; null for the infinite one.
  std::vector<const MonotoneCurve2D*> curves;  ///< For each edge.
};

/// The library's subdivision: geometry on top of any representation of an embedded planar graph, with all the edits.
///
///     Subdivision plane(std::make_unique<QuadEdgeGraph>());
///     plane.insert_curve(Segment2D({0, 0}, {4, 4}));
class Subdivision : public PlanarSubdivision {
 public:
  /// The empty plane, on the given representation, or on a HalfEdgeGraph. Edits use the tester and the constructor,
  /// which must outlive it.
  explicit Subdivision(std::unique_ptr<EmbeddedPlanarGraph> topology = nullptr,
                       const GeomTester2D& tester = exact_tester(),
                       const GeomConstructor2D& constructor = exact_constructor());

  /// Replaces everything. The layout's geometry must agree with its embedding; malformed arrays throw InvalidEdit.
  void assign(SubdivisionLayout layout);
  void clear() override;
  std::size_t memory_bytes() const override;

  /// \cond
  Index vertex_bound() const final { return topology_->vertex_bound(); }
  Index edge_bound() const final { return topology_->edge_bound(); }
  Index face_bound() const final { return topology_->face_bound(); }
  Vertex vertex_at(Index index) const final { return topology_->vertex_at(index); }
  Edge edge_at(Index index) const final { return topology_->edge_at(index); }
  Face face_at(Index index) const final { return topology_->face_at(index); }
  std::size_t num_vertices() const final { return topology_->num_vertices(); }
  std::size_t num_edges() const final { return topology_->num_edges(); }
  std::size_t num_faces() const final { return topology_->num_faces(); }
  Vertex tail(Dart d) const final { return topology_->tail(d); }
  Dart first_dart(Vertex v) const final { return topology_->first_dart(v); }
  Dart next_dart(Dart d) const final { return topology_->next_dart(d); }
  Dart previous_dart(Dart d) const final { return topology_->previous_dart(d); }
  Dart next_in_face(Dart d) const final { return topology_->next_in_face(d); }
  Face left_face(Dart d) const final { return topology_->left_face(d); }
  Index num_boundaries(Face f) const final { return topology_->num_boundaries(f); }
  Dart boundary(Face f, Index i) const final { return topology_->boundary(f, i); }
  Index boundary_starting_at(Dart d) const final { return topology_->boundary_starting_at(d); }
  Index num_isolated_vertices(Face f) const final { return topology_->num_isolated_vertices(f); }
  Vertex isolated_vertex(Face f, Index i) const final { return topology_->isolated_vertex(f, i); }
  Face surrounding_face(Vertex v) const final { return topology_->surrounding_face(v); }

  AnyPoint point(Vertex v) const final;
  AnyMonotoneCurve curve(Edge e) const final;
  Vertex infinite_vertex() const final { return infinite_; }
  Dart rightward_dart(Edge e) const final { return forward_dart(e); }
  /// \endcond

 private:
  EmbeddedPlanarGraph& topology() final { return *topology_; }
  void set_point(Vertex v, const Point2D& point) final;
  void set_curve(Edge e, const MonotoneCurve2D& curve) final;
  void set_infinite_vertex(Vertex v) final { infinite_ = v; }

  std::unique_ptr<EmbeddedPlanarGraph> topology_;
  GeometryStore store_;
  std::vector<const Point2D*> points_;
  std::vector<const MonotoneCurve2D*> curves_;
  Vertex infinite_;
};

}  // namespace geomlib
