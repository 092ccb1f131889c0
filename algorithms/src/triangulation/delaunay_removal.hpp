#pragma once

#include <vector>

#include "triangulation/half_edge_arrays.hpp"

namespace geomlib::detail {

/// Removes one vertex of a Delaunay triangulation. The constructor asks all the tests and changes nothing, so a tester
/// that throws leaves the mesh as it was.
///
/// The triangles round the vertex leave a hole, whose rim is a cycle of edges or, for a vertex of the hull, a chain.
/// What fills it is the part inside the rim of the Delaunay triangulation of the vertex's k neighbours. That small
/// triangulation is built apart, in expected O(k log k) time, with the rim's edges as constraints: among cocircular
/// neighbours it might otherwise choose other diagonals. Its triangles are then cut off the hole as ears.
class DelaunayRemoval {
 public:
  DelaunayRemoval(HalfEdgeArrays& mesh, Index vertex);
  void apply();

 private:
  /// A dart that has the hole on its left, in the mesh and in the neighbours' triangulation.
  struct RimDart {
    Index dart, local;
  };

  void fill_hole();

  HalfEdgeArrays& mesh_;
  Index vertex_;
  std::vector<Index> spokes_;  // counterclockwise; on the hull, the last has the outer face to its left
  std::vector<RimDart> rim_;
  HalfEdgeArrays local_;
};

}  // namespace geomlib::detail
