#pragma once

#include <cstddef>
#include <vector>

#include "geomlib/combinatorial/container.hpp"

namespace geomlib {

/// A vertex of a graph.
using Vertex = Handle<struct VertexTag>;
/// An edge of a graph.
using Edge = Handle<struct EdgeTag>;
/// An edge seen from one of its ends, also known as a half-edge. Edge i has the darts 2i, forward, and 2i + 1.
using Dart = Handle<struct DartTag>;

/// The dart that runs the way its edge does.
constexpr Dart forward_dart(Edge e) { return Dart(2 * e.index(), e.stamp()); }
/// The dart that runs against its edge.
constexpr Dart backward_dart(Edge e) { return Dart(2 * e.index() + 1, e.stamp()); }
/// The other dart of the same edge.
constexpr Dart twin(Dart d) { return Dart(d.index() ^ 1U, d.stamp()); }
/// The edge of a dart.
constexpr Edge edge_of(Dart d) { return Edge(d.index() / 2, d.stamp()); }
/// Whether the dart runs the way its edge does.
constexpr bool is_forward(Dart d) { return d.index() % 2 == 0; }

/// One step from a vertex.
struct Neighbour {
  Dart dart;      ///< The way there.
  Vertex vertex;  ///< The dart's head.
};

/// A graph, read-only, with directed and undirected edges, loops and parallel edges. Its positions are its vertices.
///
///     for (Vertex v : graph.vertices())
///       for (Dart d : graph.darts(v)) visit(v, graph.head(d));
///
/// A representation implements five methods. One that leaves indices unused also overrides `vertex_at`, `edge_at`,
/// `num_vertices` and `num_edges`.
class InspectableGraph : public virtual InspectablePositionalContainer<Vertex> {
 public:
  /// Every vertex index is below this.
  virtual Index vertex_bound() const = 0;
  /// Every edge index is below this.
  virtual Index edge_bound() const = 0;
  /// The vertex that the dart leaves.
  virtual Vertex tail(Dart d) const = 0;
  /// Some dart that leaves v, or none if v is isolated.
  virtual Dart first_dart(Vertex v) const = 0;
  /// The next dart that leaves the same vertex. The darts of a vertex form one cycle.
  virtual Dart next_dart(Dart d) const = 0;

  /// The vertex with this index below the bound, or none if the index is unused.
  virtual Vertex vertex_at(Index index) const { return Vertex(index); }
  /// The edge with this index below the bound, or none if the index is unused.
  virtual Edge edge_at(Index index) const { return Edge(index); }
  /// The number of vertices.
  virtual std::size_t num_vertices() const { return vertex_bound(); }
  /// The number of edges.
  virtual std::size_t num_edges() const { return edge_bound(); }
  /// Whether the edge may be followed only from its origin to its destination. By default it is undirected.
  virtual bool is_directed(Edge e) const;
  /// The number of darts that leave v; a loop counts twice. O(degree) by default.
  virtual std::size_t degree(Vertex v) const;
  /// Appends the darts that may be followed from v, with their heads, in the order of `darts(v)`. Searches use it, so a
  /// representation that can do better than one virtual call a step overrides it.
  virtual void out_neighbours(Vertex v, std::vector<Neighbour>& neighbours) const;

  using InspectablePositionalContainer::has;
  /// Whether the edge is there.
  bool has(Edge e) const { return e.index() < edge_bound() && detail::names(e, edge_at(e.index())); }
  /// Whether the dart is forward or its edge is undirected.
  bool may_follow(Dart d) const { return is_forward(d) || !is_directed(edge_of(d)); }
  /// The vertex that the dart enters.
  Vertex head(Dart d) const { return tail(twin(d)); }
  /// The tail of the edge's forward dart.
  Vertex origin(Edge e) const { return tail(forward_dart(e)); }
  /// The head of the edge's forward dart.
  Vertex destination(Edge e) const { return tail(backward_dart(e)); }

  /// All vertices, by ascending index.
  auto vertices() const { return Range(detail::SlotCursor<Self, &Self::vertex_at>(*this, vertex_bound())); }
  /// All edges, by ascending index.
  auto edges() const { return Range(detail::SlotCursor<Self, &Self::edge_at>(*this, edge_bound())); }
  /// The darts that leave v.
  auto darts(Vertex v) const { return Range(detail::LinkCursor<Self, Dart, &Self::next_dart>(*this, first_dart(v))); }
  /// The edges of `darts(v)`.
  auto incident_edges(Vertex v) const {
    return Range(detail::MappedCursor<detail::LinkCursor<Self, Dart, &Self::next_dart>, edge_of>(*this, first_dart(v)));
  }

  std::size_t size() const final { return num_vertices(); }
  Index position_bound() const final { return vertex_bound(); }
  Vertex position_at(Index index) const final { return vertex_at(index); }

 private:
  using Self = InspectableGraph;
};

/// A graph that can be edited freely. An edit throws InvalidHandle if it is given a vertex or edge that is not there.
class Graph : public virtual InspectableGraph, public virtual Container {
 public:
  /// Adds an isolated vertex.
  virtual Vertex insert_vertex() = 0;
  /// Removes a vertex and its edges.
  virtual void remove_vertex(Vertex v) = 0;
  /// Adds an undirected edge.
  virtual Edge insert_edge(Vertex origin, Vertex destination) = 0;
  /// Removes an edge but not its ends.
  virtual void remove_edge(Edge e) = 0;
  /// Makes an edge directed, from its origin to its destination, or undirected.
  virtual void set_directed(Edge e, bool directed) = 0;

  /// Adds a directed edge.
  Edge insert_directed_edge(Vertex origin, Vertex destination);
};

}  // namespace geomlib
