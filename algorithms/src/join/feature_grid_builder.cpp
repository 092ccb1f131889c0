#include "geomlib/geometric/linear_curve.hpp"
#include "join/feature_items.hpp"
#include "location/grid/grid_builder.hpp"
#include "location/grid/leaf_placer.hpp"

namespace geomlib::detail::join {
namespace {

/// Refining aims at so many edges in a leaf, which mostly fit one block.
constexpr double items_per_leaf = 6;
/// A leaf may hold so many edges, and two more for each polygon that covers all of it and so is a match anyway.
constexpr std::size_t most_leaf_edges = 256;
/// An edge that only the tester can decide counts as so many.
constexpr std::size_t tester_cost = 8;

class FeatureGridBuilder final : public grid::GridBuilder {
 public:
  FeatureGridBuilder(const ShapeTable& shapes, const grid::Items& items, const ItemPolygons& polygons,
                     FeatureGrid& result)
      : GridBuilder(items, result.frame, table_, items_per_leaf),
        shapes_(shapes),
        polygons_(polygons),
        sets_(items, polygons),
        result_(result) {}

  void run(double blur) {
    build(0, blur);
    sets_.turn_into_features(table_, shapes_, lists_);
    lists_.resize(lists_.size() + FeatureGrid::list_padding);
    result_.occupancy.own(OccupancyPyramid(result_.frame).fill(table_));
    result_.table.own(std::move(table_));
    result_.blocks.own(std::move(blocks_));
    result_.lists.own(std::move(lists_));
    if (has_crowded_entries()) build_tree();
  }

 private:
  double find_answers(const grid::Window& window, const grid::Window* parent, Entry known, const grid::Buckets& buckets,
                      std::span<Entry> entries, double limit) override {
    return sets_.find(window, parent, middle_of(window, parent), known, buckets, entries, limit);
  }

  // Copies of an edge never come apart, so only different edges count.
  bool can_part(std::span<const Index> list) const override {
    std::array<std::uint64_t, grid::most_in_whole_cell> seen{};
    auto end = seen.begin();
    for (const Index i : list) {
      const std::uint64_t hash = shapes_.hash(items_[i].cell);
      if (std::find(seen.begin(), end, hash) != end) continue;
      if (end == seen.end()) return true;
      *end++ = hash;
    }
    return false;
  }

  void reserve_blocks(std::size_t count) override { blocks_.reserve(count); }

  Entry write_leaf(const grid::Window& cell, std::span<const Index> list, Entry answer) override {
    sets_.read(answer, at_centre_);
    const std::size_t cost = gather(list), whole_covers = candidates_.size() - touched_.size();
    const Index count = grid::blocks_for(list.size());
    if (cost > most_leaf_edges + 2 * whole_covers || candidates_.size() > FeatureBlock::wide_slots || count > 0xFFFF) {
      for (const Index polygon : candidates_) crowded_polygons_.push_back(polygon);
      for (const grid::Item& item : leaf_items_) add_if_no_polygon(item);
      return grid::crowded_entry;
    }
    const auto first = static_cast<Index>(blocks_.size());
    if (first + count >= grid::block_limit) throw LimitExceeded("the map is too large for a FeatureIndex");
    const bool is_narrow = candidates_.size() <= FeatureBlock::narrow_slots && count <= grid::max_leaf_blocks;
    FeatureBlock empty = is_narrow ? narrow_block() : wide_block(count);
    empty.bits = static_cast<std::uint8_t>(cell.bits);
    const grid::LeafPlacer placer(items_, cell);
    for (Index i = 0; i < leaf_items_.size(); ++i) {
      const Index lane = i % FeatureBlock::capacity;
      if (lane == 0) blocks_.push_back(empty);
      FeatureBlock& block = blocks_.back();
      const grid::Item& item = leaf_items_[i];
      block.cells[lane] = item.cell;
      placer.place(item, block, lane);
      polygons_.for_each(item, [&](Index polygon) {
        if (is_narrow) {
          block.words[lane / 4] |= Index{1} << (slot_of(polygon) + lane % 4 * 8);
        } else {
          block.words[lane] = block.words[lane] << 16 | (slot_of(polygon) + 1);
        }
      });
    }
    return grid::make_leaf(first, is_narrow ? count : 1);
  }

  /// Reads a cell's items and finds its candidates. Returns what the tree would spare a query, in edges. It has only
  /// boxes for curves, and so spares nothing of theirs.
  std::size_t gather(std::span<const Index> list) {
    leaf_items_.clear();
    touched_.clear();
    std::size_t cost = 0;
    for (const Index i : list) {
      const grid::Item& item = leaf_items_.emplace_back(items_[i]);
      cost += item.is_plain() ? 1 : shapes_.is_piece(item.cell) ? 0 : tester_cost;
      polygons_.for_each(item, [this](Index polygon) {
        const std::size_t size = touched_.size();
        const bool is_recent =
            (size > 0 && touched_[size - 1] == polygon) || (size > 1 && touched_[size - 2] == polygon);
        if (!is_recent) touched_.push_back(polygon);
      });
    }
    if (touched_.size() > 1) {
      std::ranges::sort(touched_);
      touched_.erase(std::unique(touched_.begin(), touched_.end()), touched_.end());
    }
    candidates_.clear();
    std::ranges::set_union(touched_, at_centre_, std::back_inserter(candidates_));
    return cost;
  }

