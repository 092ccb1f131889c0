#include "geomlib/algorithms/location/triangulation_locators.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "geomlib/algorithms/location/sketch.hpp"
#include "triangulation/hierarchy.hpp"

namespace geomlib {
namespace {

/// A walk that, if it cycles, goes on by Brown and Faigle's rule.
class FinishingWalkStatus final : public SearchStatus {
 public:
  FinishingWalkStatus(const detail::TriMesh& mesh, const detail::Probe& point, Dart start, WalkRule rule,
                      std::uint64_t seed)
      : mesh_(&mesh), walk_(point, seed) {
    walk_.prepare(mesh, start.index(), rule);
  }

  const Region& first_region() override { return walk_.first_region(); }
  const Region& next_region(Discrimination outcome) override {
    const Region& region = walk_.next_region(outcome);
    if (region.separator() != nullptr || region.cell()) return region;
    walk_.prepare(*mesh_, walk_.dart(), WalkRule::brown_faigle);
    return walk_.first_region();
  }

 private:
  const detail::TriMesh* mesh_;
  detail::WalkStatus walk_;
};

/// A search in a constrained triangulation that ends in the cell of its source.
template <class Search>
class SourceStatus final : public SearchStatus {
 public:
  SourceStatus(const ConstrainedTriangulation& triangulation, Search& search)
      : triangulation_(&triangulation), search_(&search) {}

  const Region& first_region() override { return in_source(search_->first_region()); }
  const Region& next_region(Discrimination outcome) override { return in_source(search_->next_region(outcome)); }

 private:
  const Region& in_source(const Region& region) {
    return region.separator() != nullptr ? region : found(triangulation_->source_cell(region.cell()));
  }

  const ConstrainedTriangulation* triangulation_;
  Search* search_;
};

/// A dart close to the point with the median x and the median y of the vertices.
Dart middle_dart(const Triangulation& triangulation) {
  if (triangulation.num_edges() == 0) return {};
  const auto median = [&](double XY::* axis) {
    std::vector<double> values;
    for (const Vertex v : triangulation.vertices())
      values.push_back(detail::mesh_of(triangulation).points().xy(v.index()).*axis);
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::nth_element(values.begin(), middle, values.end());
    return *middle;
  };
  FixedStart start;
  return walk_to(triangulation, DoublePoint2D(median(&XY::x), median(&XY::y)), WalkRule::brown_faigle, start).dart;
}

void sketch_free_edges(const detail::TriMesh& mesh, int group, Sketch& sketch) {
  for (Index d = 0; d < mesh.num_darts(); d += 2) {
    if (!mesh.is_constrained(d)) sketch.segment(mesh.points().xy(mesh.tail(d)), mesh.points().xy(mesh.head(d)), group);
  }
}

}  // namespace

TriangleWalkLocator::TriangleWalkLocator(const InspectablePlanarSubdivision& subdivision, WalkRule rule,
                                         const TriangulationOptions& options)
    : PartitionLocator(subdivision, *options.tester),
      triangulation_(subdivision, options),
      rule_(rule),
      seed_(options.seed),
      start_(middle_dart(triangulation_)) {}

std::size_t TriangleWalkLocator::memory_bytes() const { return triangulation_.memory_bytes(); }

void TriangleWalkLocator::sketch(Sketch& sketch) const {
  sketch_free_edges(detail::mesh_of(triangulation_), 0, sketch);
}

Cell TriangleWalkLocator::search(const SearchQuery& query) const {
  const detail::Probe point(query.point(), query.tester());
  FinishingWalkStatus walk(detail::mesh_of(triangulation_), point, start_, rule_, seed_);
  SourceStatus status(triangulation_, walk);
  return partition_search(status, query);
}

TriangulationLocator::TriangulationLocator(const InspectablePlanarSubdivision& subdivision,
                                           const TriangulationOptions& options)
    : PartitionLocator(subdivision, *options.tester),
      triangulation_(subdivision, options),
      hierarchy_(std::make_unique<detail::TriangulationHierarchy>(detail::mesh_of(triangulation_), options.seed)) {}

TriangulationLocator::~TriangulationLocator() = default;

std::size_t TriangulationLocator::memory_bytes() const {
  return triangulation_.memory_bytes() + hierarchy_->memory_bytes();
}

void TriangulationLocator::sketch(Sketch& sketch) const {
  for (std::size_t level = 0; level <= hierarchy_->top(); ++level) {
    sketch_free_edges(hierarchy_->mesh(level), static_cast<int>(level), sketch);
  }
}

Cell TriangulationLocator::search(const SearchQuery& query) const {
  const detail::Probe point(query.point(), query.tester());
  detail::HierarchyStatus descent(*hierarchy_, point);
  SourceStatus status(triangulation_, descent);
  return partition_search(status, query);
}

}  // namespace geomlib
