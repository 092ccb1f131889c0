#pragma once

/// \file
/// The conformance kits for the rules and starts of walks among triangles.
///
///     CHECK(certify_walk_start(make_default<MostLocatedStart>));

#include "geomlib/algorithms/checking/kit.hpp"
#include "geomlib/algorithms/triangulation/triangle_walk.hpp"

namespace geomlib {

/// Checks that walks by the rule end, and at the right cell: from every dart to points of every cell, in small Delaunay
/// triangulations, in constrained ones with long thin triangles, and in one that is known to trap careless rules.
Verdict certify_walk_strategy(const WalkStrategy& strategy, const KitOptions& options = {});

/// Checks that a start gives a dart that is there, walk after walk, while a Delaunay triangulation grows and shrinks.
/// Unless `start_in` throws Unsupported, a new start is also tried in a Subdivision that has unused indices.
Verdict certify_walk_start(const Factory<WalkStart>& make, const KitOptions& options = {});

}  // namespace geomlib
