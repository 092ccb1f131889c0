#pragma once

#include <vector>

#include "geomlib/geometric/map.hpp"

namespace geomlib::io {

/// Sorts the rings of a Shapefile's record, whose points are doubles, into polygons. A clockwise ring starts one, and
/// any other is a hole of the smallest such ring round it. So outer rings that overlap unite, and do not cancel.
std::vector<Rings> group_rings(Rings rings);

}  // namespace geomlib::io
