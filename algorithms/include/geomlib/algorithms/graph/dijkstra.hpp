#pragma once

#include <functional>
#include <vector>

#include "geomlib/combinatorial/decoration.hpp"

namespace geomlib {

/// The shortest paths from one vertex.
struct ShortestPaths {
  VertexMap<double> distance;  ///< The sum of the weights along the path; infinity where there is none.
  VertexMap<Dart> via;         ///< The last dart of the path; none for the source and where there is no path.

  /// The darts from the source to a vertex of the graph; empty for the source and if there is no path.
  std::vector<Dart> path_to(const InspectableGraph& graph, Vertex target) const;
};

/// Dijkstra's algorithm, in O((V + E) log V) time. Directed edges are followed only forward, and edges of infinite
/// weight not at all. Throws InvalidArgument on meeting a weight that is negative or NaN, and InvalidHandle if the
/// source is not in the graph. This counts the borders to cross from one face to each other:
///
///     ShortestPaths paths = dijkstra(subdivision.dual(), DualGraph::dual_vertex(face), [](Edge) { return 1.0; });
ShortestPaths dijkstra(const InspectableGraph& graph, Vertex source, const std::function<double(Edge)>& weight);

}  // namespace geomlib
