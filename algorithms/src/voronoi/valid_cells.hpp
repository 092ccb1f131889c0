#pragma once

#include "geomlib/algorithms/voronoi/clipped_cells.hpp"

namespace geomlib::detail {

/// Takes cells whose rings fit together edge by edge, but may have been folded over by rounding. Gives each its valid
/// polygons, which tile the box, and mends its ring.
void make_cells_valid(std::vector<ClippedCell>& cells, const Box& box);

}  // namespace geomlib::detail
