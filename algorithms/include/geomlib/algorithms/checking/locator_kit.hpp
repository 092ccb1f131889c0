#pragma once

/// \file
/// The conformance kit for PointLocation.
///
///     CHECK(certify_locator(find_locator("chain")));
///     CHECK(certify_locator(locator_entry<MyLocator>("mine", "My locator", {.unbounded = true})));

#include "geomlib/algorithms/checking/kit.hpp"
#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/geometric/map.hpp"

namespace geomlib {

/// A verdict with its failing case as objects, say for a picture.
struct LocatorVerdict : Verdict {
  Map map{};         ///< The map that the locator was built on.
  AnyPoint query{};  ///< The point that it got wrong; nothing if the fault was another.
};

/// Builds the locator on small maps full of degeneracies: shared ends, overlaps, verticals, holes, isolated points,
/// fractions, neighbouring doubles and extreme magnitudes. Rays, lines, conics, asymptotes and edits are added as the
/// entry's `support` allows. Answers to single and batched queries, on and just off every vertex and edge, go to
/// `check_answer`. It also checks that the locator refuses a coordinate that is not finite, and never answers from a
/// stale index. The maps sit on the representation that `topology` makes, or else on a HalfEdgeGraph.
///
/// The representation and each map are checked before the locator sees them. The searches of a PartitionLocator are
/// also traced: a status that never reaches a cell is reported and not waited for, and a trace must give the same
/// answer as a query.
LocatorVerdict certify_locator(const LocatorEntry& entry, const KitOptions& options = {},
                               const Factory<EmbeddedPlanarGraph>& topology = {});

/// The same queries for a locator that is already built, on up to `4 * rounds` vertices and as many edges. It first
/// checks the subdivision as `certify_subdivision` does, and asks the locator nothing if that is at fault.
LocatorVerdict certify_locator(const PointLocation& locator, const KitOptions& options = {});

}  // namespace geomlib
