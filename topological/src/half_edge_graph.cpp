#include "geomlib/topological/half_edge_graph.hpp"

namespace geomlib {

std::unique_ptr<EmbeddedPlanarGraph> HalfEdgeGraph::clone_graph() const {
  return std::make_unique<HalfEdgeGraph>(*this);
}

std::size_t HalfEdgeGraph::memory_bytes() const {
  return EulerGraph::memory_bytes() + rings_.memory_bytes() + detail::allocated_bytes(labels_);
}

void HalfEdgeGraph::load_links(Embedding labelled) {
  rings_.load(labelled.num_vertices, labelled.tail, labelled.next_dart);
  labels_ = detail::TightVector<Index>(labelled.left_face.begin(), labelled.left_face.end());
}

Edge HalfEdgeGraph::link_edge(Corner from, Corner to, Index left_label, Index right_label) {
  const Edge e = rings_.add_edge(from, to);
  detail::grown_at(labels_, backward_dart(e).index()) = right_label;
  labels_[forward_dart(e).index()] = left_label;
  return e;
}

}  // namespace geomlib
