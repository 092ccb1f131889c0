// Highway compiles this file once for each instruction set, and picks one at run time.
#include "join/feature_search.hpp"

#include "support/instruction_sets.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "join/feature_search.cpp"
#include <hwy/foreach_target.h>

#include "location/grid/batch-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace geomlib::detail::join::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;
namespace batch = grid::HWY_NAMESPACE;

/// By the common error bound alone.
HWY_INLINE grid::CrossedLanes crossed_lanes_roughly(const FeatureBlock& block, std::int16_t x, std::int16_t y) {
  unsigned lanes = 0;
  const bool is_sure = batch::test_edges(block, x, y, [&](auto crossed, std::size_t first) HWY_ATTR {
    std::uint8_t bytes[8];
    hn::StoreMaskBits(batch::BlockLanes(), crossed, bytes);
    lanes |= unsigned{bytes[0]} << first;
  });
  return {lanes & 0x7F, is_sure};
}

HWY_INLINE grid::CrossedLanes crossed_lanes(const FeatureBlock& block, std::int16_t x, std::int16_t y) {
  const grid::CrossedLanes roughly = crossed_lanes_roughly(block, x, y);
  return HWY_LIKELY(roughly.is_sure) ? roughly : grid::crossed_lanes_closely(block, x, y);
}

/// For each set of lanes, a byte of ones for each lane in it.
constexpr std::array<std::uint64_t, 128> lane_bytes = [] {
  std::array<std::uint64_t, 128> table{};
  for (std::size_t lanes = 1; lanes < table.size(); ++lanes) table[lanes] = table[lanes / 2] << 8 | (lanes % 2) * 0xFF;
  return table;
}();

/// In a narrow leaf, a query's state is the bits of the candidates. A wide leaf is left for later, but fetched now.
struct NarrowLeaves {
  using Block = FeatureBlock;

  static Entry start(const Block& first) { return first.at_centre; }

  /// The bits that crossing some lanes toggles.
  static Entry toggles(const Block& block, unsigned lanes) {
    std::uint64_t bytes = block.narrow_toggles() & lane_bytes[lanes];
    for (const int shift : {32, 16, 8}) bytes ^= bytes >> shift;
    return bytes & 0xFF;
  }

  HWY_INLINE bool cross(const Block& block, std::int16_t x, std::int16_t y, Entry& bits) const {
    if (block.is_wide()) [[unlikely]] {
      prefetch_all(std::span(&block + 1, std::min(block.wide_blocks - 1, 2)));
      prefetch_all(lists.subspan(block.wide_list(), std::min<std::size_t>(48, lists.size() - block.wide_list())));
      return false;
    }
    const grid::CrossedLanes crossed = crossed_lanes(block, x, y);
    bits ^= toggles(block, crossed.lanes);
    return crossed.is_sure;
  }

  static Entry answer(const Block& last, Entry bits) {
    if (HWY_UNLIKELY((bits & (bits - 1)) != 0)) return list_answer;
    // Whether there is a feature is as good as random, so that is a mask and not a branch.
    const Entry any = 0 - ((bits + 0xFF) >> 8);
    return (last.words[std::bit_width(2 * bits + 1)] + 1) & any;
  }

  std::span<const Index> lists;
};

void answers_of_batch(const FeatureGrid& index, std::span<const XY> places, Entry* answers) {
  batch::Batch<NarrowLeaves> queries(index.cells(), index.blocks.data(), {index.lists});
  queries.search(&places.front().x, static_cast<Index>(places.size()));
  std::copy_n(queries.answers(), places.size(), answers);
  for (const Index i : queries.unsure()) answers[i] = list_answer;
}

