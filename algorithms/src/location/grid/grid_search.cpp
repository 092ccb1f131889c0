// Highway compiles this file once for each instruction set, and picks one at run time. All of them compute the same
// integers, so they give the same answers.
#include "location/grid/grid_search.hpp"

#include <algorithm>
#include <cstring>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "location/grid/grid_search.cpp"
// The one-lane fallback has no pairs of 16-bit lanes; its 128-bit twin in plain C++ does.
#define HWY_BROKEN_EMU128 0
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace geomlib::detail::grid::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// What one query gets from one block.
struct Judgement {
  Index change;
  bool is_sure;
};

/// The same tests one by one, each with the error bound for its own lengths instead of the longest. That settles most
/// queries beside short edges.
HWY_NOINLINE Judgement judge_closely(const Block& block, int x, int y) {
  const auto length = [](int dx, int dy) { return std::abs(dx) + std::abs(dy); };
  // 9/16 of a length for each end's error and 9/8 for the query's, and the products of errors.
  const auto bound = [](int by_ends, int by_query) { return (by_ends + 2 * by_query) * 9 / 16 + 6; };
  Index change = 0;
  for (Index lane = 0; lane < Block::capacity; ++lane) {
    const auto [ax, ay] = block.a[lane];
    const auto [bx, by] = block.b[lane];
    const int a_q = ax * y - ay * x, q_b = x * by - y * bx, beyond = a_q + q_b - (ax * by - ay * bx);
    const int a_error = bound(length(x, y), length(ax, ay)), b_error = bound(length(x, y), length(bx, by));
    const int edge_error = bound(length(x - ax, y - ay) + length(x - bx, y - by), length(bx - ax, by - ay));
    if (a_q < -a_error || q_b < -b_error || beyond < -edge_error) continue;
    if (a_q <= a_error || q_b <= b_error || beyond <= edge_error) return {0, false};
    change += block.change[lane];
  }
  return {change, true};
}

/// Tests all of a block's edges at once, as derived at `local_error`.
HWY_INLINE Judgement judge_block(const Block& block, std::uint32_t x_fraction, std::uint32_t y_fraction) {
  const hn::CappedTag<std::int32_t, 8> d;
  const hn::Repartition<std::int16_t, decltype(d)> d16;
  const auto dot = [&](auto s, auto t) HWY_ATTR {
    auto odd = hn::Zero(d);
    const auto even = hn::ReorderWidenMulAccumulate(d, hn::BitCast(d16, s), hn::BitCast(d16, t), hn::Zero(d), odd);
    return hn::RearrangeToOddPlusEven(even, odd);
  };
  const auto load = [&](const void* lanes, std::size_t first)
                        HWY_ATTR { return hn::Load(d, static_cast<const std::int32_t*>(lanes) + first); };
  const auto x = static_cast<std::int16_t>(static_cast<int>(x_fraction >> 17) - half_cell);
  const auto y = static_cast<std::int16_t>(static_cast<int>(y_fraction >> 17) - half_cell);
  // p . turned = p x q
  const auto turned = hn::Set(d, std::bit_cast<std::int32_t>(Block::Pair{y, static_cast<std::int16_t>(-x)}));
  const auto flip = hn::BitCast(d16, hn::Set(d, std::bit_cast<std::int32_t>(Block::Pair{1, -1})));
  const auto error = hn::Set(d, local_error);

  auto change = hn::Zero(d), closest = hn::Set(d, local_error + 1);
  for (std::size_t lane = 0; lane < 8; lane += hn::Lanes(d)) {
    const auto a = load(&block.a, lane), b = load(&block.b, lane);
    const auto a_q = dot(a, turned), b_q = dot(b, turned);
    const auto a_b = dot(a, hn::Mul(hn::Reverse2(d16, hn::BitCast(d16, b)), flip));
    const auto least = hn::Min(hn::Min(a_q, hn::Neg(b_q)), hn::Sub(hn::Sub(a_q, b_q), a_b));
    change = hn::Add(change, hn::IfThenElseZero(hn::Gt(least, error), load(&block.change, lane)));
    closest = hn::Min(closest, hn::Abs(least));
  }
  if (HWY_UNLIKELY(!hn::AllTrue(d, hn::Gt(closest, error)))) return judge_closely(block, x, y);
  return {static_cast<Index>(hn::GetLane(hn::SumOfLanes(d, change))), true};
}

Cell judge_leaf(const GridIndex& index, GridIndex::Descent query) {
  const Block* block = &index.blocks[first_block(query.entry)];
  const Block& last = block[num_blocks(query.entry) - 1];  // so that it does not wait for the first
  __builtin_prefetch(&last.a);
  __builtin_prefetch(&last.change);
  Index face = block->face;
  for (const Block* end = block + num_blocks(query.entry); block != end; ++block) {
    const Judgement verdict = judge_block(*block, query.x, query.y);
    if (!verdict.is_sure) return {};
    face += verdict.change;
  }
  return Face(face);
}

/// Takes up to `size` queries down together, level by level. No pass branches on what it loads, and each asks for the
/// memory of the next, so many cache misses are under way at once.
class Batch {
 public:
  static constexpr Index size = 512;

