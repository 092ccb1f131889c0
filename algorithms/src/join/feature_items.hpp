#pragma once

#include "join/polygon_sets.hpp"

namespace geomlib::detail::join {

/// Adds the segments, points and curves of a table to the items, whose points are set. Neighbouring polygons have their
/// border twice, so a segment that a second polygon repeats is added once, for both.
ItemPolygons add_feature_items(const ShapeTable& shapes, grid::Items& items);

}  // namespace geomlib::detail::join
