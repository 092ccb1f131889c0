#include "degree_warnings.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "command.hpp"
#include "geomlib/io/detail/text.hpp"

namespace geomlib::cli {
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

std::string in_lower_case(std::string text) {
  for (char& c : text) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return text;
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

DegreeWarnings::DegreeWarnings(const Box& map_box, std::string map_path)
    : box_(map_box),
      map_path_(std::move(map_path)),
      fits_(!box_.is_empty() && Box{{-360.5, 360.5}, {-90.5, 90.5}}.holds(box_) && box_.x.hi - box_.x.lo <= 361) {}

DegreeWarnings::DegreeWarnings(const Map& map, const std::string& map_path) : DegreeWarnings(extent_of(map), map_path) {
  // Many a planar drawing fits within 0 and 360, so there only a jump of nearly the whole way counts.
  const double limit = box_.x.lo >= 0 ? 300 : 180;
  if (!fits_ || box_.x.hi - box_.x.lo <= limit) return;
  for (std::size_t i = 0; i < map.size(); ++i) {
    std::optional<std::pair<XY, XY>> jump;
    for_each_chain(map[i], [&](std::span<const XY> chain, bool is_ring) {
      if (!jump) jump = first_jump(chain, is_ring, limit);
    });
    if (!jump) continue;
    warn(map_path + ": an edge of feature " + std::to_string(i) +
         (map[i].label.empty() ? "" : " (" + map[i].label + ")") +
         " jumps from x = " + detail::number_text(jump->first.x) + " to " + detail::number_text(jump->second.x) +
         ", and in the plane it runs across the whole map. For longitudes and latitudes, use --surface sphere or "
         "--surface cylinder; --surface plane turns this warning off.");
    return;
  }
}

void DegreeWarnings::warn_of_distances(const std::vector<std::string>& point_columns) const {
  const auto names_latitude = [](const std::string& column) {
    const std::string name = in_lower_case(column);
    return name == "lat" || name.ends_with("_lat") || name.starts_with("lat_") || name.find("latitud") != name.npos;
  };
  const std::string path = in_lower_case(map_path_);
  const bool is_geographic_format = path.find(".geojson") != path.npos || path.find(".topojson") != path.npos;
  const bool reaches_far_round = (box_.x.lo < -90 || box_.x.hi > 100) && box_.x.magnitude() > box_.y.magnitude();
  if (fits_ && (is_geographic_format || reaches_far_round || std::ranges::any_of(point_columns, names_latitude))) {
    warn(map_path_ +
         ": the coordinates look like longitudes and latitudes, and distances in the plane are then in degrees, which "
         "shrink towards the poles and do not wrap at 180. Use --surface sphere for metres; --surface plane turns this "
         "warning off.");
  }
}

void DegreeWarnings::count(std::span<const XY> points) {
  if (!fits_) return;
  const auto is_shifted = [box = box_](XY p) {
    if (box.x.meets(p.x) || std::fabs(p.x) > 360) return false;
    return box.meets({p.x + (p.x < box.x.lo ? 360 : -360), p.y});
  };
  shifted_ += static_cast<std::size_t>(std::ranges::count_if(points, is_shifted));
}

void DegreeWarnings::warn_of_ranges() const {
  if (shifted_ == 0) return;
  warn(std::to_string(shifted_) + (shifted_ == 1 ? " point misses " : " points miss ") + map_path_ +
       " by 360 in x: the points and the map seem to have different ranges of longitude, such as 0 to 360 and -180 to "
       "180. Use --surface sphere or --surface cylinder; --surface plane turns this warning off.");
}

}  // namespace geomlib::cli
