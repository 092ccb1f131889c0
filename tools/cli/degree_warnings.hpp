#pragma once

#include <atomic>
#include <span>
#include <string>
#include <vector>

#include "geomlib/geometric/map.hpp"
#include "geomlib/io/detail/degrees.hpp"

namespace geomlib::cli {

using detail::extent_of;

/// Notices longitudes and latitudes that give wrong answers in the plane, and names --surface. It says nothing of a map
/// that does not fit their ranges. Commands use it only where --surface is not given.
class DegreeWarnings {
 public:
  /// Warns at once if an edge jumps across longitude 180.
  DegreeWarnings(const Map& map, const std::string& map_path);
  /// For a map of which only the box is at hand.
  DegreeWarnings(const Box& map_box, std::string map_path);

  /// Warns that distances are in degrees, if the map's file, its extent or the points' columns suggest it. Small whole
  /// numbers fit the ranges too, so those alone are no sign.
  void warn_of_distances(const std::vector<std::string>& point_columns) const;

  /// Counts the points that miss the map's box, but would be in it 360 degrees east or west. Thread-safe.
  void count(std::span<const XY> points);
  /// Warns if there were any.
  void warn_of_ranges() const;

 private:
  Box box_;
  std::string map_path_;
  bool fits_;
  std::atomic<std::size_t> shifted_ = 0;
};

/// The warning of jumps alone, for a command without points or distances.
inline void warn_of_jumps(const Map& map, const std::string& map_path) { const DegreeWarnings warnings(map, map_path); }

}  // namespace geomlib::cli
