#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "geomlib/combinatorial/handle.hpp"
#include "geomlib/geometric/map.hpp"

namespace geomlib {

/// Triangles as plain arrays of doubles, for files and for drawing.
struct IndexedTriangles {
  PointList points{};                             ///< The vertices.
  std::vector<std::array<Index, 3>> triangles{};  ///< The corners of each, strictly counterclockwise in those doubles.
  std::vector<Index> features{};  ///< For each triangle, the first feature that covers it, or `no_index`.
};

/// Which triangles `triangulate` keeps.
enum class KeptTriangles {
  hull,     ///< All in the convex hull.
  covered,  ///< Those that a polygon covers.
  enclosed  ///< Those that any edges enclose.
};

/// What `triangulate` does.
struct TriangulateOptions {
  KeptTriangles kept = KeptTriangles::hull;  ///< Which triangles to keep.
  PointList holes{};                         ///< The faces that hold these points get no triangles.
  PointList nodes{};  ///< If given, these take the first rows, and a point of the map gets none of its own beside them.
  std::size_t max_crossings = 8'000'000;  ///< With more, it throws LimitExceeded.
};

/// The constrained Delaunay triangulation of a map, with its vertices in the order of the input.
///
///     IndexedTriangles mesh = triangulate(map, {.kept = KeptTriangles::covered});
///     write_off(std::cout, mesh.points, mesh.triangles);
///
/// Each single point has a row, even if it repeats another; the triangles then use the first. The corners of lines and
/// polygons have one where they first come, and crossings follow at the end. What is not doubles is snap rounded before
/// it is triangulated, as snap_rounding.hpp describes. Throws Unsupported for an edge that is curved or unbounded.
IndexedTriangles triangulate(const Map& map, const TriangulateOptions& options = {});

}  // namespace geomlib
