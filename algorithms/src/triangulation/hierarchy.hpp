#pragma once

#include <cstdint>
#include <vector>

#include "triangulation/walk_status.hpp"

namespace geomlib::detail {

/// Devillers's hierarchy: a mesh at level 0, and above each level the Delaunay triangulation of a sample of it.
class TriangulationHierarchy {
 public:
  static constexpr std::size_t max_top = 15;

  /// Refers to the mesh. A level has one in `ratio` of the vertices below it.
  TriangulationHierarchy(const HalfEdgeArrays& base, std::uint64_t seed, unsigned ratio = 16);

  std::size_t top() const { return upper_.size(); }
  const HalfEdgeArrays& mesh(std::size_t level) const { return level == 0 ? *base_ : upper_[level - 1].mesh; }
  /// For each vertex of a level above 0, its number one level down.
  const std::vector<Index>& below(std::size_t level) const { return upper_[level - 1].below; }
  std::size_t memory_bytes() const;

 private:
  struct Level {
    HalfEdgeArrays mesh;
    std::vector<Index> below;
  };

  const HalfEdgeArrays* base_;
  std::vector<Level> upper_;
};

/// A search down a hierarchy: Brown and Faigle's walk at each level, from the vertex that was closest to the point one
/// level up. That vertex is found by greedy moves from the triangle of the point, whose corners may all be far away: on
/// or outside the hull they usually are. It ends in a cell of level 0.
class HierarchyStatus final : public SearchStatus {
 public:
  HierarchyStatus(const TriangulationHierarchy& hierarchy, const Probe& point)
      : hierarchy_(&hierarchy), point_(&point), walk_(point, 0), level_(hierarchy.top()) {}

  const Region& first_region() override;
  const Region& next_region(Discrimination outcome) override { return descend(walk_.next_region(outcome)); }

  /// The vertex of the last walk's level that seems closest to the point. The mesh has a vertex.
  Index near_vertex() const;

 private:
  const Region& descend(const Region& reached);

  const TriangulationHierarchy* hierarchy_;
  const Probe* point_;
  WalkStatus walk_;
  std::size_t level_;
};

}  // namespace geomlib::detail
