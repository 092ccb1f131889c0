#include "location/grid/leaf_edges.hpp"

#include <cstdlib>

namespace geomlib::detail::grid {
namespace {

/// Cuts the segment to the square of `clip_distance`. False if nothing is left. Both ends stay within a hundredth of a
/// unit of the segment, and the square is 16 local steps wider than the cell, so no part inside the cell is lost.
bool clip_to_cell(Lanes& a, Lanes& b) {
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

LeafEdges::Pair rounded(Lanes p) {
  const WholeLanes nearest = __builtin_convertvector(p + 32768.5, WholeLanes) - 32768;
  return {static_cast<std::int16_t>(nearest[0]), static_cast<std::int16_t>(nearest[1])};
}

}  // namespace

int LeafEdges::place(Index lane, const Item& item, const Items& items, const Window& cell) {
  const double per_unit = inverse_units(cell.bits) * (2 * half_cell);
  if (!item.is_plain() || item.error * per_unit > 1.0 / 16) {
    a[lane] = b[lane] = {0, 0};
    return 0;
  }
  const Lanes centre = lanes(cell.centre(0, 0));
  Lanes from = (lanes(item.a) - centre) * per_unit, to = (lanes(item.b) - centre) * per_unit;
  if (!clip_to_cell(from, to)) return 0;
  const Pair left = rounded(from), right = rounded(to);
  const std::int32_t turn = left[0] * right[1] - left[1] * right[0];
  const EdgeGeometry& geometry = items.geometry();
  const bool centre_is_above = std::abs(turn) > local_error || !item.cell.edge()
                                   ? turn > 0
                                   : geometry.tester.above_below(items.frame().landmark(cell),
                                                                 geometry.curve(item.cell.edge())) != Sign::negative;
  // Picked by arithmetic, since a branch would be as good as random.
  const auto above = static_cast<int>(centre_is_above);
  const std::array<Pair, 2> ends{right, left};
  a[lane] = ends[above];
  b[lane] = ends[1 - above];
  return 2 * above - 1;
}

CrossedLanes crossed_lanes_closely(const LeafEdges& edges, int x, int y) {
  const auto length = [](int dx, int dy) { return std::abs(dx) + std::abs(dy); };
  // 9/16 of a length for each end's error and 9/8 for the query's, and the products of errors.
  const auto bound = [](int by_ends, int by_query) { return (by_ends + 2 * by_query) * 9 / 16 + 6; };
  unsigned crossed = 0;
  for (Index lane = 0; lane < LeafEdges::capacity; ++lane) {
    const auto [ax, ay] = edges.a[lane];
    const auto [bx, by] = edges.b[lane];
    const int a_q = ax * y - ay * x, q_b = x * by - y * bx, beyond = a_q + q_b - (ax * by - ay * bx);
    const int a_error = bound(length(x, y), length(ax, ay)), b_error = bound(length(x, y), length(bx, by));
    const int edge_error = bound(length(x - ax, y - ay) + length(x - bx, y - by), length(bx - ax, by - ay));
    if (a_q < -a_error || q_b < -b_error || beyond < -edge_error) continue;
    if (a_q <= a_error || q_b <= b_error || beyond <= edge_error) return {0, false};
    crossed |= 1U << lane;
  }
  return {crossed, true};
}

}  // namespace geomlib::detail::grid
