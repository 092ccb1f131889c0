#include <cmath>
#include <numeric>

#include "location/grid/buckets.hpp"
#include "location/grid/crowded_cells.hpp"
#include "location/grid/landmark_faces.hpp"
#include "location/grid/leaf_writer.hpp"

namespace geomlib::detail::grid {
namespace {

constexpr double root_cells_per_item = 1;
/// A cell is refined until its parts hold about so many items, with at most so many parts for each item.
constexpr double wanted_per_cell = 6;
constexpr double entries_per_item = 8;
constexpr double bytes_per_item = 130;
constexpr int curve_fan = 3;  // 256 bytes for a leaf of at least 128
constexpr double least_bytes = 12e6;
constexpr std::size_t leaf_capacity = max_leaf_blocks * Block::capacity;

/// Builds from the root down. Each cell gets an allowance of bytes that its whole subtree must fit in, and is refined
/// only as far as that goes. So memory is linear on any input, and each level takes linear time.
class GridBuilder {
 public:
  explicit GridBuilder(GridIndex& index) : index_(index), map_(index.subdivision), items_(map_, index.frame) {}

  void build() {
    const Box box = items_.box().is_empty() ? Box{{0, 1}, {0, 1}} : items_.box();
    const bool is_bounded = !items_.has_outliers() && !map_.infinite_vertex();
    if (items_.has_outliers()) crowded_.push_back(Interval::whole());
    const auto size = static_cast<double>(items_.size());
    const double allowance = std::max(least_bytes, bytes_per_item * size);

    Buckets buckets;
    ScratchVector<Index> all(items_.size());
    std::iota(all.begin(), all.end(), 0);
    double cost = 0;
    for (double cells = root_cells_for(box, all, size);; cells /= 4) {
      index_.frame = frame_around(box, std::max(cells, 1.0));
      const Window root = index_.frame.root();
      cost = buckets.fill(items_, index_.frame, all, root, root.centre(0, 0).y,
                          cells > 1 ? allowance : Interval::whole().hi);
      if (cost <= allowance || cells <= 1) break;
    }

    const Window root = index_.frame.root();
    index_.table.reserve(root.size() + 2 * static_cast<std::size_t>(size));
    index_.table.resize(root.size());
    index_.blocks.reserve(static_cast<std::size_t>(std::min(allowance, cost + 80 * size) / sizeof(Block)));
    weigh_landmarks(index_, items_, buckets.weighty(), root, root.centre(0, 0).y, index_.table);
    all = ScratchVector<Index>();
    buckets.keep_only_cells();
    finish_cells(0, root, map_.outer_face().index(), buckets, allowance - cost);
    mark_outside(is_bounded);
    if (!is_bounded || !crowded_.empty()) index_.crowded = std::make_unique<CrowdedCells>(index_, items_, crowded_);
    release_unused(index_.table);
    release_unused(index_.blocks);
  }

 private:
  /// Long edges make many cells a waste, so a sample of them lowers the number until each passes through about two.
  double root_cells_for(const Box& box, std::span<const Index> all, double size) {
    const double cells = 64 + root_cells_per_item * size;
    index_.frame = frame_around(box, cells);
    const double passes = items_.length_within(all, index_.frame.root()) / units(root_bits);
    const double excess = std::max(1.0, passes / std::max(size, 1e5));
    return cells / (excess * excess);
  }

  /// Turns sums of weights into faces.
  void add_constant(std::span<Entry> entries, Index constant) const {
    const Index last = face_bound_ - 1;
    for (Entry& entry : entries) entry = std::min(entry + constant, last);  // an inexact tester may sum to no face
  }

  /// Turns a window's entries from sums of weights into what they stand for, sharing out the spare bytes among the
  /// cells that are worth refining. Returns what is left of those.
  double finish_cells(std::size_t first, const Window& window, Index constant, const Buckets& buckets, double spare) {
    add_constant(std::span(index_.table).subspan(first, window.size()), constant);
    double claims = buckets.num_in_full_cells();
    const bool is_root = first == 0;
    const Index *fetched = buckets.all().data(), *const end = fetched + buckets.all().size();
    for (std::size_t k = 0; k < buckets.occupied().size(); ++k) {
      const Index place = buckets.occupied()[k], column = place / window.rows, row = place % window.rows;
      const std::span<const Index> list = buckets.items_of(k);
      if (is_root) {
        // The items of the coming cells may be scattered in memory.
        for (; fetched < list.data() + list.size() && end - fetched > 48; ++fetched) {
          items_.prefetch_link(fetched[48]);
          items_.prefetch_ends(fetched[24]);
        }
        if (row == 0 || column == 0 || row + 1 == window.rows || column + 1 == window.columns) continue;
      }
      double share = 0;
      if (list.size() > most_in_whole_cell) {
        const auto claim = static_cast<double>(list.size());
        share = spare * claim / claims;
        claims -= claim;
      }
      spare -= share;
      const Entry entry = build_cell(window.cell(column, row), list, index_.table[first + place], share);
      index_.table[first + place] = entry;
      spare += share;
    }
    return spare;
  }

