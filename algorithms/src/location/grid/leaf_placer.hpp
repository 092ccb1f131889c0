#pragma once

#include <cstdlib>

#include "location/grid/leaf_edges.hpp"

namespace geomlib::detail::grid {

/// Turns the items of one leaf into its local coordinates, and writes them into the lanes of its blocks.
class LeafPlacer {
 public:
  LeafPlacer(const Items& items, const Window& cell)
      : centre_(lanes(cell.centre(0, 0))), per_unit_(inverse_units(cell.bits) * (2 * half_cell)), items_(items) {}

  /// Returns 1 if the centre is above the item, -1 if below, and 0 if the lane will never count as crossed.
  [[gnu::always_inline]] int place(const Item& item, LeafEdges& block, Index lane) const {
    if (!item.is_plain() || item.error * per_unit_ > 1.0 / 16) [[unlikely]] {
      block.a[lane] = block.b[lane] = {0, 0};
      return 0;
    }
    Lanes from = (lanes(item.a) - centre_) * per_unit_, to = (lanes(item.b) - centre_) * per_unit_;
    if (!clip(from, to)) return 0;
    const LeafEdges::Pair left = rounded(from), right = rounded(to);
    const std::int32_t turn = left[0] * right[1] - left[1] * right[0];
    const bool is_above =
        std::abs(turn) > local_error || !item.cell.edge() ? turn > 0 : centre_is_above(item.cell.edge());
    // The ends are swapped by a mask, since a branch would be as good as random.
    const auto first = std::bit_cast<std::uint32_t>(right), second = std::bit_cast<std::uint32_t>(left);
    const std::uint32_t swap = (first ^ second) & -static_cast<std::uint32_t>(is_above);
    block.a[lane] = std::bit_cast<LeafEdges::Pair>(first ^ swap);
    block.b[lane] = std::bit_cast<LeafEdges::Pair>(second ^ swap);
    return 2 * static_cast<int>(is_above) - 1;
  }

 private:
  /// Cuts the segment to the square of `clip_distance`, by the method of Liang and Barsky. False if nothing is left.
  /// Both ends stay within a hundredth of a unit of the segment, and the square is 16 local steps wider than the cell,
  /// so no part inside the cell is lost.
  static bool clip(Lanes& a, Lanes& b) {
    constexpr double limit = clip_distance;
    // A run that is not 0 exceeds 2^-40, and the tiny term is lost in it.
    const Lanes step = b - a, per_step = 1 / (step + 0x1p-200);
    const Lanes one = (-limit - a) * per_step, other = (limit - a) * per_step;
    const Lanes enter = greater(lesser(one, other), both(0)), leave = lesser(greater(one, other), both(1));
    const Lanes from = greater(enter, Lanes{enter[1], enter[0]}), to = lesser(leave, Lanes{leave[1], leave[0]});
    b = a + to * step;
    a = a + from * step;
    return from[0] <= to[0];
  }

  static LeafEdges::Pair rounded(Lanes p) {
    const WholeLanes nearest = __builtin_convertvector(p + 32768.5, WholeLanes) - 32768;
    return {static_cast<std::int16_t>(nearest[0]), static_cast<std::int16_t>(nearest[1])};
  }

  [[gnu::noinline]] bool centre_is_above(Edge e) const {
    const EdgeGeometry& geometry = items_.geometry();
    const DoublePoint2D landmark(items_.frame().to_plane(to_xy(centre_)));
    return geometry.tester.above_below(landmark, geometry.curve(e)) != Sign::negative;
  }

  Lanes centre_;
  double per_unit_;
  const Items& items_;
};

}  // namespace geomlib::detail::grid
