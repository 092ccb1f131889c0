#pragma once

#include <memory>

#include "geomlib/algorithms/surface/surface.hpp"
#include "geomlib/algorithms/voronoi/nearest_site.hpp"

namespace geomlib {

/// Finds the nearest of some points by a surface's distances, with its exact comparison; among equals, the lowest
/// number. It copies the sites. The built-in surfaces get a kd-tree, and on any other each query tries every site.
/// Throws InvalidArgument if there is no site, or if one is no point of the surface.
///
///     const auto airports = make_nearest_site_on(make_surface("sphere"), sites);
///     Index site = airports->query(XY{179.9, -16.5});
std::unique_ptr<NearestSite> make_nearest_site_on(std::shared_ptr<const Surface> surface, const PointList& sites);

}  // namespace geomlib
