#pragma once

#include <memory>

#include "geomlib/geometric/inspectable_subdivision.hpp"
#include "location/grid/cell_table.hpp"
#include "location/grid/leaf_edges.hpp"

namespace geomlib::detail::grid {

/// Up to seven edges of a leaf whose answers are faces.
struct FaceBlock : LeafEdges {
  std::array<Index, 8> change{};       ///< The face beyond the edge minus the face on the centre's side, modulo 2^32.
  std::array<Cell, capacity> cells{};  ///< The edge, or an isolated vertex.
  Index face = 0;                      ///< The face at the centre.

  /// The leaf's cell is 2^bits units wide. The last lane never holds an edge, so its `change` is free for this.
  int bits() const { return static_cast<int>(change[capacity]); }
};
static_assert(sizeof(FaceBlock) == block_bytes);

class CrowdedCells;

/// The default locator's index: a grid over a subdivision's edges, whose answers are the numbers of faces.
struct FaceGrid final : EdgeGeometry {
  FaceGrid(const InspectablePlanarSubdivision& map, const GeomTester2D& map_tester);
  ~FaceGrid() override;

  AnyPoint end(Edge e, Direction which) const override { return subdivision.point(subdivision.end_vertex(e, which)); }
  AnyMonotoneCurve curve(Edge e) const override { return subdivision.curve(e); }

  CellTable cells() const { return {frame, table.data()}; }
  /// The cell that holds a point, by the tester alone wherever an edge is near.
  Cell locate_exactly(const Point2D& point) const;

  const InspectablePlanarSubdivision& subdivision;
  Frame frame;
  LargeVector<Entry> table;
  LargeVector<FaceBlock> blocks;
  std::unique_ptr<const CrowdedCells> crowded;  ///< Null if there are none.
};

}  // namespace geomlib::detail::grid