  Index slot_of(Index polygon) const {
    const Index* first = candidates_.data();  // a binary search without branches
    for (std::size_t size = candidates_.size(); size > 1; size -= size / 2) {
      first += static_cast<std::size_t>(first[size / 2] <= polygon) * (size / 2);
    }
    return static_cast<Index>(first - candidates_.data());
  }

  FeatureBlock narrow_block() const {
    FeatureBlock block;
    for (Index slot = 0; slot < candidates_.size(); ++slot)
      block.words[2 + slot] = shapes_.chains[candidates_[slot]].feature;
    for (const Index polygon : at_centre_) block.at_centre |= static_cast<std::uint8_t>(1U << slot_of(polygon));
    return block;
  }

  FeatureBlock wide_block(Index count) {
    FeatureBlock block;
    block.wide_blocks = static_cast<std::uint16_t>(count);
    const Index place = block.words[FeatureBlock::capacity] = next_list(lists_) - list_answer;
    const auto size = static_cast<Index>(candidates_.size());
    lists_.resize(place + 1 + size + (size + 31) / 32);
    lists_[place] = size;
    Index *const features = &lists_[place] + 1, *const bits = features + size;
    for (Index slot = 0, next = 0; slot < size; ++slot) {
      features[slot] = shapes_.chains[candidates_[slot]].feature;
      const auto holds_centre = static_cast<Index>(next < at_centre_.size() && at_centre_[next] == candidates_[slot]);
      bits[slot / 32] |= holds_centre << slot % 32;
      next += holds_centre;
    }
    return block;
  }

  void add_if_no_polygon(const grid::Item& item) {
    if (item.rise == 0) crowded_cells_.push_back(item.cell);
  }

  /// The tree gets all that can cover a point of a crowded cell, and all that reaches outside the grid.
  void build_tree() {
    for (Index i = 0; i < items_.size(); ++i) {
      const grid::Item item = items_[i];
      if (item.is_plain()) continue;
      if (shapes_.is_piece(item.cell) && items_.box().holds(shapes_.curve(item.cell.edge())->box())) continue;
      add_if_no_polygon(item);
      polygons_.for_each(item, [this](Index polygon) { crowded_polygons_.push_back(polygon); });
    }
    const auto sort_unique = [](auto& values) {
      std::ranges::sort(values);
      values.erase(std::unique(values.begin(), values.end()), values.end());
    };
    sort_unique(crowded_polygons_);
    sort_unique(crowded_cells_);

    LargeVector<Trapezoid> trapezoids;
    const grid::Axis& axis = result_.frame.x;
    for (const Index polygon : crowded_polygons_) {
      cut_into_trapezoids(shapes_, polygon, [&](const Trapezoid& trapezoid) {
        const Interval x{axis.to_grid(items_.box_of(trapezoid.from).x.lo),
                         axis.to_grid(items_.box_of(trapezoid.to).x.hi)};
        if (items_.has_outliers() || meets_crowded_column(x)) trapezoids.push_back(trapezoid);
      });
    }
    for (const Cell cell : crowded_cells_) trapezoids.push_back({cell, {}, 0, 0, shapes_.feature_of(cell)});
    result_.crowded.build(shapes_, trapezoids);
  }

  const ShapeTable& shapes_;
  const ItemPolygons& polygons_;
  PolygonSets sets_;
  FeatureGrid& result_;
  LargeVector<Entry> table_;
  LargeVector<FeatureBlock> blocks_;
  LargeVector<Index> lists_{0};

  std::vector<Index> crowded_polygons_;
  std::vector<Cell> crowded_cells_;  // those that bound no polygon

  std::vector<grid::Item> leaf_items_;  // these four are for the current leaf
  std::vector<Index> at_centre_, touched_, candidates_;
};

}  // namespace

void FeatureGrid::build(const ShapeTable& shapes, std::span<const grid::BoxWidth> widths, double blur) {
  grid::Items items(shapes, frame);
  items.set_points(shapes.corners, widths);
  // Rays and lines have no corners, but most of their crossings are near the points that define them.
  for (const auto& [piece, feature] : shapes.pieces) {
    if (const LinearCurve2D* straight = piece->as_linear()) {
      for (const Box& box : straight->defining_boxes()) items.widen_box(box);
    }
  }
  const ItemPolygons polygons = add_feature_items(shapes, items);
  FeatureGridBuilder(shapes, items, polygons, *this).run(blur);
}

}  // namespace geomlib::detail::join
