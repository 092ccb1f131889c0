#pragma once

#include <memory>
#include <span>

#include "arrangement/coverage.hpp"
#include "geomlib/topological/detail/graph_arrays.hpp"

namespace geomlib::detail {

/// Turns what the sweep sees into the arrays of a half-edge graph, and a coverage. It knows points and curves only by
/// their numbers.
///
/// A *gap* is the space between two neighbours on the sweep line. Gaps that meet behind a vertex are united, and what
/// is left at the end are the faces, so holes and isolated vertices need no search. Gap 0 is below everything at the
/// far left. In the same way a *fragment* is a part of a face's boundary. One starts between two edges that leave a
/// vertex, and runs on along both until it meets others. Both are kept as union-find forests with path halving.
class GraphWriter {
 public:
  GraphWriter(GraphArrays& graph, Coverage& coverage) : graph_(graph), coverage_(coverage) {}

  /// Makes room for so many in all. A good guess saves copying.
  void reserve(std::size_t vertices, std::size_t edges, std::size_t gaps);

  /// A gap above another, across a boundary of the given polygons.
  Index add_gap(Index below, KeySet crossed) {
    const auto gap = static_cast<Index>(gaps_.size());
    const KeySet polygons = coverage_.sets.toggle(gaps_[below].polygons, crossed);
    gaps_.emplace_back(gap, polygons);
    return gap;
  }
  void unite_gaps(Index a, Index b);

  /// An edge between two gaps, with the number of its curve. `add_vertex` or `start_at_infinity` gives it its left end.
  Edge add_edge(Index curve, Index below, Index above) {
    if (num_edges_ == curves_.size()) [[unlikely]] {
      extend_edges();
    }
    const Edge e(num_edges_++);
    label(forward_dart(e)) = above;
    label(backward_dart(e)) = below;
    curves_[e.index()] = curve;
    return e;
  }
  void start_at_infinity(Edge e);
  /// Corrects the gap above an edge.
  void set_gap_above(Edge e, Index gap) { fragments_[label(forward_dart(e))].gap = gap; }

  /// A vertex with the number of its point, and its darts counterclockwise. The gap is for one without.
  Vertex add_vertex(Index point, std::span<const Dart> darts, Index gap);
  /// The vertex of all unbounded edges.
  Vertex add_infinite_vertex(std::span<const Dart> darts);
  /// Ends an edge at a new vertex that has just one more, and returns that.
  Edge add_bend(Edge ended, Index point, Index curve) {
    const Edge e = add_edge(curve, label(backward_dart(ended)), label(forward_dart(ended)));
    const Index in = backward_dart(ended).index(), out = forward_dart(e).index(), vertex = new_vertex(point, in);
    link(in, {vertex, out, out});
    link(out, {vertex, in, in});
    return e;
  }

  Index curve(Edge e) const { return curves_[e.index()]; }
  /// Records the pieces along the latest edge, where those are not just the ones of its curve.
  void set_overlap(Edge e, KeySet pieces) { record(overlaps_, curves_.capacity(), e.index(), pieces); }
  /// Records the lone points at the latest vertex.
  void set_points(Vertex v, KeySet points) { record(lone_points_, points_.capacity(), v.index(), points); }

  /// Completes the graph, the coverage and the geometry, given the KeySet of each curve. The faces are numbered in the
  /// order of their first gaps, except that the face of the given gap is number 0. Throws InvalidEdit if an edge lacks
  /// an end, which only wrong answers of a tester can bring about.
  void finish(Index outer_gap, const std::shared_ptr<SweptGeometry>& geometry, std::span<const Index> curve_keys);

 private:
  struct Gap {
    Gap(Index own, KeySet covering) : parent(own), polygons(covering) {}
    Index parent;
    KeySet polygons;
  };
  struct Fragment {
    Fragment(Index own, Index beside) : parent(own), gap(beside) {}
    Index parent, gap;
  };

  /// The dart's fragment. For an edge that has no left end yet, it is the gap.
  Index& label(Dart d) { return graph_.labels[d.index()]; }
  Index add_fragment(Index gap) {
    fragments_.emplace_back(static_cast<Index>(fragments_.size()), gap);
    return fragments_.back().parent;
  }
  Index new_vertex(Index point, Index first_dart) {
    if (num_vertices_ == points_.size()) [[unlikely]] {
      extend_vertices();
    }
    points_[num_vertices_] = point;
    graph_.first[num_vertices_] = first_dart;
    return num_vertices_++;
  }
  void link(Index dart, DartRings::Links links) {
    num_linked_ += static_cast<std::size_t>(graph_.links[dart].tail == no_index);
    graph_.links[dart] = links;
  }
  Vertex link_round(Index point, std::span<const Dart> darts);

  static void record(LargeVector<Index>& sets, std::size_t room, Index cell, KeySet keys);
  void extend_edges();
  void extend_vertices();
  void resize_edges(std::size_t count);
  void resize_vertices(std::size_t count);
  void number_faces(Index outer_gap);
  void number_boundaries();

  GraphArrays& graph_;
  Coverage& coverage_;
  Index num_vertices_ = 0, num_edges_ = 0;
  std::size_t num_linked_ = 0;                 // darts that have a tail
  LargeVector<Index> points_, curves_;         // their numbers, by vertex and by edge
  LargeVector<Index> lone_points_, overlaps_;  // KeySets in the same way, up to the last that is not empty
  LargeVector<Gap> gaps_{{0, KeySet::empty}};
  LargeVector<Fragment> fragments_;
};

}  // namespace geomlib::detail
