#pragma once

// What the name of a column says about its content.

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/degrees.hpp"

namespace geomlib::io {

/// The words for a pair of axes. North and east also name counts and regions, so they are the least sure.
enum class AxisWords { x_y, degrees, easting_northing, east_north };

/// A name for one coordinate.
struct CoordinateName {
  Axis axis;
  AxisWords words;
  std::string stem;  ///< The rest of the name, as "stop" in stop_lat; empty for such as lat and "X (m)".
};

std::optional<CoordinateName> classify_name(std::string_view name);

/// The columns with the wanted name, else with that name in another letter case, else the one with that number.
std::vector<std::size_t> find_wanted(const std::vector<std::string>& names, const std::string& wanted);

/// The axis that comes first in a name for both coordinates, such as "lat, lon", LatLng or "Position (x/y)".
std::optional<CoordinateName> first_of_both(std::string_view name);
/// Whether a column with both coordinates is often called so, as "location" is.
bool names_position(std::string_view name);
/// Whether a column of geometry is often called so.
bool names_geometry(std::string_view name);

/// Whether a column counts degrees to the west or the south, as "Longitude (W)" does. It does not if it has a twin for
/// the other side, as the limits of a box have.
bool counts_backwards(const std::vector<std::string>& names, std::size_t column, Axis axis);

}  // namespace geomlib::io
