#include "geomlib/algorithms/surface/surface_locator.hpp"

#include <algorithm>
#include <vector>

#include "support/parallel.hpp"

namespace geomlib {

SurfaceLocator::SurfaceLocator(const SurfaceArrangement& arrangement, std::string_view name,
                               const LocatorOptions& options)
    : SurfaceLocator(arrangement, make_locator(arrangement.flat(), name, options)) {}

SurfaceLocator::SurfaceLocator(const SurfaceArrangement& arrangement, std::unique_ptr<PointLocation> flat_locator)
    : arrangement_(&arrangement), flat_(std::move(flat_locator)) {
  if (!flat_ || &flat_->subdivision() != &arrangement.flat()) {
    throw InvalidArgument("a locator on a surface must be built on the arrangement's flat()");
  }
}

Cell SurfaceLocator::query(const Point2D& point) const {
  return arrangement_->cell_of(flat_->query(arrangement_->surface().project(point, arrangement_->window())));
}

void SurfaceLocator::query_all(Coordinates points, std::span<Cell> cells, unsigned threads) const {
  if (points.size() != cells.size()) throw InvalidArgument("query_all needs one cell for each point");
  detail::in_parallel(points.size(), threads, [&](std::size_t first, std::size_t count) {
    locate_all(points.slice(first, count), cells.subspan(first, count));
  });
}

void SurfaceLocator::query_list(const PointList& points, std::span<Cell> cells, unsigned threads) const {
  if (points.all_doubles() || points.size() != cells.size()) return query_all(points.coordinates(), cells, threads);
  detail::in_parallel(points.size(), threads, [&](std::size_t first, std::size_t count) {
    locate_exactly([&](std::size_t i) { return points[first + i]; }, cells.subspan(first, count));
  });
}

// The planar batch takes doubles at their word, so rounded images will do only if they are exact.
void SurfaceLocator::locate_all(Coordinates points, std::span<Cell> cells) const {
  std::vector<XY> places(points.size());
  if (arrangement_->surface().project_all(points, places, arrangement_->window()) != 0) {
    return locate_exactly([&](std::size_t i) { return DoublePoint2D(points[i]); }, cells);
  }
  flat_->query_all(places, cells);
  for (Cell& cell : cells) cell = arrangement_->cell_of(cell);
}

// The batches are large, since the sweep locator passes over the whole map for each.
template <class PointAt>
void SurfaceLocator::locate_exactly(PointAt point_at, std::span<Cell> cells) const {
  constexpr std::size_t batch = 1 << 16;
  PointList places;
  for (std::size_t first = 0; first < cells.size(); first += batch) {
    const std::span<Cell> part = cells.subspan(first, std::min(batch, cells.size() - first));
    places.clear();
    for (std::size_t i = 0; i < part.size(); ++i) {
      places.push_back(arrangement_->surface().project(point_at(first + i), arrangement_->window()));
    }
    flat_->query_all(places, part);
    for (Cell& cell : part) cell = arrangement_->cell_of(cell);
  }
}

}  // namespace geomlib
