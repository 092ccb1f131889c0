#pragma once

#include <span>
#include <utility>
#include <vector>

#include "geomlib/algorithms/detail/stamp.hpp"
#include "geomlib/geometric/cell.hpp"
#include "triangulation/point_table.hpp"

namespace geomlib::detail {

/// The arrays behind a Triangulation, and the edits of their topology, all on bare indices. The darts of edge e are 2e
/// and 2e + 1. A point of the table need not be a vertex yet.
class HalfEdgeArrays {
 public:
  /// The face outside the hull.
  static constexpr Index outside = 0;

  explicit HalfEdgeArrays(PointTable points = PointTable());

  const PointTable& points() const { return points_; }
  Index num_vertices() const { return num_vertices_; }
  Index num_darts() const { return static_cast<Index>(links_.size()); }
  Index num_faces() const { return static_cast<Index>(sides_.size()); }
  /// Whether there is no triangle.
  bool is_flat() const { return sides_.size() == 1; }
  /// The vertex that was added last or, once that is gone, one that was its neighbour; else no_index.
  Index last_vertex() const { return last_vertex_; }
  std::size_t memory_bytes() const { return points_.memory_bytes() + capacity_bytes(links_, spokes_, sides_, marks_); }

  /// \name Between indices and the handles that users see, which GEOMLIB_CHECKED checks
  /// @{
  template <class H>
  H handle(Index i) const {
    return stamp_.handle<H>(i);
  }
  Dart dart(Index d) const { return handle<Dart>(d); }
  Index index(Dart d) const { return stamp_.check(d, links_.size()); }
  Index index(Face f) const { return stamp_.check(f, sides_.size()); }
  Index index(Vertex v) const {
    const Index i = stamp_.check(v, spokes_.size());
    if (GEOMLIB_CHECKED && spokes_[i] == no_index && i != last_vertex_) Stamp::refuse(i);
    return i;
  }
  /// The dart at which a search is to start, checked in every build.
  Index require(Dart d) const { return stamp_.require(d, links_.size()); }
  /// @}

  Index tail(Index d) const { return links_[d].tail; }
  Index head(Index d) const { return links_[d ^ 1].tail; }
  Index face(Index d) const { return links_[d].face; }
  bool is_outside(Index d) const { return face(d) == outside; }
  /// The next and the previous dart of the left face.
  Index next(Index d) const { return links_[d].next; }
  Index previous(Index d) const { return links_[d].previous; }
  /// The next dart counterclockwise round the tail.
  Index rotate(Index d) const { return previous(d) ^ 1; }
  /// The third corner of the triangle to the left.
  Index apex(Index d) const { return tail(previous(d)); }
  /// A dart that leaves the vertex, or no_index.
  Index spoke(Index vertex) const { return spokes_[vertex]; }
  /// A dart with the face to its left, or no_index.
  Index side(Index face) const { return sides_[face]; }

  /// Asks the processor for what the methods above read of a dart and its twin.
  [[gnu::always_inline]] void prefetch(Index d) const { __builtin_prefetch(&links_[d]); }

  /// Calls `visit` for each vertex that has an edge to this one, counterclockwise.
  template <class Visit>
  void for_each_neighbour(Index vertex, Visit visit) const {
    for (Index d = spoke(vertex); d != no_index; d = rotate(d) == spoke(vertex) ? no_index : rotate(d)) visit(head(d));
  }

  /// Spreads from the face of a dart across each side that `is_open`. `enter(face)` hears of each face that it comes
  /// to, and says whether to go on from there. The stack is scratch space.
  template <class IsOpen, class Enter>
  void spread(Index first, std::vector<Index>& stack, IsOpen is_open, Enter enter) const {
    if (is_open(first)) stack.push_back(first ^ 1);
    for (stack.push_back(first); !stack.empty();) {
      const Index entry = stack.back();
      stack.pop_back();
      if (!enter(face(entry))) continue;
      for (const Index d : {next(entry), previous(entry)}) {
        if (is_open(d)) stack.push_back(d ^ 1);
      }
    }
  }

  /// The number that a constraint left on the dart, or no_index.
  Index mark(Index d) const { return marks_.empty() ? no_index : marks_[d]; }
  bool is_constrained(Index d) const { return (mark(d) & mark(d ^ 1)) != no_index; }
  /// No edge may be added once a dart has a mark.
  void set_mark(Index d, Index mark);

  /// Whether the edge is unconstrained and between two triangles, one with its apex inside the other's circle.
  bool should_flip(Index d) const {
    return face(d) != outside && face(d ^ 1) != outside && !is_constrained(d) &&
           points_.in_circle(tail(d), head(d), apex(d), apex(d ^ 1)) == Sign::positive;
  }

