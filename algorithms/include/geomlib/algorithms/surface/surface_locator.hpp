#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/algorithms/surface/surface_arrangement.hpp"

namespace geomlib {

/// Tells which face, edge or vertex of a SurfaceArrangement holds a point, by any locator of the plane.
///
///     const SurfaceLocator locator(countries, "ric");
///     const Cell pole = locator.query(Direction3D(0, 0, -1));
///
/// The flat arrangement is larger than the surface's by a constant factor at most, and a query adds constant time. So
/// each locator keeps its bounds. Any number of threads may query at once.
class SurfaceLocator {
 public:
  /// Builds a registered locator. The arrangement must outlive it.
  explicit SurfaceLocator(const SurfaceArrangement& arrangement, std::string_view name = default_locator,
                          const LocatorOptions& options = {});
  /// Takes over a locator. Throws InvalidArgument unless it was built on `arrangement.flat()`.
  SurfaceLocator(const SurfaceArrangement& arrangement, std::unique_ptr<PointLocation> flat_locator);

  /// The cell that holds the point. Throws InvalidArgument if the coordinates name no point of the surface.
  Cell query(const Point2D& point) const;
  /// The cell of each point, on up to `threads` threads; 0 means one for each core. Throws InvalidArgument if the sizes
  /// differ or some coordinates name no point.
  void query_all(Coordinates points, std::span<Cell> cells, unsigned threads = 1) const;

  /// The locator that does the work.
  const PointLocation& flat() const { return *flat_; }

 private:
  void locate_all(Coordinates points, std::span<Cell> cells) const;

  const SurfaceArrangement* arrangement_;
  std::unique_ptr<PointLocation> flat_;
};

}  // namespace geomlib
