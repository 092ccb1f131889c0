#include "triangulation/hierarchy.hpp"

#include <utility>

#include "support/hilbert_order.hpp"
#include "triangulation/delaunay_builder.hpp"
#include "triangulation/random_order.hpp"

namespace geomlib::detail {

namespace {

/// Moves to the neighbour that seems closest to the point, for as long as one seems closer. The result is only a start,
/// so doubles will do, and the search may give up: after many moves, or part of the way round a vertex of high degree.
Index descend_greedily(const HalfEdgeArrays& mesh, Index vertex, XY point) {
  constexpr int most_moves = 64, most_neighbours = 24;
  // The difference of the squared distances, in a form that keeps its digits when the point is far away.
  const auto is_closer = [&](XY a, XY b) {
    return (a.x - b.x) * ((point.x - a.x) + (point.x - b.x)) + (a.y - b.y) * ((point.y - a.y) + (point.y - b.y)) > 0;
  };
  Index best = vertex;
  for (int move = 0; move == 0 || (best != vertex && move < most_moves); ++move) {
    vertex = best;
    Index d = mesh.spoke(vertex);
    for (int i = 0; i == 0 || (d != mesh.spoke(vertex) && i < most_neighbours); ++i, d = mesh.rotate(d)) {
      if (is_closer(mesh.points().xy(mesh.head(d)), mesh.points().xy(best))) best = mesh.head(d);
    }
  }
  return best;
}

}  // namespace

TriangulationHierarchy::TriangulationHierarchy(const HalfEdgeArrays& base, std::uint64_t seed, unsigned ratio)
    : base_(&base) {
  while (top() < max_top) {
    const HalfEdgeArrays& last = mesh(top());
    std::vector<Index> sample = random_sample(last.points().size(), ratio, ++seed);
    std::erase_if(sample, [&](Index i) { return last.spoke(i) == no_index; });
    if (sample.size() < 3) break;
    sort_along_hilbert_curve(last.points().coordinates(), sample);
    HalfEdgeArrays above = triangulate_sorted(last.points().subset(sample), seed + 1);
    upper_.push_back({std::move(above), std::move(sample)});
  }
}

std::size_t TriangulationHierarchy::memory_bytes() const {
  std::size_t bytes = capacity_bytes(upper_);
  for (const Level& level : upper_) bytes += level.mesh.memory_bytes() + capacity_bytes(level.below);
  return bytes;
}

const Region& HierarchyStatus::first_region() {
  walk_.prepare(hierarchy_->mesh(level_), 0, WalkRule::brown_faigle);
  return descend(walk_.first_region());
}

const Region& HierarchyStatus::descend(const Region& reached) {
  const Region* region = &reached;
  while (region->separator() == nullptr && level_ > 0) {
    const Index start = hierarchy_->below(level_)[near_vertex()];
    const HalfEdgeArrays& mesh = hierarchy_->mesh(--level_);
    walk_.prepare(mesh, mesh.spoke(start), WalkRule::brown_faigle);
    region = &walk_.first_region();
  }
  return *region;
}

Index HierarchyStatus::near_vertex() const {
  const HalfEdgeArrays& mesh = hierarchy_->mesh(level_);
  const Index d = walk_.dart();
  if (d == no_index) return mesh.last_vertex();
  const auto distance = [&](Index v) { return mesh.points().squared_distance(point_->xy, v); };
  Index best = mesh.tail(d);
  for (const Index v : {mesh.head(d), mesh.apex(d)}) {
    if (distance(v) < distance(best)) best = v;
  }
  return descend_greedily(mesh, best, point_->xy);
}

}  // namespace geomlib::detail
