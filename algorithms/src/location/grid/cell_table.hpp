#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "geomlib/geometric/coordinates.hpp"
#include "location/grid/grid_frame.hpp"

/// The adaptive grid, which the default locator and FeatureIndex share.
///
/// It is a uniform grid whose busy cells hold finer grids, which is also called a recursive grid: like a quadtree, but
/// a cell may be cut into as many as 128 by 128 parts at once, so that most queries take two steps down.
///
/// A table holds one 32-bit *entry* for each cell of a root grid. What happens to a cell depends on the number of
/// *items*, edges and isolated vertices, that meet it:
///
/// - With none, all its points have one *answer*, which the entry holds. That is a face for the locator, and a set of
///   features for the index.
/// - With a few, it is a *leaf*. It stores the answer at its centre, which is called its *landmark*, and its items in
///   *blocks* of seven. A query starts from the landmark's answer and corrects it for each edge that lies between the
///   two, as the crossing number test does for a polygon. leaf_edges.hpp has the test, and landmark_weights.hpp says
///   how the landmarks get their answers.
/// - With many, it is *refined*: its entry points to a finer grid further on in the table.
/// - If refining does not part them, as round the hub of a fan, it is *crowded*, and a search tree answers for it.
namespace geomlib::detail::grid {

/// What the table holds for a cell, by its top bits:
///
///     00 answer:30                  no edge meets the cell
///     01 blocks:3 first_block:27    a leaf, with one block more than `blocks`
///     1  fan:3 first_entry/4:28     refined into 2^fan by 2^fan cells, column by column
///     1000 0...                     crowded: too full for a leaf, and refining does not help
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
constexpr bool is_answer(Entry entry) { return entry < leaf_entry; }
constexpr bool is_refined(Entry entry) { return entry > crowded_entry; }
constexpr Index first_block(Entry leaf) { return leaf & (block_limit - 1); }
constexpr Index num_blocks(Entry leaf) { return (leaf >> 27 & 7) + 1; }
constexpr int fan_of(Entry refined) { return static_cast<int>(refined >> 28 & 7); }
constexpr std::size_t first_entry(Entry refined) { return std::size_t{refined & 0x0FFFFFFF} * 4; }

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

/// A view of a finished table.
struct CellTable {
  const Frame& frame;
  const Entry* entries;  ///< The root cells, and then the refined ones.

  /// The cell of the root grid that holds a point.
  Descent root_cell(XY point) const {
    std::uint64_t x = nearest_unit(frame.x.to_grid(point.x)), y = nearest_unit(frame.y.to_grid(point.y));
    if (x >> root_bits >= frame.x.cells || y >> root_bits >= frame.y.cells) [[unlikely]] {
      x = y = 0;  // all cells round the rim hold the same entry
    }
    return {entries[(x >> root_bits) * frame.y.cells + (y >> root_bits)], static_cast<std::uint32_t>(x),
            static_cast<std::uint32_t>(y)};
  }

  /// Takes a point down to the cell that holds it, which is not a refined one.
  Descent descend(XY point) const {
    Descent query = root_cell(point);
    while (is_refined(query.entry)) query.entry = entries[query.step()];
    return query;
  }

  /// The landmark of the leaf that holds a point, if that leaf is 2^bits units wide.
  DoublePoint2D landmark_near(XY point, int bits) const {
    const auto corner = [bits](std::uint64_t t) { return static_cast<double>(t >> bits << bits); };
    return frame.landmark({corner(frame.x.snap(point.x)), corner(frame.y.snap(point.y)), bits});
  }
};

/// So many queries go down the table together.
inline constexpr Index batch_size = 512;

/// Calls `work(batch, first)` for each run of up to `batch_size` points, copied into pairs unless they are pairs
/// already.
template <class Work>
void for_each_batch(Coordinates points, Work work) {
  const bool is_packed = points.stride() == 2 && points.y() == points.x() + 1;
  double copy[2 * batch_size];
  for (std::size_t first = 0; first < points.size(); first += batch_size) {
    const Coordinates part = points.slice(first, std::min<std::size_t>(batch_size, points.size() - first));
    for (std::size_t i = 0; i < part.size() && !is_packed; ++i) {
      copy[2 * i] = part[i].x;
      copy[2 * i + 1] = part[i].y;
    }
    work(std::span(reinterpret_cast<const XY*>(is_packed ? part.x() : copy), part.size()), first);
  }
}

}  // namespace geomlib::detail::grid
