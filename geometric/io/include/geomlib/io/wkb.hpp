#pragma once

#include <string_view>

#include "geomlib/geometric/map.hpp"
#include "geomlib/io/coordinate_system.hpp"

namespace geomlib {

/// One geometry that was read.
struct ParsedGeometry {
  Feature feature{};          ///< Its shape, without a label or fields.
  CoordinateSystem system{};  ///< From the SRID, if it has one.
  bool approximated = false;  ///< A polygon had circular arcs, which became chords of at most one degree.
};

/// Reads well-known binary in either byte order, in the ISO form or the extended one of PostGIS. Z and M are dropped.
/// Throws InvalidArgument, which names the byte, or LimitExceeded.
///
///     map.push_back(parse_wkb(bytes).feature);
ParsedGeometry parse_wkb(std::string_view bytes);

}  // namespace geomlib
