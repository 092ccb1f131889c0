#pragma once

/// \file
/// Signs that a map has longitudes and latitudes that give wrong answers in the plane. The command and the Python
/// module warn by them.

#include <optional>
#include <string>

#include "geomlib/geometric/map.hpp"

namespace geomlib::detail {

/// The box of all the coordinates that a map names.
Box extent_of(const Map& map);

/// Whether a map with this extent could be in degrees.
bool fits_degrees(const Box& extent);

/// A sentence on the first edge that jumps across longitude 180, if the map could be in degrees and has one.
std::optional<std::string> describe_jump(const Map& map, const Box& extent);

}  // namespace geomlib::detail
