#pragma once

#include <utility>
#include <vector>

#include "geomlib/topological/detail/dart_rings.hpp"
#include "geomlib/topological/detail/euler_graph.hpp"

namespace geomlib::detail {

/// A whole graph in the arrays that a HalfEdgeGraph keeps. It is for a builder that knows the boundaries and vouches
/// for its result, and so spares the copies, the checks and the search that an Embedding needs.
struct GraphArrays {
  TightVector<DartRings::Links> links;           ///< For each dart.
  TightVector<Index> labels;                     ///< For each dart, the number of its boundary.
  TightVector<Index> first;                      ///< For each vertex, its lowest dart, or `no_index`.
  TightVector<EulerGraph::Boundary> boundaries;  ///< In the order of their lowest darts.
  Index num_faces = 1;
  std::vector<std::pair<Index, Index>> isolated;  ///< Each isolated vertex, and the face that holds it.

  /// Replaces a graph. One of another representation is given an Embedding.
  void move_into(EmbeddedPlanarGraph& graph) &&;
};

}  // namespace geomlib::detail