/// Kept short for the reason given at `grid::search_point`.
Entry answer_of_place(const FeatureGrid& index, XY place) {
  const grid::Descent query = index.cells().descend(place);
  if (grid::is_answer(query.entry)) return query.entry;
  if (HWY_UNLIKELY(query.entry == grid::crowded_entry)) return list_answer;
  const FeatureBlock* block = &index.blocks[grid::first_block(query.entry)];
  const FeatureBlock* const last = block + (grid::num_blocks(query.entry) - 1);
  const std::int16_t x = batch::local_coordinate(query.x), y = batch::local_coordinate(query.y);
  for (Entry bits = NarrowLeaves::start(*block);; ++block) {
    const grid::CrossedLanes crossed = crossed_lanes_roughly(*block, x, y);
    if (HWY_UNLIKELY(!crossed.is_sure || block->is_wide())) return list_answer;
    bits ^= NarrowLeaves::toggles(*block, crossed.lanes);
    if (block == last) return NarrowLeaves::answer(*block, bits);
  }
}

bool append_from_leaf(const FeatureGrid& index, grid::Descent query, FeatureBuffer& features) {
  const Leaf leaf = index.leaf(query.entry);
  const auto size = static_cast<Index>(leaf.features.size());
  const std::int16_t x = batch::local_coordinate(query.x), y = batch::local_coordinate(query.y);
  Index *const first = features.room_for(size + FeatureGrid::list_padding), *next = first;

  if (leaf.wide_bits == nullptr) {
    Entry bits = NarrowLeaves::start(leaf.blocks.front());
    for (const FeatureBlock& block : leaf.blocks) {
      if (!NarrowLeaves{index.lists}.cross(block, x, y, bits)) return false;
    }
    for (; bits != 0; bits &= bits - 1) *next++ = leaf.features[std::countr_zero(bits)];
  } else {
    prefetch_all(leaf.features);
    Index bits[FeatureBlock::wide_slots / 32 + 1];
    std::copy_n(leaf.wide_bits, (size + 31) / 32, bits);
    for (const FeatureBlock& block : leaf.blocks) {
      const grid::CrossedLanes crossed = crossed_lanes(block, x, y);
      if (!crossed.is_sure) return false;
      for (unsigned lanes = crossed.lanes; lanes != 0; lanes &= lanes - 1) {
        block.for_each_slot(std::countr_zero(lanes), [&](Index slot) { bits[slot / 32] ^= Index{1} << slot % 32; });
      }
    }
    const hn::CappedTag<Index, 8> d;
    for (Index slot = 0; slot < size; slot += hn::Lanes(d)) {
      const std::uint8_t bytes[8] = {static_cast<std::uint8_t>(bits[slot / 32] >> slot % 32)};
      const auto keep = hn::LoadMaskBits(d, bytes);
      hn::StoreU(hn::Compress(hn::LoadU(d, leaf.features.data() + slot), keep), d, next);
      next += hn::CountTrue(d, keep);
    }
  }
  // Overlapping parts of one feature are rare, and a count without branches finds out sooner than std::unique.
  Index repeats = 0;
  for (std::ptrdiff_t i = 1; i < next - first; ++i) repeats += static_cast<Index>(first[i] == first[i - 1]);
  features.size += static_cast<std::size_t>((repeats != 0 ? std::unique(first, next) : next) - first);
  return true;
}

}  // namespace geomlib::detail::join::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace geomlib::detail::join {

HWY_EXPORT(answers_of_batch);
HWY_EXPORT(answer_of_place);
HWY_EXPORT(append_from_leaf);

void search_answers(const FeatureGrid& grid, std::span<const XY> places, Entry* answers) {
  HWY_DYNAMIC_DISPATCH(answers_of_batch)(grid, places, answers);
}

Entry search_answer(const FeatureGrid& grid, XY place) { return HWY_DYNAMIC_DISPATCH(answer_of_place)(grid, place); }

bool append_filtered(const FeatureGrid& grid, XY place, FeatureBuffer& features) {
  const grid::Descent query = grid.cells().descend(place);
  if (query.entry == grid::crowded_entry) return false;
  if (!grid::is_answer(query.entry)) return HWY_DYNAMIC_DISPATCH(append_from_leaf)(grid, query, features);
  if (query.entry > list_answer) {
    features.append(grid.list_at(query.entry - list_answer));
  } else if (query.entry != 0) {
    features.append(std::array{query.entry - 1});
  }
  return true;
}

}  // namespace geomlib::detail::join
#endif
