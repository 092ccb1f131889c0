#pragma once

#include <functional>
#include <memory>

#include "geomlib/geometric/planar_subdivision.hpp"

namespace geomlib {

/// The base for a subdivision that keeps points and curves in storage of its own. It owns an embedded planar graph and
/// forwards every topological question to it, which leaves four methods to write:
///
///     class MyPlane final : public ForwardingSubdivision {
///      public:
///       AnyPoint point(Vertex v) const override {
///         return v == infinite_vertex() ? AnyPoint() : AnyPoint::borrow(*points_[v]);
///       }
///       AnyMonotoneCurve curve(Edge e) const override { return AnyMonotoneCurve::borrow(*curves_[e]); }
///      private:
///       void set_point(Vertex v, const Point2D& point) override { points_[v] = &point; }
///       void set_curve(Edge e, const MonotoneCurve2D& curve) override { curves_[e] = &curve; }
///       VertexMap<const Point2D*> points_;
///       EdgeMap<const MonotoneCurve2D*> curves_;
///     };
///
/// Such a class can be copied and moved as it stands. To be assigned to, it needs an `operator=` that calls
/// `take_over`, because observers must not hear of the change before its own tables are in place.
class ForwardingSubdivision : public PlanarSubdivision {
 public:
  /// The graph that it answers from.
  const EmbeddedPlanarGraph& representation() const { return *topology_; }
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

  Vertex infinite_vertex() const final { return infinite_; }
  Dart rightward_dart(Edge e) const final { return forward_dart(e); }
  /// \endcond

 protected:
  /// The empty plane, on the given graph, which is cleared, or on a HalfEdgeGraph. Edits use the tester and the
  /// constructor, which must outlive it.
  explicit ForwardingSubdivision(std::unique_ptr<EmbeddedPlanarGraph> topology = nullptr,
                                 const GeomTester2D& tester = exact_tester(),
                                 const GeomConstructor2D& constructor = exact_constructor());
  /// Copies the graph with `EmbeddedPlanarGraph::clone_graph`.
  ForwardingSubdivision(const ForwardingSubdivision& other);
  /// Takes the graph, and leaves the other an empty HalfEdgeGraph.
  ForwardingSubdivision(ForwardingSubdivision&& other) noexcept;

  /// Assignment, announced as one change. It takes the other's graph, and `move_tables`, which must not throw, moves
  /// what the subclass stores. The other is then fit only to be destroyed, so pass a parameter taken by value.
  void take_over(ForwardingSubdivision&& other, const std::function<void()>& move_tables);

  EmbeddedPlanarGraph& topology() final { return *topology_; }
  void set_infinite_vertex(Vertex v) final { infinite_ = v; }

 private:
  std::unique_ptr<EmbeddedPlanarGraph> topology_;
  Vertex infinite_;
};

}  // namespace geomlib
