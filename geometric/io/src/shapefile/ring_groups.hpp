#pragma once

#include <vector>

#include "layer.hpp"

namespace geomlib::io {

/// Sorts the rings of a Shapefile's record, whose points are doubles, into polygons. A clockwise ring starts one, and
/// any other is a hole of the smallest such ring round it. So outer rings that overlap unite, and do not cancel. Rings
/// that break these rules get a warning, as those of the layer's next feature, and disturb only their neighbours.
std::vector<Rings> group_rings(Rings rings, Layer& layer);

}  // namespace geomlib::io
