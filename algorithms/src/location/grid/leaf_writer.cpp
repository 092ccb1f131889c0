#include "location/grid/leaf_writer.hpp"

#include <cstdlib>

#include "geomlib/combinatorial/error.hpp"

namespace geomlib::detail::grid {
namespace {

constexpr Block empty_block() {
  Block block{};
  block.a.fill({20000, -20000});
  block.b.fill({20000, 20000});
  return block;
}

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

Block::Pair rounded(Lanes p) {
  const WholeLanes nearest = __builtin_convertvector(p + 32768.5, WholeLanes) - 32768;
  return {static_cast<std::int16_t>(nearest[0]), static_cast<std::int16_t>(nearest[1])};
}

}  // namespace

Entry write_leaf(GridIndex& index, const Items& items, std::span<const Index> list, const Window& cell, Index face) {
  const auto first = static_cast<Index>(index.blocks.size());
  if (first + max_leaf_blocks > block_limit) throw LimitExceeded("the map is too large for adaptive-grid");
  const Lanes centre = lanes(cell.centre(0, 0));
  const double step = units(cell.bits) / (2 * half_cell), per_unit = inverse_units(cell.bits) * (2 * half_cell);
  const auto local = [&](XY p) { return (lanes(p) - centre) * per_unit; };

  for (std::size_t i = 0; i < list.size(); ++i) {
    const std::size_t lane = i % Block::capacity;
    if (lane == 0) index.blocks.emplace_back(empty_block()).face = face;
    Block& block = index.blocks.back();
    const Item item = items[list[i]];
    block.change[Block::capacity] = static_cast<Index>(cell.bits);
    block.cells[lane] = item.cell;
    if (!item.is_plain() || item.error > step / 16) {
      block.a[lane] = block.b[lane] = {0, 0};
      continue;
    }
    Lanes left = local(item.a), right = local(item.b);
    if (!clip_to_cell(left, right)) continue;
    const Block::Pair a = rounded(left), b = rounded(right);
    const std::int32_t turn = a[0] * b[1] - a[1] * b[0];
    const bool centre_is_above =
        std::abs(turn) > local_error || !item.cell.edge()
            ? turn > 0
            : index.tester.above_below(index.frame.landmark(cell), index.subdivision.curve(item.cell.edge())) !=
                  Sign::negative;
    // Picked by arithmetic, since a branch would be as good as random.
    const auto above = static_cast<Index>(centre_is_above);
    const std::array<Block::Pair, 2> ends{b, a};
    block.a[lane] = ends[above];
    block.b[lane] = ends[1 - above];
    block.change[lane] = item.rise * (1 - 2 * above);
  }
  return make_leaf(first, blocks_for(list.size()));
}

}  // namespace geomlib::detail::grid
