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

  /// Adds what each edge changes to its lane of the sums. False if the common error bound leaves one in doubt.
  static HWY_INLINE bool add_changes(const Block& block, std::int16_t x, std::int16_t y, hn::Vec<BlockLanes>& sums) {
    return test_edges(block, x, y, [&](auto crossed, std::size_t lane) HWY_ATTR {
      const auto* changes = reinterpret_cast<const std::int32_t*>(block.change.data());
      sums = hn::Add(sums, hn::IfThenElseZero(crossed, hn::Load(BlockLanes(), changes + lane)));
    });
  }

  HWY_INLINE bool cross(const Block& block, std::int16_t x, std::int16_t y, Entry& face) const {
    const BlockLanes d;
    auto change = hn::Zero(d);
    if (HWY_LIKELY(add_changes(block, x, y, change))) {
      face += static_cast<Index>(hn::GetLane(hn::SumOfLanes(d, change)));
      return true;
    }
    const CrossedLanes closely = crossed_lanes_closely(block, x, y);
    for (unsigned lanes = closely.lanes; lanes != 0; lanes &= lanes - 1) face += block.change[std::countr_zero(lanes)];
    return closely.is_sure;
  }
};

/// The whole search again, for the few points that the quick one leaves.
HWY_NOINLINE Cell face_with_care(const FaceGrid& grid, XY point) {
  const Descent query = grid.cells().descend(point);
  if (query.entry == crowded_entry) return grid.locate_exactly(DoublePoint2D(point));
  const std::span leaf(&grid.blocks[first_block(query.entry)], num_blocks(query.entry));
  Entry face = leaf.front().face;
  for (const FaceBlock& block : leaf) {
    if (!FaceLeaves().cross(block, local_coordinate(query.x), local_coordinate(query.y), face)) {
      return grid.locate_exactly(DoublePoint2D(point));
    }
  }
  return Face(face);
}

Cell face_of_point(const FaceGrid& grid, XY point) {
  const Descent query = grid.cells().descend(point);
  if (is_answer(query.entry)) return Face(query.entry);
  if (HWY_UNLIKELY(query.entry == crowded_entry)) return face_with_care(grid, point);
  const FaceBlock *block = &grid.blocks[first_block(query.entry)], *const last = block + (num_blocks(query.entry) - 1);
  const BlockLanes d;
  auto change = hn::Zero(d);
  for (;; ++block) {
    if (HWY_UNLIKELY(!FaceLeaves::add_changes(*block, local_coordinate(query.x), local_coordinate(query.y), change))) {
      return face_with_care(grid, point);
    }
    if (block == last) return Face(block->face + static_cast<Index>(hn::GetLane(hn::SumOfLanes(d, change))));
  }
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

HWY_EXPORT(face_of_point);
HWY_EXPORT(faces_of_batch);

Cell search_point(const FaceGrid& grid, XY point) { return HWY_DYNAMIC_DISPATCH(face_of_point)(grid, point); }

void search_batch(const FaceGrid& grid, Coordinates points, std::span<Cell> cells) {
  for_each_batch(points, [&](std::span<const XY> batch, std::size_t first) {
    HWY_DYNAMIC_DISPATCH(faces_of_batch)(grid, batch, &cells[first]);
  });
}

}  // namespace geomlib::detail::grid
#endif
