#include "location/grid/landmark_faces.hpp"

#include <cmath>
#include <limits>

namespace geomlib::detail::grid {
namespace {

/// Adds up the weights of items at all landmarks of a window. Along a column a weight changes at three rows at most, so
/// it records only the changes, and an item costs O(1) for each column that it spans.
class ColumnSums {
 public:
  ColumnSums(const GridIndex& index, const Items& items, const Window& window, double middle, std::span<Index> sums)
      : index_(index),
        items_(items),
        window_(window),
        per_unit_(inverse_units(window.bits)),
        middle_(middle),
        sums_(sums) {
    std::fill_n(from_column_.begin(), window.columns + 1, 0);
  }

  void add(const Item& item) {
    if (item.is_plain() && add_if_clear(item)) return;
    const Box left = end_box(item, Direction::left), right = end_box(item, Direction::right);
    const Index left_jump = is_low(item, left, Direction::left) ? item.rise : 0;
    const Index right_jump = is_low(item, right, Direction::right) ? item.rise : 0;
    const auto [first, end] = centres_in({left.x.lo, right.x.hi}, window_.x, window_.columns);
    for (Index column = first; column < end; ++column) {
      const Index start = first_row_past(item, left, Direction::left, column);
      const Index stop = first_row_past(item, right, Direction::right, column);
      change(column, start, -left_jump);
      change(column, first_row_above(item, column, start, stop), item.rise);
      change(column, stop, right_jump - item.rise);
    }
    from_column_[end] += right_jump - left_jump;
  }

  void finish() {
    Index carried = 0;
    for (Index column = 0; column < window_.columns; ++column) {
      Index sum = carried += from_column_[column];
      for (Index& entry : sums_.subspan(column * window_.rows, window_.rows)) entry = sum += entry;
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
    const Index left_jump = item.rise * static_cast<Index>(left_height < 0);
    from_column_[first] -= left_jump;
    from_column_[end] += item.rise * static_cast<Index>(right_height < 0);
    for (Index column = first; column < end; ++column) {
      change(column, first_row_above(item, column, 0, window_.rows), item.rise);
    }
    return true;
  }

  void change(Index column, Index row, Index amount) {
    sums_[column * window_.rows + std::min(row, window_.rows - 1)] += amount * static_cast<Index>(row < window_.rows);
  }

  /// The cells before the range returned have their centres below the interval, and those after it above.
  std::pair<Index, Index> centres_in(Interval range, double origin, Index count) const {
    return whole_span((range.lo - 1 - origin) * per_unit_ + 0.5, (range.hi + 1 - origin) * per_unit_ - 0.5, count);
  }

  AnyPoint end_point(const Item& item, Direction which) const {
    return index_.subdivision.point(index_.subdivision.end_vertex(item.cell.edge(), which));
  }

  Box end_box(const Item& item, Direction which) const {
    if (item.is_plain()) {
      const XY end = which == Direction::left ? item.a : item.b;
      return {{end.x - item.error, end.x + item.error}, {end.y - item.error, end.y + item.error}};
    }
    if (const AnyPoint end = end_point(item, which)) {
      const Box box = index_.frame.to_grid(end->box());
      return {{box.x.lo - 1, box.x.hi + 1}, {box.y.lo - 1, box.y.hi + 1}};
    }
    constexpr double infinity = std::numeric_limits<double>::infinity();
    return {which == Direction::left ? -infinity : infinity, infinity};
  }

  bool is_low(const Item& item, const Box& end, Direction which) const {
    if (!end.y.meets(middle_)) return end.y.hi < middle_;
    const DoublePoint2D level(0, index_.frame.y.to_plane(middle_));
    return index_.tester.compare_y(end_point(item, which), level) == Sign::negative;
  }

  template <class Predicate>
  Index first_row_where(Index column, Index low, Index high, Predicate holds_at) const {
    while (low < high) {
      const Index row = low + (high - low) / 2;
      if (holds_at(index_.frame.landmark(window_, column, row))) {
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
      return index_.tester.compare_xy(p, end_point(item, which)) != Sign::negative;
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
      return index_.tester.above_below(p, index_.subdivision.curve(item.cell.edge())) != Sign::negative;
    });
  }

  const GridIndex& index_;
  const Items& items_;
  const Window& window_;
  double per_unit_, middle_;
  std::span<Index> sums_;
  std::array<Index, max_root_cells + 1> from_column_;  // what is added to this column and all right of it
};

}  // namespace

void weigh_landmarks(const GridIndex& index, const Items& items, std::span<const Index> list, const Window& window,
                     double middle, std::span<Index> sums) {
  ColumnSums columns(index, items, window, middle, sums);
  for (std::size_t k = 0; k < list.size(); ++k) {
    if (k + 48 < list.size()) {
      items.prefetch_link(list[k + 48]);
      items.prefetch_ends(list[k + 24]);
    }
    columns.add(items[list[k]]);
  }
  columns.finish();
}

Cell locate_in_leaf(const GridIndex& index, std::span<const Block> leaf, const Point2D& landmark,
                    const Point2D& point) {
  const InspectablePlanarSubdivision& map = index.subdivision;
  const GeomTester2D& tester = index.tester;
  Index face = leaf.front().face;
  for (const Block& block : leaf) {
    for (const Cell cell : block.cells) {
      if (cell.vertex() && tester.compare_xy(point, map.point(cell.vertex())) == Sign::zero) return cell;
      if (!cell.edge()) continue;
      const Dart d = map.rightward_dart(cell.edge());
      // Of the point's weight minus the landmark's, first the ends' share.
      int weight = 0, point_is_past = 0, landmark_is_past = 0;
      for (const auto& [v, jump] : {std::pair(map.tail(d), -1), std::pair(map.head(d), 1)}) {
        const AnyPoint end = map.point(v);
        const Sign order = end ? tester.compare_xy(point, end) : compare_numbers(0, jump);
        if (order == Sign::zero) return v;
        const int point_past = order == Sign::positive ? 1 : 0;
        const int landmark_past = !end ? point_past : tester.compare_xy(landmark, end) != Sign::negative ? 1 : 0;
        if (point_past != landmark_past && tester.compare_y(end, landmark) == Sign::negative) {
          weight += jump * (point_past - landmark_past);
        }
        point_is_past += point_past;
        landmark_is_past += landmark_past;
      }
      const AnyMonotoneCurve curve = map.curve(cell.edge());
      if (point_is_past == 1) {
        const Sign side = tester.above_below(point, curve);
        if (side == Sign::zero) return cell;
        if (side == Sign::positive) ++weight;
      }
      if (landmark_is_past == 1 && tester.above_below(landmark, curve) != Sign::negative) --weight;
      if (weight != 0) face += static_cast<Index>(weight) * (map.left_face(d).index() - map.right_face(d).index());
    }
  }
  return face < map.face_bound() ? Face(face) : map.outer_face();  // an inexact tester may sum to no face
}

}  // namespace geomlib::detail::grid
