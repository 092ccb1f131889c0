#pragma once

#include <random>
#include <vector>

#include "geomlib/geometric/map.hpp"

namespace geomlib::testing {

/// Whole conics, conic rays, lines, rays, segments and points with small integers, one to a feature. Most hyperbolas
/// have a vertical asymptote, and asymptotes, vertical lines and vertices often share their x.
Map endless_map(std::mt19937& random, int count);

/// Points of a lattice round those maps, and far out in all directions, also on and beside the asymptotes.
std::vector<XY> endless_queries();

}  // namespace geomlib::testing
