#pragma once

// Assignment 3: a locator on the partition pattern. Define make_persistent_slabs.
#include <memory>

#include "geomlib/algorithms/location/partition_locator.hpp"

namespace coursework {

using namespace geomlib;

/// The slab method in O(n log n) space. It decides all geometry by asking the tester.
std::unique_ptr<PartitionLocator> make_persistent_slabs(const InspectablePlanarSubdivision& plane,
                                                        const GeomTester2D& tester);

}  // namespace coursework
