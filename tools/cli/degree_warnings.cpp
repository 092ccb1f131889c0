#include "degree_warnings.hpp"

#include <algorithm>
#include <cmath>

#include "command.hpp"

namespace geomlib::cli {
namespace {

std::string in_lower_case(std::string text) {
  for (char& c : text) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return text;
}

}  // namespace

DegreeWarnings::DegreeWarnings(const Box& map_box, std::string map_path)
    : box_(map_box), map_path_(std::move(map_path)), fits_(detail::fits_degrees(box_)) {}

DegreeWarnings::DegreeWarnings(const Map& map, const std::string& map_path) : DegreeWarnings(extent_of(map), map_path) {
  if (const auto jump = detail::describe_jump(map, box_)) {
    warn(
        map_path + ": " + *jump +
        " For longitudes and latitudes, use --surface sphere or --surface cylinder; --surface plane turns this warning "
        "off.");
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
