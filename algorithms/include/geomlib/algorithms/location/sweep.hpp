#pragma once

#include <memory>

#include "geomlib/algorithms/location/point_location.hpp"

namespace geomlib {

class SweepOrder;

/// Locates a batch of m points in one plane sweep, in O((n + m) log (n + m)) time. A single query costs a whole sweep
/// too, so use `query_all`. It takes any subdivision and follows edits.
///
///     SweepLocator(subdivision).query_all(points, cells);
class SweepLocator final : public PointLocation {
 public:
  /// Keeps references to both.
  explicit SweepLocator(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester = exact_tester());
  ~SweepLocator() override;

  std::size_t memory_bytes() const override;

 private:
  Cell locate(const Point2D& point) const override;
  void locate_all(Coordinates points, std::span<Cell> cells) const override;
  void locate_points(std::span<const Point2D* const> points, std::span<Cell> cells) const override;

  std::unique_ptr<const SweepOrder> order_;  // null after an edit; each sweep then sorts for itself
  std::unique_ptr<SubdivisionObserver> follower_;
};

}  // namespace geomlib
