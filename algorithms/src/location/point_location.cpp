#include "geomlib/algorithms/location/point_location.hpp"

#include "support/one_each.hpp"
#include "support/parallel.hpp"

namespace geomlib {

PointLocation::PointLocation(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester)
    : subdivision_(&subdivision),
      tester_(&tester),
      revision_(detail::revision_of(subdivision)),
      seen_(revision_->number) {}

void PointLocation::query_all(Coordinates points, std::span<Cell> cells, unsigned threads) const {
  require_current();
  detail::require_one_each(points.size(), cells.size(), "cells");
  detail::in_parallel(points.size(), threads, [&](std::size_t first, std::size_t count) {
    locate_all(points.slice(first, count), cells.subspan(first, count));
  });
}

void PointLocation::query_list(const PointList& points, std::span<Cell> cells, unsigned threads) const {
  if (points.all_doubles()) return query_all(points.coordinates(), cells, threads);
  require_current();
  detail::require_one_each(points.size(), cells.size(), "cells");
  detail::in_parallel(points.size(), threads, [&](std::size_t first, std::size_t count) {
    std::vector<AnyPoint> objects;
    std::vector<const Point2D*> addresses;
    objects.reserve(count);
    addresses.reserve(count);
    for (std::size_t i = first; i < first + count; ++i) addresses.push_back(&*objects.emplace_back(points[i]));
    locate_points(addresses, cells.subspan(first, count));
  });
}

void PointLocation::locate_points(std::span<const Point2D* const> points, std::span<Cell> cells) const {
  for (std::size_t i = 0; i < points.size(); ++i) cells[i] = locate(*points[i]);
}

void PointLocation::locate_all(Coordinates points, std::span<Cell> cells) const {
  for (std::size_t i = 0; i < points.size(); ++i) cells[i] = locate(DoublePoint2D(points[i]));
}

void PointLocation::sketch(Sketch& /*sketch*/) const {}

void PointLocation::throw_stale() {
  throw StaleLocator("the subdivision was edited or destroyed after this locator was built; build a new locator");
}

}  // namespace geomlib
