#pragma once

#include <span>
#include <vector>

#include "geomlib/algorithms/detail/stamp.hpp"
#include "geomlib/algorithms/voronoi/segment_voronoi.hpp"
#include "geomlib/topological/embedded_planar_graph.hpp"

namespace geomlib {

/// The site of a cell: a point, or the open segment between two point sites.
struct VoronoiSite {
  AnyPoint point{};  ///< The exact point; nothing for a segment.
  Face from{};       ///< The cell of a segment's first end.
  Face to{};         ///< The cell of its second end.

  /// Whether the site is a segment.
  bool is_segment() const { return !point; }
  /// Whether the site is a segment, and that the cell of one of its ends.
  bool ends_at(Face f) const { return is_segment() && (from == f || to == f); }
};

/// The shape of an edge, along its forward dart, in rounded coordinates.
struct VoronoiCurve {
  /// The four shapes.
  enum class Kind { segment, ray, line, parabolic_arc };

  Kind kind = Kind::segment;  ///< Which shape it is.
  XY from{};                  ///< The start, or some point of a line.
  XY to{};                    ///< The end of a segment or an arc.
  XY control{};    ///< Where the tangents at an arc's ends meet: the arc is the quadratic Bézier curve of the three.
  XY direction{};  ///< Of a ray or a line, with length 1.

  /// Points along the curve. An arc stays within `tolerance` of their chain, if 4,096 pieces allow that. A ray or a
  /// line ends at `reach` from `from`. Throws InvalidArgument unless both are positive.
  std::vector<XY> polyline(double tolerance, double reach) const;
};

/// A segment Voronoi diagram as a graph, with one face for each site. It is a copy: later insertions do not change it.
///
///     SegmentVoronoiDiagram diagram{SegmentVoronoi(map)};
///     for (Edge e : diagram.edges()) draw(diagram.rounded_curve(e));
///
/// The graph is exact, and apart from its numbering does not depend on the order of insertion: all cells that meet at
/// a point share one vertex. The exception is that a point keeps a cell, and an edge through it to each of its
/// segments, even where they leave that cell no area. So a crossing has four edges of length zero between four
/// vertices.
///
/// All unbounded edges end at one extra vertex. A ray runs forward to it, and a line is a loop there.
class SegmentVoronoiDiagram final : public virtual InspectableEmbeddedPlanarGraph {
 public:
  /// Takes linear time, apart from sorting each cell's features.
  explicit SegmentVoronoiDiagram(const SegmentVoronoi& voronoi);

  /// The sites by face index. It is empty for the one face of a diagram without sites.
  std::span<const VoronoiSite> sites() const { return sites_; }
  /// The site of a face.
  const VoronoiSite& site(Face f) const { return sites_[stamp_.check(f, sites_.size())]; }
  /// The input features that cover the face's site, ascending.
  std::span<const Index> features(Face f) const;

  /// The vertex where the unbounded edges end; none if there are fewer than two sites.
  Vertex infinite_vertex() const { return vertex_bound() == 0 ? Vertex() : vertex_at(0); }
  /// The rounded place of a finite vertex.
  XY rounded_point(Vertex v) const { return record(v).position; }
  /// The rounded distance from a vertex to the sites of its faces.
  double clearance(Vertex v) const { return record(v).clearance; }
  /// The shape of an edge.
  VoronoiCurve rounded_curve(Edge e) const;
  /// Whether the edge is between a segment and one of its own ends. Then it is the perpendicular through that end.
  bool is_at_end(Edge e) const;
  /// The heap memory in use, in bytes, apart from the digits of fractions.
  std::size_t memory_bytes() const;

  /// \cond
  Index vertex_bound() const override { return static_cast<Index>(vertices_.size()); }
  Index edge_bound() const override { return static_cast<Index>(guides_.size()); }
  Index face_bound() const override { return static_cast<Index>(boundaries_.size()); }
  Vertex vertex_at(Index index) const override { return stamp_.handle<Vertex>(index); }
  Edge edge_at(Index index) const override { return stamp_.handle<Edge>(index); }
  Face face_at(Index index) const override { return stamp_.handle<Face>(index); }
  Vertex tail(Dart d) const override { return vertex_at(record(d).tail); }
  Dart first_dart(Vertex v) const override { return dart(record(v).first_dart); }
  Dart next_dart(Dart d) const override { return dart(record(d).next); }
  Dart previous_dart(Dart d) const override { return dart(record(d).previous); }
  Face left_face(Dart d) const override { return face_at(record(d).left_face); }
  Index num_boundaries(Face f) const override { return boundary(f, 0) ? 1 : 0; }
  Dart boundary(Face f, Index /*i*/) const override { return dart(boundaries_[stamp_.check(f, boundaries_.size())]); }
  /// \endcond

 private:
  class Builder;
  struct VertexRecord {
    XY position;
    double clearance;
    Index first_dart;
  };
  struct DartRecord {
    Index tail, left_face, next, previous;
  };

  const VertexRecord& record(Vertex v) const { return vertices_[stamp_.check(v, vertices_.size())]; }
  const DartRecord& record(Dart d) const { return darts_[stamp_.check(d, darts_.size())]; }
  Dart dart(Index d) const { return stamp_.handle<Dart>(d); }

  detail::Stamp stamp_;
  std::vector<VoronoiSite> sites_;
  std::vector<Index> features_;
  std::vector<std::size_t> first_feature_;  // for each face, and one more
  std::vector<VertexRecord> vertices_;
  std::vector<DartRecord> darts_;
  std::vector<XY> guides_;  // for each edge, its control point or its direction
  std::vector<Index> boundaries_;
};

}  // namespace geomlib
