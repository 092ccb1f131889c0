#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace geomlib::io {

enum class Axis { x, y };

/// The columns that may hold this coordinate. If a name or a number is `wanted`, they are those that match it. Else
/// they have a name such as lon or, failing that, such as stop_lon.
std::vector<std::size_t> find_columns(const std::vector<std::string>& names, Axis axis, const std::string& wanted);

/// Whether names that were found for x and y belong together, as stop_lon and stop_lat do, and X and stop_lat do not.
bool names_pair_up(const std::string& x, const std::string& y);

/// Whether a column of well-known text is often called so.
bool names_geometry(const std::string& name);

}  // namespace geomlib::io
