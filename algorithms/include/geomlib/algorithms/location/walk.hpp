#pragma once

#include <memory>

#include "geomlib/algorithms/location/point_location.hpp"
#include "geomlib/algorithms/location/ray_shooting.hpp"

namespace geomlib {

/// Walks to the point from far below it, face by face along a vertical ray. It has no index, and a query costs the size
/// of the faces that the ray passes. `query_all` reads a face once for all its rays. It takes any subdivision and
/// follows edits.
///
///     Cell cell = WalkLocator(subdivision).query(point);
class WalkLocator final : public PointLocation, public VerticalRayShooter {
 public:
  /// Keeps references to both.
  explicit WalkLocator(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester = exact_tester());
  ~WalkLocator() override;

 private:
  Cell locate(const Point2D& point) const override;
  void locate_all(Coordinates points, std::span<Cell> cells) const override;
  Cell shoot(const Point2D& point, Sign way) const override;
  std::unique_ptr<SubdivisionObserver> follower_;
};

}  // namespace geomlib
