#pragma once

#include "geomlib/geometric/inspectable_subdivision.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib::detail {

/// A subdivision whose edges run forward from left to right, and the tester to read it with.
struct Scene {
  const InspectablePlanarSubdivision& plane;
  const GeomTester2D& tester;
};

/// The way that a dart runs.
inline Direction heading_of(Dart d) { return is_forward(d) ? Direction::right : Direction::left; }

/// Whether p is strictly between two ends, of which a missing one is infinitely far.
bool is_between(const GeomTester2D& tester, const AnyPoint& left, const Point2D& p, const AnyPoint& right);

/// Whether p is on the edge and not at an end.
bool is_inside_edge(const Scene& scene, const Point2D& p, Edge e);

/// Positive if a is above b where both leave a vertex with this heading. `at` is nothing for the infinite vertex.
Sign compare_leaving(const GeomTester2D& tester, const MonotoneCurve2D& a, const MonotoneCurve2D& b, const AnyPoint& at,
                     Direction heading);

/// How a curve leaves a vertex.
struct Departure {
  Corner corner;  ///< The corner that it leaves through; if it overlaps, the dart is the one that it runs along.
  bool overlaps = false;
};

/// Finds it in O(degree).
Departure departure(const Scene& scene, Vertex v, const MonotoneCurve2D& curve, Direction heading);

}  // namespace geomlib::detail
