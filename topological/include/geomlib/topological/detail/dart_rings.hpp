#pragma once

#include <cstddef>
#include <vector>

#include "geomlib/combinatorial/detail/slots.hpp"
#include "geomlib/combinatorial/detail/tight_vector.hpp"
#include "geomlib/topological/ordered_graph.hpp"

namespace geomlib::detail {

/// The darts round each vertex as a doubly linked ring. The edits are OrderedGraph's, without the checks.
class DartRings {
 public:
  /// A dart's vertex, and its neighbours counterclockwise and clockwise round that.
  struct Links {
    Index tail = no_index, next = no_index, previous = no_index;
  };

  const Slots& vertices() const { return vertices_; }
  const Slots& edges() const { return edges_; }
  Vertex tail(Dart d) const { return vertices_.handle<Vertex>(links_[checked(d)].tail); }
  Dart first(Vertex v) const { return dart(first_[vertices_.check(v)]); }
  Dart next(Dart d) const { return dart(links_[checked(d)].next); }
  Dart previous(Dart d) const { return dart(links_[checked(d)].previous); }
  Index checked(Dart d) const {
    edges_.check(edge_of(d));
    return d.index();
  }

  /// Replaces everything, by each dart's tail and next dart.
  void load(Index num_vertices, const std::vector<Index>& tail, const std::vector<Index>& next);
  /// Replaces everything, by each vertex's first dart and each dart's links.
  void load(TightVector<Index> first, TightVector<Links> links);
  Vertex add_vertex();
  void drop_vertex(Vertex v) { vertices_.release(v.index()); }
  Edge add_edge(Corner from, Corner to);
  void drop_edge(Edge e);
  void move_dart(Dart d, Corner to);
  std::size_t memory_bytes() const;

 private:
  void link(Index d, Corner corner);
  void unlink(Index d);
  Dart dart(Index d) const { return Dart(d, d == no_index ? 0 : edges_.stamp(d / 2)); }

  Slots vertices_{"vertex"}, edges_{"edge"};
  TightVector<Index> first_;  // for each vertex
  TightVector<Links> links_;  // for each dart
};

}  // namespace geomlib::detail
