#pragma once

#include <memory>
#include <span>
#include <vector>

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/surface/surface.hpp"
#include "geomlib/topological/half_edge_graph.hpp"

namespace geomlib {

namespace detail {
struct Gluing;
}

/// The exact subdivision that a map cuts a surface into, with the features that cover each cell. Every input point and
/// every crossing is a vertex, and nothing else is: a face or an edge that crosses a seam is one cell.
///
///     const SurfaceArrangement countries(make_surface("sphere"), world);
///     const Cell cell = SurfaceLocator(countries).query(DoublePoint2D(33.08, 68.97));
///     for (Index feature : countries.features(cell)) std::cout << countries.label(feature);
///
/// On the sphere and the cylinder it is an embedded planar graph. On the torus it has the same darts, faces and dual,
/// but need not fit in the plane, so `check_embedding` and Euler's formula for the plane may fail. It cannot be edited.
class SurfaceArrangement final : public InspectableEmbeddedPlanarGraph {
 public:
  /// Flattens the map, arranges it in the plane with the options, and glues the seams, in O((n + k) log n) time for n
  /// edges with k crossings. Throws what Surface::flatten and Arrangement do.
  SurfaceArrangement(std::shared_ptr<const Surface> surface, const Map& map, ArrangementOptions options = {},
                     const SurfaceWarning& warn = {});
  ~SurfaceArrangement() override;

  /// The surface.
  const Surface& surface() const { return *surface_; }

  /// The features are numbered below this.
  std::size_t num_features() const { return num_features_; }
  /// The label of a feature. Throws InvalidHandle unless the number is below `num_features()`.
  const std::string& label(Index feature) const;
  /// The numbers of the features that cover the cell, ascending. Throws InvalidHandle if there is no such cell.
  std::vector<Index> features(Cell cell) const;

  using InspectableEmbeddedPlanarGraph::has;
  /// Whether the face, edge or vertex is there.
  bool has(Cell cell) const { return has(cell.face()) || has(cell.edge()) || has(cell.vertex()); }
  /// The coordinates of a vertex on the surface, rounded.
  XY coordinates(Vertex v) const;

  /// \name The arrangement as it lies in the plane
  /// @{

  /// The flat map's arrangement, on which locators run. It also holds the outline, as features with higher numbers.
  const Arrangement& flat() const { return *flat_; }
  /// What Surface::project needs to find a point in `flat()`.
  const Box& window() const { return window_; }
  /// The cell that a cell of `flat()` is a part of; none for the face beyond the outline.
  Cell cell_of(Cell flat_cell) const;
  /// The darts of `flat()` that make up an edge, from its origin to its destination.
  std::span<const Dart> flat_darts(Edge e) const;
  /// @}

  /// The heap memory in use, in bytes, with that of `flat()`.
  std::size_t memory_bytes() const;

  /// \cond
  Index vertex_bound() const override { return graph_.vertex_bound(); }
  Index edge_bound() const override { return graph_.edge_bound(); }
  Index face_bound() const override { return graph_.face_bound(); }
  Vertex tail(Dart d) const override { return graph_.tail(d); }
  Dart first_dart(Vertex v) const override { return graph_.first_dart(v); }
  Dart next_dart(Dart d) const override { return graph_.next_dart(d); }
  Dart previous_dart(Dart d) const override { return graph_.previous_dart(d); }
  Face left_face(Dart d) const override { return graph_.left_face(d); }
  Index num_boundaries(Face f) const override { return graph_.num_boundaries(f); }
  Dart boundary(Face f, Index i) const override { return graph_.boundary(f, i); }
  Index boundary_starting_at(Dart d) const override { return graph_.boundary_starting_at(d); }
  Index num_isolated_vertices(Face f) const override { return graph_.num_isolated_vertices(f); }
  Vertex isolated_vertex(Face f, Index i) const override { return graph_.isolated_vertex(f, i); }
  Face surrounding_face(Vertex v) const override { return graph_.surrounding_face(v); }
  /// \endcond

 private:
  std::shared_ptr<const Surface> surface_;
  std::size_t num_features_;
  Box window_;
  std::unique_ptr<const Arrangement> flat_;
  std::unique_ptr<const detail::Gluing> gluing_;
  HalfEdgeGraph graph_;
};

}  // namespace geomlib
