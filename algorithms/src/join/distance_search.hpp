#pragma once

#include "join/index_data.hpp"

/// Searches by distance, for an index whose curves are all straight.
namespace geomlib::detail::join {

/// As `FeatureIndex::within`.
std::vector<NearestFeature> features_within(const IndexData& data, const Point2D& point, const Radius& radius);
/// As `FeatureIndex::nearest`.
NearestFeature nearest_feature(const IndexData& data, const Point2D& point, const Radius& radius);

}  // namespace geomlib::detail::join
