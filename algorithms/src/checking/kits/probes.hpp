#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "checking/kits/trial.hpp"
#include "geomlib/algorithms/location/point_location.hpp"

namespace geomlib::checking {

/// Points that are hard to locate: on, beside and in line with up to `limit` vertices and edges, and far away. They may
/// borrow from the subdivision.
std::vector<AnyPoint> probes(const InspectablePlanarSubdivision& subdivision, Dice& dice, std::size_t limit);

/// How many vertices and edges a kit probes in a subdivision that it is given.
inline std::size_t probe_limit(const KitOptions& options) {
  return 4 * static_cast<std::size_t>(std::max(options.rounds, 0));
}

/// Asks the locator for each point, alone and in a batch, and fails on a wrong answer. `culprit` is then that point.
void require_right_answers(const PointLocation& locator, const std::vector<AnyPoint>& points, AnyPoint& culprit);

}  // namespace geomlib::checking
