#include "segment_sites.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "naming_file.hpp"

namespace geomlib::cli {

SegmentVoronoi segment_voronoi(const Map& map, const Inputs& inputs) {
  return naming_file(inputs.map_path(), [&] { return SegmentVoronoi(map, {.max_crossings = inputs.max_crossings()}); });
}

std::vector<ClippedCell> segment_cells(const Map& map, const Inputs& inputs, const Box& box) {
  constexpr double part = 1e-5;  // of the box's longer side, by which an arc may be off
  const double tolerance = std::max({box.x.hi * part - box.x.lo * part, box.y.hi * part - box.y.lo * part,
                                     std::numeric_limits<double>::denorm_min()});
  return naming_file(inputs.map_path(),
                     [&] { return clipped_cells(map, box, tolerance, {.max_crossings = inputs.max_crossings()}); });
}

Box box_of_sites(const Map& map, const Inputs& inputs) {
  Box box = Box::empty();
  const auto add = [&](const PointList& points) {
    for (std::size_t i = 0; i < points.size(); ++i) box = hull(box, points[i]->box());
  };
  for (const Feature& feature : map) {
    for (const Rings& polygon : feature.polygons) std::ranges::for_each(polygon, add);
    std::ranges::for_each(feature.polylines, add);
    add(feature.points);
    for (const AnyCurve& curve : feature.curves) {  // an unbounded one is refused later, by name
      const Box extent = curve->box();
      box = hull(box, std::isfinite(extent.x.magnitude() + extent.y.magnitude()) ? extent : Box());
    }
  }
  if (box.is_empty()) throw Error(inputs.map_path() + ": there are no sites");
  return box;
}

}  // namespace geomlib::cli
