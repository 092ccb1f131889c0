#pragma once

#include <span>
#include <vector>

#include "geomlib/geometric/inspectable_subdivision.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib::detail {

/// The cells of distinct points that are sorted from left to right, found without an index: it follows the vertical
/// rays that come up to them, and reads each face on any of the rays once. If one of those has a good share of
/// all edges, it reads the whole map instead.
std::vector<Cell> locate_from_below(const InspectablePlanarSubdivision& plane, const GeomTester2D& tester,
                                    std::span<const Point2D* const> points);

}  // namespace geomlib::detail
