#pragma once

#include <memory>

#include "geomlib/algorithms/location/partition_locator.hpp"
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

/// `walk-gs`, `walk-hg` and `walk-bf`, or a user's rule: one walk, by default from an edge in the middle of the
/// vertices. About sqrt(n) steps a query where the vertices are spread evenly. If a walk cycles, Brown and Faigle's
/// finishes it.
///
/// If the subdivision is made of triangles that fill a convex polygon, the walk runs in it, and nothing is copied. Any
/// other is triangulated, in O(n) space.
class TriangleWalkLocator final : public PartitionLocator {
 public:
  /// Throws Unsupported if an edge is curved or unbounded. The start, if there is one, is shown `triangles()`; its
  /// methods are called by one thread at a time.
  TriangleWalkLocator(const InspectablePlanarSubdivision& subdivision, AnyWalkRule rule,
                      const TriangulationOptions& options = {}, std::unique_ptr<WalkStart> start = nullptr);
  /// A temporary rule would be gone before the first query.
  TriangleWalkLocator(const InspectablePlanarSubdivision&, const WalkStrategy&&, const TriangulationOptions& = {},
                      std::unique_ptr<WalkStart> = nullptr) = delete;
  ~TriangleWalkLocator() override;

  /// What it walks in: the subdivision itself, or a triangulation with the same vertices under the same numbers.
  const InspectablePlanarSubdivision& triangles() const;

  std::size_t memory_bytes() const override;
  void sketch(Sketch& sketch) const override;

 private:
  Cell search(const SearchQuery& query) const override;

  std::unique_ptr<WalkStart> start_;                // null for `middle_`
  std::unique_ptr<ConstrainedTriangulation> copy_;  // null if it walks in the subdivision
  const Triangulation* triangulation_;              // `triangles()`, if that is one
  AnyWalkRule rule_;
  std::uint64_t seed_;
  Dart middle_;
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
