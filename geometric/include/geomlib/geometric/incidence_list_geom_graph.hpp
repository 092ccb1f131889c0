#pragma once

#include <cstddef>
#include <deque>
#include <vector>

#include "geomlib/combinatorial/incidence_list_graph.hpp"
#include "geomlib/geometric/geom_graph.hpp"

namespace geomlib {

/// A GeomGraph2D on an IncidenceListGraph, with the same bounds. What is given as borrowed stays borrowed.
///
///     IncidenceListGeomGraph2D roads;
///     Vertex a = roads.insert_vertex(IntegerPoint2D(0, 0)), b = roads.insert_vertex(DoublePoint2D(2.5, 1));
///     roads.insert_edge(a, b);
class IncidenceListGeomGraph2D final : public GeomGraph2D {
 public:
  /// \cond
  Index vertex_bound() const override { return graph_.vertex_bound(); }
  Index edge_bound() const override { return graph_.edge_bound(); }
  Vertex vertex_at(Index index) const override { return graph_.vertex_at(index); }
  Edge edge_at(Index index) const override { return graph_.edge_at(index); }
  std::size_t num_vertices() const override { return graph_.num_vertices(); }
  std::size_t num_edges() const override { return graph_.num_edges(); }
  Vertex tail(Dart d) const override { return graph_.tail(d); }
  Dart first_dart(Vertex v) const override { return graph_.first_dart(v); }
  Dart next_dart(Dart d) const override { return graph_.next_dart(d); }
  bool is_directed(Edge e) const override { return graph_.is_directed(e); }
  std::size_t degree(Vertex v) const override { return graph_.degree(v); }
  void out_neighbours(Vertex v, std::vector<Neighbour>& neighbours) const override {
    graph_.out_neighbours(v, neighbours);
  }
  AnyPoint point(Vertex v) const override;
  AnyMonotoneCurve curve(Edge e) const override;
  Vertex infinite_vertex() const override { return infinite_; }

  void clear() override;
  Vertex insert_vertex(const AnyPoint& point) override;
  void remove_vertex(Vertex v) override;
  Edge insert_edge(Vertex origin, Vertex destination, const AnyMonotoneCurve& curve = {}) override;
  void remove_edge(Edge e) override { graph_.remove_edge(e); }
  void set_directed(Edge e, bool directed) override { graph_.set_directed(e, directed); }
  /// \endcond

 private:
  IncidenceListGraph graph_;
  std::deque<AnyPoint> points_;
  std::deque<AnyMonotoneCurve> curves_;  // nothing for a plain segment
  Vertex infinite_;
};

}  // namespace geomlib
