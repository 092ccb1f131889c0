#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "geomlib/topological/detail/slotted_euler_graph.hpp"

namespace geomlib {

/// An embedded planar graph as its incidence graph, stored in any OrderedGraph. That graph has a node for each vertex,
/// each edge and each boundary of a face. Round the node of an edge come its origin, its right side, its destination
/// and its left side; round the node of a vertex come its edges, in order. It has the bounds of HalfEdgeGraph, at about
/// five times the size.
///
///     Arrangement arrangement(map, {.topology = std::make_unique<IncidenceGraph>()});
class IncidenceGraph final : public detail::SlottedEulerGraph {
 public:
  /// The empty graph, on the given storage, which is cleared, or on a LinkedOrderedGraph.
  explicit IncidenceGraph(std::unique_ptr<OrderedGraph> storage = nullptr);

  /// The incidence graph itself. Nodes of boundaries that are gone stay in it, isolated, to be used again.
  const InspectableOrderedGraph& incidences() const { return *graph_; }
  /// The node that stands for a vertex.
  Vertex node(Vertex v) const { return vertex_nodes_[vertices_.require(v)]; }
  /// The node that stands for an edge.
  Vertex node(Edge e) const { return graph_->origin(ends_[std::size_t{2} * edges_.require(e)]); }
  /// The node that stands for the boundary that a dart belongs to.
  Vertex node(Dart d) const { return graph_->head(side(d)); }

  /// \cond
  Vertex tail(Dart d) const override;
  Dart first_dart(Vertex v) const override;
  Dart next_dart(Dart d) const override { return dart_of(graph_->next_dart(spoke(d))); }
  Dart previous_dart(Dart d) const override { return dart_of(graph_->previous_dart(spoke(d))); }
  std::unique_ptr<EmbeddedPlanarGraph> clone_graph() const override;
  std::size_t memory_bytes() const override;
  /// \endcond

 private:
  IncidenceGraph(const IncidenceGraph& other, const class LinkedOrderedGraph& storage);

  // Every link runs forward from the node of an edge. A dart's spoke is the way from its tail's node to its edge's.
  Dart spoke(Dart d) const { return backward_dart(ends_[checked(d)]); }
  Dart dart_of(Dart spoke) const { return spoke ? dart(dart_of_link_[edge_of(spoke).index()]) : Dart(); }
  Dart side(Dart d) const { return graph_->previous_dart(twin(spoke(d))); }
  Corner inner_corner(Corner c) const { return {node(c.vertex), c.dart ? spoke(c.dart) : Dart()}; }
  Corner boundary_corner(Index label);
  Vertex add_node(Index element);

  Index label(Dart d) const override { return element_of_node_[node(d).index()]; }
  void set_label(Dart d, Index label) override;
  void load_links(Embedding labelled) override;
  Vertex add_vertex() override;
  void drop_vertex(Vertex v) override;
  Edge link_edge(Corner from, Corner to, Index left_label, Index right_label) override;
  void unlink_edge(Edge e) override;
  void relink_dart(Dart d, Corner to) override { graph_->move_dart(spoke(d), inner_corner(to)); }

  std::unique_ptr<OrderedGraph> graph_;
  const class LinkedOrderedGraph* own_ = nullptr;  // the storage, if it is the default one, whose size is known
  std::vector<Vertex> vertex_nodes_, boundary_nodes_;
  std::vector<Edge> ends_;  // for each dart, the link to its tail
  std::vector<Index> element_of_node_, dart_of_link_;
};

}  // namespace geomlib
