#include "geomlib/algorithms/triangulation/triangle_walk.hpp"

#include "geomlib/geometric/detail/vertical_walk.hpp"
#include "triangulation/walk_status.hpp"

namespace geomlib {
namespace {

template <class Mesh>
WalkResult walk_in(const Mesh& mesh, const InspectablePlanarSubdivision& triangles, Index first,
                   const detail::Probe& probe, AnyWalkRule rule, WalkStart& start, std::uint64_t seed) {
  detail::MeshWalk<Mesh> walk(probe, seed, &start);
  walk.prepare(mesh, first, rule);
  const Cell cell = partition_search(walk, SearchQuery(*probe.point, triangles, *probe.tester));
  return {cell, mesh.dart(walk.dart()), walk.edges_visited()};
}

WalkResult walk_in_triangulation(const Triangulation& triangulation, const Point2D& point, AnyWalkRule rule,
                                 WalkStart& start, std::uint64_t seed, const GeomTester2D& tester) {
  const detail::HalfEdgeArrays& mesh = detail::mesh_of(triangulation);
  const Index first = mesh.num_darts() == 0 ? no_index : mesh.require(start.start(triangulation));
  return walk_in(mesh, triangulation, first, {point, tester}, rule, start, seed);
}

/// Some dart on the boundary of a cell, or else the given one.
Dart dart_beside(const InspectablePlanarSubdivision& s, Cell cell, Dart otherwise) {
  if (const Edge e = cell.edge()) return forward_dart(s.edge_at(e.index()));
  if (const Vertex v = cell.vertex()) return s.first_dart(v) ? s.first_dart(v) : otherwise;
  return cell.face() == s.outer_face() ? otherwise : s.boundary(cell.face(), 0);
}

}  // namespace

Dart WalkStart::start(const Triangulation& triangulation) { return start_in(triangulation); }

Dart WalkStart::start_in(const InspectablePlanarSubdivision& /*triangles*/) {
  throw Unsupported("this start works only in a Triangulation; override start_in to use it in other subdivisions");
}

void WalkStart::visit(Dart /*d*/) {}

Dart FixedStart::start_in(const InspectablePlanarSubdivision& triangles) {
  return dart_ ? *dart_ : forward_dart(*triangles.edges().begin());
}

Dart VertexStart::start_in(const InspectablePlanarSubdivision& triangles) {
  detail::require_handle(triangles, vertex_, "vertex");
  return triangles.first_dart(vertex_);
}

Dart LastInsertedStart::start(const Triangulation& triangulation) {
  return triangulation.first_dart(triangulation.last_inserted());
}

Dart LastInsertedStart::start_in(const InspectablePlanarSubdivision& triangles) {
  for (Index i = triangles.vertex_bound(); i-- > 0;) {
    if (const Vertex v = triangles.vertex_at(i); v && triangles.first_dart(v)) return triangles.first_dart(v);
  }
  return {};
}

Dart MostLocatedStart::start_in(const InspectablePlanarSubdivision& triangles) {
  counts_.resize(triangles.edge_bound());
  if (!triangles.has(Edge(best_))) best_ = (*triangles.edges().begin()).index();
  start_ = best_;
  return forward_dart(triangles.edge_at(start_));
}

void MostLocatedStart::visit(Dart d) {
  const Index edge = edge_of(d).index();
  if (edge != start_ && ++counts_.at(edge) > counts_[best_]) best_ = edge;
}

WalkResult walk_to(const Triangulation& triangulation, const Point2D& point, AnyWalkRule rule, WalkStart& start,
                   std::uint64_t seed) {
  return walk_in_triangulation(triangulation, point, rule, start, seed, triangulation.tester());
}

WalkResult walk_to(const InspectablePlanarSubdivision& triangles, const Point2D& point, AnyWalkRule rule,
                   WalkStart& start, std::uint64_t seed, const GeomTester2D& tester) {
  if (const auto* triangulation = dynamic_cast<const Triangulation*>(&triangles)) {
    return walk_in_triangulation(*triangulation, point, rule, start, seed, tester);
  }
  const detail::TriangleView view(triangles);
  WalkResult result{triangles.outer_face(), {}};
  if (triangles.num_edges() > 0) {
    const Dart first = start.start_in(triangles);
    detail::require_handle(triangles, edge_of(first), "edge");
    result = walk_in(view, triangles, first.index(), {point, tester}, rule, start, seed);
  }
  if (result.cell == triangles.outer_face()) {
    const Point2D* const address = &point;
    result.cell = detail::locate_from_below(triangles, tester, {&address, 1})[0];
    result.dart = dart_beside(triangles, result.cell, result.dart);
  }
  return result;
}

}  // namespace geomlib
