#pragma once

#include <vector>

#include "location/jump/triangle_records.hpp"

namespace geomlib::detail {

/// A uniform grid over a triangulation that names, for each square, a triangle to start a walk from.
///
/// The start meets its square, and Brown and Faigle's walk never gets farther from the point than it began. So that
/// walk stays within two squares of the point's own. A square is *crowded* if any square so near may meet more than
/// `max_triangles` triangles. In any other square a walk therefore takes O(1) steps, whatever the triangles' shapes.
class TriangleGrid {
 public:
  /// In place of a start: no triangle meets the square, or it is crowded.
  static constexpr Index outside = HalfEdgeArrays::outside, crowded = no_index;
  static constexpr Index max_triangles = 256;

  /// O(n). If the records are a sample, it only estimates what is crowded.
  explicit TriangleGrid(const TriangleRecords& records);

  const Index& start(FixedXY p) const { return starts_[number(p.x >> bits_, p.y >> bits_)]; }
  /// The numbers of all records that meet a crowded square, and perhaps of some near those, ascending.
  std::vector<Index> crowded_triangles(const TriangleRecords& records) const;

  /// Its scale is 0 if one square stands for the whole plane.
  const SquareGrid& squares() const { return squares_; }
  std::size_t memory_bytes() const { return capacity_bytes(starts_); }

 private:
  std::size_t number(Index column, Index row) const { return std::size_t{row} * squares_.columns + column; }
  void choose_starts(const TriangleRecords& records);
  void mark_crowds(const TriangleRecords& records);

  int bits_;  // a square is 2 to this power units wide
  SquareGrid squares_;
  LargeVector<Index> starts_;
  bool has_crowds_ = false;
};

}  // namespace geomlib::detail
