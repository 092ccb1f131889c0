#pragma once

#include <span>

#include "location/grid/items.hpp"

/// How a face follows from the edges near it.
///
/// Going up from far below, each edge adds its *rise*, the number of the face above it minus that of the face below. So
/// a point's face is the outer face plus the rises of all edges under it. Within one cell, the edges that do not meet
/// the cell add the same at every point, except that their sum jumps at the x of a vertex under the cell where they
/// join edges that do. The rises round a vertex cancel, so those jumps can be charged to the edges that meet the cell.
///
/// Hence within a cell, the face at p is a constant plus, for each edge that meets the cell, its rise times its
/// *weight*: 1 if it is under p, less 1 if its left end is low and left of p, plus 1 if its right end is. *Low* means
/// below the cell's centre. It needs only the tests on x-monotone curves, and more edges than those that meet the cell
/// do no harm. A landmark on an edge or vertex counts as just above it.
namespace geomlib::detail::grid {

/// Sets each entry, which must be 0, to the sum over the listed items for that cell's landmark. `middle` is the
/// centre's y, in units.
void weigh_landmarks(const GridIndex& index, const Items& items, std::span<const Index> list, const Window& window,
                     double middle, std::span<Index> sums);

/// The cell that holds a point, from a leaf's blocks and its landmark.
Cell locate_in_leaf(const GridIndex& index, std::span<const Block> leaf, const Point2D& landmark, const Point2D& point);

}  // namespace geomlib::detail::grid
