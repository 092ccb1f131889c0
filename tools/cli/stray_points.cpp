#include "stray_points.hpp"

#include <algorithm>
#include <array>
#include <cstdio>

#include "command.hpp"

namespace geomlib::cli {
namespace {

std::string extent_text(const Box& box) {
  std::array<char, 100> text{};
  std::snprintf(text.data(), text.size(), "x %.7g to %.7g, y %.7g to %.7g", box.x.lo, box.x.hi, box.y.lo, box.y.hi);
  return text.data();
}

}  // namespace

StrayPoints::StrayPoints(const Box& map_box, bool has_areas) : map_box_(map_box), has_areas_(has_areas) {}

void StrayPoints::count(std::span<const XY> points, std::size_t uncovered) {
  Box box = Box::empty();
  std::size_t outside = 0;
  for (const XY xy : points) {
    box = hull(box, Box{xy.x, xy.y});
    outside += map_box_.meets({xy.x, xy.y}) ? 0 : 1;
  }
  const std::lock_guard lock(mutex_);
  point_box_ = hull(point_box_, box);
  points_ += points.size();
  outside_ += std::min(outside, uncovered);
  uncovered_ += uncovered;
}

void StrayPoints::warn_if_nearly_all() const {
  if (!map_box_.is_bounded() || points_ == 0) return;
  // Within the map's box, a point or two may well miss every area.
  const std::size_t stray = has_areas_ && points_ >= 3 ? uncovered_ : outside_;
  if (stray * 10 < points_ * 9) return;
  warn(std::to_string(stray) + " of " + std::to_string(points_) +
       " points fall outside the map. Are the axes swapped " +
       "(x is the longitude; see --x and --y), or is the map in another projection? The points span " +
       extent_text(point_box_) + ", and the map " + extent_text(map_box_) + ".");
}

}  // namespace geomlib::cli