  /// Makes room for all points to become vertices.
  void reserve();
  /// Appends a point that is no vertex yet, and returns its number.
  Index add_point(const AnyPoint& point);
  /// Makes point i the point `numbers[i]` of another table.
  void renumber(PointTable points, std::span<const Index> numbers);

  /// Adds the first vertex, or the second and the edge between them.
  void begin_with(Index vertex);
  /// Adds a vertex in the face of d, with an edge to the tail of d. Returns the dart from the vertex, just before d.
  Index attach(Index d, Index vertex);
  /// Adds a vertex on d, which then ends there. Returns the dart from the vertex to the old head.
  Index split(Index d, Index vertex);
  /// Makes d and the dart after it a new triangle, by a new edge. Returns the dart that stands for both in their face.
  Index cut_ear(Index d) {
    const Index edge = new_edge();
    sides_.push_back(d);
    sides_[face(d)] = edge;
    return cut_ear(d, edge, num_faces() - 1);
  }
  /// Turns an edge to the other diagonal of its two triangles.
  void flip(Index d) {
    const Index t = d ^ 1, bc = next(d), ca = previous(d), ae = next(t), eb = previous(t);
    spokes_[tail(d)] = ae;
    spokes_[tail(t)] = bc;
    links_[d].tail = tail(eb);
    links_[t].tail = tail(ca);
    set_triangle(face(d), d, ca, ae);
    set_triangle(face(t), t, eb, bc);
  }

  /// \name Rebuilding a part from its own edges and faces. The mesh is not valid in between.
  /// @{
  /// Takes a vertex out, and its edges out of the cycles at their far ends. The edges become spare.
  void detach(Index vertex);
  /// Takes a vertex out of the middle of a flat mesh, and returns the edge that becomes spare, as a dart.
  Index bypass(Index vertex);
  /// Gives a dart the outer face, and makes it the `side` of that face.
  void set_outside(Index d) {
    links_[d].face = outside;
    sides_[outside] = d;
  }
  /// Frees spare edges, given as darts, and spare faces. Those with the highest numbers take their numbers.
  void discard(std::vector<Index> darts, std::vector<Index> faces);
  /// Takes an edge out of the cycles of both its faces.
  void unlink(Index d);
  /// Links a spare dart in from the tail of one dart to the tail of another on the same cycle.
  void connect(Index spare, Index from, Index to) {
    const Index before_from = previous(from), before_to = previous(to);
    links_[spare] = {tail(from), to, before_from, face(from)};
    links_[spare ^ 1] = {tail(to), from, before_to, face(from)};
    links_[before_from].next = links_[to].previous = spare;
    links_[before_to].next = links_[from].previous = spare ^ 1;
  }
  /// `cut_ear` with a spare edge and face.
  Index cut_ear(Index d, Index spare, Index triangle) {
    const Index second = next(d);
    connect(spare, d, next(second));
    set_triangle(triangle, d, second, spare ^ 1);
    return spare;
  }
  void set_face(Index d, Index face) { links_[d].face = face; }
  void set_triangle(Index triangle, Index a, Index b, Index c) {
    links_[a] = {tail(a), b, c, triangle};
    links_[b] = {tail(b), c, a, triangle};
    links_[c] = {tail(c), a, b, triangle};
    sides_[triangle] = a;
  }
  /// @}

 private:
  struct Link {
    Index tail, next, previous, face;
  };

  Index new_edge() {
    links_.emplace_back();
    links_.emplace_back();
    return num_darts() - 2;
  }
  void join(Index d, Index next) {
    links_[d].next = next;
    links_[next].previous = d;
  }
  void add_vertex(Index vertex, Index spoke);
  void drop_vertex(Index vertex, Index neighbour);
  void move_edge(Index from, Index to);

  PointTable points_;
  LargeVector<Link> links_;
  LargeVector<Index> spokes_;
  LargeVector<Index> sides_{no_index};
  LargeVector<Index> marks_;
  Index num_vertices_ = 0;
  Index last_vertex_ = no_index;
  Stamp stamp_;
};

/// Where a point is: a cell, and a dart on its boundary. Outside the hull, the point is strictly left of the dart, or,
/// in a flat mesh, on its line and beyond its tail.
struct MeshPlace {
  Cell cell;
  Index dart = no_index;
};

/// Locates a point in a mesh with no triangle by going along its path from a dart.
MeshPlace walk_along_path(const HalfEdgeArrays& mesh, const Probe& point, Index dart);

}  // namespace geomlib::detail
