#include "geomlib/topological/quad_edge_graph.hpp"

#include <utility>

namespace geomlib {

std::unique_ptr<EmbeddedPlanarGraph> QuadEdgeGraph::clone_graph() const {
  return std::make_unique<QuadEdgeGraph>(*this);
}

std::size_t QuadEdgeGraph::memory_bytes() const {
  return SlottedEulerGraph::memory_bytes() + detail::capacity_bytes(quarters_, first_);
}

/// Joins the rings of a and b if they differ and parts them otherwise, and does the same to their left faces.
void QuadEdgeGraph::splice(Index a, Index b) {
  std::swap(quarters_[rot(onext(a))].onext, quarters_[rot(onext(b))].onext);
  std::swap(quarters_[a].onext, quarters_[b].onext);
}

void QuadEdgeGraph::attach(Dart d, Corner corner) {
  quarters_[quarter(d)].origin = corner.vertex.index();
  if (corner.dart) {
    splice(quarter(corner.dart), quarter(d));
  } else {
    first_[corner.vertex.index()] = d.index();
  }
}

void QuadEdgeGraph::detach(Dart d) {
  const Index q = quarter(d);
  Index& first = first_[quarters_[q].origin];
  if (first == d.index()) first = onext(q) == q ? no_index : onext(q) / 2;
  splice(q, oprev(q));
}

void QuadEdgeGraph::load_links(Embedding labelled) {
  const auto num_darts = static_cast<Index>(labelled.tail.size());
  vertices_.reset(labelled.num_vertices);
  edges_.reset(num_darts / 2);
  first_.assign(labelled.num_vertices, no_index);
  quarters_.resize(std::size_t{2} * num_darts);
  for (Index d = num_darts; d-- > 0;) {
    const Index q = 2 * d, next = 2 * labelled.next_dart[d];
    quarters_[q] = {labelled.tail[d], next};
    quarters_[rot(next)] = {labelled.left_face[d], rot(q, 3)};  // rot onext rot onext is the identity
    first_[labelled.tail[d]] = d;
  }
}

Vertex QuadEdgeGraph::add_vertex() {
  const Index v = vertices_.acquire();
  detail::grown_at(first_, v) = no_index;
  return vertex_at(v);
}

Edge QuadEdgeGraph::link_edge(Corner from, Corner to, Index left_label, Index right_label) {
  const Edge e = edge_at(edges_.acquire());
  const Index q = 4 * e.index();
  detail::grown_at(quarters_, q + 3) = {left_label, q + 1};
  quarters_[q + 2].onext = q + 2;
  quarters_[q + 1] = {right_label, q + 3};
  quarters_[q].onext = q;
  attach(forward_dart(e), from);
  if (to.vertex == from.vertex && to.dart == from.dart) to.dart = forward_dart(e);
  attach(backward_dart(e), to);
  return e;
}

void QuadEdgeGraph::unlink_edge(Edge e) {
  detach(forward_dart(e));
  detach(backward_dart(e));
  edges_.release(e.index());
}

void QuadEdgeGraph::relink_dart(Dart d, Corner to) {
  detach(d);
  attach(d, to);
}

}  // namespace geomlib
