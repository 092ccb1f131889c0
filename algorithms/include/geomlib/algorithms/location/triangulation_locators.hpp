#pragma once

#include <memory>

#include "geomlib/algorithms/partition/partition_locator.hpp"
#include "geomlib/algorithms/triangulation/constrained_triangulation.hpp"
#include "geomlib/algorithms/triangulation/triangle_walk.hpp"

/// \file
/// Locators that walk in the constrained Delaunay triangulation of a bounded, straight-edged subdivision. They answer
/// with the cells of the subdivision, and do not follow edits.
///
///     TriangulationLocator locator(arrangement);
///     Cell cell = locator.query(DoublePoint2D(2.35, 48.86));

namespace geomlib {

namespace detail {
class TriangulationHierarchy;
}

/// `walk-gs`, `walk-hg` and `walk-bf`: one walk from an edge in the middle of the vertices. O(n) space, and about
/// sqrt(n) steps a query where the vertices are spread evenly. If a walk cycles, Brown and Faigle's finishes it.
class TriangleWalkLocator final : public PartitionLocator {
 public:
  /// Throws Unsupported if an edge is curved or unbounded.
  TriangleWalkLocator(const InspectablePlanarSubdivision& subdivision, WalkRule rule,
                      const TriangulationOptions& options = {});

  std::size_t memory_bytes() const override;
  void sketch(Sketch& sketch) const override;

 private:
  Cell search(const SearchQuery& query) const override;

  ConstrainedTriangulation triangulation_;
  WalkRule rule_;
  std::uint64_t seed_;
  Dart start_;
};

/// `triangulation`: Devillers's hierarchy. Above the triangulation stand Delaunay triangulations of ever smaller
/// random samples of its vertices, and a walk in each gives the start in the next. O(n) space, and O(log n) expected
/// steps a query unless it meets long thin triangles or a vertex of high degree.
class TriangulationLocator final : public PartitionLocator {
 public:
  /// Throws Unsupported if an edge is curved or unbounded.
  explicit TriangulationLocator(const InspectablePlanarSubdivision& subdivision,
                                const TriangulationOptions& options = {});
  ~TriangulationLocator() override;

  std::size_t memory_bytes() const override;
  void sketch(Sketch& sketch) const override;

 private:
  Cell search(const SearchQuery& query) const override;

  ConstrainedTriangulation triangulation_;
  std::unique_ptr<detail::TriangulationHierarchy> hierarchy_;
};

}  // namespace geomlib
