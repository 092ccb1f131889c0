#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "geomlib/geometric/map.hpp"
#include "geomlib/io/read_error.hpp"
#include "geomlib/io/read_options.hpp"

namespace geomlib {

/// Reads the features of a file in any FileFormat, in file order. The path "-" is standard input. A feature without
/// geometry keeps its number, and each row of a table is a feature. Throws ReadError or LimitExceeded.
///
///     Arrangement world(read_map("world.json", {.layer = "countries"}));
Map read_map(const std::filesystem::path& path, const ReadOptions& options = {});

/// The same for the bytes of a file that needs no other beside it. Messages call it `name`, whose extension counts.
///
///     Map map = parse_map("POLYGON ((0 0, 4 0, 0 4, 0 0))");
Map parse_map(std::string_view bytes, const ReadOptions& options = {}, const std::string& name = "input");

/// Reads one point from its two coordinates. Throws InvalidArgument or LimitExceeded.
AnyPoint parse_point(std::string_view x, std::string_view y, Numbers numbers = Numbers::nearest_double);

}  // namespace geomlib
