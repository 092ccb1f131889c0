#pragma once

#include <vector>

#include "geomlib/algorithms/voronoi/segment_voronoi_diagram.hpp"

namespace geomlib {

/// The medial axis of a polygon: the closure of its inner points that have more than one nearest point on its boundary.
///
///     MedialAxis axis = medial_axis(rings);
///     for (Edge e : axis.edges) draw(axis.diagram.rounded_curve(e));
struct MedialAxis {
  /// The diagram of the boundary. Feature i is the side that starts at the i-th point, counting through all rings.
  SegmentVoronoiDiagram diagram;
  /// The edges of the diagram that make up the axis, ascending. They are segments and parabolic arcs.
  std::vector<Edge> edges;
};

/// The medial axis of a polygon with holes. The rings may touch and cross: the inside is what they enclose an odd
/// number of times. Which edges belong to the axis is decided exactly.
MedialAxis medial_axis(const Rings& polygon);

}  // namespace geomlib
