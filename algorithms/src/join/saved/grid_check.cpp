#include <cmath>

#include "join/feature_grid.hpp"

// The checksum catches damage. These checks are for a file that was crafted, with a right checksum: whatever passes
// them keeps every search within the arrays, and lets it end soon.
namespace geomlib::detail::join {
namespace {

class GridCheck {
 public:
  GridCheck(const FeatureGrid& index, const ShapeTable& shapes, std::size_t num_features)
      : index_(index), shapes_(shapes), num_features_(num_features), unseen_entries_(index.table.size()) {}

  bool passes() {
    return is_valid(index_.frame.x) && is_valid(index_.frame.y) && index_.lists.size() > FeatureGrid::list_padding &&
           index_.occupancy.size() == OccupancyPyramid(index_.frame).size() && are_blocks_valid() &&
           are_entries_valid(0, index_.frame.root().size(), grid::root_bits) &&
           index_.crowded.is_valid(shapes_, num_features_);
  }

 private:
  static bool is_valid(const grid::Axis& axis) {
    return axis.cells >= 2 && axis.cells <= grid::max_root_cells && axis.scale > 0 && std::isfinite(axis.scale) &&
           std::isfinite(axis.offset) && std::isfinite(axis.margin);
  }

  bool are_entries_valid(std::size_t first, std::size_t count, int bits) {
    if (bits < grid::finest_bits || count > unseen_entries_ || first + count > index_.table.size()) return false;
    unseen_entries_ -= count;
    Index bad_leaves = 0;
    for (const Entry entry : index_.table.subspan(first, count)) {
      // Leaves and plain answers alternate at random, so they are not told apart by a branch.
      const auto is_leaf = static_cast<Index>(entry >> 30 == 1);
      const std::size_t block = std::min<std::size_t>(grid::first_block(entry) * is_leaf, index_.blocks.size());
      bad_leaves |= is_leaf & static_cast<Index>(grid::num_blocks(entry) > longest_leaf_[block]);
      if (entry * (1 - is_leaf) <= num_features_ || entry == grid::crowded_entry) continue;
      if (grid::is_answer(entry)) {
        if (entry <= list_answer || !is_list_valid(entry - list_answer, false)) return false;
        continue;
      }
      const int fan = grid::fan_of(entry);
      if (fan == 0 || grid::first_entry(entry) < first + count)
        return false;  // parts follow their cell, so none is the root
      if (!are_entries_valid(grid::first_entry(entry), std::size_t{1} << 2 * fan, bits - fan)) return false;
    }
    return bad_leaves == 0;
  }

  bool are_blocks_valid() {
    std::vector<bool> is_narrow(index_.blocks.size(), true);
    longest_leaf_.resize(index_.blocks.size() + 1);
    for (std::size_t i = 0; i < index_.blocks.size();) {
      prefetch_all(index_.blocks.subspan(std::min(i + 16, index_.blocks.size() - 1), 1));
      const FeatureBlock& first = index_.blocks[i];
      const std::size_t count = first.is_wide() ? first.wide_blocks : 1;
      if (first.bits < grid::finest_bits || first.bits > grid::root_bits || count > index_.blocks.size() - i)
        return false;
      if (first.is_wide()) {
        if (!is_wide_leaf_valid(index_.blocks.subspan(i, count))) return false;
        longest_leaf_[i] = 1;
        std::fill_n(is_narrow.begin() + static_cast<std::ptrdiff_t>(i), count, false);
      } else if (!is_narrow_block_valid(first)) {
        return false;
      }
      i += count;
    }
    for (std::size_t i = index_.blocks.size(), narrow = 0; i-- > 0;) {
      narrow = is_narrow[i] ? std::min<std::size_t>(narrow + 1, grid::max_leaf_blocks) : 0;
      if (narrow > 0) longest_leaf_[i] = static_cast<std::uint8_t>(narrow);
    }
    return true;
  }

