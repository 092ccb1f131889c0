#pragma once

#include <string>

#include "geomlib/io/read_options.hpp"

namespace geomlib::cli {

/// The flags that stand for the members of ReadOptions for one file.
struct ReadFlags {
  std::string columns;  ///< What comes before x, y and geometry: "--", "--map-", or nothing if there are no such flags.
  std::string layer, crs;
  std::string map_crs = "--map-crs";

  /// A hint of the library in the words of the command, such as "give --layer one of 'land', 'countries'".
  std::string operator()(const ReadHint& hint) const;
};

/// The value of a flag such as --map-crs. Throws UsageError if it has not the form of a coordinate system.
std::string checked_crs(const std::string& flag, const std::string& value);

}  // namespace geomlib::cli
