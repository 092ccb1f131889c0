#pragma once

#include <mutex>
#include <optional>
#include <string>

#include "geomlib/algorithms/voronoi/segment_voronoi.hpp"
#include "geomlib/arithmetic/real.hpp"
#include "inputs.hpp"

namespace geomlib::cli {

/// What `locate --nearest-within` asks. The diagram costs more than the rest of a run, so it waits for the first query.
class NearbyFeatures {
 public:
  /// Reads the distance as the inputs read coordinates. Throws UsageError.
  NearbyFeatures(const std::string& distance, const Inputs& inputs);

  /// Throws Unsupported if the map has unbounded or curved features.
  void set_map(Map map);
  /// The nearest feature within the distance, if any. Thread-safe.
  NearestFeature find(const Point2D& point);

 private:
  void build_once();

  const Inputs& inputs_;
  Real limit_;
  Map map_;
  std::once_flag built_;
  std::optional<SegmentVoronoi> voronoi_;
};

}  // namespace geomlib::cli
