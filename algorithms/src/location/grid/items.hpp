#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "geomlib/geometric/cell.hpp"
#include "geomlib/geometric/tester.hpp"
#include "location/grid/box_width.hpp"
#include "location/grid/grid_frame.hpp"
#include "location/grid/lanes.hpp"
#include "support/large_vector.hpp"

namespace geomlib::detail::grid {

/// The exact shapes of a grid's edges, for the tests that rounded coordinates cannot decide.
class EdgeGeometry {
 public:
  explicit EdgeGeometry(const GeomTester2D& own_tester) : tester(own_tester) {}
  virtual ~EdgeGeometry() = default;

  /// The left or right end of an edge; nothing if it is unbounded that way.
  virtual AnyPoint end(Edge e, Direction which) const = 0;
  virtual AnyMonotoneCurve curve(Edge e) const = 0;

  const GeomTester2D& tester;
};

/// An *item* is one thing that a cell must list: an edge or an isolated vertex. This is its rounded form, in grid
/// coordinates, which the builder works with instead of asking the tester.
///
/// A *plain* item is a segment, or a point, within the grid. It is known by its two ends, each to within `error`, so
/// the builder can tell which cells it passes through. Of any other item only a box is known. A leaf lists such an item
/// too, but leaves every test against it to the tester.
struct Item {
  XY a, b;       ///< The left and right end, or the corners of the box of an item that is not plain.
  double error;  ///< The true ends are this near in x and y. Negative if it is curved or leaves the grid.
  Cell cell;
  Index rise;  ///< What crossing it upwards does to the answer, in the terms of the grid's owner; 0 for nothing.

  bool is_plain() const { return error >= 0; }
};

/// The edges and isolated vertices that a grid is built from, and their places in a frame. The owner first gives the
/// points, and then the items between them.
class Items {
 public:
  /// The frame may be set later.
  Items(const EdgeGeometry& geometry, const Frame& frame) : geometry_(geometry), frame_(frame) {}

  /// Takes the lower left corners of the points' boxes, NaN for a number that no point has, and the boxes' widths
  /// unless all are zero. Both arrays must stay where they are. Sets the box.
  void set_points(std::span<const XY> corners, std::span<const BoxWidth> widths);
  /// Whether the grid covers a point.
  bool covers(Index point) const { return !has_far_points_ || box_.holds(box_of(point)); }
  /// A box that holds a point.
  Box box_of(Index point) const;
  void reserve(std::size_t count) { links_.reserve(count); }
  /// Adds a segment between two points, or an isolated vertex if they are one.
  [[gnu::always_inline]] void add_straight(Index left, Index right, Cell cell, Index rise) {
    if (covers(left) && covers(right)) [[likely]] {
      const bool is_exact = widths_.empty() || (widths_[left].is_zero() && widths_[right].is_zero());
      links_.push_back({left, is_exact ? right : right | inexact, cell, rise});
    } else {
      add_by_box(hull(box_of(left), box_of(right)), cell, rise);
    }
  }
  /// Adds a curved or unbounded edge.
  void add_curve(const Box& box, bool is_straight, Edge e, Index rise);
  /// Lets the grid cover a box too, unless it already leaves out far points.
  void widen_box(const Box& box);
  void add_to_rise(Index i, Index more) { links_[i].rise += more; }

  const EdgeGeometry& geometry() const { return geometry_; }
  const Frame& frame() const { return frame_; }
  /// What the grid is to cover: all points and bounded curved edges, less far outliers.
  const Box& box() const { return box_; }
  /// Whether some point or curved edge lies outside that.
  bool has_outliers() const { return has_outliers_; }
  /// Whether some item lies outside that, or has no end.
  bool reach_outside() const { return has_outliers_ || is_unbounded_; }
  bool has_curves() const { return has_curves_; }
  Index size() const { return static_cast<Index>(links_.size()); }

  [[gnu::always_inline]] Item operator[](Index i) const {
    const Link link = links_[i];
    const auto in_grid = [this](XY end) {
      return lanes(end) * Lanes{frame_.x.scale, frame_.y.scale} - Lanes{frame_.x.offset, frame_.y.offset};
    };
    if (link.right < inexact) [[likely]] {
      return {to_xy(in_grid(corners_[link.left])), to_xy(in_grid(corners_[link.right])), rounding_error, link.cell,
              link.rise};
    }
    if (link.right == no_index) [[unlikely]] {
      const Box& box = boxes_[link.left];
      return {to_xy(in_grid({box.x.lo, box.y.lo}) - 1), to_xy(in_grid({box.x.hi, box.y.hi}) + 1), -1, link.cell,
              link.rise};
    }
    const Index right = link.right - inexact;
    const Lanes a = in_grid(corners_[link.left]), b = in_grid(corners_[right]);
    const Lanes width =
        greater(lanes(widths_[link.left].xy()), lanes(widths_[right].xy())) * Lanes{frame_.x.scale, frame_.y.scale};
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
    const Link link = links_[i];
    if (link.right == no_index) return;
    for (const Index end : {link.left, link.right & ~inexact}) {
      __builtin_prefetch(&corners_[end]);
      if (link.right >= inexact) __builtin_prefetch(&widths_[end]);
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

  /// Set in a link's `right` if an end is not a pair of doubles. Only then are the widths read.
  static constexpr Index inexact = Index{1} << 31;

  /// An item as it is stored.
  struct Link {
    Index left, right;  // two points; or a place in `boxes_`, and `no_index`
    Cell cell;
    Index rise;
  };

  void leave_out_outliers();
  void add_by_box(const Box& box, Cell cell, Index rise);
  Interval curve_y_range(const Item& item, Interval x) const;

  const EdgeGeometry& geometry_;
  const Frame& frame_;
  Box box_ = Box::empty();
  std::span<const XY> corners_;
  std::span<const BoxWidth> widths_;
  std::vector<Box> boxes_;  // of the items that are not plain
  bool has_curves_ = false, has_outliers_ = false, has_far_points_ = false, is_unbounded_ = false;
  LargeVector<Link> links_;
};

}  // namespace geomlib::detail::grid