  /// There are millions of lanes, so the usual block, with segments and then empty lanes, passes without branches.
  bool is_narrow_block_valid(const FeatureBlock& block) const {
    const std::uint64_t toggles = block.narrow_toggles();
    Index highest_feature = 0, segments = 0, empty_lanes = 0;
    for (const Index feature : std::span(block.words).subspan(2)) highest_feature = std::max(highest_feature, feature);
    for (Index lane = 0; lane < FeatureBlock::capacity; ++lane) {
      segments |= static_cast<Index>(is_segment(block.cells[lane])) << lane;
      empty_lanes |= static_cast<Index>(block.cells[lane] == Cell()) << lane;
    }
    if ((toggles & 0xFFC0C0C0C0C0C0C0) != 0 || block.at_centre >> FeatureBlock::narrow_slots != 0 ||
        highest_feature >= num_features_ || !are_pairs_valid(block)) {
      return false;
    }
    if ((segments | empty_lanes) == 0x7F && toggles >> 8 * std::countr_one(segments) == 0) return true;
    for (Index lane = 0; lane < FeatureBlock::capacity; ++lane) {
      if (!is_lane_valid(block.cells[lane], (toggles >> 8 * lane & 0xFF) != 0)) return false;
    }
    return true;
  }

  bool is_segment(Cell cell) const {
    return std::bit_cast<Index>(cell) - std::bit_cast<Index>(Cell(Edge(0))) < num_segments_;
  }
  /// A lane that toggles must hold a segment.
  bool is_lane_valid(Cell cell, bool toggles) const {
    return is_segment(cell) || (!toggles && (cell == Cell() || shapes_.has(cell)));
  }

  /// Within this range, no product or sum of a local test overflows.
  static bool are_pairs_valid(const grid::LeafEdges& edges) {
    std::int16_t least = 0, most = 0;
    for (const std::int16_t number : std::bit_cast<std::array<std::int16_t, 32>>(edges)) {
      least = std::min(least, number);
      most = std::max(most, number);
    }
    return least >= -20000 && most <= 20000;
  }

  bool is_wide_leaf_valid(std::span<const FeatureBlock> leaf) {
    const Index list = leaf.front().wide_list();
    if (!is_list_valid(list, true)) return false;
    const Index size = index_.lists[list];
    for (const FeatureBlock& block : leaf) {
      if (!block.is_wide() || !are_pairs_valid(block)) return false;
      for (Index lane = 0; lane < FeatureBlock::capacity; ++lane) {
        bool is_sound = is_lane_valid(block.cells[lane], block.words[lane] != 0);
        block.for_each_slot(lane, [&](Index slot) { is_sound = is_sound && slot < size; });
        if (!is_sound) return false;
      }
    }
    return true;
  }

  bool is_list_valid(Index place, bool has_bits) {
    const std::size_t usable = index_.lists.size() - FeatureGrid::list_padding;
    if (place >= usable) return false;
    const std::size_t size = index_.lists[place], end = place + 1 + size;
    if (end + (has_bits ? (size + 31) / 32 : 0) > usable) return false;
    if (has_bits &&
        (size > FeatureBlock::wide_slots || (size % 32 != 0 && index_.lists[end + size / 32] >> size % 32 != 0))) {
      return false;
    }
    // Each list is read once, and lists that overlap cannot make that take longer than the whole array.
    is_seen_.resize(usable);
    if (is_seen_[place]) return true;
    is_seen_[place] = true;
    seen_words_ += size;
    return seen_words_ <= usable &&
           std::ranges::all_of(index_.list_at(place), [this](Index feature) { return feature < num_features_; });
  }

  const FeatureGrid& index_;
  const ShapeTable& shapes_;
  const Index num_segments_ = std::max<Index>(shapes_.num_points(), 1) - 1;
  std::size_t num_features_, unseen_entries_, seen_words_ = 0;
  // By first block, the most blocks that an entry may name: the narrow ones that follow, or 1 at the start of a wide
  // leaf.
  std::vector<std::uint8_t> longest_leaf_;
  std::vector<bool> is_seen_;
};

}  // namespace

bool FeatureGrid::is_valid(const ShapeTable& shapes, std::size_t num_features) const {
  return GridCheck(*this, shapes, num_features).passes();
}

}  // namespace geomlib::detail::join
