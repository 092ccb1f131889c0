#pragma once

#include <string_view>

#include "geomlib/algorithms/partition/search_query.hpp"
#include "geomlib/algorithms/partition/sketch.hpp"

namespace geomlib::detail {

/// "left of", "on" or "right of".
std::string_view left_or_right(Sign side);

/// The rounded place of a vertex.
XY place(const InspectablePlanarSubdivision& subdivision, Vertex vertex);

/// Draws the area left of an upward line if `side` is negative, else the area right of it.
void sketch_beside(XY lower, XY upper, Sign side, Sketch& sketch);

}  // namespace geomlib::detail
