// Each step trusts only what the steps before it have shown, so a broken graph cannot make a check hang.
#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>
#include <vector>

#include "checking/fault.hpp"
#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/topological/face_map.hpp"

namespace geomlib {
namespace checking {
namespace {

template <class At>
void check_indices(const char* plural, Index bound, std::size_t claimed, At at) {
  std::size_t count = 0;
  for (Index i = 0; i < bound; ++i) {
    const auto handle = at(i);
    require(!handle || handle.index() == i, "index ", i, " gives ", handle);
    if (handle) ++count;
  }
  require(count == claimed, "the graph claims ", claimed, " ", plural, " but lists ", count);
}

template <class Visit>
void for_each_dart(const InspectableGraph& graph, Visit visit) {
  for (const Edge e : graph.edges()) {
    visit(forward_dart(e));
    visit(backward_dart(e));
  }
}

void check_vertex_cycles(const InspectableGraph& graph) {
  for_each_dart(graph, [&](Dart d) {
    require(graph.has(graph.tail(d)), d, " leaves ", graph.tail(d), ", which is not in the graph");
  });
  DartMap<bool> seen(graph);
  std::vector<Neighbour> claimed, expected;
  for (const Vertex v : graph.vertices()) {
    std::size_t degree = 0;
    expected.clear();
    const Dart first = graph.first_dart(v);
    for (Dart d = first; first && (degree == 0 || d != first); d = graph.next_dart(d), ++degree) {
      require(graph.has(edge_of(d)), "round ", v, " comes ", d, ", which is not in the graph");
      require(graph.tail(d) == v, "round ", v, " comes ", d, ", which leaves ", graph.tail(d));
      require(!seen[d], "round ", v, ", next_dart repeats ", d, " and never returns to the first");
      seen[d] = true;
      if (graph.may_follow(d)) expected.push_back({d, graph.head(d)});
    }
    require(graph.degree(v) == degree, v, " has ", degree, " darts, but degree gives ", graph.degree(v));
    claimed.clear();
    graph.out_neighbours(v, claimed);
    const auto same = [](Neighbour a, Neighbour b) { return a.dart == b.dart && a.vertex == b.vertex; };
    require(std::ranges::equal(claimed, expected, same), "out_neighbours disagrees with the darts of ", v);
  }
  for_each_dart(graph, [&](Dart d) { require(seen[d], d, " is missing from the cycle round ", graph.tail(d)); });
}

void check_face_lists(const InspectableEmbeddedPlanarGraph& graph) {
  for_each_dart(graph, [&](Dart d) {
    const Dart next = graph.next_dart(d);
    require(graph.previous_dart(next) == d, "previous_dart does not undo next_dart at ", d);
    require(graph.next_in_face(twin(next)) == d, "next_in_face disagrees with next_dart at ", twin(next));
  });
  DartMap<bool> walked(graph);
  VertexMap<bool> listed(graph);
  for (const Face f : graph.faces()) {
    for (Index i = 0; i < graph.num_boundaries(f); ++i) {
      const Dart first = graph.boundary(f, i);
      require(graph.has(edge_of(first)), f, " is bounded by ", first, ", which is not in the graph");
      require(!walked[first], f, " lists the boundary of ", first, ", which was listed before");
      for (const Dart d : graph.boundary_darts(first)) {
        require(graph.left_face(d) == f, d, " is on a boundary of ", f, ", but has ", graph.left_face(d),
                " on its left");
        walked[d] = true;
      }
      const Dart second = graph.next_in_face(first);
      require(
          graph.boundary_starting_at(first) == i && (second == first || graph.boundary_starting_at(second) == no_index),
          "boundary_starting_at disagrees with boundary ", i, " of ", f);
    }
    for (const Vertex v : graph.isolated_vertices(f)) {
      require(graph.has(v) && !graph.first_dart(v), f, " lists ", v, ", which is not an isolated vertex");
      require(!listed[v], v, " is listed twice as isolated");
      require(graph.surrounding_face(v) == f, v, " is listed by ", f, " but names ", graph.surrounding_face(v));
      listed[v] = true;
    }
  }
  for_each_dart(graph, [&](Dart d) { require(walked[d], "no face lists the boundary of ", d); });
  for (const Vertex v : graph.vertices()) require(listed[v] || graph.first_dart(v), "no face lists the isolated ", v);
}

/// A rotation system is planar if each component has V - E + boundaries = 2. The components then fit together in the
/// plane if they and the faces, joined where they touch, form a tree.
void check_planarity(const InspectableEmbeddedPlanarGraph& graph) {
  const std::size_t first_face = graph.vertex_bound();
  boost::disjoint_sets_with_storage<> sets(first_face + graph.face_bound());
  const auto set_of = [&](Vertex v) { return sets.find_set(std::size_t{v.index()}); };
  for (const Edge e : graph.edges()) sets.union_set(set_of(graph.origin(e)), set_of(graph.destination(e)));

  std::vector<long> euler(first_face);
  for (const Vertex v : graph.vertices()) euler[set_of(v)] += graph.first_dart(v) ? 1 : 2;
  for (const Edge e : graph.edges()) --euler[set_of(graph.origin(e))];
  for (const Face f : graph.faces()) {
    for (const Dart d : graph.boundaries(f)) ++euler[set_of(graph.tail(d))];
  }
  for (const Vertex v : graph.vertices()) {
    require(euler[set_of(v)] == 2, "the component of ", v, " is not planar in this order of darts");
  }

  const auto set_of_face = [&](Face f) { return sets.find_set(first_face + f.index()); };
  for (const Face f : graph.faces()) {
    for (const Dart d : graph.boundaries(f)) {
      require(set_of_face(f) != set_of(graph.tail(d)), f, " cannot have the boundary of ", d,
              ": it already touches that component, itself or through other faces");
      sets.union_set(set_of_face(f), set_of(graph.tail(d)));
    }
  }
  const Face first = *graph.faces().begin();
  for (const Face f : graph.faces()) {
    require(set_of_face(f) == set_of_face(first), "no path across edges leads from ", f, " to ", first);
  }
}

}  // namespace
}  // namespace checking

Verdict check_graph(const InspectableGraph& graph) {
  return checking::verdict_of([&] {
    checking::check_indices("vertices", graph.vertex_bound(), graph.num_vertices(),
                            [&](Index i) { return graph.vertex_at(i); });
    checking::check_indices("edges", graph.edge_bound(), graph.num_edges(), [&](Index i) { return graph.edge_at(i); });
    checking::check_vertex_cycles(graph);
  });
}

Verdict check_embedding(const InspectableEmbeddedPlanarGraph& graph) {
  return checking::verdict_of([&] {
    checking::require(check_graph(graph));
    checking::check_indices("faces", graph.face_bound(), graph.num_faces(), [&](Index i) { return graph.face_at(i); });
    checking::require(graph.num_faces() > 0, "the graph has no face");
    checking::check_face_lists(graph);
    checking::check_planarity(graph);
  });
}

}  // namespace geomlib
