#include "geomlib/geometric/geom_graph.hpp"

#include <algorithm>

#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib {

AnyMonotoneCurve InspectableGeomGraph2D::curve(Edge e) const {
  return Segment2D::borrowing(point(origin(e)), point(destination(e)));
}

Dart InspectableGeomGraph2D::rightward_dart(Edge e) const {
  const AnyPoint from = point(origin(e)), to = point(destination(e));
  return from && to && exact_tester().compare_xy(from, to) == Sign::positive ? backward_dart(e) : forward_dart(e);
}

bool InspectableGeomGraph2D::is_straight() const {
  const auto all = edges();
  return std::all_of(all.begin(), all.end(), [this](Edge e) { return curve(e)->as_linear() != nullptr; });
}

Box InspectableGeomGraph2D::box() const {
  Box box = Box::empty();
  for (const Vertex v : vertices()) {
    if (const AnyPoint p = point(v)) box = hull(box, p->box());
  }
  const Vertex infinite = infinite_vertex();
  for (const Edge e : edges()) {
    if (curve(e)->as_linear() != nullptr || origin(e) == infinite || destination(e) == infinite) continue;
    box = hull(box, edge_box(e));
  }
  return box;
}

Box InspectableGeomGraph2D::edge_box(Edge e) const {
  const Dart d = rightward_dart(e);
  const AnyPoint left = point(tail(d)), right = point(head(d));
  const AnyMonotoneCurve carrier = curve(e);
  const LinearCurve2D* straight = carrier->as_linear();
  if (left && right) {
    const Box ends = hull(left->box(), right->box());
    return straight != nullptr ? ends : Box{ends.x, carrier->y_range(ends.x)};
  }
  Box box = carrier->box();
  if (!left && !right) return box;
  // A ray: its carrier may be a whole line, which is cut off at the one end.
  const Box end = (left ? left : right)->box();
  box.x = left ? Interval(end.x.lo, box.x.hi) : Interval(box.x.lo, end.x.hi);
  if (straight == nullptr) return {box.x, carrier->y_range(box.x)};
  const bool rises = (straight->slope_sign() != Sign::negative) == static_cast<bool>(left);
  box.y = rises ? Interval(end.y.lo, box.y.hi) : Interval(box.y.lo, end.y.hi);
  return box;
}

}  // namespace geomlib
