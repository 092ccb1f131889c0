#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "triangulation/half_edge_arrays.hpp"

namespace geomlib::detail {

/// Adds vertices to a Delaunay triangulation, and restores the Delaunay property by flips.
class DelaunayBuilder {
 public:
  explicit DelaunayBuilder(HalfEdgeArrays& mesh) : mesh_(&mesh) {}

  /// Finds a point of the table by a walk from a dart, which is ignored while there is no edge.
  MeshPlace locate(Index point, Index dart) const;
  /// Makes the point a vertex. Its place must not be a vertex.
  void insert(Index point, MeshPlace place);
  /// Inserts a point that differs from all vertices, starting the search at one of them.
  void insert_near(Index point, Index vertex) {
    insert(point, locate(point, vertex == no_index ? no_index : mesh_->spoke(vertex)));
  }

 private:
  void insert_outside(Index point, Index dart);

  HalfEdgeArrays* mesh_;
  std::vector<Index> suspects_;  // darts with the new vertex as their apex, not yet tested
};

/// The Delaunay triangulation of distinct points that are in spatial order.
HalfEdgeArrays triangulate_sorted(PointTable points, std::uint64_t seed);

/// The Delaunay triangulation of some distinct points of a table, whose numbers are given in spatial order.
HalfEdgeArrays triangulate(PointTable points, std::span<const Index> order, std::uint64_t seed);

}  // namespace geomlib::detail
