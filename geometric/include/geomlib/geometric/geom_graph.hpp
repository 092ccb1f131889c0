#pragma once

#include "geomlib/combinatorial/graph.hpp"
#include "geomlib/geometric/curve.hpp"

namespace geomlib {

/// A graph, read-only, with a point for each vertex and an x-monotone curve for each edge. What it lends stays valid
/// while that vertex or edge exists.
///
/// All unbounded edges end at one extra vertex, which has no point. A line is a loop there.
///
///     for (Edge e : subdivision.edges()) use(subdivision.point(subdivision.origin(e)), subdivision.curve(e));
class InspectableGeomGraph2D : public virtual InspectableGraph, public GeomObject2D {
 public:
  /// The point of a vertex; nothing for the infinite vertex.
  virtual AnyPoint point(Vertex v) const = 0;

  /// The curve that the edge runs along. The edge is the part between its two vertices, and the curve may go on
  /// beyond them: a piece of an input segment gives that whole segment. By default, the segment between the vertices.
  virtual AnyMonotoneCurve curve(Edge e) const;

  /// The vertex where the unbounded edges end, or none if all edges are bounded.
  virtual Vertex infinite_vertex() const { return {}; }

  /// The edge's dart that runs from left to right. The default compares the two points, and takes an unbounded edge to
  /// run forward from left to right.
  virtual Dart rightward_dart(Edge e) const;

  /// Whether all edges are straight. O(edges) by default.
  virtual bool is_straight() const;

  /// A box that holds all points and all bounded edges. O(size) by default.
  Box box() const override;

  /// A box that holds the edge, from the boxes of its ends.
  Box edge_box(Edge e) const;
  /// The left or right end of the edge.
  Vertex end_vertex(Edge e, Direction which) const {
    return which == Direction::left ? tail(rightward_dart(e)) : head(rightward_dart(e));
  }
};

/// Just the part of `graph.curve(e)` that lies between the edge's vertices. It may borrow from the graph. A part of a
/// curve that is not straight can be compared with straight curves and with other such parts.
AnyMonotoneCurve edge_curve(const InspectableGeomGraph2D& graph, Edge e);

/// A graph drawn in the plane that can be edited. Its edges may cross, and its vertices may coincide. An edit throws
/// InvalidHandle if it is given a vertex or edge that is not there.
class GeomGraph2D : public virtual InspectableGeomGraph2D, public virtual Container {
 public:
  /// Adds an isolated vertex. Without a point it is the infinite vertex; a second one is refused with InvalidEdit.
  virtual Vertex insert_vertex(const AnyPoint& point) = 0;
  /// Removes a vertex and its edges.
  virtual void remove_vertex(Vertex v) = 0;
  /// Adds an undirected edge along a curve, or, without one, along the segment between the vertices. An unbounded edge
  /// runs from left to right. Throws InvalidEdit unless the vertices are two distinct places on the curve.
  virtual Edge insert_edge(Vertex origin, Vertex destination, const AnyMonotoneCurve& curve = {}) = 0;
  /// Removes an edge but not its ends.
  virtual void remove_edge(Edge e) = 0;
  /// Makes an edge directed, from its origin to its destination, or undirected.
  virtual void set_directed(Edge e, bool directed) = 0;
};

}  // namespace geomlib
