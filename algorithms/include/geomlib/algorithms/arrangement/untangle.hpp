#pragma once

#include <cstddef>
#include <vector>

#include "geomlib/geometric/map.hpp"

namespace geomlib {

/// Turns areas that may overlap and cross themselves into valid polygons in doubles with disjoint interiors. Each point
/// goes to the first area that covers it, and the result is snap rounded, as by `dissolve_faces`.
///
///     std::vector<std::vector<Rings>> valid = untangle(face_polygons(circles));
///
/// Each area is some polygons, as in a Feature. It takes the time of their Arrangement, and throws TooManyCrossings as
/// that does.
std::vector<std::vector<Rings>> untangle(std::vector<std::vector<Rings>> areas, std::size_t max_crossings = 8'000'000);

/// The same, cut to what the polygons of the outline cover.
std::vector<std::vector<Rings>> untangle(std::vector<std::vector<Rings>> areas, const Map& outline,
                                         std::size_t max_crossings = 8'000'000);

}  // namespace geomlib
