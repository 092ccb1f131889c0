#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "location/grid/grid_index.hpp"
#include "location/grid/lanes.hpp"

namespace geomlib::detail::grid {

/// An edge or isolated vertex in grid coordinates, while the grid is built.
struct Item {
  XY a, b;       ///< The left and right end, or the corners of the box of an item that is not plain.
  double error;  ///< The true ends are this near in x and y. Negative if it is curved or leaves the grid.
  Cell cell;
  Index rise;  ///< The face above minus the face below, modulo 2^32.

  bool is_plain() const { return error >= 0; }
};

/// The edges and isolated vertices of a subdivision, read once through its interface, and their places in a frame.
class Items {
 public:
  /// The frame may be set later.
  Items(const InspectablePlanarSubdivision& subdivision, const Frame& frame);

  /// What the grid is to cover: all points and curved edges, less far outliers.
  const Box& box() const { return box_; }
  /// Whether some point or curved edge lies outside that.
  bool has_outliers() const { return has_outliers_; }
  bool has_curves() const { return has_curves_; }
  Index size() const { return static_cast<Index>(links_.size()); }

  Item operator[](Index i) const {
    const Link link = links_[i];
    const auto in_grid = [this](Index end) {
      return lanes(ends_[end]) * Lanes{frame_.x.scale, frame_.y.scale} - Lanes{frame_.x.offset, frame_.y.offset};
    };
    const Lanes a = in_grid(link.left), b = in_grid(link.right);
    if (link.left >= first_corner_) [[unlikely]] {
      return {to_xy(a - 1), to_xy(b + 1), -1, link.cell, link.rise};
    }
    if (widths_.empty()) return {to_xy(a), to_xy(b), rounding_error, link.cell, link.rise};
    const Lanes width =
        greater(lanes(widths_[link.left]), lanes(widths_[link.right])) * Lanes{frame_.x.scale, frame_.y.scale};
    // The right end's box reaches at least to the left end's, so the two may be put in order.
    return {to_xy(a),
            {std::max(a[0], b[0]), b[1]},
            std::max(width[0], width[1]) * 1.001 + rounding_error,
            link.cell,
            link.rise};
  }

  /// Start to fetch an item's link, and once that has come, its ends. Inlined by force, as GCC would drop the calls.
  [[gnu::always_inline]] void prefetch_link(Index i) const { __builtin_prefetch(&links_[i]); }
  [[gnu::always_inline]] void prefetch_ends(Index i) const {
    for (const Index end : {links_[i].left, links_[i].right}) {
      __builtin_prefetch(&ends_[end]);
      if (end < widths_.size()) __builtin_prefetch(&widths_[end]);
    }
  }

  /// A range that holds the item's y wherever its x is in the given range, in units.
  Interval y_range(const Item& item, Interval x) const {
    if (!item.is_plain()) return curve_y_range(item, x);
    // Within the grid, coordinates are multiples of 2^-20. So the tiny term matters only to a vertical item.
    const Lanes along = (Lanes{x.lo - item.error, x.hi + item.error} - item.a.x) / (item.b.x - item.a.x + 0x1p-80);
    const Lanes y = item.a.y + clamped(along, both(1)) * (item.b.y - item.a.y), swapped{y[1], y[0]};
    return {lesser(y, swapped)[0] - item.error, greater(y, swapped)[0] + item.error};
  }

  /// The total width plus height of the items within a window, in units, from a sample if they are many. Divided by the
  /// side of a cell, it is about the number of times that they pass from one cell to the next.
  double length_within(std::span<const Index> list, const Window& window) const;

 private:
  /// Covers the rounding of grid coordinates, 2^-8 each, and of the few operations that interpolate between them.
  static constexpr double rounding_error = 0.125;

  struct Link {
    Index left, right;  // in `ends_`
    Cell cell;
    Index rise;
  };

  void add_vertices();
  void leave_out_outliers();
  void add_other(const Box& box, Cell cell, Index rise);
  Interval curve_y_range(const Item& item, Interval x) const;

  const InspectablePlanarSubdivision& subdivision_;
  const Frame& frame_;
  Box box_ = Box::empty();
  LargeVector<XY>
      ends_;  // the lower left corner of each vertex's box; then two corners for each item that is not plain
  LargeVector<XY> widths_;  // of the vertices' boxes, unless all are points
  Index first_corner_;
  bool has_curves_ = false, has_outliers_ = false;
  LargeVector<Link> links_;
};

}  // namespace geomlib::detail::grid
