#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "geomlib/geometric/inspectable_subdivision.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib {

/// Which way a sweep goes.
///
/// Vertices are taken in lexicographic order: by that coordinate, and where it is equal, by the other. This is the
/// symbolic shear that MonotoneCurve2D describes. It is as if the sweep line were tilted by an infinitesimal angle, so
/// the line meets one vertex at a time and no edge is parallel to it. In a sweep along x, a vertical edge thus starts
/// at its lower end, and in one along y, a horizontal edge starts at its left end.
enum class SweepAxis {
  x,  ///< From left to right. Along the line, *before* is below and *after* is above. Edges may be curved.
  y,  ///< From bottom to top. Along the line, *before* is left and *after* is right. Edges must be straight.
};

/// An end at which an edge falls along a vertical asymptote: a left end that runs up, or a right end that runs down.
/// A sweep from left to right meets or leaves the edge there. An edge that rises along an asymptote is like a vertical
/// ray: in the sheared plane, it comes from the far left or goes to the far right.
struct AsymptoteEnd {
  Edge edge;        ///< The edge.
  Direction which;  ///< Which of its ends.
};

/// A subdivision as a sweep meets it: its vertices in order, and each edge directed onward. It does not change, so it
/// can serve many a PlaneSweep, also at once.
class SweepOrder {
 public:
  /// Sorts the vertices, in O(n log n) time. It refers to the subdivision, which must not change, and to the tester.
  /// Throws Unsupported if the axis is y and an edge is curved.
  SweepOrder(const InspectablePlanarSubdivision& subdivision, SweepAxis axis,
             const GeomTester2D& tester = exact_tester());

  /// The subdivision that is swept.
  const InspectablePlanarSubdivision& subdivision() const { return *subdivision_; }
  /// The way that the sweep goes.
  SweepAxis axis() const { return axis_; }

  /// The vertices in order, without the infinite one.
  std::span<const Vertex> vertices() const { return vertices_; }
  /// The place of a finite vertex in that order.
  Index rank(Vertex v) const { return ranks_[v.index()]; }
  /// The edges that the line meets before any vertex, in order along it.
  std::span<const Edge> first_edges() const { return first_edges_; }

  /// The ends where edges fall along vertical asymptotes, in the order in which the line meets them.
  std::span<const AsymptoteEnd> asymptote_ends() const { return asymptote_ends_; }

  /// The edge's dart that runs with the sweep.
  Dart onward_dart(Edge e) const { return runs_forward_[e.index()] ? forward_dart(e) : backward_dart(e); }
  /// The face just before the edge along the line.
  Face face_before(Edge e) const;
  /// The face just after the edge along the line.
  Face face_after(Edge e) const;

  /// Positive if the sweep meets p later than q, zero if they are equal.
  Sign compare(const Point2D& p, const Point2D& q) const;
  /// Positive if p is after the edge along the line through p, which must meet the edge. Zero if p is on it.
  Sign side(const Point2D& p, Edge e) const;
  /// Whether, of two edges that start at one vertex, the first is before the second.
  bool starts_before(Edge a, Edge b) const;
  /// The numbers of some points, in the order in which the sweep meets them.
  std::vector<Index> sorted(std::span<const Point2D* const> points) const;

  /// The heap memory in use, in bytes.
  std::size_t memory_bytes() const;

 private:
  friend class PlaneSweep;
  void sort_vertices();
  void direct_edges();
  void sort_first_edges();
  Direction heading(Edge e) const;

  const InspectablePlanarSubdivision* subdivision_;
  const GeomTester2D* tester_;
  SweepAxis axis_;
  std::vector<Vertex> vertices_;
  std::vector<Index> ranks_;
  std::vector<bool> runs_forward_;
  std::vector<Edge> first_edges_;
  std::vector<AsymptoteEnd> asymptote_ends_;
};

}  // namespace geomlib
