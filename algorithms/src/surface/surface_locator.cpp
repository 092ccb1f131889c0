#include "geomlib/algorithms/surface/surface_locator.hpp"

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

// Only exact images can go to the planar batch, which takes doubles at their word. It gets them all at once, since the
// sweep locator, for one, passes over the whole map for each batch.
void SurfaceLocator::locate_all(Coordinates points, std::span<Cell> cells) const {
  const Surface& surface = arrangement_->surface();
  std::vector<XY> places(points.size());
  if (surface.project_all(points, places, arrangement_->window()) == 0) {
    flat_->query_all(places, cells);
    for (Cell& cell : cells) cell = arrangement_->cell_of(cell);
  } else {
    for (std::size_t i = 0; i < points.size(); ++i) cells[i] = query(DoublePoint2D(points[i]));
  }
}

}  // namespace geomlib
