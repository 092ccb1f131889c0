#pragma once

#include <cstddef>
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
  void add(Edge e) { active_.push_back({plane_.edge_box(e), e}); }
  /// Moves on to the box of the next curve, whose left end must not be left of the last one's. Returns about how many
  /// boxes `meeting` would compare.
  std::size_t advance(const Box& box);
  /// The cells whose boxes meet that one.
  std::vector<Cell> meeting(const Box& box);

 private:
  struct Item {
    Box box;
    Cell cell;
  };
  void drop_left_of(double x);

  const InspectablePlanarSubdivision& plane_;
  std::vector<Item> waiting_;  // the leftmost last
  std::vector<Item> active_;
  std::size_t kept_ = 0;  // how many were active after the last drop
};

}  // namespace geomlib::detail
