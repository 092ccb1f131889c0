#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <string>

#include "geomlib/geometric/map.hpp"
#include "geomlib/io/coordinate_system.hpp"
#include "geomlib/io/read_options.hpp"

namespace geomlib::io {

enum class SystemKind { geographic, projected, unsure };

/// What can be told of a known system without GDAL.
SystemKind kind_by_definition(const CoordinateSystem& system);
/// WGS 84 for undeclared degrees; else the same.
CoordinateSystem declared_form(const CoordinateSystem& system);

/// The system in the .prj file beside this one; unknown if there is none, and then with a warning if it is unreadable.
CoordinateSystem read_prj_beside(const std::filesystem::path& path, const ReadOptions& options);

/// Whether a map has coordinates, and all of them could be longitude and latitude.
bool fits_degrees(const Map& map);

/// Some of the first coordinates of a map.
std::vector<XY> first_coordinates(const Map& map);

/// What is known of the system of some coordinates that are to be used with a map.
struct SystemEvidence {
  CoordinateSystem declared{};   ///< By the file or by the option.
  bool says_degrees = false;     ///< The format or the names of the columns speak of longitude and latitude.
  std::span<const XY> sample{};  ///< The first of them.
};

/// The transform into the map's system, if the two are known to differ. It warns of that, and of any doubt. Throws
/// ReadError if they differ and cannot be transformed.
std::optional<PointTransform> find_transform(const SystemEvidence& evidence, const CoordinateSystem& map_system,
                                             const std::string& file, const ReadOptions& options);

/// Transforms the vertices of all features. Throws InvalidArgument for a curve, or a vertex that has no place there.
void transform_map(const PointTransform& transform, Map& map);

}  // namespace geomlib::io
