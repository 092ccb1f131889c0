#pragma once

#include <cstddef>
#include <vector>

#include "arrangement/sweep_input.hpp"

namespace geomlib::detail {

/// Counts where a map's straight pieces cross, many times faster than the sweep and in memory linear in the input. The
/// sweep reserves room by it, and refuses by it a map that would pass its limit.
///
/// It halves the plane as a kd-tree does, until few pieces meet a cell, and then tries all their pairs in doubles. A
/// crossing counts only if its error bound puts it within one *pixel* of the cell, and a pixel counts only once, and
/// only if no input point is near it. So the count never exceeds the true number, however degenerate the map is. It
/// leaves out the crossings of curved pieces, for which there is slab_counter.hpp.
class CrossingCounter {
 public:
  CrossingCounter(const SweepInput& input, const SweptGeometry& geometry);

  /// The count as estimated from 256 cells.
  double estimate() const;
  /// Whether it is certain that more crossings than this are no input point. It gives up, with false, where its work
  /// does not pay in crossings, as among many lines through one point.
  bool exceeds(std::size_t limit) const;

 private:
  /// A segment in doubles, or an input point if its ends are equal.
  struct RoundedSegment {
    XY a, b;
    double error;  ///< Of each coordinate, and of a difference of two that are no greater.
  };
  class Search;

  void add(const Box& a, const Box& b);
  void add_unbounded(const MonotoneCurve2D& curve, double reach);

  LargeVector<RoundedSegment> segments_;
};

}  // namespace geomlib::detail
