#pragma once

#include <mutex>
#include <span>

#include "geomlib/geometric/geom_object.hpp"

namespace geomlib::cli {

/// Notices when nearly all points miss the map, which mostly means swapped axes or another projection.
class StrayPoints {
 public:
  /// `has_areas` says whether the map has polygons, so that points are meant to be covered. Of a map whose box
  /// is unbounded it says nothing.
  StrayPoints(const Box& map_box, bool has_areas);

  /// Counts a batch, of which `uncovered` got no feature. Thread-safe.
  void count(std::span<const XY> points, std::size_t uncovered);
  void warn_if_nearly_all() const;

 private:
  Box map_box_;
  bool has_areas_;
  std::mutex mutex_;
  Box point_box_ = Box::empty();
  std::size_t points_ = 0, outside_ = 0, uncovered_ = 0;
};

}  // namespace geomlib::cli
