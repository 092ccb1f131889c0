#include "location/grid/items.hpp"

#include <cmath>

namespace geomlib::detail::grid {
namespace {

/// What a grid can cover of a box that is not empty.
Box nearby_part(const Box& box) {
  const auto near = [](Interval r) {
    return Interval(std::clamp(r.lo, -farthest, farthest), std::clamp(r.hi, -farthest, farthest));
  };
  return {near(box.x), near(box.y)};
}

double longer_side(const Box& box) { return std::max(box.x.hi - box.x.lo, box.y.hi - box.y.lo); }

}  // namespace

void Items::set_points(std::span<const XY> corners, std::span<const BoxWidth> widths) {
  corners_ = corners;
  widths_ = widths;
  Lanes low = both(Interval::whole().hi), high = -low;
  for (Index i = 0; i < corners.size(); ++i) {
    low = lesser(lanes(corners[i]), low);
    high = greater(lanes(corners[i]), high);
    if (widths.empty() || widths[i].is_zero()) continue;
    const Box box = box_of(i);
    high = greater(Lanes{box.x.hi, box.y.hi}, high);
  }
  box_ = {{low[0], high[0]}, {low[1], high[1]}};
  leave_out_outliers();
  has_outliers_ = has_far_points_;
}

Box Items::box_of(Index point) const {
  const XY low = corners_[point];
  if (widths_.empty()) return {low.x, low.y};
  // Adding the width twice makes up for its rounding. A corner at minus infinity gives NaN.
  const auto range = [](double lo, double width) {
    const double hi = lo + 2 * width;
    return Interval(lo, std::isnan(hi) ? Interval::whole().hi : hi);
  };
  const XY width = widths_[point].xy();
  return {range(low.x, width.x), range(low.y, width.y)};
}

void Items::widen_box(const Box& box) {
  if (!has_far_points_) box_ = hull(box_, nearby_part(box));
}

void Items::add_curve(const Box& box, bool is_straight, Edge e, Index rise) {
  add_by_box(box, e, rise);
  is_unbounded_ = is_unbounded_ || !box.is_bounded();
  if (is_straight) return;
  has_curves_ = true;
  if (!box.is_bounded() && !(geometry_.end(e, Direction::left) && geometry_.end(e, Direction::right))) return;
  if (!has_outliers_ && box.is_bounded()) box_ = hull(box_, nearby_part(box));
  has_outliers_ = has_outliers_ || !box_.holds(box);
}

// A cell can be made 2^14 times finer. Where nearly all vertices lie in a 2^12th of the box, that is too little, and
// the grid does better to cover them alone.
void Items::leave_out_outliers() {
  if (box_.is_empty()) return;
  has_far_points_ = !nearby_part(box_).holds(box_);
  box_ = nearby_part(box_);
  std::vector<double> xs, ys;
  for (std::size_t i = 0; i < corners_.size(); i += corners_.size() / 256 | 1) {
    if (std::isnan(corners_[i].x)) continue;
    xs.push_back(corners_[i].x);
    ys.push_back(corners_[i].y);
  }
  if (xs.size() < 128) return;
  const auto bulk_of = [](std::vector<double>& values) {
    std::ranges::sort(values);
    return Interval(values[values.size() / 32], values[values.size() - 1 - values.size() / 32]);
  };
  const Box bulk{bulk_of(xs), bulk_of(ys)};
  const Interval reach{-8 * longer_side(bulk), 8 * longer_side(bulk)};
  if (!(reach.hi < longer_side(box_) * 0x1p-9)) return;

  const Box around = nearby_part({bulk.x + reach, bulk.y + reach});
  Box core = Box::empty();
  for (Index i = 0; i < corners_.size(); ++i) {
    if (around.holds(box_of(i))) core = hull(core, box_of(i));
  }
  if (core.is_empty()) return;
  box_ = core;
  has_far_points_ = true;
}

void Items::add_by_box(const Box& box, Cell cell, Index rise) {
  links_.push_back({static_cast<Index>(boxes_.size()), no_index, cell, rise});
  boxes_.push_back(box);
}

Interval Items::curve_y_range(const Item& item, Interval x) const {
  const Interval all{item.a.y, item.b.y};
  if (!item.cell.edge()) return all;
  const AnyMonotoneCurve curve = geometry_.curve(item.cell.edge());
  const Interval own = curve->box().x;
  const Interval wanted = Interval::around(frame_.x.to_plane(std::max(x.lo, item.a.x) - 1),
                                           frame_.x.to_plane(std::min(x.hi, item.b.x) + 1));
  if (wanted.lo > wanted.hi || !wanted.meets(own)) return all;
  const Interval y = curve->y_range({std::max(wanted.lo, own.lo), std::min(wanted.hi, own.hi)});
  return {std::max(frame_.y.to_grid(y.lo) - 1, all.lo), std::min(frame_.y.to_grid(y.hi) + 1, all.hi)};
}

double Items::length_within(std::span<const Index> list, const Window& window) const {
  const double side = units(window.bits);
  const Interval x{window.x - frame_.x.margin, window.x + window.columns * side + frame_.x.margin};
  const Lanes low{x.lo, window.y}, high{x.hi, window.y + window.rows * side};
  Lanes length{};
  const std::size_t stride = (list.size() / 4096 + std::min<std::size_t>(list.size() / 7, 7)) | 1;
  for (std::size_t i = 0; i < list.size(); i += stride) {
    const Item item = (*this)[list[i]];
    const Interval y = y_range(item, x);
    const double blur = item.is_plain() ? item.error : 0;
    length += greater(lesser(Lanes{item.b.x + blur, y.hi}, high) - greater(Lanes{item.a.x - blur, y.lo}, low), both(0));
  }
  return (length[0] + length[1]) * static_cast<double>(stride);
}

}  // namespace geomlib::detail::grid
