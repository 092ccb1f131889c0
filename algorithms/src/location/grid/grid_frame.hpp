#pragma once

#include <bit>
#include <cstdint>
#include <typeinfo>

#include "geomlib/combinatorial/handle.hpp"
#include "geomlib/geometric/point.hpp"

namespace geomlib::detail::grid {

/// Grid coordinates are in *units*. A root cell is 2^32 units wide, and there are at most 2^13 of them on an axis.
inline constexpr int root_bits = 32;
inline constexpr Index max_root_cells = 1 << 13;
/// No cell is narrower than 2^18 units, so a step of its 15-bit local coordinates is at least 8 units.
inline constexpr int finest_bits = 18;

/// 2^bits, for bits from 0 to 62.
inline double units(int bits) { return static_cast<double>(std::int64_t{1} << bits); }

/// 2^-bits.
inline double inverse_units(int bits) { return units(62 - bits) * 0x1p-62; }

/// The whole number nearest to t, for t from 0 to 2^51; adding 2^52 leaves it in the low bits. Any other t gives a
/// number of at least 2^51, unless it rounds to 0.
inline std::uint64_t nearest_unit(double t) {
  return std::bit_cast<std::uint64_t>(t + 0x1p52) - std::bit_cast<std::uint64_t>(0x1p52);
}

/// One axis of the map from the plane to the grid: `x * scale - offset`. The scale is a power of two, and every cell's
/// centre is a double. The first and last cell of an axis lie outside the map and stand for all that is beyond.
struct Axis {
  /// An axis that covers the range with cells about as wide as asked.
  static Axis covering(Interval range, double cell_width, double blur);

  double scale = 1;
  double offset = 0;
  Index cells = 0;
  int min_bits = finest_bits;  ///< A narrower cell would be only a few doubles wide.
  double margin = 0;           ///< In units: how far a query may lie outside the cell that it is looked up in.

  /// The product is exact or negligibly small. Within the grid the difference is below 2^45, so off by 2^-8 at most.
  double to_grid(double x) const { return x * scale - offset; }
  double to_plane(double t) const { return (t + offset) / scale; }
  double limit() const { return cells * units(root_bits) - 1; }

  /// The nearest whole unit within the grid.
  std::uint64_t snap(double x) const {
    const double t = to_grid(x), inside = t > 0 ? t : 0;
    return nearest_unit(inside < limit() ? inside : limit());
  }
};

/// A rectangle of equal cells: the root, a refined cell, or one cell alone. Their *places* run up each column in turn,
/// which is the order of a swept map's edges.
struct Window {
  double x = 0, y = 0;   ///< The lower left corner, in units.
  int bits = root_bits;  ///< Each cell is 2^bits units wide and high.
  Index columns = 1, rows = 1;

  std::size_t size() const { return std::size_t{columns} * rows; }
  XY centre(Index column, Index row) const { return {x + (column + 0.5) * units(bits), y + (row + 0.5) * units(bits)}; }
  Window cell(Index column, Index row) const { return {x + column * units(bits), y + row * units(bits), bits}; }
  Window cell(Index place) const { return cell(place / rows, place % rows); }
  /// A single cell, cut into 2^fan by 2^fan.
  Window refined(int fan) const { return {x, y, bits - fan, Index{1} << fan, Index{1} << fan}; }
};

struct Frame {
  Axis x, y;

  Window root() const { return {0, 0, root_bits, x.cells, y.cells}; }
  XY to_grid(XY p) const { return {x.to_grid(p.x), y.to_grid(p.y)}; }
  Box to_grid(const Box& b) const {
    return {{x.to_grid(b.x.lo), x.to_grid(b.x.hi)}, {y.to_grid(b.y.lo), y.to_grid(b.y.hi)}};
  }
  XY to_plane(XY t) const { return {x.to_plane(t.x), y.to_plane(t.y)}; }
  /// Whether a point is in one of the root cells that stand for the outside.
  bool is_outside(XY p) const {
    const std::uint64_t column = x.snap(p.x) >> root_bits, row = y.snap(p.y) >> root_bits;
    return column == 0 || row == 0 || column + 1 == x.cells || row + 1 == y.cells;
  }
  /// The landmark of a cell.
  DoublePoint2D landmark(const Window& window, Index column = 0, Index row = 0) const {
    return DoublePoint2D(to_plane(window.centre(column, row)));
  }
};

/// Coordinates beyond this are outside every grid.
inline constexpr double farthest = 0x1p1000;

/// A frame of about `cells` root cells round a box that is neither empty nor beyond `farthest`. Its margins and error
/// bounds allow for queries that are looked up by a point which is off by `blur` in each coordinate.
Frame frame_around(const Box& box, double cells, double blur = 0);

/// The point as a DoublePoint2D, or null, in three instructions. It may miss one that another shared library has made,
/// so it serves only to choose a shortcut.
inline const DoublePoint2D* as_doubles(const Point2D& point) {
  return &typeid(point) == &typeid(DoublePoint2D) ? static_cast<const DoublePoint2D*>(&point) : nullptr;
}

/// Doubles that are within the frame's margins of the point, or outside the grid if it is.
XY nearby_doubles(const Frame& frame, const Point2D& point);

}  // namespace geomlib::detail::grid
