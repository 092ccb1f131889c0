#include "geomlib/io/detail/degrees.hpp"

#include <algorithm>
#include <cmath>

#include "geomlib/io/detail/text.hpp"

namespace geomlib::detail {
namespace {

/// Calls `visit(chain, is_ring)` for all rings and polylines.
template <class Visit>
void for_each_chain(const Feature& feature, Visit visit) {
  for (const Rings& polygon : feature.polygons) {
    for (const PointList& ring : polygon) visit(ring.coordinates(), true);
  }
  for (const PointList& polyline : feature.polylines) visit(polyline.coordinates(), false);
}

Box grown_by(std::span<const XY> points, Box box) {
  for (const XY xy : points) box = hull(box, {xy.x, xy.y});
  return box;
}

/// The first edge of a chain that is longer than `limit` in x. A map that is cut at 180 closes Antarctica, or a band
/// round the Earth, with a level edge of full width at the ring's top or bottom, and that is no jump.
std::optional<std::pair<XY, XY>> first_jump(std::span<const XY> chain, bool is_ring, double limit) {
  std::optional<Interval> heights;
  for (std::size_t i = is_ring ? 0 : 1; i < chain.size(); ++i) {
    const XY from = chain[(i == 0 ? chain.size() : i) - 1], to = chain[i];
    const double width = std::fabs(to.x - from.x);
    if (width <= limit) continue;
    if (!heights) heights = grown_by(chain, Box::empty()).y;
    const bool is_at_rim = std::max(from.y, to.y) < heights->lo + 1e-5 || std::min(from.y, to.y) > heights->hi - 1e-5;
    const bool is_at_pole = std::min(std::fabs(from.y), std::fabs(to.y)) > 89.99 && from.y * to.y > 0;
    if (!is_at_pole && !(is_at_rim && width > 359.9)) return std::pair(from, to);
  }
  return std::nullopt;
}

}  // namespace

Box extent_of(const Map& map) {
  Box box = Box::empty();
  for (const Feature& feature : map) {
    for_each_chain(feature, [&](std::span<const XY> chain, bool /*is_ring*/) { box = grown_by(chain, box); });
    box = grown_by(feature.points.coordinates(), box);
    for (const AnyCurve& curve : feature.curves) box = hull(box, curve->box());
  }
  return box;
}

bool fits_degrees(const Box& extent) {
  return !extent.is_empty() && Box{{-360.5, 360.5}, {-90.5, 90.5}}.holds(extent) && extent.x.hi - extent.x.lo <= 361;
}

std::optional<std::string> describe_jump(const Map& map, const Box& extent) {
  // Many a planar drawing fits within 0 and 360, so there only a jump of nearly the whole way counts.
  const double limit = extent.x.lo >= 0 ? 300 : 180;
  if (!fits_degrees(extent) || extent.x.hi - extent.x.lo <= limit) return std::nullopt;
  for (std::size_t i = 0; i < map.size(); ++i) {
    std::optional<std::pair<XY, XY>> jump;
    for_each_chain(map[i], [&](std::span<const XY> chain, bool is_ring) {
      if (!jump) jump = first_jump(chain, is_ring, limit);
    });
    if (!jump) continue;
    return "an edge of feature " + std::to_string(i) + (map[i].label.empty() ? "" : " (" + map[i].label + ")") +
           " jumps from x = " + number_text(jump->first.x) + " to " + number_text(jump->second.x) +
           ", and in the plane it runs across the whole map.";
  }
  return std::nullopt;
}

}  // namespace geomlib::detail
