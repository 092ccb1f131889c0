// The vectorised parts of a grid's search. Highway includes this file once for each instruction set, so its guard
// toggles. All of them compute the same integers, and so give the same answers.
#if defined(GEOMLIB_GRID_BATCH_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef GEOMLIB_GRID_BATCH_INL
#undef GEOMLIB_GRID_BATCH_INL
#else
#define GEOMLIB_GRID_BATCH_INL
#endif

#include <hwy/highway.h>

#include <algorithm>
#include <span>

#include "location/grid/cell_table.hpp"
#include "location/grid/leaf_edges.hpp"

HWY_BEFORE_NAMESPACE();
namespace geomlib::detail::grid::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// One lane for each edge of a block, or as many as the instruction set has.
using BlockLanes = hn::CappedTag<std::int32_t, 8>;

/// A query's local coordinate from its fraction of the leaf.
HWY_INLINE std::int16_t local_coordinate(std::uint32_t fraction) {
  return static_cast<std::int16_t>(static_cast<int>(fraction >> 17) - half_cell);
}

/// One point in each lane, as a pair of 16-bit coordinates.
using LocalPoints = hn::Vec<BlockLanes>;

HWY_INLINE LocalPoints in_all_lanes(int x, int y) {
  const LeafEdges::Pair pair{static_cast<std::int16_t>(x), static_cast<std::int16_t>(y)};
  return hn::Set(BlockLanes(), std::bit_cast<std::int32_t>(pair));
}

// `dot` is the dot product in each lane. `turned` is a clockwise quarter turn, so that p . turned(q) = p x q.
#if HWY_TARGET == HWY_SCALAR
HWY_INLINE LocalPoints dot(LocalPoints p, LocalPoints q) {
  const auto s = std::bit_cast<LeafEdges::Pair>(hn::GetLane(p)), t = std::bit_cast<LeafEdges::Pair>(hn::GetLane(q));
  return hn::Set(BlockLanes(), s[0] * t[0] + s[1] * t[1]);
}

HWY_INLINE LocalPoints turned(LocalPoints p) {
  const auto pair = std::bit_cast<LeafEdges::Pair>(hn::GetLane(p));
  return in_all_lanes(pair[1], -pair[0]);
}
#else
using CoordinateLanes = hn::Repartition<std::int16_t, BlockLanes>;

HWY_INLINE LocalPoints dot(LocalPoints p, LocalPoints q) {
  const BlockLanes d;
  const CoordinateLanes d16;
  auto odd = hn::Zero(d);
  const auto even = hn::ReorderWidenMulAccumulate(d, hn::BitCast(d16, p), hn::BitCast(d16, q), hn::Zero(d), odd);
  return hn::RearrangeToOddPlusEven(even, odd);
}

HWY_INLINE LocalPoints turned(LocalPoints p) {
  const CoordinateLanes d16;
  const auto swapped = hn::Reverse2(d16, hn::BitCast(d16, p));
  return hn::BitCast(BlockLanes(), hn::Mul(swapped, hn::BitCast(d16, in_all_lanes(1, -1))));
}
#endif

/// Tests all of a block's edges at once, as derived at `local_error`. It calls `crossed(mask, first_lane)` with those
/// that lie between the centre and the query. Returns false if the bound leaves one in doubt.
template <class Crossed>
HWY_INLINE bool test_edges(const LeafEdges& edges, std::int16_t x, std::int16_t y, Crossed crossed) {
  const BlockLanes d;
  const auto load = [&](const void* lanes, std::size_t first)
                        HWY_ATTR { return hn::Load(d, static_cast<const std::int32_t*>(lanes) + first); };
  const auto turned_query = in_all_lanes(y, -x);
  const auto error = hn::Set(d, local_error);

  auto closest = hn::Set(d, local_error + 1);
  for (std::size_t lane = 0; lane < 8; lane += hn::Lanes(d)) {
    const auto a = load(&edges.a, lane), b = load(&edges.b, lane);
    const auto a_q = dot(a, turned_query), b_q = dot(b, turned_query), a_b = dot(a, turned(b));
    const auto least = hn::Min(hn::Min(a_q, hn::Neg(b_q)), hn::Sub(hn::Sub(a_q, b_q), a_b));
    crossed(hn::Gt(least, error), lane);
    closest = hn::Min(closest, hn::Abs(least));
  }
  return hn::AllTrue(d, hn::Gt(closest, error));
}

