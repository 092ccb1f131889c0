#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include "support/large_vector.hpp"
#include "support/square_grid.hpp"
#include "triangulation/half_edge_arrays.hpp"

namespace geomlib::detail {

/// A point in fixed-point coordinates, which are from 0 to 2^30.
struct FixedXY {
  std::int32_t x, y;
};

/// All that a walk needs of one triangle, side by side. The half-edge arrays spread the same over six cache lines.
struct TriangleRecord {
  std::array<FixedXY, 3> corners;   ///< Counterclockwise, before they were rounded.
  std::array<Index, 3> neighbours;  ///< The face beyond the side from corner i to the next.
  std::uint32_t extent;             ///< The larger of its width and height, plus the `slack` of the records.

  /// The outcome of one step.
  struct Step {
    std::int64_t least;  ///< The least of the three determinants. If it is negative, the walk goes on.
    Index onwards;       ///< The face beyond that determinant's side.
  };

  /// One step of the *visibility walk*, which leaves a triangle by a side that has the point beyond it. With the point
  /// as the origin, a side's determinant is twice the area between the two, and is negative if the point is beyond the
  /// side. There is no branch, so the steps of many walks overlap in the processor.
  Step step(FixedXY p) const {
    const std::int64_t ax = corners[0].x - p.x, ay = corners[0].y - p.y, bx = corners[1].x - p.x;
    const std::int64_t by = corners[1].y - p.y, cx = corners[2].x - p.x, cy = corners[2].y - p.y;
    const std::int64_t ab = ax * by - ay * bx, bc = bx * cy - by * cx, ca = cx * ay - cy * ax;
    // Each determinant is at most 2^60, which leaves two bits to carry its side's number through the minimum.
    const std::int64_t least = std::min(std::min(4 * ab, 4 * bc + 1), 4 * ca + 2);
    return {least >> 2, neighbours[least & 3]};
  }
};

/// A copy of a mesh's triangles in fixed-point coordinates.
class TriangleRecords {
 public:
  /// Copies the faces 1, 1 + stride, 1 + 2 stride and so on. Record 0 stands for the outside, so with a stride of 1 the
  /// records have the numbers of their faces.
  explicit TriangleRecords(const HalfEdgeArrays& mesh, Index stride = 1);

  Index size() const { return static_cast<Index>(records_.size()); }
  Index stride() const { return stride_; }
  const TriangleRecord& operator[](Index i) const { return records_[i]; }
  std::size_t memory_bytes() const { return capacity_bytes(records_); }

  /// Each of its squares is one unit of the coordinates. All corners are more than `slack()` units inside it. If the
  /// mesh is too large or too far out for doubles to measure, its scale is 0, and every point is rounded to (0, 0).
  const SquareGrid& units() const { return units_; }
  /// Squares that are 2 to this power units wide are about as many as the mesh has vertices, and more in a small mesh.
  int square_bits() const { return square_bits_; }
  /// Rounding changes the difference of two points by less than this many units, in x and in y.
  std::int32_t slack() const { return slack_; }
  /// Rounds a point that is exact or comes from `round_closely`. False if it is outside the units, or not finite.
  bool round(XY p, FixedXY& fixed) const {
    const XY at = units_.to_grid(p);
    if (!units_.holds(at)) return false;
    fixed = {static_cast<std::int32_t>(at.x), static_cast<std::int32_t>(at.y)};
    return true;
  }

  /// Whether the true point is certainly inside the true triangle, given the `least` of a step there. If that is
  /// positive, the rounded point is in the rounded triangle, so no corner differs from it by more than the triangle's
  /// width or height m. Undoing the rounding then changes each of a determinant's two products by less than
  /// 2 m slack + slack^2.
  bool is_surely_inside(const TriangleRecord& triangle, std::int64_t least) const {
    return least > std::int64_t{4} * slack_ * triangle.extent;
  }

 private:
  void lay_units(const Box& box, Index vertices, bool all_doubles);

  SquareGrid units_{.columns = 1, .rows = 1};
  int square_bits_ = 30;
  std::int32_t slack_ = 2;
  Index stride_;
  ScratchVector<TriangleRecord> records_;
};

}  // namespace geomlib::detail
