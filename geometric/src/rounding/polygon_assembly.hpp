#pragma once

#include <vector>

#include "geomlib/geometric/map.hpp"

namespace geomlib::detail {

/// A piece of a region's boundary, with the region on its left.
struct DirectedSegment {
  XY from, to;
};

/// The valid polygons of a region whose boundary has these pieces, which form closed walks, and meet only at their ends
/// or coincide. Opposite ones cancel. Each ring starts with the earliest piece that it has.
std::vector<Rings> assemble_polygons(const std::vector<DirectedSegment>& boundary);

}  // namespace geomlib::detail
