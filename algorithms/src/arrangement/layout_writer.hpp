#pragma once

#include <span>
#include <vector>

#include "arrangement/coverage.hpp"
#include "geomlib/geometric/subdivision.hpp"

namespace geomlib::detail {

/// Turns what the sweep sees into a subdivision's arrays. It knows no geometry.
///
/// A *gap* is the space between two neighbours on the sweep line. Gaps that meet behind a vertex are united, and what
/// is left at the end are the faces, so holes and isolated vertices need no search. Gap 0 is below everything at the
/// far left.
class LayoutWriter {
 public:
  LayoutWriter(SubdivisionLayout& layout, Coverage& coverage) : layout_(layout), coverage_(coverage) {}

  /// Makes room for so many vertices and edges in all. A good guess saves copying.
  void reserve(std::size_t vertices, std::size_t edges);

  /// A gap above another, across a boundary of the given polygons.
  Index add_gap(Index below, KeySet crossed);
  void unite_gaps(Index a, Index b);

  /// An edge between two gaps, whose ends follow.
  Edge add_edge(const MonotoneCurve2D& curve, KeySet pieces, Index below, Index above) {
    if (num_edges_ == layout_.curves.size()) [[unlikely]] {
      extend_edges();
    }
    const Edge e(num_edges_++);
    layout_.embedding.left_face[forward_dart(e).index()] = above;
    layout_.embedding.left_face[backward_dart(e).index()] = below;
    coverage_.edges[e.index()] = pieces;
    layout_.curves[e.index()] = &curve;
    return e;
  }

  /// Corrects the gap above an edge.
  void set_gap_above(Edge e, Index gap) { layout_.embedding.left_face[forward_dart(e).index()] = gap; }
  const MonotoneCurve2D& curve(Edge e) const { return *layout_.curves[e.index()]; }

  /// A vertex, or the infinite one if the point is null, with its darts counterclockwise. The gap is for one without.
  void add_vertex(const Point2D* point, KeySet points, std::span<const Dart> darts, Index gap) {
    Embedding& embedding = layout_.embedding;
    if (embedding.num_vertices == layout_.points.size()) [[unlikely]] {
      extend_vertices();
    }
    const Index vertex = embedding.num_vertices++;
    layout_.points[vertex] = point;
    coverage_.vertices[vertex] = points;
    if (darts.empty()) {
      embedding.isolated.emplace_back(vertex, gap);
      return;
    }
    Dart previous = darts.back();
    for (const Dart d : darts) {
      embedding.tail[d.index()] = vertex;
      embedding.next_dart[previous.index()] = d.index();
      previous = d;
    }
  }

  /// Numbers the faces in the order of their first gaps, except that the face of the given gap is number 0.
  void finish(Index outer_gap);

 private:
  Index root_gap(Index gap);
  void extend_edges();
  void extend_vertices();
  void resize_edges(std::size_t count);
  void resize_vertices(std::size_t count);

  SubdivisionLayout& layout_;
  Coverage& coverage_;
  Index num_edges_ = 0;
  LargeVector<Index> gap_parent_{0};
  LargeVector<KeySet> gap_polygons_{KeySet::empty};
};

}  // namespace geomlib::detail
