#pragma once

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

#include "geomlib/combinatorial/handle.hpp"
#include "geomlib/geometric/geom_object.hpp"

namespace geomlib::detail {

/// The squares of the grid that hold a vertex, by their centres in steps of the grid, in a kd-tree.
class HotPixels {
 public:
  /// Rounding moves a vertex and an edge by half a step each, and their centres are half a step off each. So what is
  /// farther apart than two steps by its centres cannot meet; a third is to spare.
  static constexpr double reach = 3;

  explicit HotPixels(const std::vector<XY>& centres) : centres_(centres), order_(centres.size()) {
    std::iota(order_.begin(), order_.end(), 0);
    build(0, 0, order_.size());
  }

  /// Calls `visit(pixel)` for all within `reach` of the segment between two centres, and perhaps for a few more.
  template <class Visit>
  void for_each_near(XY a, XY b, Visit visit) const {
    search(0, 0, order_.size(), a, b, visit);
  }

 private:
  static constexpr std::size_t leaf_size = 8;

  /// A floating-point filter: false only if the whole box is farther than `reach` from the segment, in x or in y.
  ///
  /// A point is within r of the line ab in both coordinates exactly if |(b - a) × (p - a)| <= r (|dx| + |dy|). Each
  /// product of that cross product goes through four roundings of at most u = 2⁻⁵³: two differences, the product and
  /// the subtraction. So its error is below 5 u `size`, and 8 u is allowed. The rounding of the right side is far less
  /// than the spare step in `reach`. All numbers are integers below 2¹¹⁰, so nothing overflows or underflows.
  static bool may_be_near(const Box& box, XY a, XY b) {
    if (box.x.lo - std::max(a.x, b.x) > reach || std::min(a.x, b.x) - box.x.hi > reach ||
        box.y.lo - std::max(a.y, b.y) > reach || std::min(a.y, b.y) - box.y.hi > reach)
      return false;
    const double dx = b.x - a.x, dy = b.y - a.y;
    const auto is_clear = [&](double x, double y, double side) {
      const double left = dx * (y - a.y), right = dy * (x - a.x), size = std::abs(left) + std::abs(right);
      return side * (left - right) > reach * (std::abs(dx) + std::abs(dy)) + size * 0x1p-50;
    };
    // The corners that are farthest to the right and to the left of the line.
    return !is_clear(dy > 0 ? box.x.hi : box.x.lo, dx > 0 ? box.y.lo : box.y.hi, 1) &&
           !is_clear(dy > 0 ? box.x.lo : box.x.hi, dx > 0 ? box.y.hi : box.y.lo, -1);
  }

  Box box_of(Index pixel) const { return {centres_[pixel].x, centres_[pixel].y}; }

  void build(std::size_t node, std::size_t first, std::size_t last) {
    Box box = Box::empty();
    for (std::size_t i = first; i < last; ++i) box = hull(box, box_of(order_[i]));
    boxes_.resize(std::max(boxes_.size(), node + 1));
    boxes_[node] = box;
    if (last - first <= leaf_size) return;
    const std::size_t middle = (first + last) / 2;
    const auto axis = box.x.hi - box.x.lo > box.y.hi - box.y.lo ? &XY::x : &XY::y;
    std::nth_element(order_.data() + first, order_.data() + middle, order_.data() + last,
                     [&](Index p, Index q) { return centres_[p].*axis < centres_[q].*axis; });
    build(2 * node + 1, first, middle);
    build(2 * node + 2, middle, last);
  }

  template <class Visit>
  void search(std::size_t node, std::size_t first, std::size_t last, XY a, XY b, Visit& visit) const {
    if (!may_be_near(boxes_[node], a, b)) return;
    if (last - first > leaf_size) {
      search(2 * node + 1, first, (first + last) / 2, a, b, visit);
      return search(2 * node + 2, (first + last) / 2, last, a, b, visit);
    }
    for (std::size_t i = first; i < last; ++i) {
      if (may_be_near(box_of(order_[i]), a, b)) visit(order_[i]);
    }
  }

  const std::vector<XY>& centres_;
  std::vector<Index> order_;
  std::vector<Box> boxes_;
};

}  // namespace geomlib::detail
