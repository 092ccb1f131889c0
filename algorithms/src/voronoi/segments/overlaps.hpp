#pragma once

#include <vector>

#include "triangulation/point_table.hpp"
#include "voronoi/segments/hierarchy.hpp"

namespace geomlib::detail::segments {

/// A segment between two numbered points, and what covers it.
struct CoveredSegment {
  Index from, to;
  FeatureGroup features;
};

/// Segments that cover the same points with the same features, but do not overlap. They are sorted by line, and along
/// each line. The given segments have one feature each, and ends whose numbers are equal only if they are. For n of
/// them it takes O(n log n) time, and as much memory in the hierarchy's lists of features.
std::vector<CoveredSegment> without_overlaps(std::vector<CoveredSegment> segments, const PointTable& points,
                                             Hierarchy& hierarchy);

}  // namespace geomlib::detail::segments
