#pragma once

#include <string>
#include <vector>

namespace geomlib {

/// A member of ReadOptions that an error or a warning asks for.
enum class ReadOption {
  none,      ///< No option helps.
  numbers,   ///< Its value is `exact`.
  label,     ///< Its values are fields.
  layer,     ///< Its values are layers.
  x,         ///< Its values are columns.
  y,         ///< Its values are columns.
  x_and_y,   ///< Both. If there are values, they are one column for x and one for y.
  geometry,  ///< Its values are columns.
  encoding,  ///< It has no values.
  decimal,   ///< Its values are `.` and `,`.
  crs,       ///< Its values are definitions of coordinate systems.
  map_crs    ///< The `crs` of the map for which these points are read.
};

/// What to set so that a file is read, or is read another way. A program can act on it, or word it for its own users.
///
///     if (error.hint().option == ReadOption::layer) print(error.hint().values);
struct ReadHint {
  ReadOption option = ReadOption::none;  ///< What to set.
  std::vector<std::string> values{};     ///< The values to choose from, if they are known.
};

/// The hint in the library's words, such as "set ReadOptions::layer to one of 'land', 'countries'".
std::string to_string(const ReadHint& hint);

}  // namespace geomlib
