#include "geomlib/algorithms/location/adaptive_grid.hpp"

#include <algorithm>

#include "geomlib/algorithms/partition/sketch.hpp"
#include "geomlib/geometric/detail/filter.hpp"
#include "location/grid/crowded_cells.hpp"
#include "location/grid/grid_search.hpp"
#include "location/grid/grid_status.hpp"

namespace geomlib {
namespace detail::grid {
namespace {

/// Whether a refined cell is a leaf with a curve, refined only to set apart what is clear of it.
bool is_one_leaf(const FaceGrid& index, Entry refined, const Window& cell) {
  const auto parts = std::span(index.table).subspan(first_entry(refined), cell.refined(fan_of(refined)).size());
  return std::ranges::any_of(parts, [&](Entry part) {
    return !is_answer(part) && part < crowded_entry && index.blocks[first_block(part)].bits() == cell.bits;
  });
}

void sketch_cells(const FaceGrid& index, std::size_t first, const Window& window, Sketch& sketch, int level) {
  const auto corner = [&](Index column, Index row) {
    const Window cell = window.cell(column, row);
    return index.frame.to_plane({cell.x, cell.y});
  };
  const Index skip = level == 0 ? 0 : 1;  // a refined cell has its outline already
  for (Index i = skip; i + skip <= window.columns; ++i) sketch.segment(corner(i, 0), corner(i, window.rows), level);
  for (Index i = skip; i + skip <= window.rows; ++i) sketch.segment(corner(0, i), corner(window.columns, i), level);
  for (Index place = 0; place < window.size(); ++place) {
    const Entry entry = index.table[first + place];
    const Window cell = window.cell(place);
    if (is_refined(entry) && !is_one_leaf(index, entry, cell)) {
      sketch_cells(index, first_entry(entry), cell.refined(fan_of(entry)), sketch, level + 1);
    } else if (!is_answer(entry) && entry != crowded_entry) {
      sketch.point(index.frame.landmark(cell).xy(), level);
    }
  }
}

[[gnu::noinline]] Cell locate_other(const FaceGrid& index, const Point2D& point, bool may_filter) {
  const Box box = point.box();
  return box.is_exact() && may_filter ? search_point(index, {box.x.lo, box.y.lo}) : index.locate_exactly(point);
}

}  // namespace
}  // namespace detail::grid

AdaptiveGridLocator::AdaptiveGridLocator(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester)
    : PartitionLocator(subdivision, tester),
      index_(std::make_unique<detail::grid::FaceGrid>(subdivision, tester)),
      may_filter_(detail::may_filter(tester)) {}

AdaptiveGridLocator::~AdaptiveGridLocator() = default;

Cell AdaptiveGridLocator::search(const SearchQuery& query) const { return detail::grid::search_grid(*index_, query); }

Cell AdaptiveGridLocator::locate(const Point2D& point) const {
  if (const DoublePoint2D* plain = detail::grid::as_doubles(point); plain != nullptr && may_filter_) [[likely]] {
    return detail::grid::search_point(*index_, plain->xy());
  }
  return detail::grid::locate_other(*index_, point, may_filter_);
}

void AdaptiveGridLocator::locate_all(Coordinates points, std::span<Cell> cells) const {
  if (!may_filter_) return PartitionLocator::locate_all(points, cells);
  detail::grid::search_batch(*index_, points, cells);
}

std::size_t AdaptiveGridLocator::memory_bytes() const {
  return index_->table.size() * sizeof(detail::grid::Entry) + index_->blocks.size() * sizeof(detail::grid::FaceBlock) +
         (index_->crowded ? index_->crowded->memory_bytes() : 0);
}

void AdaptiveGridLocator::sketch(Sketch& sketch) const {
  detail::grid::sketch_cells(*index_, 0, index_->frame.root(), sketch, 0);
}

}  // namespace geomlib
