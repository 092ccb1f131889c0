#include "geomlib/topological/dual_graph.hpp"

#include "geomlib/combinatorial/error.hpp"

namespace geomlib {

DualGraph InspectableEmbeddedPlanarGraph::dual() const { return DualGraph(this); }

// The darts that leave a dual vertex are the twins of those that bound its face.

Dart DualGraph::first_dart(Vertex v) const {
  return primal_->num_boundaries(primal_face(v)) == 0 ? Dart() : twin(primal_->boundary(primal_face(v), 0));
}

Dart DualGraph::next_dart(Dart d) const {
  const Dart next = primal_->next_in_face(twin(d));
  const Index i = primal_->boundary_starting_at(next);
  if (i == no_index) return twin(next);
  const Face f = primal_->left_face(next);
  return twin(primal_->boundary(f, (i + 1) % primal_->num_boundaries(f)));
}

Dart DualGraph::previous_dart(Dart d) const {
  Dart side = twin(d);
  if (const Index i = primal_->boundary_starting_at(side); i != no_index) {
    const Face f = primal_->left_face(side);
    side = primal_->boundary(f, (i == 0 ? primal_->num_boundaries(f) : i) - 1);
  }
  return twin(primal_->previous_in_face(side));
}

void DualGraph::out_neighbours(Vertex v, std::vector<Neighbour>& neighbours) const {
  for (const Dart side : primal_->darts(primal_face(v))) {
    if (may_follow(twin(side))) neighbours.push_back({twin(side), tail(side)});
  }
}

void DualGraph::require_connected() const {
  // Euler: V - E + F is one more than the number of components.
  if (primal_->num_vertices() + primal_->num_faces() > primal_->num_edges() + 2) {
    throw Unsupported("the faces of a dual are defined only if the graph is connected");
  }
}

// The dual of the empty graph has one face, which stands for no vertex.

Index DualGraph::face_bound() const {
  require_connected();
  return primal_->empty() ? 1 : primal_->vertex_bound();
}

Face DualGraph::face_at(Index index) const {
  require_connected();
  return primal_->empty() ? Face(index) : dual_face(primal_->vertex_at(index));
}

std::size_t DualGraph::num_faces() const {
  require_connected();
  return primal_->empty() ? 1 : primal_->num_vertices();
}

Face DualGraph::left_face(Dart d) const {
  require_connected();
  return dual_face(primal_->tail(d));
}

Index DualGraph::num_boundaries(Face f) const { return 1 - num_isolated_vertices(f); }

Dart DualGraph::boundary(Face f, Index /*i*/) const {
  require_connected();
  return primal_->first_dart(primal_vertex(f));
}

Index DualGraph::num_isolated_vertices(Face /*f*/) const {
  require_connected();
  return num_edges() == 0 ? 1 : 0;
}

Vertex DualGraph::isolated_vertex(Face /*f*/, Index /*i*/) const { return *vertices().begin(); }

Face DualGraph::surrounding_face(Vertex /*v*/) const { return *faces().begin(); }

}  // namespace geomlib
