#pragma once

#include <cstddef>
#include <memory>

#include "geomlib/algorithms/location/landmark_generators.hpp"
#include "geomlib/algorithms/location/partition_locator.hpp"

namespace geomlib {

/// The locator of Haran and Halperin: it finds a landmark near the point, whose face it knows, and walks from there
/// along a straight line. It takes any subdivision and follows edits, by changing only what lies near them.
///
///     LandmarkLocator locator(subdivision, GridLandmarks(10'000));
///     Cell cell = locator.query(point);
///
/// It needs O(n) space. A query costs the faces that the walk passes, which are few where the landmarks are as dense as
/// the edges. Of a large face it looks only at the edges whose boxes the walk meets.
class LandmarkLocator final : public PartitionLocator {
 public:
  /// Keeps references to the subdivision and the tester. If the generator gives no landmark it makes one. Throws
  /// InvalidArgument on a landmark that is not finite, or whose cell is not in the subdivision.
  explicit LandmarkLocator(const InspectablePlanarSubdivision& subdivision,
                           const AnyLandmarkGenerator& generator = VertexLandmarks(),
                           const GeomTester2D& tester = exact_tester());
  ~LandmarkLocator() override;

  /// The number of landmarks.
  std::size_t num_landmarks() const;

  std::size_t memory_bytes() const override;
  void sketch(Sketch& sketch) const override;

 private:
  class Follower;
  Cell search(const SearchQuery& query) const override;
  void locate_all(Coordinates points, std::span<Cell> cells) const override;
  std::unique_ptr<Follower> follower_;
};

}  // namespace geomlib
