#include "geomlib/algorithms/triangulation/constrained_triangulation.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "geomlib/combinatorial/error.hpp"
#include "support/hilbert_order.hpp"
#include "triangulation/constraints.hpp"
#include "triangulation/delaunay_builder.hpp"

namespace geomlib {
namespace {

/// For each face of the mesh, the source's face: it spreads from the constrained edges across all others.
std::vector<Index> spread_faces(const detail::HalfEdgeArrays& mesh, const InspectablePlanarSubdivision& source) {
  std::vector<Index> faces(mesh.num_faces(), no_index), stack;
  faces[detail::HalfEdgeArrays::outside] = source.outer_face().index();
  for (Index first = 0; first < mesh.num_darts(); ++first) {
    if (!mesh.is_constrained(first) || faces[mesh.face(first)] != no_index) continue;
    const Index face = source.left_face(Dart(mesh.mark(first))).index();
    mesh.spread(
        first, stack, [&](Index d) { return !mesh.is_constrained(d); },
        [&](Index f) { return std::exchange(faces[f], face) == no_index; });
  }
  std::ranges::replace(faces, no_index, source.outer_face().index());  // there is no constraint
  return faces;
}

}  // namespace

ConstrainedTriangulation::ConstrainedTriangulation(const InspectablePlanarSubdivision& source,
                                                   const TriangulationOptions& options) {
  if (source.infinite_vertex()) throw Unsupported("a subdivision with unbounded edges cannot be triangulated");
  if (!source.is_straight()) throw Unsupported("a subdivision with curved edges cannot be triangulated");

  detail::PointTable points(*options.tester);
  std::vector<Index> order;
  for (Index i = 0; i < source.vertex_bound(); ++i) {
    const Vertex v = source.vertex_at(i);
    points.push_back(v ? source.point(v) : DoublePoint2D(0, 0));  // an unused number keeps its place
    vertex_of_.push_back(v.index());
    if (v) order.push_back(i);
  }
  detail::sort_along_hilbert_curve(points.coordinates(), order);
  *mesh_ = detail::triangulate(std::move(points), order, options.seed);

  std::vector<detail::Constraint> constraints;
  constraints.reserve(source.num_edges());
  for (const Edge e : source.edges()) {
    constraints.push_back(
        {source.origin(e).index(), source.destination(e).index(), forward_dart(e).index(), backward_dart(e).index()});
  }
  if (const auto conflict = detail::insert_constraints(*mesh_, constraints, options.seed)) {
    throw InvalidArgument("edges " + std::to_string((*conflict)[0] / 2) + " and " + std::to_string((*conflict)[1] / 2) +
                          " of the subdivision meet away from their ends");
  }
  source_faces_ = spread_faces(*mesh_, source);
}

Cell ConstrainedTriangulation::source_cell(Cell cell) const {
  if (const Face f = cell.face()) return Face(source_faces_[mesh_->index(f)]);
  if (const Edge e = cell.edge()) {
    const Index d = mesh_->index(forward_dart(e));
    return mesh_->is_constrained(d) ? Cell(edge_of(Dart(mesh_->mark(d)))) : Face(source_faces_[mesh_->face(d)]);
  }
  return cell;
}

std::size_t ConstrainedTriangulation::memory_bytes() const {
  return Triangulation::memory_bytes() + detail::capacity_bytes(source_faces_);
}

}  // namespace geomlib
