#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "geomlib/geometric/inspectable_subdivision.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib {

class Triangulation;

namespace detail {
class HalfEdgeArrays;
const HalfEdgeArrays& mesh_of(const Triangulation& triangulation);
}  // namespace detail

/// How a triangulation is built.
struct TriangulationOptions {
  const GeomTester2D* tester = &exact_tester();  ///< Must outlive the triangulation, whose walks ask it too.
  std::uint64_t seed = 1;                        ///< Sets the order of insertion, and so the numbers of the cells.
};

/// A triangulation of the convex hull of some points: the base of DelaunayTriangulation, ConstrainedTriangulation and
/// TriangleMesh. It is a subdivision, so every locator runs on it.
///
///     for (Face f : triangulation.faces())
///       if (f != triangulation.outer_face()) use(triangulation.corners(f));
///
/// Face 0 is the outside of the hull, and the triangles are the faces from 1 on. Vertex i is input point i; a point
/// that repeats an earlier one leaves its index unused. If all points are collinear there is a path and no triangle.
class Triangulation : public virtual InspectablePlanarSubdivision {
 public:
  Triangulation(const Triangulation&) = delete;
  Triangulation& operator=(const Triangulation&) = delete;
  ~Triangulation() override;

  /// The number of triangles.
  std::size_t num_triangles() const { return face_bound() - 1; }
  /// The corners of a triangle, counterclockwise. Throws InvalidHandle for any other face.
  std::array<Vertex, 3> corners(Face triangle) const;
  /// The vertex at the input point with this number. Throws InvalidArgument if there is none, or it was removed.
  Vertex vertex_of(Index point) const;
  /// The vertex that was inserted last or, if that was removed, one that was near it. None if there is no vertex.
  Vertex last_inserted() const;
  /// Whether the input asked for this edge.
  bool is_constrained(Edge e) const;
  /// The tester that it was built with.
  const GeomTester2D& tester() const;
  /// The heap memory in use, in bytes.
  virtual std::size_t memory_bytes() const;

  /// \name Quad-edge navigation
  /// @{

  /// An operator of Guibas and Stolfi, in O(1). `Org` is `tail`, `Dest` is `head`, and `Rot` is the same dart in
  /// `dual()`. A "next" turns counterclockwise, round the origin, destination, left face or right face.
  static Dart sym(Dart d) { return twin(d); }
  Dart onext(Dart d) const { return next_dart(d); }
  Dart oprev(Dart d) const { return previous_dart(d); }
  Dart dnext(Dart d) const { return sym(onext(sym(d))); }
  Dart dprev(Dart d) const { return sym(oprev(sym(d))); }
  Dart lnext(Dart d) const { return next_in_face(d); }
  Dart lprev(Dart d) const { return sym(onext(d)); }
  Dart rnext(Dart d) const { return sym(oprev(d)); }
  Dart rprev(Dart d) const { return onext(sym(d)); }
  /// @}

  /// \cond
  Index vertex_bound() const final { return static_cast<Index>(vertex_of_.size()); }
  Index edge_bound() const final;
  Index face_bound() const final;
  Vertex vertex_at(Index index) const final;
  Edge edge_at(Index index) const final;
  Face face_at(Index index) const final;
  std::size_t num_vertices() const final;
  Vertex tail(Dart d) const final;
  Dart first_dart(Vertex v) const final;
  Dart next_dart(Dart d) const final;
  Dart previous_dart(Dart d) const final;
  Dart next_in_face(Dart d) const final;
  Face left_face(Dart d) const final;
  Index num_boundaries(Face f) const final;
  Dart boundary(Face f, Index i) const final;
  Dart outer_boundary(Face f) const final;
  Index num_isolated_vertices(Face f) const final;
  Vertex isolated_vertex(Face f, Index i) const final;
  Face surrounding_face(Vertex v) const final;
  AnyPoint point(Vertex v) const final;
  AnyMonotoneCurve curve(Edge e) const final;
  Dart rightward_dart(Edge e) const final;
  bool is_straight() const final { return true; }

 private:
  friend class ConstrainedTriangulation;
  friend class DelaunayTriangulation;
  friend class TriangleMesh;
  friend const detail::HalfEdgeArrays& detail::mesh_of(const Triangulation& triangulation);

  Triangulation();

  std::unique_ptr<detail::HalfEdgeArrays> mesh_;
  std::vector<Index> vertex_of_;  // for each input point; no_index where the input leaves a number unused
  /// \endcond
};

}  // namespace geomlib
