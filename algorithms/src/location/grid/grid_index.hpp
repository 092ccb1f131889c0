#pragma once

#include <array>
#include <cstdint>
#include <memory>

#include "geomlib/geometric/inspectable_subdivision.hpp"
#include "geomlib/geometric/tester.hpp"
#include "location/grid/frame.hpp"
#include "support/large_vector.hpp"

namespace geomlib::detail::grid {

/// What the table holds for a cell, by its top bits:
///
///     00 face                       no edge meets the cell; these are the bits of that Cell
///     01 blocks:3 first_block:27    a leaf, with one block more than `blocks`
///     1  fan:3 first_entry/4:28     refined into 2^fan by 2^fan cells, column by column
///     1000 0...                     crowded: ask the trapezoidal map
using Entry = std::uint32_t;

inline constexpr Entry leaf_entry = Entry{1} << 30;
inline constexpr Entry crowded_entry = Entry{1} << 31;
inline constexpr int max_fan = 7;
inline constexpr Index max_leaf_blocks = 8;
inline constexpr Index block_limit = Index{1} << 27;

constexpr Entry make_leaf(Index first_block, Index blocks) { return leaf_entry | (blocks - 1) << 27 | first_block; }
constexpr Entry make_refined(std::size_t first, int fan) {
  return crowded_entry | static_cast<Entry>(fan) << 28 | static_cast<Entry>(first / 4);
}
constexpr bool is_face(Entry entry) { return entry < leaf_entry; }
constexpr bool is_refined(Entry entry) { return entry > crowded_entry; }
constexpr Index first_block(Entry leaf) { return leaf & (block_limit - 1); }
constexpr Index num_blocks(Entry leaf) { return (leaf >> 27 & 7) + 1; }
constexpr int fan_of(Entry refined) { return static_cast<int>(refined >> 28 & 7); }
constexpr std::size_t first_entry(Entry refined) { return std::size_t{refined & 0x0FFFFFFF} * 4; }

/// In a leaf's local coordinates its centre is 0 and its sides are at this distance.
inline constexpr int half_cell = 1 << 14;
/// Edges are cut off at this distance.
inline constexpr int clip_distance = half_cell + 16;

/// The error of a local test. With the centre as origin and a x b > 0, the edge ab lies between the centre and the
/// query q just if a x q, q x b and their sum minus a x b are all positive. The stored a and b are off by at most
/// 0.5 + 1/16 a coordinate and q by 1 + 0.51/8. The third value, twice a triangle's area, has the largest error: each
/// corner's error times the opposite side, at most 4 * 16401 * (0.5625 + 0.5625 + 1.064) = 143,600, plus under 5.
inline constexpr std::int32_t local_error = 144'000;

/// Up to seven edges of a leaf, in two cache lines. Lanes without an edge hold one that lies beyond the cell.
struct alignas(64) Block {
  static constexpr Index capacity = 7;
  using Pair = std::array<std::int16_t, 2>;

  std::array<Pair, 8> a, b;          ///< The ends. Both are 0 for an edge that only the tester can judge.
  std::array<Index, 8> change;       ///< The face beyond the edge minus the face on the centre's side, modulo 2^32.
  std::array<Cell, capacity> cells;  ///< The edge, or an isolated vertex.
  Index face;                        ///< The face at the centre.

  /// The leaf's cell is 2^bits units wide. The last lane never holds an edge, so its `change` is free for this.
  int bits() const { return static_cast<int>(change[capacity]); }
};

class CrowdedCells;

struct GridIndex {
  GridIndex(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester);
  ~GridIndex();

  /// The cell that holds a point, by the tester alone wherever an edge is near.
  Cell locate_exactly(const Point2D& point) const;

  /// A query on its way down: what is left of its coordinates, as fractions of the current cell.
  struct Descent {
    Entry entry;
    std::uint32_t x, y;

    /// Steps into a refined cell, and returns the place of the next entry.
    std::size_t step() {
      const int fan = fan_of(entry);
      const std::size_t place = first_entry(entry) + ((x >> (32 - fan) << fan) | y >> (32 - fan));
      x <<= fan;
      y <<= fan;
      return place;
    }
  };

  Descent enter(std::uint64_t x, std::uint64_t y) const {
    return {table[(x >> root_bits) * frame.y.cells + (y >> root_bits)], static_cast<std::uint32_t>(x),
            static_cast<std::uint32_t>(y)};
  }

  const InspectablePlanarSubdivision& subdivision;
  const GeomTester2D& tester;
  Frame frame;
  LargeVector<Entry> table;  ///< The root cells, and then the refined ones.
  LargeVector<Block> blocks;
  std::unique_ptr<const CrowdedCells> crowded;  ///< Null if there are none.
};

}  // namespace geomlib::detail::grid
