#include "geomlib/algorithms/checking/delaunay_checker.hpp"

#include "geomlib/algorithms/checking/checkers.hpp"

namespace geomlib {
namespace {

Verdict check_hull(const InspectablePlanarSubdivision& s, const GeomTester2D& tester) {
  const Face outer = s.outer_face();
  if (s.num_boundaries(outer) + s.num_isolated_vertices(outer) > 1) return {"the vertices are not all joined", outer};
  for (const Dart d : s.darts(outer)) {
    const Vertex corner = s.head(d), next = s.head(s.next_in_face(d));
    if (tester.left_right_turn(s.point(s.tail(d)), s.point(corner), s.point(next)) == Sign::positive) {
      return {"the outline is not convex at " + to_string(corner), corner};
    }
  }
  return {};
}

bool is_plain_triangle(const InspectablePlanarSubdivision& s, Face f) {
  if (s.num_boundaries(f) != 1 || s.num_isolated_vertices(f) != 0) return false;
  const Dart d = s.boundary(f, 0);
  return s.next_in_face(s.next_in_face(s.next_in_face(d))) == d;
}

}  // namespace

Verdict check_delaunay(const InspectablePlanarSubdivision& subdivision, const std::function<bool(Edge)>& is_constrained,
                       const GeomTester2D& tester) {
  const InspectablePlanarSubdivision& s = subdivision;
  if (Verdict verdict = check_subdivision(s, tester); !verdict) return verdict;
  if (s.infinite_vertex() || !s.is_straight()) return {"an edge is curved or unbounded"};
  if (Verdict verdict = check_hull(s, tester); !verdict) return verdict;
  for (const Face f : s.faces()) {
    if (f != s.outer_face() && !is_plain_triangle(s, f)) return {to_string(f) + " is no triangle", f};
  }

  for (const Edge e : s.edges()) {
    const Dart d = forward_dart(e);
    if (s.left_face(d) == s.outer_face() || s.right_face(d) == s.outer_face()) continue;
    if (is_constrained && is_constrained(e)) continue;
    const Vertex left = s.head(s.next_in_face(d)), right = s.head(s.next_in_face(twin(d)));
    if (tester.in_circle(s.point(s.tail(d)), s.point(s.head(d)), s.point(left), s.point(right)) == Sign::positive) {
      return {to_string(e) + " is not Delaunay: " + to_string(right) + " is inside the circle of " +
                  to_string(s.left_face(d)),
              e};
    }
  }
  return {};
}

Verdict check_delaunay(const Triangulation& triangulation) {
  return check_delaunay(triangulation, [&](Edge e) { return triangulation.is_constrained(e); });
}

}  // namespace geomlib
