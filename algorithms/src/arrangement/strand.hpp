#pragma once

#include "arrangement/key_sets.hpp"
#include "geomlib/algorithms/sweep/sweep_line.hpp"
#include "geomlib/arithmetic/determinant.hpp"
#include "geomlib/combinatorial/graph.hpp"
#include "geomlib/geometric/curve.hpp"

namespace geomlib::detail {

/// What runs along an edge.
struct EdgeKeys {
  KeySet pieces{};
  KeySet polygons{};  ///< Those that have an odd number of the pieces.
};

/// A curve from its left end on. Of strands that overlap, the one that reaches farthest leads, and only it is on the
/// line. So n overlapping segments cost O(log n) each, however they nest.
struct Strand {
  Interval y;
  XY a, b;  ///< The left and right end, if it is plain.
  const MonotoneCurve2D* curve;
  Index right;        ///< The stop where it ends.
  Index next_ending;  ///< Another strand that ends there.
  Index leader;       ///< Itself while it leads.
  EdgeKeys own, led;  ///< `led` includes `own`.
  SweepLine::Slot slot;
  Edge edge;
  Index gap_above;
  bool is_plain;        ///< A segment between doubles, whose tests need not go to the tester.
  bool has_overlapped;  ///< If so, another strand may still refer to it after its end.

  /// Of a plain strand: positive if the point is above its line.
  Sign side_of(XY p) const { return determinant_sign(b.x, a.x, p.y, a.y, b.y, a.y, p.x, a.x); }
  /// The same for a point in a box, if that decides it.
  std::optional<Sign> side_of(const Box& p) const { return determinant_sign(b.x, a.x, p.y, a.y, b.y, a.y, p.x, a.x); }
  /// Of plain strands: positive if this one is steeper.
  Sign compare_slopes(const Strand& other) const {
    return determinant_sign(b.y, a.y, other.b.x, other.a.x, other.b.y, other.a.y, b.x, a.x);
  }
};

}  // namespace geomlib::detail
