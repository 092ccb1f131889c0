#pragma once

#include <memory>

#include "geomlib/algorithms/voronoi/nearest_site.hpp"

namespace geomlib::detail {

/// \name The methods, each for at least one site
/// @{
std::unique_ptr<NearestSite> make_bucket_nearest(const PointList& sites, const LocatorOptions& options);
std::unique_ptr<NearestSite> make_grid_nearest(const PointList& sites, const LocatorOptions& options);
std::unique_ptr<NearestSite> make_fdh_nearest(const PointList& sites, const LocatorOptions& options);
std::unique_ptr<NearestSite> make_kd_tree_nearest(const PointList& sites, const LocatorOptions& options);
/// @}

}  // namespace geomlib::detail
