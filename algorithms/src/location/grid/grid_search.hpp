#pragma once

#include <span>

#include "geomlib/geometric/coordinates.hpp"
#include "location/grid/face_grid.hpp"

namespace geomlib::detail::grid {

/// The face that holds a query which has come down to a leaf, or none if the leaf's integers cannot tell.
Cell search_leaf(const FaceGrid& grid, Descent query);

/// Locates many points. Throws InvalidArgument if a coordinate is not finite.
void search_batch(const FaceGrid& grid, Coordinates points, std::span<Cell> cells);

}  // namespace geomlib::detail::grid
