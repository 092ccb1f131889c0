#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <vector>

#include "geomlib/geometric/inspectable_subdivision.hpp"

namespace geomlib::detail {

/// The edges and isolated vertices that a line, sweeping from left to right through a box, is near. With it, the sides
/// of a long coastline need not each read the whole ocean.
class NearbyCells {
 public:
  /// Looks once at every cell.
  NearbyCells(const InspectablePlanarSubdivision& plane, const Box& area);

  /// Adds an edge that is new. One that was shortened needs no notice.
  void add(Edge e) { wait(plane_.edge_box(e), e); }
  /// The cells whose boxes meet that of the next curve, whose left end must not be left of the last one's. Nothing if
  /// that would take more than `budget` comparisons of boxes.
  std::optional<std::vector<Cell>> meeting(const Box& box, std::size_t budget);

 private:
  struct Item {
    Box box;
    Cell cell;
  };
  void wait(const Box& box, Cell cell) { waiting_.emplace(box.x.lo, Item{box, cell}); }

  const InspectablePlanarSubdivision& plane_;
  std::multimap<double, Item> waiting_;  // by their left sides, which the line has not reached
  std::vector<Item> active_;             // the others, less those that it is known to have left
};

}  // namespace geomlib::detail
