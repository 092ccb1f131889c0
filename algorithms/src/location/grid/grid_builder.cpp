#include "location/grid/grid_builder.hpp"

#include <cmath>
#include <numeric>

namespace geomlib::detail::grid {
namespace {

constexpr double root_cells_per_item = 1;
/// A refined cell has at most so many parts for each of its items.
constexpr double entries_per_item = 8;
constexpr double bytes_per_item = 130;
constexpr int curve_fan = 3;  // 256 bytes for a leaf of at least 128
constexpr double least_bytes = 12e6;
constexpr double no_limit = Interval::whole().hi;

}  // namespace

void GridBuilder::build(Entry outside, double blur) {
  const Box box = items_.box().is_empty() ? Box{{0, 1}, {0, 1}} : items_.box();
  const auto size = static_cast<double>(items_.size());
  const double allowance = std::max(least_bytes, bytes_per_item * size);

  Buckets buckets;
  ScratchVector<Index> all(items_.size());
  std::iota(all.begin(), all.end(), 0);
  double cost = no_limit;
  for (double cells = root_cells_for(box, all); cost == no_limit; cells /= 4) {
    frame_ = frame_around(box, std::max(cells, 1.0), blur);
    table_.reserve(frame_.root().size() + 2 * std::size_t{items_.size()});
    cost = divide(frame_.root(), nullptr, outside, all, buckets, cells > 1 ? allowance : no_limit).cost;
  }

  reserve_blocks(static_cast<std::size_t>(std::min(allowance, cost + 80 * size) / block_bytes));
  all = ScratchVector<Index>();
  buckets.keep_only_cells();
  finish_cells(0, frame_.root(), buckets, allowance - cost);
  mark_outside(items_.reach_outside() ? crowded_entry : outside);
  release_unused(table_);

  // With ascending ends on both sides, one search tells whether a range meets any column.
  std::ranges::sort(crowded_, {}, &Interval::lo);
  for (std::size_t i = 1; i < crowded_.size(); ++i) crowded_[i].hi = std::max(crowded_[i].hi, crowded_[i - 1].hi);
}

bool GridBuilder::meets_crowded_column(Interval x) const {
  const auto found = std::ranges::partition_point(crowded_, [&](Interval column) { return column.hi < x.lo; });
  return found != crowded_.end() && found->lo <= x.hi;
}

// Long edges make many cells a waste, so a sample of them lowers the number until each passes through about two.
double GridBuilder::root_cells_for(const Box& box, std::span<const Index> all) {
  const auto size = static_cast<double>(all.size());
  const double cells = 64 + root_cells_per_item * size;
  frame_ = frame_around(box, cells);
  const double passes = items_.length_within(all, frame_.root()) / units(root_bits);
  const double excess = std::max(1.0, passes / std::max(size, 1e5));
  return cells / (excess * excess);
}

// Sorts the items into the window's cells, and appends the answers at their landmarks to the table.
GridBuilder::Division GridBuilder::divide(const Window& window, const Window* parent, Entry known,
                                          std::span<const Index> list, Buckets& buckets, double limit) {
  double cost = buckets.fill(items_, list, window, middle_of(window, parent), limit);
  if (cost > limit) return {0, no_limit};
  const std::size_t before = table_.size(), first = (before + 3) / 4 * 4;
  table_.resize(first + window.size());
  cost += find_answers(window, parent, known, buckets, std::span(table_).subspan(first), limit - cost);
  if (cost <= limit) return {first, cost};
  table_.resize(before);
  return {0, no_limit};
}

// Replaces the answers of the cells that items meet by their entries, sharing out the spare bytes among the cells that
// are worth refining. Returns what is left of those.
double GridBuilder::finish_cells(std::size_t first, const Window& window, const Buckets& buckets, double spare) {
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
    const Entry entry = build_cell(window.cell(column, row), list, table_[first + place], share);
    table_[first + place] = entry;
    spare += share;
  }
  return spare;
}

// How often a cell can still be halved.
int GridBuilder::bits_to_spare(const Window& cell) const {
  return cell.bits - std::max(frame_.x.min_bits, frame_.y.min_bits);
}

// The finest fan that is worthwhile for a cell and may fit the allowance, or 0 to leave it whole.
int GridBuilder::choose_fan(const Window& cell, std::span<const Index> list, double allowance) const {
  if (list.size() <= most_in_whole_cell || !can_part(list)) return 0;
  const auto count = static_cast<double>(list.size());
  const double length = items_.length_within(list, cell) / units(cell.bits);
  const int deepest = std::min(max_fan, bits_to_spare(cell));
  int fan = std::min(1, deepest);
  for (; fan < deepest; ++fan) {
    const double across = units(fan), met = std::min(across * across, 1 + length * across);
    if (count + length * across <= items_per_leaf_ * met || 4 * across * across > entries_per_item * count) break;
  }
  // The items that pass through a part take no less than their lanes.
  while (fan > 0 && std::max(count, length * units(fan)) * block_bytes / LeafEdges::capacity > allowance) --fan;
  return fan;
}

// Makes the entry of a cell that edges meet, and takes from `spare` what it needs beyond the size of a leaf.
Entry GridBuilder::build_cell(const Window& cell, std::span<const Index> list, Entry answer, double& spare) {
  const double allowance = spare + blocks_for(list.size()) * block_bytes;
  for (int fan = choose_fan(cell, list, allowance); fan > 0; --fan) {
    const Window window = cell.refined(fan);
    Buckets& buckets = buckets_[cell.bits - finest_bits];
    const auto [first, cost] = divide(window, &cell, answer, list, buckets, allowance);
    if (cost == no_limit) continue;
    spare = finish_cells(first, window, buckets, allowance - cost);
    return make_refined(first, fan);
  }
  const Entry leaf = write_leaf(cell, list, answer);
  if (leaf != crowded_entry) return items_.has_curves() ? refine_round_curves(cell, list, answer, leaf) : leaf;
  crowded_.emplace_back(cell.x - frame_.x.margin, cell.x + units(cell.bits) + frame_.x.margin);
  return crowded_entry;
}

// A leaf with a curved edge sends every query to the tester, wherever in the cell it is. So its cell is refined all the
// same: the parts that no item meets get their answer, and the others share the one leaf.
Entry GridBuilder::refine_round_curves(const Window& cell, std::span<const Index> list, Entry answer, Entry leaf) {
  const int fan = std::min(curve_fan, bits_to_spare(cell));
  const auto is_curved = [&](Index i) {
    const Item item = items_[i];
    return !item.is_plain() && item.cell.edge() && items_.geometry().curve(item.cell.edge())->as_linear() == nullptr;
  };
  if (fan < 1 || std::ranges::none_of(list, is_curved)) return leaf;
  Buckets& buckets = buckets_[cell.bits - finest_bits];
  const std::size_t first = divide(cell.refined(fan), &cell, answer, list, buckets, no_limit).first;
  for (const Index place : buckets.occupied()) table_[first + place] = leaf;
  return make_refined(first, fan);
}

void GridBuilder::mark_outside(Entry outside) {
  const Window root = frame_.root();
  for (Index row = 0; row < root.rows; ++row) table_[row] = table_[root.size() - 1 - row] = outside;
  for (std::size_t start = 0; start < root.size(); start += root.rows) {
    table_[start] = table_[start + root.rows - 1] = outside;
  }
}

}  // namespace geomlib::detail::grid
