#pragma once

#include "geomlib/algorithms/checking/kit.hpp"
#include "geomlib/geometric/inspectable_subdivision.hpp"

namespace geomlib::checking {

/// Checks the embedding, the points, the curves and the geometry, in an order in which each step relies only on those
/// before it. So it ends on any subdivision, and names the cause of a fault and not one of its effects.
void require_sound_subdivision(const InspectablePlanarSubdivision& subdivision, const KitOptions& options);

}  // namespace geomlib::checking
