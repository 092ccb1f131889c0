#pragma once

#include "geomlib/geometric/inspectable_subdivision.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib::detail {

class RingIndex;

/// A subdivision whose edges run forward from left to right, and the tester to read it with.
struct EditContext {
  const InspectablePlanarSubdivision& plane;
  const GeomTester2D& tester;
  RingIndex* rings = nullptr;  ///< Without it, `departure` takes O(degree).
};

/// The way that a dart runs.
inline Direction heading_of(Dart d) { return is_forward(d) ? Direction::right : Direction::left; }

/// Whether p is strictly between two ends, of which a missing one is infinitely far.
bool is_between(const GeomTester2D& tester, const AnyPoint& left, const Point2D& p, const AnyPoint& right);

/// Whether p is on the edge and not at an end.
bool is_inside_edge(const EditContext& context, const Point2D& p, Edge e);

/// The order in which `next_dart` takes two curves that leave a vertex with these headings: negative if a comes first,
/// zero if they overlap. At a point, those to the right come first, from bottom to top, and then those to the left,
/// from top to bottom. `at` is nothing for the infinite vertex.
Sign compare_leaving(const GeomTester2D& tester, const MonotoneCurve2D& a, Direction a_heading,
                     const MonotoneCurve2D& b, Direction b_heading, const AnyPoint& at);

/// How a curve leaves a vertex.
struct Departure {
  Corner corner;  ///< The corner that it leaves through; if it overlaps, the dart is the one that it runs along.
  bool overlaps = false;
};

/// Finds it in amortised O(log degree).
Departure departure(const EditContext& context, Vertex v, const MonotoneCurve2D& curve, Direction heading);

}  // namespace geomlib::detail
