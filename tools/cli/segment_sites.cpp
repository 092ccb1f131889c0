#include "segment_sites.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <string_view>

namespace geomlib::cli {
namespace {

template <class Build>
auto naming_the_map(const Inputs& inputs, Build build) {
  try {
    return build();
  } catch (const LimitExceeded& error) {
    const bool can_be_raised = std::string_view(error.what()).ends_with("crossings");
    throw LimitExceeded(inputs.map_path() + ": " + error.what() +
                        (can_be_raised ? "; --max-crossings raises the limit" : ""));
  } catch (const Unsupported& error) {
    throw Unsupported(inputs.map_path() + ": " + error.what());
  }
}

}  // namespace

SegmentVoronoi segment_voronoi(const Map& map, const Inputs& inputs) {
  return naming_the_map(inputs, [&] { return SegmentVoronoi(map, {.max_crossings = inputs.max_crossings()}); });
}

std::vector<ClippedCell> segment_cells(const Map& map, const Inputs& inputs, const Box& box) {
  constexpr double part = 1e-5;  // of the box's longer side, by which an arc may be off
  const double tolerance = std::max({box.x.hi * part - box.x.lo * part, box.y.hi * part - box.y.lo * part,
                                     std::numeric_limits<double>::denorm_min()});
  return naming_the_map(inputs,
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
