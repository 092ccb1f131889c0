#include "geomlib/algorithms/location/partition_locator.hpp"

namespace geomlib {

Cell PartitionLocator::locate(const Point2D& point) const { return search({point, subdivision(), tester()}); }

Cell PartitionLocator::trace(const Point2D& point, SearchTracer& tracer) const {
  require_current();
  return search({point, subdivision(), tester(), &tracer});
}

}  // namespace geomlib
