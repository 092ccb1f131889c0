#pragma once

#include <iosfwd>
#include <span>
#include <vector>

#include "geomlib/algorithms/voronoi/segment_voronoi.hpp"
#include "geomlib/algorithms/voronoi/voronoi_diagram.hpp"

/// \file
/// Voronoi cells as plain polygons, for files and pictures. In the doubles that they have, they are valid and tile
/// their box. Where rounding would fold a cell over, all are mended by `untangle`.
///
///     for (const ClippedCell& cell : clipped_cells(diagram, {{-180, 180}, {-90, 90}})) draw(cell.ring);

namespace geomlib {

/// A site with the part of its cell that is in a box, in rounded coordinates.
struct ClippedCell {
  Index feature = no_index;  ///< The number that a NearestSite gives in the cell: of the point, or of the feature.
  XY from{};                 ///< The site's first end.
  XY to{};                   ///< Its second end; the same for a point.
  std::vector<XY> ring{};    ///< The corners of its largest part, counterclockwise; none if the cell has no area.
  /// All of the cell, as valid polygons. It is just the ring, unless rounding or an outline has cut it or made holes in
  /// it.
  std::vector<Rings> polygons{};
};

/// The cell of each site of a diagram, in their order; a site that repeats an earlier one has no corners. The clipping
/// is exact. Each corner is then rounded by at most one ulp, the same way in all its cells. Throws InvalidArgument
/// unless the box is bounded and has all sites in its interior.
std::vector<ClippedCell> clipped_cells(const VoronoiDiagram& diagram, const Box& box);

/// The cells of all points and open segments of a map, by ascending feature. Arcs become chains that stay within
/// `tolerance` of them. Throws InvalidArgument unless the box holds the map and the tolerance is positive,
/// LimitExceeded if three times the box is beyond the range of doubles, and what `SegmentVoronoi::insert` throws.
std::vector<ClippedCell> clipped_cells(const Map& map, const Box& box, double tolerance,
                                       const SegmentVoronoiOptions& options = {});

/// Cuts cells to what the polygons of an outline cover, which should lie in their box. The cuts are exact, and are then
/// snap rounded. A cell outside is left without area. Throws LimitExceeded if there are more crossings than allowed.
void cut_cells(std::vector<ClippedCell>& cells, const Map& outline, std::size_t max_crossings = 8'000'000);

/// Writes a whole SVG document with the map's sites and their cells, coloured by feature, with the labels as tooltips.
void write_cells_svg(std::ostream& out, const Map& map, std::span<const ClippedCell> cells, const Box& view);

}  // namespace geomlib
