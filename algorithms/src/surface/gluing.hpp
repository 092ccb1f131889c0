#pragma once

#include <array>
#include <vector>

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "surface/flattener.hpp"

namespace geomlib::detail {

/// How the cells of a flat arrangement make up those of a surface.
struct Gluing {
  std::array<std::vector<Cell>, 3> cells;  ///< By CellKind and flat index, the surface's cell.
  std::vector<Face> flat_faces;            ///< One part of each face.
  std::vector<Vertex> flat_vertices;       ///< For each vertex, a place at which all its features show.
  std::vector<Dart> flat_darts;            ///< The parts of all edges, edge by edge.
  std::vector<Index> first_flat_dart{0};   ///< For each edge, and one more.
};

/// Appends the two features that `glue` needs. One is the outline, with a point at every contact, so that glued sides
/// are cut into matching edges. The last is what runs along the outline, and so is an edge of the surface.
void add_seam_features(const SurfaceOutline& outline, FlatteningLog& log, Map& flat_map);

/// Glues the arrangement of a flat map with those features, and fills in the surface's embedding. Throws
/// InvalidArgument if the paths have left the outline.
Gluing glue(const Surface& surface, const Map& map, const Arrangement& flat, const SurfaceOutline& outline,
            const FlatteningLog& log, Embedding& embedding);

}  // namespace geomlib::detail
