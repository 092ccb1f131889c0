// Highway compiles this file once for each instruction set, and picks one at run time.
#include "location/grid/grid_search.hpp"

#include <cstring>

#include "support/instruction_sets.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "location/grid/grid_search.cpp"
#include <hwy/foreach_target.h>

#include "location/grid/batch-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace geomlib::detail::grid::HWY_NAMESPACE {

/// A query's state is the number of a face, to which each edge that it crosses adds its change.
struct FaceLeaves {
  using Block = FaceBlock;

  static Entry start(const Block& first) { return first.face; }
  static Entry answer(const Block& /*last*/, Entry face) { return face; }

  HWY_INLINE bool cross(const Block& block, std::int16_t x, std::int16_t y, Entry& face) const {
    const BlockLanes d;
    auto change = hn::Zero(d);
    const bool is_sure = test_edges(block, x, y, [&](auto crossed, std::size_t lane) HWY_ATTR {
      const auto* changes = reinterpret_cast<const std::int32_t*>(block.change.data());
      change = hn::Add(change, hn::IfThenElseZero(crossed, hn::Load(d, changes + lane)));
    });
    if (HWY_LIKELY(is_sure)) {
      face += static_cast<Index>(hn::GetLane(hn::SumOfLanes(d, change)));
      return true;
    }
    const CrossedLanes closely = crossed_lanes_closely(block, x, y);
    for (unsigned lanes = closely.lanes; lanes != 0; lanes &= lanes - 1) face += block.change[std::countr_zero(lanes)];
    return closely.is_sure;
  }
};

Cell face_in_leaf(const FaceGrid& grid, Descent query) {
  const std::span leaf(&grid.blocks[first_block(query.entry)], num_blocks(query.entry));
  prefetch_all(leaf.last(1));  // so that it does not wait for the first
  Entry face = leaf.front().face;
  for (const FaceBlock& block : leaf) {
    if (!FaceLeaves().cross(block, local_coordinate(query.x), local_coordinate(query.y), face)) return {};
  }
  return Face(face);
}

void faces_of_batch(const FaceGrid& grid, std::span<const XY> points, Cell* cells) {
  Batch<FaceLeaves> batch(grid.cells(), grid.blocks.data());
  batch.search(&points.front().x, static_cast<Index>(points.size()));
  std::memcpy(static_cast<void*>(cells), batch.answers(),
              points.size() * sizeof(Cell));  // a face's bits are its number
  for (const Index i : batch.unsure()) cells[i] = grid.locate_exactly(DoublePoint2D(points[i]));
}

}  // namespace geomlib::detail::grid::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace geomlib::detail::grid {

HWY_EXPORT(face_in_leaf);
HWY_EXPORT(faces_of_batch);

Cell search_leaf(const FaceGrid& grid, Descent query) { return HWY_DYNAMIC_DISPATCH(face_in_leaf)(grid, query); }

void search_batch(const FaceGrid& grid, Coordinates points, std::span<Cell> cells) {
  for_each_batch(points, [&](std::span<const XY> batch, std::size_t first) {
    HWY_DYNAMIC_DISPATCH(faces_of_batch)(grid, batch, &cells[first]);
  });
}

}  // namespace geomlib::detail::grid
#endif
