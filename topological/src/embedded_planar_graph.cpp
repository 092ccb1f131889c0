#include "geomlib/topological/embedded_planar_graph.hpp"

#include "geomlib/combinatorial/error.hpp"
#include "geomlib/topological/half_edge_graph.hpp"

namespace geomlib {

Index InspectableEmbeddedPlanarGraph::num_isolated_vertices(Face /*f*/) const { return 0; }

Vertex InspectableEmbeddedPlanarGraph::isolated_vertex(Face /*f*/, Index /*i*/) const {
  throw Unsupported("a representation with isolated vertices must override isolated_vertex");
}

Face InspectableEmbeddedPlanarGraph::surrounding_face(Vertex /*v*/) const {
  throw Unsupported("a representation with isolated vertices must override surrounding_face");
}

Index InspectableEmbeddedPlanarGraph::boundary_starting_at(Dart d) const {
  const Face f = left_face(d);
  for (Index i = 0, count = num_boundaries(f); i < count; ++i) {
    if (boundary(f, i) == d) return i;
  }
  return no_index;
}

std::unique_ptr<EmbeddedPlanarGraph> EmbeddedPlanarGraph::clone_graph() const {
  return std::make_unique<HalfEdgeGraph>(*this);
}

}  // namespace geomlib
