#pragma once

#include "location/ric/trapezoidal_map.hpp"

namespace geomlib::detail {

/// The sites' places from left to right, counted from 1. Equal points, of which one is retired, share a place.
std::vector<Index> rank_sites(const TrapezoidalMap& map);

/// The most tests that a query makes, by following each path while some point is left that can take it: section 4.2 of
/// Kleinbort's thesis, in expected O(n log^2 n) time if nothing is retired.
std::size_t longest_path_by_traversal(const TrapezoidalMap& map);

/// The same number, as the most regions of inner nodes that share a point: section 4.3, in O(n log n) time. Requires
/// that nothing is retired.
std::size_t longest_path_by_overlap(const TrapezoidalMap& map);

}  // namespace geomlib::detail
