#include "location/grid/crowded_cells.hpp"

namespace geomlib::detail::grid {

CrowdedCells::CrowdedCells(const FaceGrid& grid, const Items& items, const GridBuilder& builder)
    : subdivision_(grid.subdivision), map_(grid.subdivision, grid.tester) {
  std::vector<bool> bounds_outside(subdivision_.edge_bound());
  if (const Vertex infinite = subdivision_.infinite_vertex()) {
    for (const Dart first : subdivision_.darts(infinite)) {
      Dart d = first;
      do {
        bounds_outside[edge_of(d).index()] = true;
        d = subdivision_.next_in_face(d);
      } while (subdivision_.tail(d) != infinite);
    }
  }

  std::vector<Edge> edges;
  std::vector<Vertex> vertices;
  for (Index i = 0; i < items.size(); ++i) {
    const Item item = items[i];
    const Edge e = item.cell.edge();
    const double error = std::max(item.error, 0.0);
    if (!builder.meets_crowded_column({item.a.x - error, item.b.x + error}) && !(e && bounds_outside[e.index()]))
      continue;
    if (e) {
      edges.push_back(e);
    } else {
      vertices.push_back(item.cell.vertex());
    }
  }
  map_.build(edges, vertices);
}

}  // namespace geomlib::detail::grid
