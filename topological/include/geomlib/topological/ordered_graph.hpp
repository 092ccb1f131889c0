#pragma once

#include "geomlib/combinatorial/graph.hpp"

namespace geomlib {

/// A graph, read-only, in which the order of the darts round each vertex has a meaning: `next_dart` turns
/// counterclockwise.
///
///     Dart clockwise = subdivision.previous_dart(subdivision.first_dart(v));
class InspectableOrderedGraph : public virtual InspectableGraph {
 public:
  /// The next dart clockwise round the same vertex. O(degree) by default.
  virtual Dart previous_dart(Dart d) const;
};

/// A place where a new edge can meet a vertex: the angle that starts at `dart` and turns counterclockwise.
struct Corner {
  Vertex vertex;  ///< The corner's tip.
  Dart dart;      ///< A dart that leaves the vertex; none if the vertex is isolated.
};

/// An ordered graph that can be edited freely; it need not stay planar. A corner whose dart does not leave its vertex
/// is refused with InvalidEdit.
class OrderedGraph : public virtual InspectableOrderedGraph, public virtual Graph {
 public:
  /// Adds an undirected edge whose darts come next after those of the two corners. If the corners are the same, the
  /// backward dart comes next after the forward one.
  virtual Edge insert_edge_at(Corner from, Corner to) = 0;
  /// Takes the dart from its tail and puts it into a corner, which must not be the dart's own.
  virtual void move_dart(Dart d, Corner to) = 0;
};

}  // namespace geomlib
