#include "location/grid/crowded_cells.hpp"

namespace geomlib::detail::grid {
namespace {

/// Some edges and isolated vertices.
struct Selection {
  void add(Cell cell) {
    if (cell.edge()) return edges.push_back(cell.edge());
    vertices.push_back(cell.vertex());
  }
  std::size_t size() const { return edges.size() + vertices.size(); }

  std::vector<Edge> edges;
  std::vector<Vertex> vertices;
};

template <class Predicate>
Selection select_items(const Items& items, Predicate is_wanted) {
  Selection selection;
  for (Index i = 0; i < items.size(); ++i) {
    if (const Item item = items[i]; is_wanted(item)) selection.add(item.cell);
  }
  return selection;
}

/// The boundaries and isolated vertices that do not lie wholly within the grid.
Selection reaching_outside(const InspectablePlanarSubdivision& map, const Items& items) {
  const auto leaves_grid = [&](const Item& item) {
    return !item.is_plain() && !(item.cell.edge() && items.box().holds(map.edge_box(item.cell.edge())));
  };
  std::vector<bool> is_on_boundary(2 * std::size_t{map.edge_bound()});
  for (const Edge e : select_items(items, leaves_grid).edges) {
    for (const Dart first : {forward_dart(e), twin(forward_dart(e))}) {
      for (Dart d = first; !is_on_boundary[d.index()]; d = map.next_in_face(d)) is_on_boundary[d.index()] = true;
    }
  }
  return select_items(items, [&](const Item& item) {
    if (!item.cell.edge()) return leaves_grid(item);
    const Dart d = forward_dart(item.cell.edge());
    return is_on_boundary[d.index()] || is_on_boundary[twin(d).index()];
  });
}

/// What meets the column of a crowded cell, and the unbounded edges, which tell the faces at the bottom apart.
Selection in_crowded_columns(const InspectablePlanarSubdivision& map, const Items& items, const GridBuilder& builder) {
  if (!builder.has_crowded_cells()) return {};
  const Vertex infinite = map.infinite_vertex();
  return select_items(items, [&](const Item& item) {
    const double error = std::max(item.error, 0.0);
    const Edge e = item.cell.edge();
    return builder.meets_crowded_column({item.a.x - error, item.b.x + error}) ||
           (!item.is_plain() && e && (map.origin(e) == infinite || map.destination(e) == infinite));
  });
}

}  // namespace

CrowdedCells::CrowdedCells(const FaceGrid& grid, const Items& items, const GridBuilder& builder)
    : frame_(grid.frame), map_(grid.subdivision, grid.tester) {
  Selection inside = in_crowded_columns(grid.subdivision, items, builder);
  if (items.reach_outside()) {
    const Selection outside = reaching_outside(grid.subdivision, items);
    if (inside.size() + outside.size() < items.size()) {
      outside_.emplace(grid.subdivision, grid.tester).build(outside.edges, outside.vertices);
    } else {
      inside = select_items(items, [](const Item& /*item*/) { return true; });
    }
  }
  map_.build(inside.edges, inside.vertices);
}

}  // namespace geomlib::detail::grid
