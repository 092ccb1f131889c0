#include "geomlib/algorithms/location/triangulation_locators.hpp"

#include <algorithm>
#include <mutex>
#include <utility>
#include <vector>

#include "location/source_status.hpp"
#include "triangulation/hierarchy.hpp"

namespace geomlib {
namespace {

/// A walk that, if it cycles, goes on by Brown and Faigle's rule.
template <class Mesh>
class FinishingWalkStatus final : public SearchStatus {
 public:
  FinishingWalkStatus(const Mesh& mesh, const detail::Probe& point, Dart start, AnyWalkRule rule, std::uint64_t seed,
                      WalkStart* listener)
      : mesh_(&mesh), walk_(point, seed, listener) {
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
  const Mesh* mesh_;
  detail::MeshWalk<Mesh> walk_;
};

/// Lets the threads that query one locator share a start that learns.
class LockedStart final : public WalkStart {
 public:
  explicit LockedStart(std::unique_ptr<WalkStart> start) : start_(std::move(start)) {}

  Dart start(const Triangulation& triangulation) override {
    const std::lock_guard lock(mutex_);
    return start_->start(triangulation);
  }
  Dart start_in(const InspectablePlanarSubdivision& triangles) override {
    const std::lock_guard lock(mutex_);
    return start_->start_in(triangles);
  }
  void visit(Dart d) override {
    const std::lock_guard lock(mutex_);
    start_->visit(d);
  }

 private:
  std::unique_ptr<WalkStart> start_;
  std::mutex mutex_;
};

/// False for a start that needs a Triangulation.
bool can_start_in(WalkStart* start, const InspectablePlanarSubdivision& triangles) {
  try {
    if (start != nullptr) start->start_in(triangles);
    return true;
  } catch (const Unsupported&) {
    return false;
  }
}

/// A dart close to the point with the median x and the median y of the vertices.
Dart middle_dart(const InspectablePlanarSubdivision& triangulation, const GeomTester2D& tester) {
  if (triangulation.num_edges() == 0) return {};
  const auto median = [&](double XY::* axis) {
    std::vector<double> values;
    for (const Vertex v : triangulation.vertices())
      values.push_back(detail::Probe(triangulation.point(v), tester).xy.*axis);
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::nth_element(values.begin(), middle, values.end());
    return *middle;
  };
  FixedStart start;
  return walk_to(triangulation, DoublePoint2D(median(&XY::x), median(&XY::y)), WalkRule::brown_faigle, start, 1, tester)
      .dart;
}

}  // namespace

TriangleWalkLocator::TriangleWalkLocator(const InspectablePlanarSubdivision& subdivision, AnyWalkRule rule,
                                         const TriangulationOptions& options, std::unique_ptr<WalkStart> start)
    : PartitionLocator(subdivision, *options.tester),
      start_(start ? std::make_unique<LockedStart>(std::move(start)) : nullptr),
      triangulation_(dynamic_cast<const Triangulation*>(&subdivision)),
      rule_(rule),
      seed_(options.seed) {
  if (triangulation_ == nullptr &&
      !(detail::is_convex_triangulation(subdivision, tester()) && can_start_in(start_.get(), subdivision))) {
    copy_ = std::make_unique<ConstrainedTriangulation>(subdivision, options);
    triangulation_ = copy_.get();
  }
  if (!start_) middle_ = middle_dart(triangles(), tester());
}

TriangleWalkLocator::~TriangleWalkLocator() = default;

const InspectablePlanarSubdivision& TriangleWalkLocator::triangles() const {
  if (copy_) return *copy_;
  return subdivision();
}

std::size_t TriangleWalkLocator::memory_bytes() const { return copy_ ? copy_->memory_bytes() : 0; }

void TriangleWalkLocator::sketch(Sketch& sketch) const {
  if (copy_) detail::sketch_free_edges(detail::mesh_of(*copy_), 0, sketch);
}

Cell TriangleWalkLocator::search(const SearchQuery& query) const {
  Dart first = middle_;
  if (start_ && triangles().num_edges() > 0) {
    first = triangulation_ != nullptr ? start_->start(*triangulation_) : start_->start_in(subdivision());
    detail::require_handle(triangles(), edge_of(first), "edge");
  }
  const detail::Probe point(query.point(), query.tester());
  if (triangulation_ == nullptr) {
    const detail::TriangleView view(subdivision());
    FinishingWalkStatus walk(view, point, first, rule_, seed_, start_.get());
    return partition_search(walk, query);
  }
  FinishingWalkStatus walk(detail::mesh_of(*triangulation_), point, first, rule_, seed_, start_.get());
  if (!copy_) return partition_search(walk, query);
  detail::SourceStatus status(*copy_, walk);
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
    detail::sketch_free_edges(hierarchy_->mesh(level), static_cast<int>(level), sketch);
  }
}

Cell TriangulationLocator::search(const SearchQuery& query) const {
  const detail::Probe point(query.point(), query.tester());
  detail::HierarchyStatus descent(*hierarchy_, point);
  detail::SourceStatus status(triangulation_, descent);
  return partition_search(status, query);
}

}  // namespace geomlib
