#include "geomlib/algorithms/location/jump_and_walk.hpp"

#include "location/jump/jump_index.hpp"
#include "location/source_status.hpp"
#include "triangulation/walk_status.hpp"

namespace geomlib {
namespace {

/// The exact walk from where the jump has landed, or no walk if the jump has found the answer.
class JumpStatus final : public SearchStatus {
 public:
  JumpStatus(const detail::JumpIndex& index, const detail::Probe& point)
      : start_(index.jump(*point.point)), walk_(point, 0) {
    walk_.prepare(index.mesh(), start_.dart, WalkRule::brown_faigle);
  }

  const Region& first_region() override { return start_.cell ? found(start_.cell) : walk_.first_region(); }
  const Region& next_region(Discrimination outcome) override { return walk_.next_region(outcome); }

 private:
  detail::MeshPlace start_;
  detail::WalkStatus walk_;
};

}  // namespace

JumpAndWalkLocator::JumpAndWalkLocator(const InspectablePlanarSubdivision& subdivision,
                                       const TriangulationOptions& options)
    : PartitionLocator(subdivision, *options.tester) {
  const auto* triangulation = dynamic_cast<const Triangulation*>(&subdivision);
  if (triangulation == nullptr) {
    copy_ = std::make_unique<ConstrainedTriangulation>(subdivision, options);
    triangulation = copy_.get();
  }
  index_ = std::make_unique<detail::JumpIndex>(*triangulation, options);
}

JumpAndWalkLocator::~JumpAndWalkLocator() = default;

// A triangle costs several times as much in the trapezoidal map as in an adaptive grid, so only a few may go there. Nor
// may many be so thin that the rough walk's error bound covers much of them.
bool JumpAndWalkLocator::suits(const Triangulation& triangulation) {
  constexpr std::size_t one_bad_in = 16;
  if (triangulation.num_triangles() == 0) return false;
  const detail::TriangleRecords sample(detail::mesh_of(triangulation), triangulation.num_triangles() < 4096 ? 1 : 17);
  std::size_t bad = detail::TriangleGrid(sample).crowded_triangles(sample).size();
  for (Index t = 1; t < sample.size(); ++t) {
    const auto [a, b, c] = sample[t].corners;
    const detail::FixedXY centroid{a.x / 3 + b.x / 3 + c.x / 3, a.y / 3 + b.y / 3 + c.y / 3};
    bad += sample.is_surely_inside(sample[t], sample[t].step(centroid).least / 16) ? 0 : 1;
  }
  return bad * one_bad_in < sample.size();
}

Cell JumpAndWalkLocator::search(const SearchQuery& query) const {
  const detail::Probe point(query.point(), query.tester());
  JumpStatus walk(*index_, point);
  if (!copy_) return partition_search(walk, query);
  detail::SourceStatus status(*copy_, walk);
  return partition_search(status, query);
}

Cell JumpAndWalkLocator::locate(const Point2D& point) const {
  const detail::Probe probe(point, tester());
  if (!probe.plain) return PartitionLocator::locate(point);
  const Cell cell = index_->locate(probe.xy);
  return copy_ ? copy_->source_cell(cell) : cell;
}

void JumpAndWalkLocator::locate_all(Coordinates points, std::span<Cell> cells) const {
  if (!detail::may_filter(tester())) return PartitionLocator::locate_all(points, cells);
  index_->locate_all(points, cells);
  if (!copy_) return;
  for (Cell& cell : cells) cell = copy_->source_cell(cell);
}

std::size_t JumpAndWalkLocator::memory_bytes() const {
  return index_->memory_bytes() + (copy_ ? copy_->memory_bytes() : 0);
}

void JumpAndWalkLocator::sketch(Sketch& sketch) const {
  if (copy_) detail::sketch_free_edges(index_->mesh(), 0, sketch);
  const detail::SquareGrid& grid = index_->squares();
  if (grid.scale == 0) return;
  const auto corner = [&](Index column, Index row) { return grid.to_plane({1.0 * column, 1.0 * row}); };
  for (Index i = 0; i <= grid.columns; ++i) sketch.segment(corner(i, 0), corner(i, grid.rows), 1);
  for (Index i = 0; i <= grid.rows; ++i) sketch.segment(corner(0, i), corner(grid.columns, i), 1);
}

}  // namespace geomlib
