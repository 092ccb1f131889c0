#pragma once

#include <vector>

#include "geomlib/geometric/infinity.hpp"
#include "geomlib/geometric/inspectable_subdivision.hpp"

// How algorithms see vertical asymptotes.
//
// Ties in x are broken by y, which is a symbolic shear: the plane leans a little to the right. In that plane a vertical
// line comes from the far left and goes to the far right, and so does a curve that *rises* along an asymptote: its left
// end runs down, or its right end up. Such an end needs no case of its own. The curve spans all x on that side, and
// passes below or above every point beyond the asymptote, just as `side_of` says.
//
// A curve that *falls* along an asymptote, as y = 1/x does on both sides of 0, would turn back in the sheared plane. It
// is taken to stop there instead, at a symbolic point of infinite height just short of the asymptote: a *falling end*.
// Sweeps and trapezoidal maps treat that as one more vertex. The one thing lost is that a falling right end separates
// two faces at the bottom of the plane, so the face of a point with no edge truly below it needs `face_over`.

namespace geomlib::detail {

/// Throws Unsupported if the curve lacks an end and its family does not have the methods for that.
void require_supported_ends(const MonotoneCurve2D& curve);

/// The same for the curves of all unbounded edges.
void require_supported_ends(const InspectableGeomGraph2D& graph);

/// The vertical asymptote at an unbounded end, or the curve's own line if it is vertical.
VerticalAsymptote vertical_limit(const MonotoneCurve2D& curve, Direction which);

/// Whether the point is on or beyond the curve's vertical asymptote on that side, if it has one.
bool is_beyond_asymptote(const GeomTester2D& tester, const Point2D& p, const MonotoneCurve2D& curve, Direction which);

/// Whether the curve runs up an asymptote at its left, or down one at its right.
bool falls_at(const MonotoneCurve2D& curve, Direction which);

/// Whether the edge has a falling end on that side.
bool falls_at(const InspectableGeomGraph2D& graph, Edge e, Direction which);

/// A falling end. No tester knows it, so it may go only to the functions below.
class FallingEnd final : public Point2D {
 public:
  /// Requires `falls_at(curve, which)`.
  FallingEnd(const AnyMonotoneCurve& curve, Direction which)
      : curve_(curve), which_(which), through_(curve_->asymptote(which).through) {}

  const MonotoneCurve2D& curve() const { return *curve_; }
  Direction which() const { return which_; }
  /// A point of the asymptote.
  const Point2D& through() const { return *through_; }

  Box box() const override;
  /// Throws Error, since the height is infinite.
  ExactXY exact() const override;

 private:
  AnyMonotoneCurve curve_;
  Direction which_;
  AnyPoint through_;
};

/// Whether the point is a FallingEnd.
bool is_falling_end(const Point2D& p);

/// Where an edge stops on one side: at its vertex's point, at a falling end, or nowhere.
AnyPoint end_of_span(const InspectableGeomGraph2D& graph, Edge e, Direction which);

/// `compare_xy` for points and falling ends. Ends on one side of one asymptote are ordered from bottom to top.
Sign compare_places(const GeomTester2D& tester, const Point2D& p, const Point2D& q);

/// `above_below` for a point or a falling end that the curve spans.
Sign side_of_place(const GeomTester2D& tester, const Point2D& p, const MonotoneCurve2D& curve);

/// An edge with one of its falling ends.
struct FallingEdge {
  Edge edge;
  FallingEnd end;
};

/// All falling ends of a graph's edges, from left to right.
std::vector<FallingEdge> falling_edges(const InspectableGeomGraph2D& graph, const GeomTester2D& tester);

/// The face of a point that is on no edge, from the nearest edge that passes below it, and the edge of the first
/// falling right end that is right of it. Either may be none.
Face face_over(const InspectablePlanarSubdivision& plane, const GeomTester2D& tester, Edge below, Edge falling);

/// Some point of an edge that is not one of its ends. It refers to nothing.
AnyPoint point_inside_edge(const InspectableGeomGraph2D& graph, Edge e);

}  // namespace geomlib::detail
