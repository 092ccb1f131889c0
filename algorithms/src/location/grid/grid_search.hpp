#pragma once

#include <span>

#include "geomlib/geometric/coordinates.hpp"
#include "location/grid/face_grid.hpp"

namespace geomlib::detail::grid {

/// The cell of one point, whose coordinates are finite.
///
/// Near a border, nearly all of the time is the wait for a leaf's block to come from memory. A processor goes on with
/// the caller's next queries meanwhile, but only for some hundreds of instructions. So the fewer a query has, the more
/// waits overlap, and the usual path saves no registers and leaves all that is rare to another function.
Cell search_point(const FaceGrid& grid, XY point);

/// Locates many points. Throws InvalidArgument if a coordinate is not finite.
void search_batch(const FaceGrid& grid, Coordinates points, std::span<Cell> cells);

}  // namespace geomlib::detail::grid
