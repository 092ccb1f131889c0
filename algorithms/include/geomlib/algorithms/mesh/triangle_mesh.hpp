#pragma once

#include <Eigen/Core>
#include <array>
#include <cstdint>
#include <memory>
#include <span>
#include <string_view>
#include <type_traits>
#include <vector>

#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/algorithms/triangulation/triangulation.hpp"
#include "geomlib/geometric/point_list.hpp"

namespace geomlib {

/// A mesh in which two triangles share some area.
class OverlappingTriangles : public InvalidArgument {
 public:
  /// The numbers may come in either order.
  OverlappingTriangles(Index a, Index b);
  /// The numbers of the two triangles, ascending.
  std::array<Index, 2> triangles() const { return triangles_; }

 private:
  std::array<Index, 2> triangles_;
};

/// Where a point is in a mesh.
struct MeshPosition {
  /// The number of the triangle that holds the point, the lowest if it is on several; `no_index` if it is on none.
  Index triangle = no_index;
  /// The barycentric weights of the triangle's nodes, in the order given. None is negative, each is within 10^-12 of
  /// its true value, and one that is truly 0 or 1 is exactly that.
  Eigen::Vector3d weights = Eigen::Vector3d::Zero();

  /// Whether the point is on the mesh.
  explicit operator bool() const { return triangle != no_index; }
};

/// Your own mesh of triangles, for point location and interpolation.
///
///     TriangleMesh mesh(nodes, triangles);  // Eigen matrices with two and with three columns
///     MeshLocator locator(mesh);
///     if (MeshPosition at = locator.query(DoublePoint2D(0.3, 0.4))) use(at.triangle, at.weights);
///
/// The mesh need not be Delaunay, convex, connected or conforming. It may have holes, unused and repeated nodes, and
/// triangles of either winding. A flat triangle is accepted, and holds no point. As a Triangulation it fills the whole
/// hull, so that walks can cross holes and bays: `triangle_of` tells which of your triangles a face belongs to.
class TriangleMesh final : public Triangulation {
 public:
  /// The numbers of a triangle's nodes.
  using Nodes = std::array<std::int64_t, 3>;

  /// Copies both. Throws OverlappingTriangles, or InvalidArgument if a triangle names a node that does not exist.
  TriangleMesh(const PointList& nodes, const std::vector<Nodes>& triangles, const TriangulationOptions& options = {});

  /// The same from an Eigen matrix of integers with one row for each triangle and three columns.
  template <class Matrix>
  TriangleMesh(const PointList& nodes, const Eigen::DenseBase<Matrix>& triangles,
               const TriangulationOptions& options = {})
      : TriangleMesh(nodes, rows_of(triangles), options) {}

  /// The lowest number among the triangles that hold the cell, boundaries included; `no_index` if none does.
  Index triangle_of(Cell cell) const;
  /// The position of a point, given the cell that a locator or a walk found for it.
  MeshPosition position(const Point2D& point, Cell cell) const;
  /// The same for many points, which is quicker. Throws InvalidArgument if the sizes differ or a coordinate is not
  /// finite.
  void position_all(Coordinates points, std::span<const Cell> cells, std::span<MeshPosition> positions) const;

  std::size_t memory_bytes() const override;

 private:
  template <class Matrix>
  static std::vector<Nodes> rows_of(const Eigen::DenseBase<Matrix>& matrix) {
    static_assert(std::is_integral_v<typename Matrix::Scalar>, "the numbers of nodes must be integers");
    if (matrix.cols() != 3) throw InvalidArgument("a matrix of triangles needs three columns");
    std::vector<Nodes> rows(static_cast<std::size_t>(matrix.rows()));
    for (Eigen::Index i = 0; i < matrix.rows(); ++i) {
      for (int k = 0; k < 3; ++k) rows[i][k] = static_cast<std::int64_t>(matrix(i, k));
    }
    return rows;
  }

  std::vector<std::array<Index, 3>> triangles_;
  std::vector<Index> face_triangles_;
  std::vector<Index> vertex_triangles_;
};

/// Finds the triangle and the weights of points in a mesh. Any number of threads may query at once.
class MeshLocator {
 public:
  /// Builds the named locator, or else the `suggested_locator`, on the mesh, which it refers to.
  explicit MeshLocator(const TriangleMesh& mesh, std::string_view locator = {});
  /// A temporary mesh would be gone before the first query.
  explicit MeshLocator(const TriangleMesh&&, std::string_view = {}) = delete;

  /// The position of one point.
  MeshPosition query(const Point2D& point) const;
  /// The same for plain coordinates. Throws InvalidArgument on NaN or infinity.
  MeshPosition query(XY point) const { return query(DoublePoint2D(point)); }
  /// The position of each point, on up to `threads` threads; 0 means one for each core. Throws InvalidArgument if the
  /// sizes differ or a coordinate is not finite.
  void query_all(Coordinates points, std::span<MeshPosition> positions, unsigned threads = 1) const;

 private:
  const TriangleMesh* mesh_;
  std::unique_ptr<PointLocation> locator_;
};

}  // namespace geomlib
