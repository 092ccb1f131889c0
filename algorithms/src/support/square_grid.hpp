#pragma once

#include <cstdint>
#include <span>

#include "geomlib/combinatorial/handle.hpp"
#include "geomlib/geometric/point.hpp"

namespace geomlib::detail {

/// The point rounded to doubles, however loose its own box is. Apart from underflow, it is off by at most 2^-48 of its
/// larger coordinate. A coordinate beyond the range of doubles becomes the largest double.
XY round_closely(const Point2D& point);

/// A uniform grid of squares, numbered row by row. In *grid coordinates*, the square in column i and row j reaches
/// from (i, j) to (i + 1, j + 1).
///
/// If a square's side comes from `side_for`, then in and around the grid `to_grid` is off by less than `error`. Its
/// own two roundings move a coordinate below 2^31 by under 2^-20. The rest is for a point that came from
/// `round_closely`, which is off by 2^-48 of its size, where the side is at least 2^-40 of that.
struct SquareGrid {
  static constexpr double error = 0x1p-7;

  XY low{0, 0};      ///< The lower left corner.
  double scale = 0;  ///< One over the side of a square.
  Index columns = 0, rows = 0;

  /// The side of which about `count` squares cover the box, but no less than the precision of doubles allows there.
  /// Infinite if the box is too far out.
  static double side_for(const Box& box, double count);

  std::size_t size() const { return std::size_t{columns} * rows; }
  XY to_grid(XY p) const { return {(p.x - low.x) * scale, (p.y - low.y) * scale}; }
  XY to_plane(XY at) const { return {low.x + at.x / scale, low.y + at.y / scale}; }
  /// Whether these grid coordinates are in a square. False for NaN.
  bool holds(XY at) const { return at.x >= 0 && at.x < columns && at.y >= 0 && at.y < rows; }
  /// The number of the square with a point of the plane, or `size()` if there is none.
  std::size_t square_of(XY p) const {
    const XY at = to_grid(p);
    return holds(at) ? std::size_t{static_cast<Index>(at.y)} * columns + static_cast<Index>(at.x) : size();
  }

  /// Morphological dilation: given a flag for each square, sets those within `radius` columns and rows of a set one.
  void dilate(std::span<std::uint8_t> flags, Index radius) const;
};

}  // namespace geomlib::detail
