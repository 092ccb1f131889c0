#include "geomlib/topological/incidence_graph.hpp"

#include <utility>

#include "geomlib/topological/linked_ordered_graph.hpp"

namespace geomlib {

IncidenceGraph::IncidenceGraph(std::unique_ptr<OrderedGraph> storage) : graph_(std::move(storage)) {
  if (graph_) {
    graph_->clear();
  } else {
    auto own = std::make_unique<LinkedOrderedGraph>();
    own_ = own.get();
    graph_ = std::move(own);
  }
}

IncidenceGraph::IncidenceGraph(const IncidenceGraph& other, const LinkedOrderedGraph& storage)
    : SlottedEulerGraph(other),
      vertex_nodes_(other.vertex_nodes_),
      boundary_nodes_(other.boundary_nodes_),
      ends_(other.ends_),
      element_of_node_(other.element_of_node_),
      dart_of_link_(other.dart_of_link_) {
  auto own = std::make_unique<LinkedOrderedGraph>(storage);
  own_ = own.get();
  graph_ = std::move(own);
}

std::unique_ptr<EmbeddedPlanarGraph> IncidenceGraph::clone_graph() const {
  if (own_ == nullptr) return EmbeddedPlanarGraph::clone_graph();  // a user's storage cannot be copied
  return std::make_unique<IncidenceGraph>(IncidenceGraph(*this, *own_));
}

Vertex IncidenceGraph::tail(Dart d) const {
  return vertices_.handle<Vertex>(element_of_node_[graph_->tail(spoke(d)).index()]);
}

Dart IncidenceGraph::first_dart(Vertex v) const {
  return dart_of(graph_->first_dart(vertex_nodes_[vertices_.check(v)]));
}

std::size_t IncidenceGraph::memory_bytes() const {
  if (own_ == nullptr) return 0;
  return SlottedEulerGraph::memory_bytes() + own_->memory_bytes() +
         detail::capacity_bytes(vertex_nodes_, boundary_nodes_, ends_, element_of_node_, dart_of_link_);
}

Vertex IncidenceGraph::add_node(Index element) {
  const Vertex added = graph_->insert_vertex();
  detail::grown_at(element_of_node_, added.index()) = element;
  return added;
}

Corner IncidenceGraph::boundary_corner(Index label) {
  Vertex& boundary_node = detail::grown_at(boundary_nodes_, label);
  if (!boundary_node) boundary_node = add_node(label);
  return {boundary_node, graph_->first_dart(boundary_node)};
}

void IncidenceGraph::set_label(Dart d, Index label) {
  if (this->label(d) != label) graph_->move_dart(twin(side(d)), boundary_corner(label));
}

void IncidenceGraph::load_links(Embedding labelled) {
  graph_->clear();
  boundary_nodes_.clear();
  vertices_.reset();
  edges_.reset();
  for (Index v = 0; v < labelled.num_vertices; ++v) add_vertex();
  const auto any_corner = [&](Index v) { return Corner{Vertex(v), first_dart(Vertex(v))}; };
  const auto num_darts = static_cast<Index>(labelled.tail.size());
  for (Index d = 0; d < num_darts; d += 2) {
    link_edge(any_corner(labelled.tail[d]), any_corner(labelled.tail[d + 1]), labelled.left_face[d],
              labelled.left_face[d + 1]);
  }
  for (const Vertex v : vertices()) {
    const Dart first = first_dart(v);
    for (Dart d = first; d && labelled.next_dart[d.index()] != first.index(); d = next_dart(d)) {
      relink_dart(Dart(labelled.next_dart[d.index()]), {v, d});
    }
  }
}

Vertex IncidenceGraph::add_vertex() {
  const Index v = vertices_.acquire();
  detail::grown_at(vertex_nodes_, v) = add_node(v);
  return vertex_at(v);
}

void IncidenceGraph::drop_vertex(Vertex v) {
  graph_->remove_vertex(node(v));
  vertices_.release(v.index());
}

Edge IncidenceGraph::link_edge(Corner from, Corner to, Index left_label, Index right_label) {
  const Edge e = edge_at(edges_.acquire());
  Corner hub{add_node(e.index()), {}};
  const auto add_link = [&](Corner target) {
    hub.dart = forward_dart(graph_->insert_edge_at(hub, target));
    return edge_of(hub.dart);
  };
  const auto add_end = [&](Dart d, Corner corner) {
    const Edge link = add_link(inner_corner(corner));
    detail::grown_at(ends_, d.index()) = link;
    detail::grown_at(dart_of_link_, link.index()) = d.index();
  };
  add_end(forward_dart(e), from);
  add_link(boundary_corner(right_label));
  if (to.vertex == from.vertex && to.dart == from.dart) to.dart = forward_dart(e);
  add_end(backward_dart(e), to);
  add_link(boundary_corner(left_label));
  return e;
}

void IncidenceGraph::unlink_edge(Edge e) {
  graph_->remove_vertex(node(e));
  edges_.release(e.index());
}

}  // namespace geomlib
