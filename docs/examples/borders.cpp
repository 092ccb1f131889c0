// Graph algorithms on a subdivision and on its dual: how many borders lie between the outside and each face?
#include <geomlib/algorithms/arrangement/arrangement.hpp>
#include <geomlib/algorithms/graph/components.hpp>
#include <geomlib/algorithms/graph/search.hpp>
#include <geomlib/algorithms/location/registry.hpp>
#include <geomlib/topological/dual_graph.hpp>
#include <iostream>

using namespace geomlib;

struct Borders : BreadthFirstSearch {
  explicit Borders(const InspectableGraph& graph) : BreadthFirstSearch(graph), crossed(graph) {}
  void discover(Vertex v, Dart via) override { crossed[v] = via ? crossed[graph().tail(via)] + 1 : 0; }
  VertexMap<int> crossed;
};

int main() {
  const Arrangement map(Map{{.label = "island", .polygons = {{{{0, 0}, {9, 0}, {0, 9}}}}},
                            {.label = "lake", .polygons = {{{{1, 1}, {4, 1}, {1, 4}}}}}});
  const Face lake = make_locator(map)->query(DoublePoint2D(2, 2)).face();

  const DualGraph dual = map.dual();
  Borders search(dual);
  search.run(DualGraph::dual_vertex(map.outer_face()));
  const int borders = search.crossed[DualGraph::dual_vertex(lake)];
  const Index coasts = connected_components(map).count;

  std::cout << coasts << " coasts; " << borders << " borders lie between the sea and the lake\n";
  return coasts == 2 && borders == 2 ? 0 : 1;
}
