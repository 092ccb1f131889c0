#pragma once

#include <cmath>
#include <limits>
#include <span>

#include "location/grid/items.hpp"

/// How a face follows from the edges near it.
///
/// Going up from far below, each edge adds its *rise*, the number of the face above it minus that of the face below. So
/// a point's face is the outer face plus the rises of all edges under it. Within one cell, the edges that do not meet
/// the cell add the same at every point, except that their sum jumps at the x of a vertex under the cell where they
/// join edges that do. The rises round a vertex cancel, so those jumps can be charged to the edges that meet the cell.
///
/// Hence within a cell, the face at p is a constant plus, for each edge that meets the cell, its rise times its
/// *weight*: 1 if it is under p, less 1 if its left end is low and left of p, plus 1 if its right end is. *Low* means
/// below the cell's centre. It needs only the tests on x-monotone curves, and more edges than those that meet the cell
/// do no harm. A landmark on an edge or vertex counts as just above it.
///
/// The same holds modulo 2 for one polygon, with the rise 1 for each edge of its rings: that is the even-odd rule.
namespace geomlib::detail::grid {

/// Finds the weights of items at all landmarks of a window. Along a column a weight changes at three rows at most, so
/// it reports only the changes, and an item costs O(1) for each column that it spans. The sink has two methods:
///
///     sink.from_row(item, column, row, amount);  // in that column, from the row upwards; the row may be past the last
///     sink.from_column(item, column, amount);    // in all rows, from the column rightwards; likewise
template <class Sink>
class LandmarkWeights {
 public:
  /// `middle` is the y, in units, of the centre of the cell that the window divides.
  LandmarkWeights(const Items& items, const Window& window, double middle, Sink& sink)
      : items_(items),
        geometry_(items.geometry()),
        window_(window),
        per_unit_(inverse_units(window.bits)),
        middle_(middle),
        sink_(sink) {}

  void add(std::span<const Index> list) {
    for (std::size_t k = 0; k < list.size(); ++k) {
      if (k + 48 < list.size()) {
        items_.prefetch_link(list[k + 48]);
        items_.prefetch_ends(list[k + 24]);
      }
      const Item item = items_[list[k]];
      if (!item.is_plain() || !add_if_clear(item)) add_with_care(item);
    }
  }

 private:
  /// The usual case: neither end is near a column of landmarks, or near the middle.
  bool add_if_clear(const Item& item) {
    const Lanes x = (Lanes{item.a.x, item.b.x} - window_.x) * per_unit_ + 0.5, columns = both(window_.columns);
    const double reach = (item.error + 1) * per_unit_;
    const auto [first, end] = whole(x - reach, columns);
    const double left_height = item.a.y - middle_, right_height = item.b.y - middle_;
    if (std::pair(first, end) != whole(x + reach, columns) || std::fabs(left_height) <= item.error + 1 ||
        std::fabs(right_height) <= item.error + 1) {
      return false;
    }
    sink_.from_column(item, first, -static_cast<int>(left_height < 0));
    sink_.from_column(item, end, static_cast<int>(right_height < 0));
    for (Index column = first; column < end; ++column) {
      sink_.from_row(item, column, first_row_above(item, column, 0, window_.rows), 1);
    }
    return true;
  }

  void add_with_care(const Item& item) {
    const Box left = end_box(item, Direction::left), right = end_box(item, Direction::right);
    const int left_jump = is_low(item, left, Direction::left) ? 1 : 0;
    const int right_jump = is_low(item, right, Direction::right) ? 1 : 0;
    const auto [first, end] = centres_in({left.x.lo, right.x.hi}, window_.x, window_.columns);
    for (Index column = first; column < end; ++column) {
      const Index start = first_row_past(item, left, Direction::left, column);
      const Index stop = first_row_past(item, right, Direction::right, column);
      sink_.from_row(item, column, start, -left_jump);
      sink_.from_row(item, column, first_row_above(item, column, start, stop), 1);
      sink_.from_row(item, column, stop, right_jump - 1);
    }
    sink_.from_column(item, end, right_jump - left_jump);
  }

  /// The cells before the range returned have their centres below the interval, and those after it above.
  std::pair<Index, Index> centres_in(Interval range, double origin, Index count) const {
    return whole_span((range.lo - 1 - origin) * per_unit_ + 0.5, (range.hi + 1 - origin) * per_unit_ - 0.5, count);
  }

  AnyPoint end_point(const Item& item, Direction which) const { return geometry_.end(item.cell.edge(), which); }

  Box end_box(const Item& item, Direction which) const {
    if (item.is_plain()) {
      const XY end = which == Direction::left ? item.a : item.b;
      return {{end.x - item.error, end.x + item.error}, {end.y - item.error, end.y + item.error}};
    }
    if (const AnyPoint end = end_point(item, which)) {
      const Box box = items_.frame().to_grid(end->box());
      return {{box.x.lo - 1, box.x.hi + 1}, {box.y.lo - 1, box.y.hi + 1}};
    }
    constexpr double infinity = std::numeric_limits<double>::infinity();
    return {which == Direction::left ? -infinity : infinity, infinity};
  }

  bool is_low(const Item& item, const Box& end, Direction which) const {
    if (!end.y.meets(middle_)) return end.y.hi < middle_;
    const DoublePoint2D level(0, items_.frame().y.to_plane(middle_));
    return geometry_.tester.compare_y(end_point(item, which), level) == Sign::negative;
  }

  template <class Predicate>
  Index first_row_where(Index column, Index low, Index high, Predicate holds_at) const {
    while (low < high) {
      const Index row = low + (high - low) / 2;
      if (holds_at(items_.frame().landmark(window_, column, row))) {
        high = row;
      } else {
        low = row + 1;
      }
    }
    return low;
  }

  /// The first row whose landmark is not left of the end.
  Index first_row_past(const Item& item, const Box& end, Direction which, Index column) const {
    const double x = window_.centre(column, 0).x;
    if (!end.x.meets(x)) return end.x.hi < x ? 0 : window_.rows;
    return first_row_where(column, 0, window_.rows, [&](const Point2D& p) {
      return geometry_.tester.compare_xy(p, end_point(item, which)) != Sign::negative;
    });
  }

  /// The first row from `start` to `stop` whose landmark is not below the edge.
  Index first_row_above(const Item& item, Index column, Index start, Index stop) const {
    if (start >= stop) return stop;
    const double x = window_.centre(column, 0).x;
    // An unbounded vertical edge spans columns that it does not meet.
    const Interval y =
        item.is_plain() || (item.a.x < x - 2 && x + 2 < item.b.x) ? items_.y_range(item, x) : Interval::whole();
    const auto [low, high] = centres_in(y, window_.y, window_.rows);
    if (low == high) [[likely]] {
      return std::min(std::max(low, start), stop);
    }
    return first_row_where(column, std::clamp(low, start, stop), std::clamp(high, start, stop), [&](const Point2D& p) {
      return geometry_.tester.above_below(p, geometry_.curve(item.cell.edge())) != Sign::negative;
    });
  }

  const Items& items_;
  const EdgeGeometry& geometry_;
  const Window& window_;
  double per_unit_, middle_;
  Sink& sink_;
};

/// How a point lies to an edge of its leaf.
struct WeightChange {
  enum class Contact { none, left_end, right_end, interior };

  Contact contact;  ///< The part of the edge that holds the point.
  int amount;       ///< Without contact: the edge's weight at the point minus that at the landmark.
};

/// Found by the tester alone.
WeightChange weight_change(const EdgeGeometry& geometry, Edge e, const Point2D& landmark, const Point2D& point);

}  // namespace geomlib::detail::grid
