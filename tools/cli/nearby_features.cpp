#include "nearby_features.hpp"

#include <algorithm>

#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/io/read_map.hpp"
#include "segment_sites.hpp"

namespace geomlib::cli {

NearbyFeatures::NearbyFeatures(const std::string& distance, const Inputs& inputs) : inputs_(inputs) {
  const std::string complaint = "--nearest-within takes a number that is not negative, not '" + distance + "'";
  try {
    limit_ = parse_point(distance, "0", inputs.numbers())->exact().x;
  } catch (const Error&) {
    throw UsageError(complaint);
  }
  if (sign(limit_) == Sign::negative) throw UsageError(complaint);
}

void NearbyFeatures::set_map(Map map) {
  map_ = std::move(map);
  // A map that may be refused is tried before any output.
  if (std::ranges::any_of(map_, [](const Feature& feature) { return !feature.curves.empty(); })) build_once();
}

void NearbyFeatures::build_once() {
  std::call_once(built_, [this] {
    voronoi_ = segment_voronoi(map_, inputs_);
    map_ = Map();
  });
}

NearestFeature NearbyFeatures::find(const Point2D& point) {
  build_once();
  return voronoi_->query_within(point, limit_);
}

}  // namespace geomlib::cli