  /// How often a cell can still be halved.
  int bits_to_spare(const Window& cell) const {
    return cell.bits - std::max(index_.frame.x.min_bits, index_.frame.y.min_bits);
  }

  /// The finest fan that is worthwhile for a cell and may fit the allowance, or 0 to leave it whole.
  int choose_fan(const Window& cell, std::span<const Index> list, double allowance) const {
    if (list.size() <= most_in_whole_cell) return 0;
    const auto count = static_cast<double>(list.size());
    const double length = items_.length_within(list, cell) / units(cell.bits);
    const int deepest = std::min(max_fan, bits_to_spare(cell));
    int fan = std::min(1, deepest);
    for (; fan < deepest; ++fan) {
      const double across = units(fan), met = std::min(across * across, 1 + length * across);
      if (count + length * across <= wanted_per_cell * met || 4 * across * across > entries_per_item * count) break;
    }
    // The items that pass through a part take no less than their lanes.
    while (fan > 0 && std::max(count, length * units(fan)) * sizeof(Block) / Block::capacity > allowance) --fan;
    return fan;
  }

  /// Appends the sums of weights of a cell's parts to the table. Returns where they start, and the sum at its centre.
  std::pair<std::size_t, Index> add_weights(const Window& cell, const Window& parts, const Buckets& buckets) {
    const double middle = cell.centre(0, 0).y;
    Index at_centre = 0;
    weigh_landmarks(index_, items_, buckets.central(), cell, middle, {&at_centre, 1});
    const std::size_t first = (index_.table.size() + 3) / 4 * 4;
    index_.table.resize(first + parts.size());
    weigh_landmarks(index_, items_, buckets.weighty(), parts, middle, std::span(index_.table).subspan(first));
    return {first, at_centre};
  }

  /// Makes the entry of a cell that edges meet, and takes from `spare` what it needs beyond the size of a leaf.
  Entry build_cell(const Window& cell, std::span<const Index> list, Index face, double& spare) {
    const double allowance = spare + blocks_for(list.size()) * double{sizeof(Block)};
    for (int fan = choose_fan(cell, list, allowance); fan > 0; --fan) {
      const Window window = cell.refined(fan);
      Buckets& buckets = buckets_[cell.bits - finest_bits];
      const double cost = buckets.fill(items_, index_.frame, list, window, cell.centre(0, 0).y, allowance);
      if (cost > allowance) continue;

      const auto [first, at_centre] = add_weights(cell, window, buckets);
      spare = finish_cells(first, window, face - at_centre, buckets, allowance - cost);
      return make_refined(first, fan);
    }
    if (list.size() <= leaf_capacity) {
      const Entry leaf = write_leaf(index_, items_, list, cell, face);
      return items_.has_curves() ? clear_round_curves(cell, list, face, leaf) : leaf;
    }
    crowded_.emplace_back(cell.x - index_.frame.x.margin, cell.x + units(cell.bits) + index_.frame.x.margin);
    return crowded_entry;
  }

  /// A leaf with a curved edge sends every query to the tester, wherever in the cell it is. So its cell is
  /// refined all the same: the parts that no item meets get their face, and the others share the one leaf.
  Entry clear_round_curves(const Window& cell, std::span<const Index> list, Index face, Entry leaf) {
    const int fan = std::min(curve_fan, bits_to_spare(cell));
    const auto is_curved = [&](Index i) {
      const Item item = items_[i];
      return !item.is_plain() && item.cell.edge() && map_.curve(item.cell.edge())->as_linear() == nullptr;
    };
    if (fan < 1 || std::ranges::none_of(list, is_curved)) return leaf;
    const Window window = cell.refined(fan);
    Buckets& buckets = buckets_[cell.bits - finest_bits];
    buckets.fill(items_, index_.frame, list, window, cell.centre(0, 0).y, Interval::whole().hi);
    const auto [first, at_centre] = add_weights(cell, window, buckets);
    const std::span<Entry> entries = std::span(index_.table).subspan(first);
    add_constant(entries, face - at_centre);
    for (const Index place : buckets.occupied()) entries[place] = leaf;
    return make_refined(first, fan);
  }

  void mark_outside(bool is_bounded) {
    const Entry outside = is_bounded ? map_.outer_face().index() : crowded_entry;
    const Window root = index_.frame.root();
    for (Index row = 0; row < root.rows; ++row) index_.table[row] = index_.table[root.size() - 1 - row] = outside;
    for (std::size_t start = 0; start < root.size(); start += root.rows) {
      index_.table[start] = index_.table[start + root.rows - 1] = outside;
    }
  }

  GridIndex& index_;
  const InspectablePlanarSubdivision& map_;
  const Index face_bound_ = map_.face_bound();
  Items items_;
  std::array<Buckets, root_bits - finest_bits + 1> buckets_;  // scratch space, by the size of the cell that is refined
  std::vector<Interval> crowded_;                             // the x-ranges of the crowded cells
};

}  // namespace

GridIndex::GridIndex(const InspectablePlanarSubdivision& map, const GeomTester2D& map_tester)
    : subdivision(map), tester(map_tester) {
  GridBuilder(*this).build();
}

GridIndex::~GridIndex() = default;

}  // namespace geomlib::detail::grid
