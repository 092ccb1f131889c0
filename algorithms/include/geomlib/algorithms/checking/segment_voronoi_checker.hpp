#pragma once

#include <span>

#include "geomlib/algorithms/checking/verdict.hpp"
#include "geomlib/algorithms/voronoi/segment_voronoi_diagram.hpp"

namespace geomlib {

/// Checks exactly that a diagram is the Voronoi diagram of its sites.
///
///     if (const Verdict verdict = check_segment_voronoi(diagram); !verdict) std::cerr << verdict << '\n';
///
/// The graph must be a connected planar embedding in which each segment meets each of its ends once. Each vertex must
/// have a circle that touches the sites of its faces and holds no part of any site, each unbounded edge a half-plane
/// that holds none, and each edge must run the right way between its sites. The rounded geometry is not looked at.
Verdict check_segment_voronoi(const SegmentVoronoiDiagram& diagram);

/// Checks that the diagram's graph is the one of these sites, given by face index: after they have moved, for instance.
Verdict check_segment_voronoi(const SegmentVoronoiDiagram& diagram, std::span<const VoronoiSite> sites);

}  // namespace geomlib
