#pragma once

#include <concepts>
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
  /// The same for plain coordinates.
  Cell query(XY point) const { return query(DoublePoint2D(point)); }
  /// The cell of each point, on up to `threads` threads; 0 means one for each core. Throws InvalidArgument if the sizes
  /// differ or some coordinates name no point.
  void query_all(Coordinates points, std::span<Cell> cells, unsigned threads = 1) const;
  /// The same for a PointList, which may hold fractions and directions.
  template <std::same_as<PointList> List>  // a template, so that an array of XY does not convert to both types
  void query_all(const List& points, std::span<Cell> cells, unsigned threads = 1) const {
    query_list(points, cells, threads);
  }

  /// The locator that does the work.
  const PointLocation& flat() const { return *flat_; }

 private:
  void query_list(const PointList& points, std::span<Cell> cells, unsigned threads) const;
  void locate_all(Coordinates points, std::span<Cell> cells) const;
  template <class PointAt>
  void locate_exactly(PointAt point_at, std::span<Cell> cells) const;

  const SurfaceArrangement* arrangement_;
  std::unique_ptr<PointLocation> flat_;
};

}  // namespace geomlib
