#include "geomlib/algorithms/triangulation/triangle_walk.hpp"

#include "triangulation/walk_status.hpp"

namespace geomlib {

void WalkStart::visit(Dart /*d*/) {}

Dart LastInsertedStart::start(const Triangulation& triangulation) {
  return triangulation.first_dart(triangulation.last_inserted());
}

Dart MostLocatedStart::start(const Triangulation& triangulation) {
  if (counts_.size() > triangulation.edge_bound()) *this = {};  // another triangulation, since none shrinks
  counts_.resize(triangulation.edge_bound());
  start_ = best_;
  return forward_dart(triangulation.edge_at(start_));
}

void MostLocatedStart::visit(Dart d) {
  const Index edge = edge_of(d).index();
  if (edge != start_ && ++counts_.at(edge) > counts_[best_]) best_ = edge;
}

WalkResult walk_to(const Triangulation& triangulation, const Point2D& point, WalkRule rule, WalkStart& start,
                   std::uint64_t seed) {
  const detail::TriMesh& mesh = detail::mesh_of(triangulation);
  const Index first = mesh.num_darts() == 0 ? no_index : mesh.require(start.start(triangulation));
  const GeomTester2D& tester = triangulation.tester();
  const detail::Probe probe(point, tester);
  detail::WalkStatus walk(probe, seed, &start);
  walk.prepare(mesh, first, rule);
  const Cell cell = partition_search(walk, SearchQuery(point, triangulation, tester));
  return {cell, mesh.handle<Dart>(walk.dart()), walk.edges_visited()};
}

}  // namespace geomlib
