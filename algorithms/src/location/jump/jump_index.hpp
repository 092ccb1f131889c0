#pragma once

#include <optional>

#include "geomlib/algorithms/triangulation/triangulation.hpp"
#include "geomlib/geometric/coordinates.hpp"
#include "location/jump/triangle_grid.hpp"
#include "location/ric/trapezoidal_map.hpp"

namespace geomlib::detail {

/// The index of a JumpAndWalkLocator. Its answers are cells of the triangulation.
///
/// A query first takes a *rough walk* through the records, in integers. Its steps need not be right, since only
/// the last one is believed, and only if its error bound allows. A point that this leaves open takes the exact walk
/// of Brown and Faigle in the triangulation itself.
class JumpIndex {
 public:
  /// Refers to the triangulation and to the tester.
  JumpIndex(const Triangulation& triangulation, const TriangulationOptions& options);

  /// Where the exact walk to a point begins, or else the answer, if the point is in no triangle or a crowded square.
  MeshPlace jump(const Point2D& point) const;
  /// \name The quick ways, for the exact tester only
  /// @{
  Cell locate(XY point) const;
  void locate_all(Coordinates points, std::span<Cell> cells) const;
  /// @}

  const HalfEdgeArrays& mesh() const { return mesh_; }
  const SquareGrid& squares() const { return grid_.squares(); }
  std::size_t memory_bytes() const;

 private:
  /// A rough walk may cycle, or stray into a crowd, so it gives up after this many steps.
  static constexpr Index max_steps = TriangleGrid::max_triangles;
  static constexpr std::size_t block_size = 256;

  Cell locate_in_crowd(const Point2D& point) const;
  Cell finish(XY point, Index triangle) const;
  void locate_block(Coordinates points, std::span<Cell> cells) const;

  const Triangulation& triangulation_;
  const HalfEdgeArrays& mesh_;
  TriangleRecords records_;
  TriangleGrid grid_;
  std::optional<TrapezoidalMap> crowds_;
};

}  // namespace geomlib::detail
