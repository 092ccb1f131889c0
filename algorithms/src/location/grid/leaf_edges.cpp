#include "location/grid/leaf_edges.hpp"

#include <cstdlib>

namespace geomlib::detail::grid {

CrossedLanes crossed_lanes_closely(const LeafEdges& edges, int x, int y) {
  const auto length = [](int dx, int dy) { return std::abs(dx) + std::abs(dy); };
  // As for `local_error`, a corner's error counts by the length of the opposite side. An end is off by 9/16 and the
  // query by under 9/8. The 6 covers the products of two errors, and the rounding of the division.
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
