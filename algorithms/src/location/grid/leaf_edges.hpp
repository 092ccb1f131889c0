#pragma once

#include <array>
#include <cstdint>

#include "location/grid/items.hpp"

namespace geomlib::detail::grid {

/// In a leaf's local coordinates its centre is 0 and its sides are at this distance.
inline constexpr int half_cell = 1 << 14;
/// Edges are cut off at this distance.
inline constexpr int clip_distance = half_cell + 16;

/// The error bound of a leaf's test, which is a static filter on integers.
///
/// Put the origin at the centre, and order an edge's ends so that a x b > 0. The edge crosses the segment from the
/// centre to the query q just if q is in the wedge between a and b, and beyond the edge. Those are three orientation
/// tests: a x q, q x b and (a x q) + (q x b) - (a x b) must all be positive. Each is twice the area of a triangle, and
/// is computed exactly in 32 bits, so the only error is that of the rounded coordinates.
///
/// A coordinate of a or b is off by at most 0.5 for its rounding plus 1/16 for the item's own error, which is 0.5625.
/// One of q is off by 1 for the bits that are dropped plus 0.51/8 for its snapping to a unit, which is 1.064. Moving a
/// corner by e in each coordinate changes twice the area by at most e times the width plus height of the opposite side,
/// and that sum is at most 4 * 16401. The third test has three rounded corners and so the largest error:
/// 4 * 16401 * (0.5625 + 0.5625 + 1.064) is about 143,600, and the products of two errors add less than 5.
inline constexpr std::int32_t local_error = 144'000;

/// Up to seven edges of a leaf in its local coordinates: the first cache line of a block. The second line says what
/// crossing each of them does to the answer. Lanes without an edge hold one that lies beyond the cell.
struct alignas(64) LeafEdges {
  static constexpr Index capacity = 7;
  using Pair = std::array<std::int16_t, 2>;

  /// The ends, counterclockwise as seen from the centre. Both are 0 for an edge that only the tester can decide.
  std::array<Pair, 8> a = all({20000, -20000}), b = all({20000, 20000});

 private:
  static constexpr std::array<Pair, 8> all(Pair p) { return {p, p, p, p, p, p, p, p}; }
};

inline constexpr double block_bytes = 2 * sizeof(LeafEdges);

constexpr Index blocks_for(std::size_t items) {
  return static_cast<Index>((items + LeafEdges::capacity - 1) / LeafEdges::capacity);
}

/// Which edges of a block lie between the centre and a query.
struct CrossedLanes {
  unsigned lanes;  ///< One bit for each.
  bool is_sure;    ///< False if the query is too near an edge for the error bounds.
};

/// The tests of `local_error` one by one, each with the error bound for its own lengths instead of the longest. That
/// settles most queries beside short edges. The query is in local coordinates.
CrossedLanes crossed_lanes_closely(const LeafEdges& edges, int x, int y);

}  // namespace geomlib::detail::grid
