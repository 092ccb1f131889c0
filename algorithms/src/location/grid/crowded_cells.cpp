#include "location/grid/crowded_cells.hpp"

namespace geomlib::detail::grid {

CrowdedCells::CrowdedCells(const GridIndex& index, const Items& items, std::vector<Interval> columns)
    : subdivision_(index.subdivision), map_(index.subdivision, index.tester) {
  // With ascending ends on both sides, one search tells whether a range meets any column.
  std::sort(columns.begin(), columns.end(), [](Interval a, Interval b) { return a.lo < b.lo; });
  for (std::size_t i = 1; i < columns.size(); ++i) columns[i].hi = std::max(columns[i].hi, columns[i - 1].hi);
  const auto meets_column = [&](double from, double to) {
    const auto found = std::partition_point(columns.begin(), columns.end(), [&](Interval c) { return c.hi < from; });
    return found != columns.end() && found->lo <= to;
  };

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
    if (!meets_column(item.a.x - error, item.b.x + error) && !(e && bounds_outside[e.index()])) continue;
    if (e) {
      edges.push_back(e);
    } else {
      vertices.push_back(item.cell.vertex());
    }
  }
  map_.build(edges, vertices);
}

Cell CrowdedCells::locate(const Point2D& point) const {
  const TrapezoidalMap::Place place = map_.locate(point);
  if (place.on) return place.on;
  return place.below ? subdivision_.face_above(place.below) : subdivision_.outer_face();
}

}  // namespace geomlib::detail::grid
