#pragma once

#include <cstddef>
#include <vector>

#include "geomlib/topological/detail/slotted_euler_graph.hpp"

namespace geomlib {

/// An embedded planar graph as Guibas and Stolfi's quad-edges. Each edge has four quarters: its two darts and the two
/// of its dual. A quarter knows only its origin and the next quarter round it, and every edit is made of splices. It
/// has the bounds and the size of HalfEdgeGraph.
///
///     Arrangement arrangement(map, {.topology = std::make_unique<QuadEdgeGraph>()});
class QuadEdgeGraph final : public detail::SlottedEulerGraph {
 public:
  /// \cond
  Vertex tail(Dart d) const override { return vertices_.handle<Vertex>(quarters_[quarter(d)].origin); }
  Dart first_dart(Vertex v) const override { return dart(first_[vertices_.check(v)]); }
  Dart next_dart(Dart d) const override { return dart(onext(quarter(d)) / 2); }
  Dart previous_dart(Dart d) const override { return dart(oprev(quarter(d)) / 2); }
  std::unique_ptr<EmbeddedPlanarGraph> clone_graph() const override;
  std::size_t memory_bytes() const override;
  /// \endcond

 private:
  // Edge e has the quarters 4e to 4e + 3, each a quarter turn counterclockwise from the one before. The even ones are
  // darts. The origin of an odd one is a boundary.
  struct Quarter {
    Index origin;
    Index onext;
  };
  static Index rot(Index q, Index turns = 1) { return (q & ~3U) | ((q + turns) & 3U); }
  Index quarter(Dart d) const { return 2 * checked(d); }
  Index onext(Index q) const { return quarters_[q].onext; }
  Index oprev(Index q) const { return rot(onext(rot(q))); }
  void splice(Index a, Index b);
  void attach(Dart d, Corner corner);
  void detach(Dart d);

  Index label(Dart d) const override { return quarters_[rot(quarter(d), 3)].origin; }
  void set_label(Dart d, Index label) override { quarters_[rot(quarter(d), 3)].origin = label; }
  void load_links(Embedding labelled) override;
  Vertex add_vertex() override;
  void drop_vertex(Vertex v) override { vertices_.release(v.index()); }
  Edge link_edge(Corner from, Corner to, Index left_label, Index right_label) override;
  void unlink_edge(Edge e) override;
  void relink_dart(Dart d, Corner to) override;

  std::vector<Quarter> quarters_;
  std::vector<Index> first_;  // for each vertex, a dart
};

}  // namespace geomlib
