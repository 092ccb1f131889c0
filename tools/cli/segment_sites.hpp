#pragma once

#include <vector>

#include "geomlib/algorithms/voronoi/clipped_cells.hpp"
#include "inputs.hpp"

namespace geomlib::cli {

/// The diagram of the map that the inputs name, within --max-crossings. Errors name the file.
SegmentVoronoi segment_voronoi(const Map& map, const Inputs& inputs);

/// Its cells in a box, likewise.
std::vector<ClippedCell> segment_cells(const Map& map, const Inputs& inputs, const Box& box);

/// A box that holds all of a map's points and bounded curves. Throws Error, which names the file, if there is none.
Box box_of_sites(const Map& map, const Inputs& inputs);

}  // namespace geomlib::cli
