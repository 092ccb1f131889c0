#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>

#include "geomlib/algorithms/join/nearest_feature.hpp"
#include "geomlib/algorithms/voronoi/nearest_site.hpp"
#include "geomlib/geometric/map.hpp"

namespace geomlib {

class Real;

namespace detail::segments {
class Hierarchy;
}

/// How a SegmentVoronoi is built.
struct SegmentVoronoiOptions {
  /// The most crossings, of about 700 bytes each, that all insertions may make. One more throws LimitExceeded, and the
  /// diagram may then only be assigned to or destroyed.
  std::size_t max_crossings = 8'000'000;
  /// Sets the hierarchy and the order of bulk insertion. No answer depends on it.
  std::uint64_t seed = 1;
};

/// How many geometric tests each stage has decided. A test goes on to the next stage only if it must.
struct StageCounts {
  std::uint64_t geometric = 0;  ///< By the way the sites were made, with no arithmetic.
  std::uint64_t interval = 0;   ///< In doubles with an error bound.
  std::uint64_t extended = 0;   ///< In pairs of doubles with an error bound, which is zero for small integers.
  std::uint64_t exact = 0;      ///< In fractions and their square roots.
};

/// The exact Voronoi diagram of points and segments that may share ends, touch, cross and overlap, built incrementally
/// by the method of Karavelas, with a hierarchy for queries. As a NearestSite it answers with the number of the nearest
/// feature, in expected O((1 + m / n) log² n) time for n segments with m crossings, plus the number of sites that tie.
/// A polygon counts by its boundary.
///
///     SegmentVoronoi roads(map);
///     Index road = roads.query(DoublePoint2D(3, 4));
///
/// Its sites are the points and open segments of the input's arrangement: each input point, each end and each crossing,
/// and each piece between them. Coordinates may be any doubles or fractions; an irrational one throws Unsupported.
/// Const methods may be called from many threads at once. SegmentVoronoiDiagram gives the diagram as a graph.
class SegmentVoronoi final : public NearestSite {
 public:
  /// Starts with all features of the map, as by `insert(map)`.
  explicit SegmentVoronoi(const Map& map = {}, const SegmentVoronoiOptions& options = {});
  /// \name Moving
  /// @{

  /// What was moved from may only be assigned to or destroyed.
  SegmentVoronoi(SegmentVoronoi&& other) noexcept;
  SegmentVoronoi& operator=(SegmentVoronoi&& other) noexcept;
  ~SegmentVoronoi() override;
  /// @}

  /// Adds a point to the feature with this number.
  void insert(const Point2D& point, Index feature);
  /// Adds a segment to the feature with this number. If the ends are equal, it is a point. It visits each piece that
  /// it overlaps, so many segments along one line go in faster as a map.
  void insert(const Point2D& a, const Point2D& b, Index feature);
  /// Adds all points, segments, polylines and polygon boundaries of the map in a random order, with its features
  /// numbered from `first_feature`. Expected O((n + m) log² n). Throws Unsupported, and adds nothing, if
  /// the map has a ray, a line or a curve that is not straight.
  void insert(const Map& map, Index first_feature = 0);

  /// The answer of `query` with its distance. The tests that it makes are added to `counts`, if given.
  NearestFeature query_with_distance(const Point2D& point, StageCounts* counts = nullptr) const;
  /// The same if the exact distance is at most `limit`, else none. Include real.hpp to use it.
  NearestFeature query_within(const Point2D& point, const Real& limit) const;

  /// The number of sites, which is the number of cells.
  std::size_t num_sites() const;
  /// The tests made by all insertions so far.
  const StageCounts& counts() const;
  /// The heap memory in use, in bytes, apart from the digits of fractions.
  std::size_t memory_bytes() const override;

 private:
  friend class SegmentVoronoiDiagram;

  Index locate(const Point2D& point) const override;

  std::unique_ptr<detail::segments::Hierarchy> hierarchy_;
};

}  // namespace geomlib
