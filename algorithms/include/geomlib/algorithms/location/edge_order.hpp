#pragma once

#include "geomlib/geometric/inspectable_subdivision.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib {

/// Positive if edge a is above edge b, where both are strictly between their ends. Requires that there is such a place,
/// and that the edges meet at most at their ends. Zero only for the same edge. It is the order of the edges in a slab,
/// or on a sweep line.
Sign compare_edges(const InspectableGeomGraph2D& graph, Edge a, Edge b, const GeomTester2D& tester = exact_tester());

}  // namespace geomlib
