#include "triangulation/triangle_view.hpp"

#include <algorithm>

#include "geomlib/combinatorial/error.hpp"

namespace geomlib::detail {
namespace {

bool is_empty_triangle(const InspectablePlanarSubdivision& s, Dart d) {
  const Face f = s.left_face(d);
  const Dart second = s.next_in_face(d), third = s.next_in_face(second);
  return third != d && s.next_in_face(third) == d && s.num_boundaries(f) == 1 && s.num_isolated_vertices(f) == 0;
}

}  // namespace

TriangleView::TriangleView(const InspectablePlanarSubdivision& triangles)
    : s_(&triangles), outside_(triangles.outer_face().index()) {
  if (triangles.infinite_vertex()) throw Unsupported("a walk among triangles takes no unbounded edge");
}

void TriangleView::require_triangle(Index d) const {
  for (const Index side : {d, next(d), previous(d)}) {
    const Edge e(side / 2);
    if (s_->curve(e)->as_linear() == nullptr)
      throw Unsupported("the walk came to " + to_string(e) + ", which is curved");
  }
  if (!is_empty_triangle(*s_, Dart(d))) {
    throw Unsupported("the walk came to " + to_string(Face(face(d))) + ", which is no triangle");
  }
}

bool is_convex_triangulation(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester) {
  const InspectablePlanarSubdivision& s = subdivision;
  const Face outer = s.outer_face();
  if (s.infinite_vertex() || s.num_faces() < 2 || s.num_boundaries(outer) != 1 || s.num_isolated_vertices(outer) != 0) {
    return false;
  }
  const auto is_triangle = [&](Face f) { return f == outer || is_empty_triangle(s, s.boundary(f, 0)); };
  // The outline runs clockwise. If it never turns left or back, it is that of a convex polygon.
  const auto is_convex_side = [&](Dart d) {
    const AnyPoint from = s.point(s.tail(d)), corner = s.point(s.head(d)), to = s.point(s.head(s.next_in_face(d)));
    return s.right_face(d) != outer && tester.left_right_turn(from, corner, to) != Sign::positive;
  };
  return std::ranges::all_of(s.faces(), is_triangle) && s.is_straight() &&
         std::ranges::all_of(s.darts(outer), is_convex_side);
}

}  // namespace geomlib::detail
