#pragma once

#include <memory>

#include "geomlib/algorithms/location/partition_locator.hpp"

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
///
/// That is the fast path, for `exact_tester()`. With a tracer or any other tester, the same index is searched through
/// regions and separators, and the tester is asked about each edge of the point's cell.
class AdaptiveGridLocator final : public PartitionLocator {
 public:
  /// Builds the index, and keeps references to both.
  explicit AdaptiveGridLocator(const InspectablePlanarSubdivision& subdivision,
                               const GeomTester2D& tester = exact_tester());
  ~AdaptiveGridLocator() override;

  std::size_t memory_bytes() const override;
  void sketch(Sketch& sketch) const override;

 private:
  Cell search(const SearchQuery& query) const override;
  Cell locate(const Point2D& point) const override;
  void locate_all(Coordinates points, std::span<Cell> cells) const override;

  std::unique_ptr<const detail::grid::FaceGrid> index_;
  bool may_filter_;  // whether the tester is the one whose answers the fast path foresees
};

}  // namespace geomlib
