#pragma once

#include <span>
#include <vector>

#include "geomlib/geometric/coordinates.hpp"
#include "triangulation/point_table.hpp"
#include "voronoi/buckets/tiling.hpp"

namespace geomlib::detail {

/// Sites sorted into the squares of a Tiling, for the *spiral search* of Bentley, Weide and Yao: a query tries the
/// sites in ever larger blocks of squares around its own, until one is nearer than the border of the block.
///
/// That alone would take linear time in a crowd, or in a void. So the search passes over crowded squares and stops at
/// 7 x 7, and the sites that it may therefore miss are *exposed*: another method must find the nearest among those.
/// Call a square *remote* if it and its eight neighbours are all empty, or if it is outside its grid. A site is exposed
/// if its square is crowded, or is within three columns and rows of a remote one.
///
/// Suppose that s is a nearest site of the point q, and is not exposed. It is also a nearest site of every point z
/// between the two. If z were 2.9 squares from s, the empty circle round z would cover the 3 x 3 squares there, whose
/// corners are at most 2 sqrt(2) < 2.83 away, and z would be in a remote square too close to s. Nor can z leave the
/// grid sooner. So q is in the same grid as s, in a square that is not remote, and the search from there reaches s. The
/// slack in those numbers is more than a few times `SquareGrid::error`.
class SiteBuckets {
 public:
  /// The best site that a search has seen.
  struct Candidate {
    Index number = no_index;
    XY place{0, 0};
    bool is_final = false;  ///< If not, an exposed site may be better.

    /// Takes the site if it is nearer, or as near and has a lower number.
    void consider(const Probe& point, Index other, XY other_place);
  };

  /// The most points that `search_block` takes.
  static constexpr std::size_t block_size = 64;

  /// O(n). Sets `exposed` to the numbers of the exposed sites, ascending. There is at least one.
  SiteBuckets(std::span<const XY> sites, std::vector<Index>& exposed);

  /// The spiral search, in O(1).
  Candidate search(const Probe& point) const;
  /// Its first 3 x 3 squares for many points, in plain doubles. It gives `no_index` where that does not settle the
  /// answer.
  void search_block(Coordinates points, std::span<Index> found) const;

  std::size_t memory_bytes() const { return tiling_.memory_bytes() + capacity_bytes(first_, places_, numbers_); }

 private:
  static constexpr Index max_radius = 3;

  /// For each square, whether its sites are exposed, and one more flag for the sites in no square.
  std::vector<std::uint8_t> exposed_squares() const;

  Tiling tiling_;
  LargeVector<Index> first_;  // for each square, where its sites begin in the next two
  ScratchVector<XY> places_;
  ScratchVector<Index> numbers_;
};

}  // namespace geomlib::detail