/// Takes up to `batch_size` queries down together, level by level. No pass branches on what it loads, and each asks for
/// the memory of the next, so many cache misses are under way at once. What a leaf's blocks mean is up to `Leaves`:
///
///     using Block = ...;
///     static Entry start(const Block& first);                 // the state at the centre
///     bool cross(const Block&, x, y, Entry& state) const;     // moves it across the block's edges; false if unsure
///     static Entry answer(const Block& last, Entry state);
template <class Leaves>
class Batch {
 public:
  using Block = typename Leaves::Block;

  Batch(CellTable table, const Block* blocks, Leaves leaves = {}) : table_(table), blocks_(blocks), policy_(leaves) {}

  /// The points are pairs of x and y. Throws InvalidArgument if one is not finite.
  void search(const double* points, Index count) {
    snap(points, count);
    num_leaves_ = num_unsure_ = 0;
    descend(enter(count));
    cross_leaves();
  }

  /// The answer to each query that is not unsure.
  Entry* answers() { return entries_; }
  /// The queries in crowded cells, and those that their leaves could not answer, in no order.
  std::span<const Index> unsure() const { return {unsure_, num_unsure_}; }

 private:
  static constexpr Index size = batch_size;

  /// As Axis::snap, for both axes at once. A word of `snapped_` holds the fraction, the next one the root cell.
  void snap(const double* points, Index count) {
    const Frame& frame = table_.frame;
#if HWY_TARGET == HWY_SCALAR
    for (Index i = 0; i < count; ++i) {
      const XY point = DoublePoint2D(points[2 * i], points[2 * i + 1]).xy();  // throws
      snapped_[2 * i] = frame.x.snap(point.x);
      snapped_[2 * i + 1] = frame.y.snap(point.y);
    }
#else
    const hn::CappedTag<double, 8> d;
    const auto pairs = [&](double x, double y) HWY_ATTR { return hn::OddEven(hn::Set(d, y), hn::Set(d, x)); };
    const auto scale = pairs(frame.x.scale, frame.y.scale), offset = pairs(frame.x.offset, frame.y.offset);
    const auto limit = pairs(frame.x.limit(), frame.y.limit());
    auto not_finite = hn::Zero(d);
    const auto snap_lanes = [&](const double* from, std::size_t to) HWY_ATTR {
      const auto value = hn::LoadU(d, from);
      not_finite = hn::Or(not_finite, hn::Sub(value, value));
      const auto inside = hn::Min(hn::Max(hn::Sub(hn::Mul(value, scale), offset), hn::Zero(d)), limit);
      const hn::RebindToUnsigned<decltype(d)> bits;
      const auto magic = hn::Set(d, 0x1p52);
      hn::Store(hn::BitCast(bits, hn::Xor(hn::Add(inside, magic), magic)), bits, snapped_ + to);
    };
    std::size_t done = 0;
    for (; done + hn::Lanes(d) <= 2 * count; done += hn::Lanes(d)) {
      __builtin_prefetch(points + done + 2 * size);
      snap_lanes(points + done, done);
    }
    if (done < 2 * count) {
      double rest[8] = {};
      std::copy(points + done, points + 2 * count, rest);
      snap_lanes(rest, done);
    }
    if (hn::AllTrue(d, hn::Eq(not_finite, hn::Zero(d)))) return;
    for (Index i = 0; i < count; ++i) DoublePoint2D(points[2 * i], points[2 * i + 1]).xy();  // throws
#endif
  }

  /// Looks up the root cells, and returns how many queries must go deeper.
  Index enter(Index count) {
    const Entry* table = table_.entries;
    const std::uint64_t rows = table_.frame.y.cells;
    for (Index i = 0; i < count; ++i) {
      entries_[i] = table[(snapped_[2 * i] >> root_bits) * rows + (snapped_[2 * i + 1] >> root_bits)];
    }
    const hn::CappedTag<std::int32_t, 16> d;
    const auto lanes = static_cast<Index>(hn::Lanes(d));
    std::fill(entries_ + count, entries_ + count + lanes, 0);
    Index deeper = 0, leaves = 0;
    auto numbers = hn::Iota(d, 0);
    for (Index i = 0; i < count; i += lanes, numbers = hn::Add(numbers, hn::Set(d, lanes))) {
      const auto entries = hn::Load(d, reinterpret_cast<const std::int32_t*>(entries_ + i));
      deeper += compress(d, numbers, hn::Lt(entries, hn::Zero(d)), deeper_ + deeper);
      leaves += compress(d, numbers, hn::Gt(entries, hn::Set(d, leaf_entry - 1)), leaves_ + leaves);
    }
    num_leaves_ = leaves;
    return deeper;
  }

