#include "geomlib/algorithms/mesh/triangle_mesh.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "mesh/barycentric.hpp"
#include "support/one_each.hpp"
#include "support/parallel.hpp"
#include "triangulation/constraints.hpp"
#include "triangulation/delaunay_builder.hpp"
#include "triangulation/distinct_points.hpp"

namespace geomlib {
namespace {

using detail::HalfEdgeArrays;

/// The sides of all triangles that are not flat, each with its triangle to the left and as its mark.
std::vector<detail::Constraint> sides_of(const std::vector<std::array<Index, 3>>& triangles,
                                         const detail::PointTable& points) {
  std::vector<detail::Constraint> sides;
  sides.reserve(3 * triangles.size());
  for (Index t = 0; t < triangles.size(); ++t) {
    auto [a, b, c] = triangles[t];
    const Sign winding = points.turn(a, b, c);
    if (winding == Sign::zero) continue;
    if (winding == Sign::negative) std::swap(b, c);
    sides.insert(sides.end(), {{a, b, t}, {b, c, t}, {c, a, t}});
  }
  return sides;
}

/// For each face, the user's triangle. Each spreads from its own sides as far as they let it, and so meets any other
/// that lies inside it.
std::vector<Index> spread_triangles(const HalfEdgeArrays& mesh) {
  std::vector<Index> owners(mesh.num_faces(), no_index), stack;
  for (Index first = 0; first < mesh.num_darts(); ++first) {
    const Index triangle = mesh.mark(first);
    if (triangle == no_index) continue;
    const auto enter = [&](Index face) {
      const Index owner = std::exchange(owners[face], triangle);
      if (owner != no_index && owner != triangle) throw OverlappingTriangles(owner, triangle);
      return owner == no_index;
    };
    mesh.spread(first, stack, [&](Index d) { return mesh.mark(d) != triangle; }, enter);
  }
  return owners;
}

}  // namespace

OverlappingTriangles::OverlappingTriangles(Index a, Index b)
    : InvalidArgument("triangles " + std::to_string(std::min(a, b)) + " and " + std::to_string(std::max(a, b)) +
                      " of the mesh overlap"),
      triangles_{std::min(a, b), std::max(a, b)} {}

TriangleMesh::TriangleMesh(const PointList& nodes, const std::vector<Nodes>& triangles,
                           const TriangulationOptions& options) {
  if (triangles.size() >= Cell::index_limit) throw LimitExceeded("a mesh takes fewer than 2^30 triangles");
  detail::PointTable points(nodes, *options.tester);
  detail::DistinctPoints distinct(points);
  vertex_of_ = std::move(distinct.first_equal);

  const auto vertex = [&](std::int64_t node) {
    if (node >= 0 && std::cmp_less(node, nodes.size())) return vertex_of_[node];
    throw InvalidArgument("triangle " + std::to_string(triangles_.size()) + " names node " + std::to_string(node) +
                          ", but the mesh has " + std::to_string(nodes.size()) + " nodes, numbered from 0");
  };
  triangles_.reserve(triangles.size());
  for (const Nodes& row : triangles) triangles_.push_back({vertex(row[0]), vertex(row[1]), vertex(row[2])});

  *mesh_ = detail::triangulate(std::move(points), distinct.order, options.seed);
  if (const auto conflict = detail::insert_constraints(*mesh_, sides_of(triangles_, mesh_->points()), options.seed)) {
    throw OverlappingTriangles((*conflict)[0], (*conflict)[1]);
  }

  face_triangles_ = spread_triangles(*mesh_);
  vertex_triangles_.assign(nodes.size(), no_index);
  for (Index d = 0; d < mesh_->num_darts(); ++d) {
    Index& lowest = vertex_triangles_[mesh_->tail(d)];
    lowest = std::min(lowest, face_triangles_[mesh_->face(d)]);
  }
}

Index TriangleMesh::triangle_of(Cell cell) const {
  if (const Face f = cell.face()) return face_triangles_[mesh_->index(f)];
  if (const Vertex v = cell.vertex()) return vertex_triangles_[mesh_->index(v)];
  if (!cell) return no_index;
  const Dart d = forward_dart(cell.edge());
  return std::min(face_triangles_[left_face(d).index()], face_triangles_[right_face(d).index()]);
}

MeshPosition TriangleMesh::position(const Point2D& point, Cell cell) const {
  MeshPosition at{triangle_of(cell)};
  if (!at) return at;
  if (const Box box = point.box(); box.is_exact()) {
    detail::set_weights(DoublePoint2D(box.x.lo, box.y.lo), mesh_->points(), triangles_[at.triangle], at.weights);
  } else {
    at.weights = detail::careful_weights(point, mesh_->points(), triangles_[at.triangle]);
  }
  return at;
}

// The triangle, its nodes and their coordinates are three reads, each of which waits for the one before. A block of
// points makes them in separate passes, so that its points wait together.
void TriangleMesh::position_all(Coordinates points, std::span<const Cell> cells,
                                std::span<MeshPosition> positions) const {
  detail::require_one_each(points.size(), cells.size(), "cells");
  detail::require_one_each(points.size(), positions.size(), "positions");
  constexpr std::size_t block = 128;
  const detail::PointTable& nodes = mesh_->points();
  for (std::size_t first = 0; first < points.size(); first += block) {
    const std::size_t end = std::min(first + block, points.size());
    for (std::size_t i = first; i < end; ++i) {
      const Face face = cells[i].face();
      const Index triangle = face ? face_triangles_[mesh_->index(face)] : triangle_of(cells[i]);
      positions[i].triangle = triangle;
      if (triangle != no_index) __builtin_prefetch(&triangles_[triangle]);
    }
    for (const MeshPosition& at : positions.subspan(first, end - first)) {
      if (!at) continue;
      for (const Index node : triangles_[at.triangle]) __builtin_prefetch(&nodes.xy(node));
    }
    for (std::size_t i = first; i < end; ++i) {
      const DoublePoint2D point(points[i]);
      if (MeshPosition& at = positions[i]) {
        detail::set_weights(point, nodes, triangles_[at.triangle], at.weights);
      } else {
        at = {};
      }
    }
  }
}

std::size_t TriangleMesh::memory_bytes() const {
  return Triangulation::memory_bytes() + detail::capacity_bytes(triangles_, face_triangles_, vertex_triangles_);
}

MeshLocator::MeshLocator(const TriangleMesh& mesh, std::string_view locator)
    : mesh_(&mesh), locator_(make_locator(mesh, locator, {.tester = &mesh.tester()})) {}

MeshPosition MeshLocator::query(const Point2D& point) const { return mesh_->position(point, locator_->query(point)); }

void MeshLocator::query_all(Coordinates points, std::span<MeshPosition> positions, unsigned threads) const {
  detail::require_one_each(points.size(), positions.size(), "positions");
  std::vector<Cell> cells(points.size());
  locator_->query_all(points, cells, threads);
  detail::in_parallel(points.size(), threads, [&](std::size_t first, std::size_t count) {
    mesh_->position_all(points.slice(first, count), std::span(cells).subspan(first, count),
                        positions.subspan(first, count));
  });
}

}  // namespace geomlib
