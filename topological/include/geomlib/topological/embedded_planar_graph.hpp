#pragma once

#include <cstddef>
#include <memory>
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

/// An embedded planar graph with the Euler edits, which keep it one. What follows is their whole contract, and
/// `certify_embedded_planar_graph` checks it.
///
/// - The empty graph, which is what a new one is and what `clear` leaves, has face 0 and nothing else.
/// - Loops, parallel edges and any number of components are allowed. After every edit, each face lists exactly one dart
///   of each of its boundaries, and each of its isolated vertices, in any order.
/// - An edit keeps the index of every vertex, edge and face that it does not remove, and the cyclic order of the darts
///   that it does not touch. It may change `first_dart` and `boundary`. A new cell may get any unused index.
/// - Once a cell is removed, `vertex_at`, `edge_at` or `face_at` gives none for its index, and `num_vertices`,
///   `num_edges` or `num_faces` is one less. So a representation overrides those six, whether or not it reuses indices.
/// - An edit throws InvalidHandle if it is given a vertex, edge, dart or face that is not there, and InvalidEdit in the
///   cases named below. Either way it changes nothing.
class EmbeddedPlanarGraph : public virtual InspectableEmbeddedPlanarGraph, public virtual Container {
 public:
  /// Replaces the whole graph, and keeps the embedding's numbers. The embedding must be valid.
  virtual void assign(Embedding embedding) = 0;

  /// Adds an isolated vertex to a face.
  virtual Vertex insert_vertex(Face f) = 0;
  /// Removes an isolated vertex. Refused if the vertex has an edge.
  virtual void remove_vertex(Vertex v) = 0;

  /// Adds an edge, forward from one corner of a face to another.
  ///
  /// Each new dart comes next after its corner's dart, counterclockwise. If the corners are the same, the backward dart
  /// comes next after the forward one, so the loop has its empty side to the left. An end that was isolated leaves the
  /// face's list.
  ///
  /// If the corners were on different boundaries, those become one. If they were on one boundary, or are the same
  /// isolated vertex, the face is split: the boundary on the given side of the forward dart gets a new face to itself,
  /// and the face's other boundaries and isolated vertices stay in the old one.
  ///
  /// Refused if the corners open into different faces, if a corner's dart does not leave its vertex, or if a corner has
  /// no dart though its vertex has an edge.
  virtual Edge insert_edge(Corner from, Corner to, NewFace side) = 0;
  /// Removes an edge but not its ends, and returns the face that is left where it was.
  ///
  /// If the edge has two faces, the one with the lower index takes over the other's boundaries and isolated vertices.
  /// If it has one face on both sides, its boundary may fall in two. An end that has no other edge becomes an isolated
  /// vertex of the returned face.
  virtual Face remove_edge(Edge e) = 0;

  /// Puts a new vertex on e, which then ends there. Returns the new edge from that vertex to the old destination, where
  /// its backward dart takes the place of e's in the cyclic order. Both edges have the left and right faces that e had.
  virtual Edge split_edge(Edge e) = 0;
  /// The reverse: removes the head of d and its other edge. The dart d then reaches that edge's far end, where its twin
  /// takes that edge's place in the cyclic order. Refused unless the head has exactly two darts, of two edges.
  virtual void merge_edges(Dart d) = 0;

  /// Moves the boundary that d belongs to, with all that hangs on it, into another face. It shares out the holes after
  /// a split. Only the darts of that boundary change their left face, and a move to its own face does nothing.
  ///
  /// Refused if the face is a part of what moves: that is, if it can be reached from the far side of the boundary,
  /// across edges, without entering the boundary's present face.
  virtual void move_boundary(Dart d, Face to) = 0;
  /// Moves an isolated vertex into another face. Refused if the vertex has an edge.
  virtual void move_vertex(Vertex v, Face to) = 0;

  /// An independent graph with the same vertices, edges and faces under the same indices. A subdivision is copied
  /// through it. The default gives a HalfEdgeGraph; override it to have copies keep your representation.
  virtual std::unique_ptr<EmbeddedPlanarGraph> clone_graph() const;

  /// The heap memory in use, in bytes, or 0 if unknown.
  virtual std::size_t memory_bytes() const { return 0; }
};

}  // namespace geomlib
