#pragma once

#include <optional>

#include "location/grid/face_grid.hpp"
#include "location/grid/grid_builder.hpp"
#include "location/ric/trapezoidal_map.hpp"

namespace geomlib::detail::grid {

/// Answers in O(log n) time for the cells that refinement cannot thin out, and for what lies outside the grid if the
/// map reaches there. Each of the two has a trapezoidal map of just the edges that it needs.
///
/// A trapezoidal map gives a point the face above the nearest of its edges below. For a crowded cell it therefore holds
/// every edge that meets the cell's column. For the outside it holds every boundary that has an edge outside the grid,
/// all the way round. That is enough: the outer boundary of the point's face is among them, since it encloses the
/// point, and a hole that is left out lies within the grid with all that it contains, so the way down passes through it
/// and comes out in the same face.
class CrowdedCells {
 public:
  CrowdedCells(const FaceGrid& grid, const Items& items, const GridBuilder& builder);

  /// The map for a point whose entry is `crowded_entry`, by the place that it was looked up at.
  const TrapezoidalMap& map_for(XY place) const { return outside_ && frame_.is_outside(place) ? *outside_ : map_; }
  std::size_t memory_bytes() const { return map_.memory_bytes() + (outside_ ? outside_->memory_bytes() : 0); }

 private:
  const Frame& frame_;
  TrapezoidalMap map_;
  std::optional<TrapezoidalMap> outside_;  // none if it is not needed, or if `map_` holds all edges
};

}  // namespace geomlib::detail::grid
