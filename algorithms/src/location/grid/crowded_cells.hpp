#pragma once

#include "location/grid/face_grid.hpp"
#include "location/grid/grid_builder.hpp"
#include "location/ric/trapezoidal_map.hpp"

namespace geomlib::detail::grid {

/// Answers in O(log n) time for the cells that refinement cannot thin out, and for what lies outside the grid if the
/// map reaches there. It is one trapezoidal map of every edge that can be directly below such a point.
class CrowdedCells {
 public:
  CrowdedCells(const FaceGrid& grid, const Items& items, const GridBuilder& builder);

  const TrapezoidalMap& map() const { return map_; }
  std::size_t memory_bytes() const { return map_.memory_bytes(); }

 private:
  const InspectablePlanarSubdivision& subdivision_;
  TrapezoidalMap map_;
};

}  // namespace geomlib::detail::grid
