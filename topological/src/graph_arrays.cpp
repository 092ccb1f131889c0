#include "geomlib/topological/detail/graph_arrays.hpp"

#include "geomlib/topological/half_edge_graph.hpp"

namespace geomlib::detail {

void GraphArrays::move_into(EmbeddedPlanarGraph& graph) && {
  if (auto* half_edges = dynamic_cast<HalfEdgeGraph*>(&graph)) {
    half_edges->load_faces(num_faces, boundaries, isolated);
    half_edges->rings_.load(std::move(first), std::move(links));
    half_edges->labels_ = std::move(labels);
    return;
  }
  Embedding embedding{static_cast<Index>(first.size()), num_faces, {}, {}, {}, std::move(isolated)};
  for (auto* darts : {&embedding.tail, &embedding.next_dart, &embedding.left_face})
    assign_large(*darts, links.size(), 0);
  for (std::size_t d = 0; d < links.size(); ++d) {
    embedding.tail[d] = links[d].tail;
    embedding.next_dart[d] = links[d].next;
    embedding.left_face[d] = boundaries[labels[d]].face;
  }
  *this = {};
  graph.assign(std::move(embedding));
}

}  // namespace geomlib::detail
