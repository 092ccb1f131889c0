#pragma once

#include "geomlib/geometric/inspectable_subdivision.hpp"
#include "triangulation/point_table.hpp"

namespace geomlib::detail {

/// Any subdivision of triangles, with the methods on bare indices that a walk calls on a HalfEdgeArrays and its
/// PointTable. It stores nothing, and every test goes to the tester.
class TriangleView {
 public:
  /// Throws Unsupported if the subdivision has an unbounded edge.
  explicit TriangleView(const InspectablePlanarSubdivision& triangles);

  Index num_darts() const { return static_cast<Index>(2 * s_->num_edges()); }
  Index tail(Index d) const { return s_->tail(Dart(d)).index(); }
  Index head(Index d) const { return tail(d ^ 1); }
  Index face(Index d) const { return s_->left_face(Dart(d)).index(); }
  Index next(Index d) const { return s_->next_in_face(Dart(d)).index(); }
  Index previous(Index d) const { return s_->previous_in_face(Dart(d)).index(); }
  Index apex(Index d) const { return tail(previous(d)); }
  bool is_outside(Index d) const { return face(d) == outside_; }
  Dart dart(Index d) const { return d == no_index ? Dart() : Dart(d, s_->edge_at(d / 2).stamp()); }
  /// Throws Unsupported unless the face to the left is a triangle with straight sides and nothing in it.
  void require_triangle(Index d) const;

  const TriangleView& points() const { return *this; }
  AnyPoint point(Index v) const { return s_->point(Vertex(v)); }
  XY xy(Index v) const { return point(v)->approximate(); }
  Sign turn(Index a, Index b, const Probe& p) const { return p.tester->left_right_turn(point(a), point(b), *p.point); }
  Sign angle(Index a, Index b, const Probe& p) const { return p.tester->acute_obtuse(point(a), point(b), *p.point); }
  Sign order(const Probe& p, Index a) const { return p.tester->compare_xy(*p.point, point(a)); }

 private:
  const InspectablePlanarSubdivision* s_;
  Index outside_;
};

/// Whether the subdivision is at least one triangle, and nothing but triangles that fill a convex polygon. O(size).
bool is_convex_triangulation(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester);

}  // namespace geomlib::detail
