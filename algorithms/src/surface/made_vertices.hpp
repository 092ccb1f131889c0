#pragma once

#include <vector>

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/surface/surface.hpp"

namespace geomlib::detail {

/// For each vertex of a map's flat arrangement, whether the cutting may have made it: it is on the outline or at a
/// bend, and is the image of no point of the map.
std::vector<bool> find_made_vertices(const Surface& surface, const Map& map, const Arrangement& flat, bool has_outline,
                                     const PointList& bends);

}  // namespace geomlib::detail
