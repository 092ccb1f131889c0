#pragma once

#include <random>

#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/geometric/planar_subdivision.hpp"

namespace geomlib::testing {

/// Makes random edits on a lattice. Its segments are short, so the faces are large and full of holes and loose ends.
class Scribbler {
 public:
  /// Coordinates are integers from 0 to `size`.
  Scribbler(PlanarSubdivision& plane, int size, unsigned seed) : plane_(plane), size_(size), random_(seed) {}

  /// A point of the lattice, or halfway between some.
  DoublePoint2D query() { return {below(2 * size_ + 5) / 2.0 - 1, below(2 * size_ + 5) / 2.0 - 1}; }

  /// One edit. `growth` out of 100 add something, and `unbounded` out of 100 of those are rays or lines.
  void edit(int growth, int unbounded) {
    if (below(100) < growth) return insert(below(100) < unbounded);
    if (below(4) != 0) {
      if (const Edge e = plane_.num_edges() == 0 ? Edge() : plane_.edge_at(below(plane_.edge_bound()))) {
        plane_.remove_edge(e);
      }
      return;
    }
    for (int tries = 0; tries < 8 && plane_.num_vertices() > 0; ++tries) {
      const Vertex v = plane_.vertex_at(below(plane_.vertex_bound()));
      if (!v || v == plane_.infinite_vertex()) continue;
      if (plane_.degree(v) == 0)
        plane_.remove_vertex(v);
      else if (is_passed_straight(v))
        plane_.merge_edges(v);
    }
  }

 private:
  int below(Index bound) { return static_cast<int>(random_() % bound); }

  void insert(bool unbounded) {
    const XY a{1.0 * below(size_ + 1), 1.0 * below(size_ + 1)}, b{a.x + below(5) - 2, a.y + below(5) - 2};
    if (a == b || below(8) == 0) {
      plane_.insert_point(DoublePoint2D(a));
    } else if (!unbounded) {
      plane_.insert_curve(Segment2D(a, b));
    } else if (below(2) == 0) {
      plane_.insert_curve(Ray2D(a, b));
    } else {
      plane_.insert_curve(Line2D(a, b));
    }
  }

  bool is_passed_straight(Vertex v) const {
    if (plane_.degree(v) != 2) return false;
    const Dart d = plane_.first_dart(v);
    const AnyMonotoneCurve a = plane_.curve(edge_of(d)), b = plane_.curve(edge_of(plane_.next_dart(d)));
    return a->as_linear()->compare_slopes(*b->as_linear()) == Sign::zero;
  }

  PlanarSubdivision& plane_;
  int size_;
  std::mt19937 random_;
};

}  // namespace geomlib::testing
