#include "join/feature_grid.hpp"

#include "location/grid/landmark_weights.hpp"

namespace geomlib::detail::join {

void FeatureGrid::append_exactly(const ShapeTable& shapes, const Point2D& point, std::vector<Index>& features) const {
  const XY near = grid::nearby_doubles(frame, point);
  const Entry entry = cells().descend(near).entry;
  if (entry == grid::crowded_entry) return crowded.append_covering(shapes, point, features);
  if (entry == 0) return;
  if (entry < list_answer) return features.push_back(entry - 1);
  if (grid::is_answer(entry)) {
    const std::span<const Index> list = list_at(entry - list_answer);
    features.insert(features.end(), list.begin(), list.end());
    return;
  }

  const Leaf own = leaf(entry);
  const DoublePoint2D landmark = cells().landmark_near(near, own.blocks.front().bits);
  const auto start = static_cast<std::ptrdiff_t>(features.size());
  std::vector<bool> toggled(own.features.size());
  for (const FeatureBlock& block : own.blocks) {
    for (Index lane = 0; lane < FeatureBlock::capacity && block.cells[lane]; ++lane) {
      const Cell cell = block.cells[lane];
      bool toggles = false;
      block.for_each_slot(lane, [&](Index /*slot*/) { toggles = true; });
      if (!toggles) {
        if (shapes.holds(cell, point)) features.push_back(shapes.feature_of(cell));
        continue;
      }
      // A polygon covers a point on its edge, so its bit no longer matters then.
      const grid::WeightChange change = grid::weight_change(shapes, cell.edge(), landmark, point);
      block.for_each_slot(lane, [&](Index slot) {
        if (change.contact != grid::WeightChange::Contact::none) features.push_back(own.features[slot]);
        if (change.amount % 2 != 0) toggled[slot].flip();
      });
    }
  }
  for (Index slot = 0; slot < own.features.size(); ++slot) {
    if (own.holds_centre(slot) != toggled[slot]) features.push_back(own.features[slot]);
  }
  std::sort(features.begin() + start, features.end());
  features.erase(std::unique(features.begin() + start, features.end()), features.end());
}

OccupancyPyramid::OccupancyPyramid(const grid::Frame& frame)
    : columns_(frame.x.cells),
      rows_(frame.y.cells),
      top_level_(static_cast<int>(std::bit_width(std::max(columns_, rows_) - 1))) {
  for (int level = 1; level <= top_level_; ++level) {
    starts_[level + 1] = starts_[level] + std::size_t{across(columns_, level)} * across(rows_, level);
  }
}

LargeVector<std::uint8_t> OccupancyPyramid::fill(std::span<const Entry> table) const {
  LargeVector<std::uint8_t> bytes(size());
  for (Index column = 0; column < columns_; ++column) {
    std::uint8_t* const squares = &bytes[place(1, column, 0)];
    const std::span<const Entry> entries = table.subspan(std::size_t{column} * rows_, rows_);
    for (Index row = 0; row < entries.size(); ++row) {
      squares[row / 2] |=
          static_cast<std::uint8_t>(entries[row] >= grid::leaf_entry && entries[row] != grid::crowded_entry);
    }
  }
  for (int level = 1; level < top_level_; ++level) {
    for (Index column = 0; column < columns_; column += Index{1} << level) {
      for (Index row = 0; row < rows_; row += Index{1} << level) {
        bytes[place(level + 1, column, row)] |= bytes[place(level, column, row)];
      }
    }
  }
  return bytes;
}

}  // namespace geomlib::detail::join
