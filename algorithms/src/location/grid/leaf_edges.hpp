#pragma once

#include <array>
#include <cstdint>

#include "location/grid/items.hpp"

namespace geomlib::detail::grid {

/// In a leaf's local coordinates its centre is 0 and its sides are at this distance.
inline constexpr int half_cell = 1 << 14;
/// Edges are cut off at this distance.
inline constexpr int clip_distance = half_cell + 16;

/// The error of a local test. With the centre as origin and a x b > 0, the edge ab lies between the centre and the
/// query q just if a x q, q x b and their sum minus a x b are all positive. The stored a and b are off by at most
/// 0.5 + 1/16 a coordinate and q by 1 + 0.51/8. The third value, twice a triangle's area, has the largest error: each
/// corner's error times the opposite side, at most 4 * 16401 * (0.5625 + 0.5625 + 1.064) = 143,600, plus under 5.
inline constexpr std::int32_t local_error = 144'000;

/// Up to seven edges of a leaf in its local coordinates: the first cache line of a block. The second line says what
/// crossing each of them does to the answer. Lanes without an edge hold one that lies beyond the cell.
struct alignas(64) LeafEdges {
  static constexpr Index capacity = 7;
  using Pair = std::array<std::int16_t, 2>;

  /// The ends, counterclockwise as seen from the centre. Both are 0 for an edge that only the tester can decide.
  std::array<Pair, 8> a = all({20000, -20000}), b = all({20000, 20000});

  /// Puts an item of the cell into a lane. Returns 1 if the centre is above it, -1 if below, and 0 if the lane will
  /// never count as crossed.
  int place(Index lane, const Item& item, const Items& items, const Window& cell);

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
