#pragma once

#include <memory>

#include "geomlib/algorithms/location/point_location.hpp"

namespace geomlib {

namespace detail::grid {
struct FaceGrid;
}

/// The default locator: landmarks on a grid that refines where the map is dense.
///
/// A cell that no edge meets answers at once. Any other holds the face at its centre and its few edges, and a query
/// adds up the edges between the centre and itself, in vectorised integer arithmetic. The tester is asked only where
/// an error bound does not decide, and beside curved edges. Cells that refinement cannot thin out go to a trapezoidal
/// map. So a query takes O(1) time on ordinary maps and O(log n) on any, in O(n) memory. It does not follow edits.
class AdaptiveGridLocator final : public PointLocation {
 public:
  /// Builds the index, and keeps references to both.
  explicit AdaptiveGridLocator(const InspectablePlanarSubdivision& subdivision,
                               const GeomTester2D& tester = exact_tester());
  ~AdaptiveGridLocator() override;

  std::size_t memory_bytes() const override;
  void sketch(Sketch& sketch) const override;

 private:
  Cell locate(const Point2D& point) const override;
  void locate_all(Coordinates points, std::span<Cell> cells) const override;

  std::unique_ptr<const detail::grid::FaceGrid> index_;
};

}  // namespace geomlib
