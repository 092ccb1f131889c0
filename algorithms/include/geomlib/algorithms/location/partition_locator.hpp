#pragma once

#include "geomlib/algorithms/location/point_location.hpp"
#include "geomlib/algorithms/partition/search.hpp"

namespace geomlib {

/// A locator on the partition pattern. It builds its index in its constructor and implements one method:
///
///     Cell search(const SearchQuery& query) const override {
///       SlabStatus status(slabs_);
///       return partition_search(status, query);
///     }
///
/// Its searches can then be traced, and so shown step by step in the explorer.
class PartitionLocator : public PointLocation {
 public:
  /// The same as `query`, but tells the tracer of each step.
  Cell trace(const Point2D& point, SearchTracer& tracer) const;
  /// The same for plain coordinates.
  Cell trace(XY point, SearchTracer& tracer) const { return trace(DoublePoint2D(point), tracer); }

 protected:
  using PointLocation::PointLocation;

  /// Makes a status and runs `partition_search`.
  virtual Cell search(const SearchQuery& query) const = 0;

  /// Calls `search`. A locator that has a quicker way for untraced queries to the exact tester overrides it.
  Cell locate(const Point2D& point) const override;
};

}  // namespace geomlib
