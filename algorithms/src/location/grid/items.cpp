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

Items::Items(const InspectablePlanarSubdivision& subdivision, const Frame& frame)
    : subdivision_(subdivision), frame_(frame), first_corner_(subdivision.vertex_bound()) {
  add_vertices();
  leave_out_outliers();
  const Vertex infinite = subdivision.infinite_vertex();
  const bool all_fit = !infinite && !has_outliers_;
  const auto fits = [&, within = box_](Vertex v) {
    return all_fit || (v != infinite && within.holds(subdivision.point(v)->box()));
  };

  links_.reserve(subdivision.num_edges() + 64);
  for (Index i = 0, bound = subdivision.edge_bound(); i < bound; ++i) {
    const Edge e = subdivision.edge_at(i);
    if (!e) continue;
    const Dart d = subdivision.rightward_dart(e);
    const Index rise = subdivision.left_face(d).index() - subdivision.right_face(d).index();
    const Vertex left = subdivision.tail(d), right = subdivision.head(d);
    const bool is_straight = subdivision.curve(e)->as_linear() != nullptr;
    if (is_straight && fits(left) && fits(right)) [[likely]] {
      links_.push_back({left.index(), right.index(), e, rise});
      continue;
    }
    const Box box = subdivision.edge_box(e);
    add_other(box, e, rise);
    if (is_straight) continue;
    has_curves_ = true;
    if (!has_outliers_) box_ = hull(box_, nearby_part(box));
    has_outliers_ = has_outliers_ || !box_.holds(box);
  }
  for (const Face f : subdivision.faces()) {
    for (const Vertex v : subdivision.isolated_vertices(f)) {
      if (fits(v)) {
        links_.push_back({v.index(), v.index(), v, 0});
      } else if (v != infinite) {
        add_other(subdivision.point(v)->box(), v, 0);
      }
    }
  }
}

void Items::add_vertices() {
  Box all = Box::empty();
  ends_.reserve(first_corner_);
  for (Index i = 0; i < first_corner_; ++i) {
    const Vertex v = subdivision_.vertex_at(i);
    const AnyPoint point = v ? subdivision_.point(v) : AnyPoint();
    const Box box = point ? point->box() : Box{};
    if (point) all = hull(all, box);
    ends_.push_back({box.x.lo, box.y.lo});
    if (box.is_exact()) continue;
    widths_.resize(first_corner_);
    widths_[i] = {box.x.hi - box.x.lo, box.y.hi - box.y.lo};
  }
  box_ = all;
}

// A cell can be made 2^14 times finer. Where nearly all vertices lie in a 2^12th of the box, that is too little, and
// the grid does better to cover them alone.
void Items::leave_out_outliers() {
  if (box_.is_empty()) return;
  has_outliers_ = !nearby_part(box_).holds(box_);
  box_ = nearby_part(box_);
  std::vector<double> xs, ys;
  for (Index i = 0; i < first_corner_; i += first_corner_ / 256 | 1) {
    if (!subdivision_.vertex_at(i)) continue;
    xs.push_back(ends_[i].x);
    ys.push_back(ends_[i].y);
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
  for (const Vertex v : subdivision_.vertices()) {
    const AnyPoint point = subdivision_.point(v);
    if (point && around.holds(point->box())) core = hull(core, point->box());
  }
  if (core.is_empty()) return;
  box_ = core;
  has_outliers_ = true;
}

void Items::add_other(const Box& box, Cell cell, Index rise) {
  const auto corner = static_cast<Index>(ends_.size());
  links_.push_back({corner, corner + 1, cell, rise});
  ends_.insert(ends_.end(), {{box.x.lo, box.y.lo}, {box.x.hi, box.y.hi}});
}

Interval Items::curve_y_range(const Item& item, Interval x) const {
  const Interval all{item.a.y, item.b.y};
  if (!item.cell.edge()) return all;
  const AnyMonotoneCurve curve = subdivision_.curve(item.cell.edge());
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
  const std::size_t stride = (list.size() / 4096 + (list.size() > 32 ? 3 : 1)) | 1;
  for (std::size_t i = 0; i < list.size(); i += stride) {
    const Item item = (*this)[list[i]];
    const Interval y = y_range(item, x);
    const double blur = item.is_plain() ? item.error : 0;
    length += greater(lesser(Lanes{item.b.x + blur, y.hi}, high) - greater(Lanes{item.a.x - blur, y.lo}, low), both(0));
  }
  return (length[0] + length[1]) * static_cast<double>(stride);
}

}  // namespace geomlib::detail::grid
