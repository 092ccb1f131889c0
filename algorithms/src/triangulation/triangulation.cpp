#include "geomlib/algorithms/triangulation/triangulation.hpp"

#include <string>

#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "triangulation/half_edge_arrays.hpp"

namespace geomlib {

Triangulation::Triangulation() : mesh_(std::make_unique<detail::HalfEdgeArrays>()) {}
Triangulation::~Triangulation() = default;

const detail::HalfEdgeArrays& detail::mesh_of(const Triangulation& triangulation) { return *triangulation.mesh_; }

std::array<Vertex, 3> Triangulation::corners(Face triangle) const {
  if (triangle.index() == detail::HalfEdgeArrays::outside || triangle.index() >= face_bound()) {
    throw InvalidHandle("face " + std::to_string(triangle.index()) + " is no triangle");
  }
  const Dart d = boundary(triangle, 0);
  return {tail(d), tail(twin(d)), mesh_->handle<Vertex>(mesh_->apex(d.index()))};
}

Vertex Triangulation::vertex_of(Index point) const {
  if (point >= vertex_of_.size() || vertex_of_[point] == no_index || !vertex_at(vertex_of_[point])) {
    throw InvalidArgument("the triangulation has no input point " + std::to_string(point));
  }
  return mesh_->handle<Vertex>(vertex_of_[point]);
}

Vertex Triangulation::last_inserted() const { return mesh_->handle<Vertex>(mesh_->last_vertex()); }
bool Triangulation::is_constrained(Edge e) const { return mesh_->is_constrained(mesh_->index(forward_dart(e))); }
const GeomTester2D& Triangulation::tester() const { return mesh_->points().tester(); }
std::size_t Triangulation::memory_bytes() const { return mesh_->memory_bytes() + detail::capacity_bytes(vertex_of_); }

Index Triangulation::edge_bound() const { return mesh_->num_darts() / 2; }
Index Triangulation::face_bound() const { return mesh_->num_faces(); }
std::size_t Triangulation::num_vertices() const { return mesh_->num_vertices(); }

Vertex Triangulation::vertex_at(Index index) const {
  return vertex_of_[index] == index ? mesh_->handle<Vertex>(index) : Vertex();
}
Edge Triangulation::edge_at(Index index) const { return mesh_->handle<Edge>(index); }
Face Triangulation::face_at(Index index) const { return mesh_->handle<Face>(index); }

Vertex Triangulation::tail(Dart d) const { return mesh_->handle<Vertex>(mesh_->tail(mesh_->index(d))); }
Dart Triangulation::first_dart(Vertex v) const { return mesh_->handle<Dart>(mesh_->spoke(mesh_->index(v))); }
Dart Triangulation::next_dart(Dart d) const { return mesh_->handle<Dart>(mesh_->rotate(mesh_->index(d))); }
Dart Triangulation::previous_dart(Dart d) const { return next_in_face(twin(d)); }
Dart Triangulation::next_in_face(Dart d) const { return mesh_->handle<Dart>(mesh_->next(mesh_->index(d))); }
Face Triangulation::left_face(Dart d) const { return face_at(mesh_->face(mesh_->index(d))); }

Index Triangulation::num_boundaries(Face f) const {
  return mesh_->index(f) == detail::HalfEdgeArrays::outside && mesh_->num_darts() == 0 ? 0 : 1;
}
Dart Triangulation::boundary(Face f, Index /*i*/) const { return mesh_->handle<Dart>(mesh_->side(mesh_->index(f))); }
Dart Triangulation::outer_boundary(Face f) const {
  return mesh_->index(f) == detail::HalfEdgeArrays::outside ? Dart() : boundary(f, 0);
}

// A vertex is isolated only if it is the only one.
Index Triangulation::num_isolated_vertices(Face /*f*/) const { return mesh_->num_vertices() == 1 ? 1 : 0; }
Vertex Triangulation::isolated_vertex(Face /*f*/, Index /*i*/) const { return last_inserted(); }
Face Triangulation::surrounding_face(Vertex /*v*/) const { return face_at(detail::HalfEdgeArrays::outside); }

AnyPoint Triangulation::point(Vertex v) const { return mesh_->points().point(mesh_->index(v)); }

AnyMonotoneCurve Triangulation::curve(Edge e) const {
  const detail::PointTable& points = mesh_->points();
  const Index d = mesh_->index(forward_dart(e)), a = mesh_->tail(d), b = mesh_->head(d);
  return points.all_doubles() ? Segment2D(points.xy(a), points.xy(b)) : Segment2D(points.point(a), points.point(b));
}

Dart Triangulation::rightward_dart(Edge e) const {
  const Index d = mesh_->index(forward_dart(e));
  return mesh_->points().order(mesh_->tail(d), mesh_->head(d)) == Sign::negative ? forward_dart(e) : backward_dart(e);
}

}  // namespace geomlib
