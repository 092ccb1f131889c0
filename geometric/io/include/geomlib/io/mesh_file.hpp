#pragma once

#include <array>
#include <filesystem>
#include <iosfwd>
#include <span>
#include <vector>

#include "geomlib/combinatorial/handle.hpp"
#include "geomlib/geometric/point_list.hpp"
#include "geomlib/io/read_error.hpp"
#include "geomlib/io/read_options.hpp"

namespace geomlib {

/// What an OFF file or Triangle's files hold, as plain arrays in file order. Indices count from 0.
///
///     MeshFile mesh = read_mesh("bay.ele");  // and bay.node beside it
struct MeshFile {
  PointList points{};                            ///< The vertices, without any third coordinate.
  std::vector<std::vector<Index>> faces{};       ///< The corners of each face, from .off or .ele.
  std::vector<std::array<Index, 2>> segments{};  ///< The ends of each segment, from .poly.
  PointList holes{};                             ///< A point in each hole, from .poly.
};

/// Reads an .off, .node, .ele or .poly file. An .ele file, and a .poly file without vertices, take them from the .node
/// file of the same name. Throws ReadError or LimitExceeded.
MeshFile read_mesh(const std::filesystem::path& path, const ReadOptions& options = {});

/// Writes triangles in the Object File Format, with z = 0. Points that are not doubles are rounded.
void write_off(std::ostream& out, const PointList& points, std::span<const std::array<Index, 3>> triangles);

}  // namespace geomlib
