#include "location/jump/triangle_grid.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "location/jump/triangle_scan.hpp"

namespace geomlib::detail {
namespace {

/// Long triangles make the squares larger, so that all triangles together meet O(n) of them.
int bits_of_squares(const TriangleRecords& records) {
  constexpr std::uint64_t mean_extent = 8;  // in squares
  std::uint64_t extents = 0;
  for (Index t = 1; t < records.size(); ++t) extents += records[t].extent;
  int bits = records.square_bits();
  while (extents >> bits > mean_extent * records.size()) ++bits;
  return bits;
}

/// In units. It covers the rounding of a corner and of a query, each by under 2^-8 of a square and one unit, and the
/// unit that a scan may be off by.
int scan_margin(int bits) { return (1 << bits >> 7) + 3; }

/// Calls `visit` with disjoint blocks that hold all squares that the triangle meets. A small one gives its whole box.
template <class Visit>
void for_each_block(const TriangleRecord& triangle, int bits, Visit visit) {
  const int margin = scan_margin(bits);
  if (triangle.extent >> bits >= 8) return TriangleScan(triangle, bits).for_each_row(margin, visit);
  const auto [a, b, c] = triangle.corners;
  const auto low = [&](int p, int q, int r) { return std::max(std::min(std::min(p, q), r) - margin, 0) >> bits; };
  const auto high = [&](int p, int q, int r) { return (std::max(std::max(p, q), r) + margin) >> bits; };
  visit(SquareBlock{static_cast<Index>(low(a.x, b.x, c.x)), static_cast<Index>(high(a.x, b.x, c.x)),
                    static_cast<Index>(low(a.y, b.y, c.y)), static_cast<Index>(high(a.y, b.y, c.y))});
}

}  // namespace

// The grid has one more column and row than the units reach into, for the scans' margins and the ends of blocks.
TriangleGrid::TriangleGrid(const TriangleRecords& records) : bits_(bits_of_squares(records)) {
  const SquareGrid& units = records.units();
  const auto squares = [&](Index length) { return ((length + scan_margin(bits_)) >> bits_) + 2; };
  squares_ = {units.low, std::ldexp(units.scale, -bits_), squares(units.columns), squares(units.rows)};
  starts_.resize(squares_.size(), outside);
  choose_starts(records);
  mark_crowds(records);
}

// The best start is the triangle at the square's centre. If there is none, but the square meets a triangle, then it
// meets an edge of the hull too, so the triangles along the hull give the other starts.
void TriangleGrid::choose_starts(const TriangleRecords& records) {
  const std::size_t spare = starts_.size() - 1;  // beyond the units, so no query reads it
  for (Index t = 1; t < records.size(); ++t) {
    const TriangleScan scan(records[t], bits_);
    scan.for_each_row_of_centres([&](Index row, Index first, Index end) {
      // Most rows have one centre or none, and a needless store is quicker than a branch.
      const std::size_t line = number(0, row), has_one = first < end ? ~std::size_t{0} : 0;
      starts_[((line + first) & has_one) | (spare & ~has_one)] = t;
      for (Index column = first + 1; column < end; ++column) starts_[line + column] = t;
    });
    if (const auto [a, b, c] = records[t].neighbours; a != outside && b != outside && c != outside) continue;
    scan.for_each_row(scan_margin(bits_), [&](SquareBlock row) {
      Index* line = &starts_[number(0, row.top)];
      std::replace(line + row.left, line + row.right + 1, outside, t);
    });
  }
}

// A *difference array* counts the triangles: a block changes it only at its four corners, and sums along the rows and
// the columns then give each square's count.
void TriangleGrid::mark_crowds(const TriangleRecords& records) {
  LargeVector<Index> changes(squares_.size());
  for (Index t = 1; t < records.size(); ++t) {
    for_each_block(records[t], bits_, [&](SquareBlock block) {
      Index *bottom = &changes[number(0, block.bottom)], *above = &changes[number(0, block.top + 1)];
      ++bottom[block.left];
      --bottom[block.right + 1];
      --above[block.left];
      ++above[block.right + 1];
    });
  }
  const Index limit = max_triangles / records.stride();
  std::vector<std::uint8_t> is_crowded(squares_.size());
  std::vector<Index> counts(squares_.columns);  // in the current row
  for (Index row = 0; row < squares_.rows; ++row) {
    Index sum = 0;
    for (Index column = 0; column < counts.size(); ++column) {
      sum += changes[number(column, row)];
      counts[column] += sum;
      if (counts[column] > limit) is_crowded[number(column, row)] = 1;
    }
  }

  has_crowds_ = std::ranges::count(is_crowded, 1) > 0;
  if (!has_crowds_) return;
  squares_.dilate(is_crowded, 2);
  for (std::size_t square = 0; square < starts_.size(); ++square) {
    if (is_crowded[square] != 0) starts_[square] = crowded;
  }
}

std::vector<Index> TriangleGrid::crowded_triangles(const TriangleRecords& records) const {
  std::vector<Index> found;
  for (Index t = 1; has_crowds_ && t < records.size(); ++t) {
    bool meets = false;
    for_each_block(records[t], bits_, [&](SquareBlock block) {
      for (Index row = block.bottom; row <= block.top && !meets; ++row) {
        const Index* line = &starts_[number(0, row)];
        meets = std::count(line + block.left, line + block.right + 1, crowded) > 0;
      }
    });
    if (meets) found.push_back(t);
  }
  return found;
}

}  // namespace geomlib::detail