  explicit Batch(const GridIndex& index) : index_(index) {}

  /// The points are pairs of x and y.
  void search(const double* points, Index count, Cell* cells) {
    snap(points, count);
    num_leaves_ = num_unsure_ = 0;
    descend(enter(count));
    judge_leaves();
    std::memcpy(static_cast<void*>(cells), entries_, count * sizeof(Cell));
    for (Index k = 0; k < num_unsure_; ++k) {
      const Index i = unsure_[k];
      cells[i] = index_.locate_exactly(DoublePoint2D(points[2 * i], points[2 * i + 1]));
    }
  }

 private:
  /// As Axis::snap, for both axes at once. A word of `snapped_` holds the fraction, the next one the root cell.
  void snap(const double* points, Index count) {
    const hn::CappedTag<double, 8> d;
    const Frame& frame = index_.frame;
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
  }

  /// Looks up the root cells, and returns how many queries must go deeper.
  Index enter(Index count) {
    const Entry* table = index_.table.data();
    const std::uint64_t rows = index_.frame.y.cells;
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

  GridIndex::Descent query(Index i) const {
    return {entries_[i], static_cast<std::uint32_t>(snapped_[2 * i]), static_cast<std::uint32_t>(snapped_[2 * i + 1])};
  }

  void descend(Index count) {
    const Entry* table = index_.table.data();
    Index leaves = num_leaves_;
    while (count > 0) {
      Index going = 0;
      for (Index k = 0; k < count; ++k) {
        const Index i = deeper_[k];
        GridIndex::Descent descent = query(i);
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

  /// One round for each block of the longest leaf. A query's entry turns into its face.
  void judge_leaves() {
    if (num_leaves_ == 0) return;  // there may be no block to prefetch
    const Block* blocks = index_.blocks.data();
    Index* leaf_of = deeper_;
    for (Index k = 0; k < num_leaves_; ++k) leaf_of[k] = entries_[leaves_[k]];
    const Index longer = judge_round<true>(blocks, leaf_of, num_leaves_);
    for (Index count = longer; count > 0;) count = judge_round<false>(blocks, leaf_of, count);
  }

  template <bool First>
  Index judge_round(const Block* blocks, Entry* leaf_of, Index count) {
    constexpr Index ahead = 24;
    // Inlined by force, since GCC drops a call that only prefetches.
    const auto fetch = [&](Index k) __attribute__((always_inline)) {
      const Block& block = blocks[first_block(leaf_of[k])];
      __builtin_prefetch(&block.a);
      __builtin_prefetch(&block.change);
    };
    std::fill_n(leaf_of + count, ahead, 0);
    for (Index k = 0; k < ahead; ++k) fetch(k);
    Index longer = 0;
    for (Index k = 0; k < count; ++k) {
      fetch(k + ahead);
      const Index i = leaves_[k];
      const Entry leaf = leaf_of[k];
      const Block& block = blocks[first_block(leaf)];
      const Judgement verdict = judge_block(block, static_cast<std::uint32_t>(snapped_[2 * i]),
                                            static_cast<std::uint32_t>(snapped_[2 * i + 1]));
      if (!verdict.is_sure) [[unlikely]] {
        unsure_[num_unsure_++] = i;
        continue;
      }
      entries_[i] = (First ? block.face : entries_[i]) + verdict.change;
      leaves_[longer] = i;
      leaf_of[longer] = leaf + 1 - block_limit;  // the next block, and one fewer
      longer += static_cast<Index>(num_blocks(leaf) > 1);
    }
    return longer;
  }

  static constexpr Index room = size + 32;  // vector stores and prefetches run past the end

  const GridIndex& index_;
  alignas(64) std::uint64_t snapped_[2 * room];
  alignas(64) Entry entries_[room];
  const Entry* places_[size];
  Index deeper_[room], leaves_[room], unsure_[size];
  Index num_leaves_ = 0, num_unsure_ = 0;
};

void run_batches(const GridIndex& index, Coordinates points, std::span<Cell> cells) {
  Batch batch(index);
  double copy[2 * Batch::size];
  const bool is_packed = points.stride() == 2 && points.y() == points.x() + 1;
  for (std::size_t first = 0; first < points.size(); first += Batch::size) {
    const Coordinates part = points.slice(first, std::min<std::size_t>(Batch::size, points.size() - first));
    for (std::size_t i = 0; i < part.size() && !is_packed; ++i) {
      copy[2 * i] = part[i].x;
      copy[2 * i + 1] = part[i].y;
    }
    batch.search(is_packed ? part.x() : copy, static_cast<Index>(part.size()), &cells[first]);
  }
}

}  // namespace geomlib::detail::grid::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace geomlib::detail::grid {

HWY_EXPORT(judge_leaf);
HWY_EXPORT(run_batches);

Cell search_leaf(const GridIndex& index, GridIndex::Descent query) {
  return HWY_DYNAMIC_DISPATCH(judge_leaf)(index, query);
}

void search_batch(const GridIndex& index, Coordinates points, std::span<Cell> cells) {
  HWY_DYNAMIC_DISPATCH(run_batches)(index, points, cells);
}

}  // namespace geomlib::detail::grid
#endif
