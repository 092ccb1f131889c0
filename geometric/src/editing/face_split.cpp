#include "editing/face_split.hpp"
#include "geomlib/geometric/detail/unbounded_ends.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>

namespace geomlib::detail {
namespace {

/// The side on which the new edge closes the shorter cycle, if it closes any.
std::optional<NewFace> shorter_side(const InspectablePlanarSubdivision& plane, Corner from, Corner to) {
  if (!from.dart || !to.dart) return std::nullopt;
  for (Dart left = to.dart, right = from.dart;;) {
    left = plane.next_in_face(left);
    right = plane.next_in_face(right);
    if (left == from.dart) return NewFace::left;
    if (right == to.dart) return NewFace::right;
    if (left == to.dart || right == from.dart) return std::nullopt;
  }
}

/// One dart of a boundary that does not exist yet.
struct CycleStep {
  Vertex tail;
  Direction heading;
  AnyMonotoneCurve curve;
};
using Cycle = std::vector<CycleStep>;

/// The boundary that the new edge will have on one side.
Cycle cycle_on(const InspectablePlanarSubdivision& plane, const MonotoneCurve2D& curve, Corner from, Corner to,
               NewFace side, bool is_bare) {
  if (side == NewFace::right) std::swap(from, to);
  Cycle cycle{
      {from.vertex, side == NewFace::left ? Direction::right : Direction::left, AnyMonotoneCurve::borrow(curve)}};
  if (is_bare) return cycle;
  for (Dart d = to.dart; d != from.dart; d = plane.next_in_face(d)) {
    cycle.push_back({plane.tail(d), heading_of(d), plane.curve(edge_of(d))});
  }
  return cycle;
}

/// Whether the region to the left of the cycle is cut off from the bottom right of the plane.
///
/// A bounded cycle encloses its left if it turns counterclockwise in all, that is, if it has more convex than reflex
/// corners where it turns back. One through the infinite vertex does unless a corner there spans the bottom right,
/// where the order of the darts starts over.
bool encloses(const EditContext& context, const Cycle& cycle) {
  const Vertex infinite = context.plane.infinite_vertex();
  bool unbounded = false;
  int turns = 0;
  const CycleStep* in = &cycle.back();
  for (const CycleStep& out : cycle) {
    const bool at_infinity = out.tail == infinite;
    if (at_infinity || in->heading != out.heading) {
      const Direction back = in->heading == Direction::right ? Direction::left : Direction::right;
      const AnyPoint at = at_infinity ? AnyPoint() : context.plane.point(out.tail);
      const bool convex =
          compare_leaving(context.tester, *out.curve, out.heading, *in->curve, back, at) == Sign::negative;
      if (at_infinity && !convex) return false;
      unbounded = unbounded || at_infinity;
      turns += convex ? 1 : -1;
    }
    in = &out;
  }
  return unbounded || turns > 0;
}

/// A hole or isolated vertex that may be inside the new face.
struct InnerComponent {
  Vertex vertex;
  Dart dart;
  const AnyPoint* point = nullptr;
  bool inside = false;
  bool on_cycle = false;
};

/// The holes and isolated vertices of the face, as far as they are in the box of what the cycle encloses.
std::vector<InnerComponent> components_near(const InspectablePlanarSubdivision& plane, Face face, const Cycle& cycle) {
  Box box = Box::empty();
  for (const CycleStep& step : cycle) {
    const bool unbounded = step.tail == plane.infinite_vertex();
    box = hull(box, unbounded ? Box{Interval::whole(), Interval::whole()} : step.curve->box());
  }
  std::vector<InnerComponent> components;
  const auto consider = [&](Vertex v, Dart d) {
    if (const AnyPoint p = plane.point(v); p && p->box().meets(box)) components.push_back({v, d});
  };
  for (const Dart d : plane.boundaries(face)) consider(plane.tail(d), d);
  for (const Vertex v : plane.isolated_vertices(face)) consider(v, {});
  return components;
}

/// A component is inside if an odd number of the cycle's darts pass below it. With the components sorted from left to
/// right, each dart is tested only against those that it spans. A dart that falls along an asymptote at its right
/// counts as passing below the components beyond that; in truth it cuts the others off from the bottom right, so all
/// are flipped.
void share_out(const EditContext& context, Face face, const Cycle& cycle, FaceSplit& split) {
  std::vector<InnerComponent> components = components_near(context.plane, face, cycle);
  if (components.empty()) return;
  std::vector<AnyPoint> points;
  points.reserve(components.size());
  for (InnerComponent& component : components)
    component.point = &points.emplace_back(context.plane.point(component.vertex));
  const auto is_left = [&](const InnerComponent& component, const AnyPoint& p) {
    return context.tester.compare_xy(**component.point, *p) == Sign::negative;
  };
  std::sort(components.begin(), components.end(),
            [&](const InnerComponent& a, const InnerComponent& b) { return is_left(a, *b.point); });

  bool flipped = false;
  for (std::size_t i = 0; i < cycle.size(); ++i) {
    Vertex left = cycle[i].tail, right = cycle[(i + 1) % cycle.size()].tail;
    if (cycle[i].heading == Direction::left) std::swap(left, right);
    const AnyPoint left_end = left ? context.plane.point(left) : AnyPoint();
    const AnyPoint right_end = right ? context.plane.point(right) : AnyPoint();
    flipped = flipped != (!right_end && falls_at(*cycle[i].curve, Direction::right));
    auto component =
        left_end ? std::lower_bound(components.begin(), components.end(), left_end, is_left) : components.begin();
    for (; component != components.end(); ++component) {
      if (component->vertex == left || component->vertex == right) {
        component->on_cycle = true;  // it stands for the boundary that is being split
      } else if (right_end && !is_left(*component, right_end)) {
        break;
      } else if (context.tester.above_below(**component->point, *cycle[i].curve) == Sign::positive) {
        component->inside = !component->inside;
      }
    }
  }
  for (const InnerComponent& component : components) {
    if (component.inside == flipped || component.on_cycle) continue;
    if (component.dart) {
      split.holes.push_back(component.dart);
    } else {
      split.isolated.push_back(component.vertex);
    }
  }
}

/// Plans an edge whose two ends share a corner at infinity, which starts at d if there is an unbounded edge already.
void plan_loop(const EditContext& context, const MonotoneCurve2D& curve, Dart d, FaceSplit& split) {
  const auto is_before = [&](const MonotoneCurve2D& other, Direction other_heading, Direction heading) {
    return compare_leaving(context.tester, other, other_heading, curve, heading, {}) == Sign::negative;
  };
  // What is above the edge lies between its left end and its right end, in the order round infinity.
  const bool left_end_first = is_before(curve, Direction::right, Direction::left);
  split.side = left_end_first ? NewFace::left : NewFace::right;
  if (!d) return;
  const AnyMonotoneCurve other = context.plane.curve(edge_of(d));
  const bool between =
      is_before(*other, heading_of(d), Direction::right) != is_before(*other, heading_of(d), Direction::left);
  split.is_reversed = between == left_end_first;
}

}  // namespace

FaceSplit plan_face_split(const EditContext& context, const MonotoneCurve2D& curve, Face face, Corner from, Corner to) {
  const InspectablePlanarSubdivision& plane = context.plane;
  FaceSplit split;
  const bool same_corner = from.vertex == to.vertex && from.dart == to.dart;
  if (same_corner) {
    plan_loop(context, curve, from.dart, split);
  } else if (const auto side = shorter_side(plane, from, to)) {
    split.side = *side;
  } else {
    return split;
  }
  split.splits = true;

  if (face != plane.outer_face() && plane.num_boundaries(face) == 1 && plane.num_isolated_vertices(face) == 0) {
    return split;
  }
  Cycle cycle = cycle_on(plane, curve, from, to, split.side, same_corner);
  if (!same_corner && !encloses(context, cycle)) {
    split.side = split.side == NewFace::left ? NewFace::right : NewFace::left;
    cycle = cycle_on(plane, curve, from, to, split.side, false);
  } else if (same_corner && from.dart && split.is_reversed == (split.side == NewFace::left)) {
    // The new face is not on the loop's empty side, so it has the whole old boundary through infinity.
    for (const Dart d : plane.boundary_darts(from.dart)) {
      cycle.push_back({plane.tail(d), heading_of(d), plane.curve(edge_of(d))});
    }
  }
  share_out(context, face, cycle, split);
  return split;
}

}  // namespace geomlib::detail
