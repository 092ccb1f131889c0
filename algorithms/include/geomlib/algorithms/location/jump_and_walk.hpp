#pragma once

#include <memory>

#include "geomlib/algorithms/location/partition_locator.hpp"
#include "geomlib/algorithms/triangulation/constrained_triangulation.hpp"

namespace geomlib {

namespace detail {
class JumpIndex;
}

/// `jump-and-walk`: a uniform grid names a triangle near the point, and a short walk goes on from there.
///
///     JumpAndWalkLocator locator(delaunay);
///     Cell cell = locator.query(XY{2.35, 48.86});
///
/// It walks in the subdivision itself if that is a Triangulation, and otherwise in its constrained triangulation. The
/// index takes O(n) space, and O(n) time to build if the triangles are spread evenly. A query then takes O(1) time.
/// Where too many triangles meet a square of the grid, as in a dense cluster or a fan, a trapezoidal map of those
/// triangles answers instead, in O(log n) time; that map is much slower to build. It does not follow edits.
class JumpAndWalkLocator final : public PartitionLocator {
 public:
  /// Throws Unsupported if an edge is curved or unbounded.
  explicit JumpAndWalkLocator(const InspectablePlanarSubdivision& subdivision,
                              const TriangulationOptions& options = {});
  ~JumpAndWalkLocator() override;

  /// Whether a sample of the triangles shows that few of them would need the trapezoidal map, or are extremely thin.
  static bool suits(const Triangulation& triangulation);

  std::size_t memory_bytes() const override;
  void sketch(Sketch& sketch) const override;

 private:
  Cell search(const SearchQuery& query) const override;
  Cell locate(const Point2D& point) const override;
  void locate_all(Coordinates points, std::span<Cell> cells) const override;

  std::unique_ptr<const ConstrainedTriangulation> copy_;  // null if the subdivision is a Triangulation
  std::unique_ptr<const detail::JumpIndex> index_;
};

}  // namespace geomlib
