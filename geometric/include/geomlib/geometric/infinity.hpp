#pragma once

#include "geomlib/geometric/geom_graph.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib {

/// The order of two unbounded ends round the infinite vertex, which is the order in which `next_dart` takes them:
/// negative if the end of `a` comes first, and zero if the curves overlap there.
///
/// The order goes clockwise round the plane. It starts with the ends that run down a vertical line or asymptote, from
/// right to left. Then come those at the far left, from bottom to top; those that run up, from left to right; and those
/// at the far right, from top to bottom. The outer face lies between the last end and the first.
Sign compare_round_infinity(const MonotoneCurve2D& a, Direction a_end, const MonotoneCurve2D& b, Direction b_end,
                            const GeomTester2D& tester = exact_tester());

/// The same for two darts that leave the infinite vertex.
Sign compare_round_infinity(const InspectableGeomGraph2D& graph, Dart a, Dart b,
                            const GeomTester2D& tester = exact_tester());

/// Whether any edge runs along a vertical asymptote. O(number of unbounded edges).
bool has_vertical_asymptotes(const InspectableGeomGraph2D& graph);

}  // namespace geomlib
