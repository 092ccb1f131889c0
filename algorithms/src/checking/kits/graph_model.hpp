#pragma once

#include <algorithm>
#include <map>
#include <vector>

#include "checking/kits/trial.hpp"
#include "geomlib/topological/ordered_graph.hpp"

namespace geomlib::checking {

/// An ordered graph in the plainest form. It keeps the handles that the graph under test gave out.
struct GraphModel {
  std::map<Vertex, std::vector<Dart>> rings;
  std::map<Dart, Vertex> tails;

  void add_vertex(Vertex v) {
    require(v && !rings.contains(v), "the new vertex is ", v, ", which is not free");
    rings[v];
  }
  void add_edge(Edge e, Corner from, Corner to) {
    require(e && !tails.contains(forward_dart(e)), "the new edge is ", e, ", which is not free");
    link(forward_dart(e), from);
    if (from.vertex == to.vertex && from.dart == to.dart) to.dart = forward_dart(e);
    link(backward_dart(e), to);
  }
  void remove_edge(Edge e) {
    unlink(forward_dart(e));
    unlink(backward_dart(e));
  }
  void link(Dart d, Corner c) {
    auto& ring = rings.at(c.vertex);
    ring.insert(c.dart ? std::ranges::find(ring, c.dart) + 1 : ring.end(), d);
    tails[d] = c.vertex;
  }
  void unlink(Dart d) {
    std::erase(rings.at(tails.at(d)), d);
    tails.erase(d);
  }
  Dart next(Dart d) const {
    const auto& ring = rings.at(tails.at(d));
    return d == ring.back() ? ring.front() : *(std::ranges::find(ring, d) + 1);
  }

  Vertex any_vertex(Dice& dice) const { return dice.pick(rings).first; }
  Dart any_dart(Dice& dice) const { return dice.pick(tails).first; }
  Corner any_corner(Dice& dice) const {
    const auto [v, ring] = dice.pick(rings);
    return {v, ring.empty() ? Dart() : dice.pick(ring)};
  }

  /// Requires that a graph, which has passed `check_graph`, is this one.
  void compare(const InspectableGraph& graph, bool ordered) const {
    require(graph.num_vertices() == rings.size(), "there are ", graph.num_vertices(), " vertices, not ", rings.size());
    require(graph.num_edges() == tails.size() / 2, "there are ", graph.num_edges(), " edges, not ", tails.size() / 2);
    for (const auto& [v, ring] : rings) {
      require(graph.has(v), v, " is gone");
      require(graph.degree(v) == ring.size(), v, " has the degree ", graph.degree(v), ", not ", ring.size());
    }
    for (const auto& [d, v] : tails) {
      require(graph.has(edge_of(d)), edge_of(d), " is gone");
      require(graph.tail(d) == v, d, " leaves ", graph.tail(d), ", not ", v);
      require(!ordered || graph.next_dart(d) == next(d), "after ", d, " comes ", graph.next_dart(d), ", not ", next(d));
    }
  }
};

inline std::string corner_text(Corner c) { return '{' + text(c.vertex) + ", " + text(c.dart) + '}'; }

}  // namespace geomlib::checking
