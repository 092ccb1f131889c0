#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "geomlib/topological/ordered_graph.hpp"

namespace geomlib {

/// A face of an embedded planar graph.
using Face = Handle<struct FaceTag>;

class DualGraph;

namespace detail {

/// Walks round each boundary of a face in turn.
template <class Owner>
class FaceDartCursor {
 public:
  FaceDartCursor() = default;
  FaceDartCursor(const Owner& graph, Face face) : graph_(&graph), face_(face), count_(graph.num_boundaries(face)) {
    enter_boundary();
  }
  Dart get() const { return current_; }
  void advance() {
    current_ = graph_->next_in_face(current_);
    if (current_ == first_) enter_boundary();
  }
  bool done() const { return !current_; }
  bool operator==(const FaceDartCursor&) const = default;

 private:
  void enter_boundary() { current_ = first_ = entered_ < count_ ? graph_->boundary(face_, entered_++) : Dart(); }

  const Owner* graph_ = nullptr;
  Face face_;
  Index count_ = 0, entered_ = 0;
  Dart first_, current_;
};

}  // namespace detail

/// An ordered graph drawn in the plane without crossings, read-only. It may be disconnected, so a face has any number
/// of boundaries, in no set order, and of isolated vertices. There is always at least one face.
///
///     for (Dart d : subdivision.darts(face)) use(subdivision.tail(d));
///     for (Dart first : subdivision.boundaries(face)) use(subdivision.boundary_darts(first));
class InspectableEmbeddedPlanarGraph : public virtual InspectableOrderedGraph {
 public:
  /// Every face index is below this.
  virtual Index face_bound() const = 0;
  /// The face to the left of the dart, which is the one between it and `next_dart(d)`.
  virtual Face left_face(Dart d) const = 0;
  /// The number of closed walks that bound the face.
  virtual Index num_boundaries(Face f) const = 0;
  /// Some dart of the face's i-th boundary, with the face to its left.
  virtual Dart boundary(Face f, Index i) const = 0;

  /// The number of isolated vertices in the face. A representation that has any overrides this and the next two.
  virtual Index num_isolated_vertices(Face f) const;
  /// The face's i-th isolated vertex.
  virtual Vertex isolated_vertex(Face f, Index i) const;
  /// The face that holds an isolated vertex.
  virtual Face surrounding_face(Vertex v) const;

  /// The face with this index below the bound, or none if the index is unused.
  virtual Face face_at(Index index) const { return Face(index); }
  /// The number of faces.
  virtual std::size_t num_faces() const { return face_bound(); }
  /// The dart after d on the boundary of its left face.
  virtual Dart next_in_face(Dart d) const { return previous_dart(twin(d)); }
  /// The i for which `boundary(left_face(d), i)` is d itself, or `no_index`. O(boundaries of the face) by default.
  virtual Index boundary_starting_at(Dart d) const;

  using InspectableGraph::has;
  /// Whether the face is there.
  bool has(Face f) const { return f.index() < face_bound() && detail::names(f, face_at(f.index())); }
  /// The dart before d on the boundary of its left face.
  Dart previous_in_face(Dart d) const { return twin(next_dart(d)); }
  /// The face to the right of the dart.
  Face right_face(Dart d) const { return left_face(twin(d)); }
  /// The face that a corner opens into.
  Face face_of(Corner c) const { return c.dart ? left_face(c.dart) : surrounding_face(c.vertex); }
  /// The dual graph, as a view that copies nothing. Include dual_graph.hpp to use it.
  DualGraph dual() const;

