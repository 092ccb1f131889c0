#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "geomlib/geometric/map.hpp"
#include "geomlib/io/coordinate_system.hpp"
#include "geomlib/io/read_error.hpp"
#include "geomlib/io/read_options.hpp"

namespace geomlib {

/// Reads the features of a file in any FileFormat, in file order. The path "-" is standard input. A feature without
/// geometry keeps its number, and each row of a table is a feature. Throws ReadError or LimitExceeded.
///
///     Arrangement world(read_map("world.json", {.layer = "countries"}));
Map read_map(const std::filesystem::path& path, const ReadOptions& options = {});

/// A map with the meaning of its coordinates.
struct MapFile {
  Map map{};  ///< The features.
  /// What ReadOptions::crs says, else what the file declares, else `degrees()` if all coordinates could be that.
  CoordinateSystem system{};
};

/// As read_map, with the coordinate system.
///
///     MapFile parcels = read_map_file("parcels.gpkg");
///     PointList stops = read_points("stops.csv", {}, parcels.system);
MapFile read_map_file(const std::filesystem::path& path, const ReadOptions& options = {});

/// The same for use with a map in the `target` system. If the file is known to be in another, its vertices are
/// transformed, by the rules of PointReader. Edges stay straight.
MapFile read_map_file(const std::filesystem::path& path, const ReadOptions& options, const CoordinateSystem& target);

/// As read_map, for the bytes of a file that needs no other beside it. Messages call it `name`, whose extension counts.
///
///     Map map = parse_map("POLYGON ((0 0, 4 0, 0 4, 0 0))");
Map parse_map(std::string_view bytes, const ReadOptions& options = {}, const std::string& name = "input");

/// Reads one point from its two coordinates. Throws InvalidArgument or LimitExceeded.
AnyPoint parse_point(std::string_view x, std::string_view y, Numbers numbers = Numbers::nearest_double);

}  // namespace geomlib