  template <class Tag, class Vector, class Mask>
  static Index compress(Tag d, Vector numbers, Mask keep, Index* to) {
    hn::StoreU(hn::Compress(numbers, keep), d, reinterpret_cast<std::int32_t*>(to));
    return static_cast<Index>(hn::CountTrue(d, keep));
  }

  Descent query(Index i) const {
    return {entries_[i], static_cast<std::uint32_t>(snapped_[2 * i]), static_cast<std::uint32_t>(snapped_[2 * i + 1])};
  }

  void descend(Index count) {
    const Entry* table = table_.entries;
    Index leaves = num_leaves_;
    while (count > 0) {
      Index going = 0;
      for (Index k = 0; k < count; ++k) {
        const Index i = deeper_[k];
        Descent descent = query(i);
        if (descent.entry == crowded_entry) [[unlikely]] {
          unsure_[num_unsure_++] = i;
          continue;
        }
        places_[going] = table + descent.step();
        __builtin_prefetch(places_[going]);
        deeper_[going++] = i;
        snapped_[2 * i] = descent.x;
        snapped_[2 * i + 1] = descent.y;
      }
      count = 0;
      for (Index k = 0; k < going; ++k) {
        const Index i = deeper_[k];
        const Entry entry = entries_[i] = *places_[k];
        deeper_[count] = leaves_[leaves] = i;
        count += entry >> 31;
        leaves += static_cast<Index>(entry >> 30 == 1);
      }
    }
    num_leaves_ = leaves;
  }

  /// One round for each block of the longest leaf. A query's entry turns into its state, and then into its answer.
  void cross_leaves() {
    if (num_leaves_ == 0) return;  // there may be no block to prefetch
    Index* leaf_of = deeper_;
    for (Index k = 0; k < num_leaves_; ++k) leaf_of[k] = entries_[leaves_[k]];
    const Index longer = cross_round<true>(leaf_of, num_leaves_);
    for (Index count = longer; count > 0;) count = cross_round<false>(leaf_of, count);
  }

  template <bool First>
  Index cross_round(Entry* leaf_of, Index count) {
    constexpr Index ahead = 24;
    const Block* blocks = blocks_;
    // Inlined by force, since GCC drops a call that only prefetches.
    const auto fetch = [&](Index k) __attribute__((always_inline)) {
      prefetch_all(std::span(&blocks[first_block(leaf_of[k])], 1));
    };
    std::fill_n(leaf_of + count, ahead, 0);
    for (Index k = 0; k < ahead; ++k) fetch(k);
    Index longer = 0;
    for (Index k = 0; k < count; ++k) {
      fetch(k + ahead);
      const Index i = leaves_[k];
      const Entry leaf = leaf_of[k];
      const Block& block = blocks[first_block(leaf)];
      Entry state = First ? Leaves::start(block) : entries_[i];
      if (!policy_.cross(block, local_coordinate(static_cast<std::uint32_t>(snapped_[2 * i])),
                         local_coordinate(static_cast<std::uint32_t>(snapped_[2 * i + 1])), state)) [[unlikely]] {
        unsure_[num_unsure_++] = i;
        continue;
      }
      const auto goes_on = static_cast<Index>(num_blocks(leaf) > 1);
      const Entry answer = Leaves::answer(block, state);
      entries_[i] = answer + (state - answer) * goes_on;  // a branch would be as good as random
      leaves_[longer] = i;
      leaf_of[longer] = leaf + 1 - block_limit;  // the next block, and one fewer
      longer += goes_on;
    }
    return longer;
  }

  static constexpr Index room = size + 32;  // vector stores and prefetches run past the end

  CellTable table_;
  const Block* blocks_;
  Leaves policy_;
  alignas(64) std::uint64_t snapped_[2 * room];
  alignas(64) Entry entries_[room];
  const Entry* places_[size];
  Index deeper_[room], leaves_[room], unsure_[size];
  Index num_leaves_ = 0, num_unsure_ = 0;
};

}  // namespace geomlib::detail::grid::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