  /// All faces, by ascending index.
  auto faces() const { return Range(detail::SlotCursor<Self, &Self::face_at>(*this, face_bound())); }
  /// One dart of each boundary of the face.
  auto boundaries(Face f) const { return Range(FaceCursor<&Self::boundary>{this, f, num_boundaries(f)}); }
  /// The darts of the boundary that `first` belongs to, in order from `first`.
  auto boundary_darts(Dart first) const {
    return Range(detail::LinkCursor<Self, Dart, &Self::next_in_face>(*this, first));
  }
  using InspectableGraph::darts;
  using InspectableGraph::incident_edges;
  /// The darts that have the face on their left: the `boundary_darts` of each of its `boundaries` in turn.
  auto darts(Face f) const { return Range(detail::FaceDartCursor<Self>(*this, f)); }
  /// The edges of `darts(f)`. One that has the face on both sides comes twice.
  auto incident_edges(Face f) const {
    return Range(detail::MappedCursor<detail::FaceDartCursor<Self>, edge_of>(*this, f));
  }
  /// The isolated vertices in the face.
  auto isolated_vertices(Face f) const {
    return Range(FaceCursor<&Self::isolated_vertex>{this, f, num_isolated_vertices(f)});
  }

 private:
  using Self = InspectableEmbeddedPlanarGraph;

  template <auto At>
  struct FaceCursor {
    const Self* graph = nullptr;
    Face face;
    Index count = 0;
    Index i = 0;
    auto get() const { return (graph->*At)(face, i); }
    void advance() { ++i; }
    bool done() const { return i == count; }
    bool operator==(const FaceCursor&) const = default;
  };
};

/// A whole embedded planar graph as plain arrays of indices, for loading one in nearly linear time.
struct Embedding {
  Index num_vertices = 0;                         ///< The vertices are numbered from 0.
  Index num_faces = 1;                            ///< So are the faces.
  std::vector<Index> tail;                        ///< For each dart, the vertex that it leaves.
  std::vector<Index> next_dart;                   ///< For each dart, the next one counterclockwise round its tail.
  std::vector<Index> left_face;                   ///< For each dart, the face to its left.
  std::vector<std::pair<Index, Index>> isolated;  ///< Each isolated vertex, and the face that holds it.
};

/// Which side of a new edge becomes the new face, if the edge splits one.
enum class NewFace { left, right };

/// An embedded planar graph with the Euler edits, which keep it one. A refused edit throws InvalidEdit.
class EmbeddedPlanarGraph : public virtual InspectableEmbeddedPlanarGraph, public virtual Container {
 public:
  /// Replaces the whole graph, and keeps the embedding's numbers. The embedding must be valid.
  virtual void assign(Embedding embedding) = 0;

  /// Adds an isolated vertex to a face.
  virtual Vertex insert_vertex(Face f) = 0;
  /// Removes an isolated vertex.
  virtual void remove_vertex(Vertex v) = 0;

  /// Adds an edge, forward from one corner of a face to another. If both are on one boundary the face is split: the
  /// given side becomes a new face, and the face's other boundaries and isolated vertices stay in the old one.
  /// If the corners are the same, the loop has its empty side to the left.
  virtual Edge insert_edge(Corner from, Corner to, NewFace side) = 0;
  /// Removes an edge but not its ends. Of two faces that merge, the lower index survives. Returns the face left over.
  virtual Face remove_edge(Edge e) = 0;

  /// Puts a new vertex on e, which then ends there. Returns the new edge from that vertex to the old destination.
  virtual Edge split_edge(Edge e) = 0;
  /// The reverse: removes the head of d, which has degree 2, and its other edge. The dart d then reaches that edge's
  /// far end.
  virtual void merge_edges(Dart d) = 0;

  /// Moves the boundary that d belongs to, with all that hangs on it, into another face, which must not be a part of
  /// what moves. It shares out the holes after a split.
  virtual void move_boundary(Dart d, Face to) = 0;
  /// Moves an isolated vertex into another face.
  virtual void move_vertex(Vertex v, Face to) = 0;

  /// The heap memory in use, in bytes, or 0 if unknown.
  virtual std::size_t memory_bytes() const { return 0; }
};

}  // namespace geomlib
