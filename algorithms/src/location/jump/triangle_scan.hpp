#pragma once

#include <algorithm>
#include <array>

#include "location/jump/triangle_records.hpp"

namespace geomlib::detail {

/// The squares from a first to a last column and row.
struct SquareBlock {
  Index left, right, bottom, top;
};

/// *Scan conversion*, as in computer graphics: it finds a triangle's squares row by row, in a grid whose squares are
/// 2^bits units wide.
class TriangleScan {
 public:
  TriangleScan(const TriangleRecord& triangle, int bits) : bits_(bits) {
    const auto& [a, b, c] = triangle.corners;
    const int ab = a.y > b.y ? 1 : 0, ac = a.y > c.y ? 1 : 0, bc = b.y > c.y ? 1 : 0;
    corners_[ab + ac] = a;
    corners_[1 - ab + bc] = b;
    corners_[2 - ac - bc] = c;
    const auto& [low, middle, high] = corners_;
    slopes_ = {slope(low, middle), slope(middle, high), slope(low, high)};
  }

  /// Calls `visit(row, first, end)` with the columns in each row whose centres are in the rounded triangle. Two
  /// triangles compute the same x on the side that they share, so no centre falls between them.
  template <class Visit>
  void for_each_row_of_centres(Visit visit) const {
    const int half = 1 << (bits_ - 1);
    for (Index row = square(corners_[0].y + half), end = square(corners_[2].y + half); row < end; ++row) {
      const auto [left, right] = across(static_cast<int>(row << bits_) + half);
      visit(row, square(left + half), square(right + half));
    }
  }

  /// Calls `visit(block)` with the squares in each row that come within `margin` units of the rounded triangle, and
  /// perhaps some that miss it by little more. This is the *conservative* kind of scan.
  template <class Visit>
  void for_each_row(int margin, Visit visit) const {
    const auto& [low, middle, high] = corners_;
    for (Index row = square(low.y - margin), last = square(high.y + margin); row <= last; ++row) {
      const int floor = static_cast<int>(row << bits_);
      const int bottom = std::max(floor - margin, low.y), top = std::min(floor + margin + ((1 << bits_) - 1), high.y);
      // Between two heights, the triangle reaches farthest at one of them or at a corner.
      const auto [a, b] = across(bottom);
      const auto [c, d] = across(top);
      int left = std::min(a, c), right = std::max(b, d);
      for (const FixedXY corner : corners_) {
        if (corner.y < bottom || corner.y > top) continue;
        left = std::min(left, corner.x);
        right = std::max(right, corner.x);
      }
      visit(SquareBlock{square(left - margin), square(right + margin), row, row});
    }
  }

 private:
  static double slope(FixedXY from, FixedXY to) {
    return static_cast<double>(to.x - from.x) / std::max(to.y - from.y, 1);
  }
  Index square(int units) const { return static_cast<Index>(std::max(units, 0)) >> bits_; }

  /// The least and the greatest x at a height between the lowest and the highest corner, each to within a unit.
  std::array<int, 2> across(int y) const {
    const auto along = [&](int side, FixedXY from) { return from.x + static_cast<int>((y - from.y) * slopes_[side]); };
    const int upper = y > corners_[1].y ? 1 : 0, on_short = along(upper, corners_[upper]);
    const int on_long = along(2, corners_[0]);
    const int gap = on_short - on_long, if_negative = gap & (gap >> 31);  // a branch here would be a toss-up
    return {on_long + if_negative, on_short - if_negative};
  }

  int bits_;
  std::array<FixedXY, 3> corners_;  // from the lowest to the highest
  std::array<double, 3> slopes_;    // dx / dy of the lower and the upper short side, and of the long one
};

}  // namespace geomlib::detail
