#include "geomlib/algorithms/graph/dijkstra.hpp"

#include <algorithm>
#include <limits>
#include <string>

#include "geomlib/combinatorial/heap_priority_queue.hpp"

namespace geomlib {

std::vector<Dart> ShortestPaths::path_to(const InspectableGraph& graph, Vertex target) const {
  std::vector<Dart> path;
  for (Dart d = via[target]; d; d = via[graph.tail(d)]) path.push_back(d);
  std::reverse(path.begin(), path.end());
  return path;
}

ShortestPaths dijkstra(const InspectableGraph& graph, Vertex source, const std::function<double(Edge)>& weight) {
  detail::require_handle(graph, source, "vertex");
  ShortestPaths paths{VertexMap<double>(graph, std::numeric_limits<double>::infinity()), VertexMap<Dart>(graph)};
  HeapPriorityQueue<double, Vertex> queue;
  VertexMap<Entry> entries(graph);
  std::vector<Neighbour> steps;
  paths.distance[source] = 0;
  queue.insert(0, source);
  while (!queue.empty()) {
    const auto [distance, v] = queue.remove_min();
    steps.clear();
    graph.out_neighbours(v, steps);
    for (const auto [dart, next] : steps) {
      const double length = weight(edge_of(dart));
      if (!(length >= 0)) {
        throw InvalidArgument("the weight of edge " + std::to_string(edge_of(dart).index()) + " is negative or NaN");
      }
      // A rounded sum is never below `distance`, so a vertex that has left the queue is never improved.
      if (distance + length >= paths.distance[next]) continue;
      paths.distance[next] = distance + length;
      paths.via[next] = dart;
      if (entries[next]) {
        queue.replace_key(entries[next], distance + length);
      } else {
        entries[next] = queue.insert(distance + length, next);
      }
    }
  }
  return paths;
}

}  // namespace geomlib
