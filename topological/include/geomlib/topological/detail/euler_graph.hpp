#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "geomlib/topological/detail/face_table.hpp"
#include "geomlib/topological/embedded_planar_graph.hpp"

namespace geomlib::detail {

/// The faces and the Euler edits of the library's three representations, which differ in how they link darts.
///
/// A dart is labelled with its boundary, and a boundary with its face. So an edit that joins or splits boundaries
/// relabels only the smaller one, which is known as small-to-large merging, and a hole changes its face in O(1).
class EulerGraph : public virtual EmbeddedPlanarGraph {
 public:
  /// A boundary, as one of its darts and the face to the left of that.
  struct Boundary {
    Index dart, face;
  };

  Index face_bound() const final { return table_.faces().bound(); }
  Face face_at(Index index) const final { return table_.faces().at<Face>(index); }
  std::size_t num_faces() const final { return table_.faces().size(); }
  Face left_face(Dart d) const override { return face_with(label(d)); }
  Index num_boundaries(Face f) const final;
  Dart boundary(Face f, Index i) const final;
  Index boundary_starting_at(Dart d) const final;
  Index num_isolated_vertices(Face f) const final;
  Vertex isolated_vertex(Face f, Index i) const final;
  Face surrounding_face(Vertex v) const final;

  void clear() final { assign({}); }
  void assign(Embedding embedding) final;
  Vertex insert_vertex(Face f) final;
  void remove_vertex(Vertex v) final;
  Edge insert_edge(Corner from, Corner to, NewFace side) final;
  Face remove_edge(Edge e) final;
  Edge split_edge(Edge e) final;
  void merge_edges(Dart d) final;
  void move_boundary(Dart d, Face to) final;
  void move_vertex(Vertex v, Face to) final;
  std::size_t memory_bytes() const override;

 protected:
  /// Replaces everything by a copy of another graph, with the same indices in use.
  void load_copy(const InspectableEmbeddedPlanarGraph& source);
  /// Replaces the faces. A boundary's label is its place in the list. Each isolated vertex comes with its face.
  void load_faces(Index num_faces, std::span<const Boundary> boundaries,
                  std::span<const std::pair<Index, Index>> isolated);
  Face face_with(Index label) const { return table_.faces().handle<Face>(table_.face_of(label)); }

 private:
  // The links, with the meaning of OrderedGraph's edits. All arguments have been checked.
  virtual Index label(Dart d) const = 0;
  virtual void set_label(Dart d, Index label) = 0;
  virtual void load_links(Embedding labelled) = 0;  // its left_face holds labels
  virtual Vertex add_vertex() = 0;
  virtual void drop_vertex(Vertex v) = 0;
  virtual Edge link_edge(Corner from, Corner to, Index left_label, Index right_label) = 0;
  virtual void unlink_edge(Edge e) = 0;
  virtual void relink_dart(Dart d, Corner to) = 0;

  void require(Vertex v) const;
  void require(Edge e) const;
  void require(Corner c) const;
  void require_isolated(Vertex v) const;
  void relabel(Dart first, Index part);
  bool is_shorter(Dart a, Dart b) const;
  Index join_boundaries(Dart a, Dart b);
  void split_boundary(Index part, Dart a, Dart b);
  void isolate(Vertex v, Index face);
  Index part_of(Vertex v) const { return parts_of_isolated_[v.index() / block_size][v.index() % block_size]; }
  bool hangs_on(Face face, Dart d) const;

  FaceTable table_;
  // For each isolated vertex its part, in blocks that are as short as may be, since most graphs have few of them.
  static constexpr Index block_size = 256;
  std::vector<std::vector<Index>> parts_of_isolated_;
};

}  // namespace geomlib::detail
