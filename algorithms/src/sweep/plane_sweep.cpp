#include "geomlib/algorithms/sweep/plane_sweep.hpp"

#include <algorithm>
#include <ranges>
#include <utility>

#include "geomlib/geometric/detail/unbounded_ends.hpp"

namespace geomlib {

void PlaneSweep::start(std::span<const Edge> /*edges*/) {}
void PlaneSweep::visit_vertex(const VertexEvent& /*event*/) {}
void PlaneSweep::visit_asymptote(const AsymptoteEnd& /*end*/) {}
void PlaneSweep::visit_point(const PointEvent& /*event*/) {}
void PlaneSweep::finish(std::span<const Edge> /*edges*/) {}

void PlaneSweep::run(std::span<const Point2D* const> points) {
  const InspectablePlanarSubdivision& subdivision = order_->subdivision();
  while (const Slot slot = line_.next({})) line_.erase(slot);
  slots_.assign(subdivision.edge_bound(), {});
  face_of_empty_line_ = subdivision.outer_face();
  for (Edge e : order_->first_edges()) slots_[e.index()] = line_.insert_before({}, e.index());
  asymptotes_passed_ = 0;
  next_right_end_ = order_->asymptote_ends();
  start(order_->first_edges());

  const std::vector<Index> numbers = order_->sorted(points);
  auto next = numbers.begin();
  const auto pass_next_point = [&] {
    pass_asymptotes(points[*next]);
    visit_point(pass_point(*next, *points[*next]));
  };
  for (Vertex v : order_->vertices()) {
    const auto next_is = [&](Sign when) {
      return next != numbers.end() && order_->compare(*points[*next], subdivision.point(v)) == when;
    };
    for (; next_is(Sign::negative); ++next) pass_next_point();
    if (!order_->asymptote_ends().empty()) pass_asymptotes(&*subdivision.point(v));
    const VertexEvent event = pass_vertex(v);
    visit_vertex(event);
    for (; next_is(Sign::zero); ++next) visit_point({*next, v, event.before, event.after});
  }
  for (; next != numbers.end(); ++next) pass_next_point();
  pass_asymptotes(nullptr);
  finish(edges_on_line());
}

std::vector<Edge> PlaneSweep::edges_on_line() const {
  std::vector<Edge> edges;
  for (Slot slot = line_.next({}); slot; slot = line_.next(slot)) edges.push_back(edge_in(slot));
  return edges;
}

Edge PlaneSweep::edge_in(Slot slot) const { return slot ? order_->subdivision().edge_at(line_.item(slot)) : Edge(); }

PlaneSweep::Slot PlaneSweep::first_slot_not_before(const Point2D& point) const {
  return line_.partition_point([&](Index edge) { return order_->side(point, Edge(edge)) == Sign::positive; });
}

// The rotation gives the order of the starting edges but for where it begins. An ending edge shows that; only at a
// vertex without one is geometry needed.
void PlaneSweep::collect_starting(Vertex v) {
  starting_.clear();
  ending_.clear();
  std::ptrdiff_t first = 0;
  for (Dart d : order_->subdivision().darts(v)) {
    const bool starts = d == order_->onward_dart(edge_of(d));
    (starts ? starting_ : ending_).push_back(edge_of(d));
    if (!starts) first = std::ssize(starting_);
  }
  std::ranges::rotate(starting_, starting_.begin() + first);
  if (order_->axis() == SweepAxis::y) std::ranges::reverse(starting_);
  if (ending_.empty()) {
    const auto starts_before = [&](Edge a, Edge b) { return order_->starts_before(a, b); };
    std::ranges::rotate(starting_, std::ranges::min_element(starting_, starts_before));
  }
}

VertexEvent PlaneSweep::pass_vertex(Vertex v) {
  const InspectablePlanarSubdivision& subdivision = order_->subdivision();
  collect_starting(v);

  Slot slot;  // of the first edge that is not before v
  if (ending_.empty()) {
    slot = first_slot_not_before(subdivision.point(v));
  } else {
    slot = slots_[ending_.front().index()];
    const auto ends_here = [&](Slot other) {
      return other && subdivision.head(order_->onward_dart(edge_in(other))) == v;
    };
    while (ending_.size() > 1 && ends_here(line_.previous(slot))) slot = line_.previous(slot);
  }
  const Slot previous = line_.previous(slot);
  const Edge before = edge_in(previous);
  for (Edge& e : ending_) e = edge_in(std::exchange(slot, line_.next(slot)));
  line_.replace_between(previous, slot, starting_ | std::views::transform(&Edge::index),
                        [this](Index edge, Slot placed) { slots_[edge] = placed; });
  if (!before && !slot && !ending_.empty()) face_of_empty_line_ = order_->face_before(ending_.front());
  return {v, ending_, starting_, before, edge_in(slot)};
}

// Passes those that are left of a point, or all if there is none.
void PlaneSweep::pass_asymptotes(const Point2D* until) {
  const InspectablePlanarSubdivision& subdivision = order_->subdivision();
  const GeomTester2D& tester = *order_->tester_;
  const std::span<const AsymptoteEnd> ends = order_->asymptote_ends();
  for (; asymptotes_passed_ < ends.size(); ++asymptotes_passed_) {
    const auto [edge, which] = ends[asymptotes_passed_];
    const detail::FallingEnd end(subdivision.curve(edge), which);
    if (until != nullptr && detail::compare_places(tester, end, *until) != Sign::negative) break;
    if (which == Direction::left) {
      const auto is_below = [&](Index other) {
        return detail::side_of_place(tester, end, subdivision.curve(Edge(other))) == Sign::positive;
      };
      slots_[edge.index()] = line_.insert_before(line_.partition_point(is_below), edge.index());
    } else {
      line_.erase(slots_[edge.index()]);
    }
    visit_asymptote(ends[asymptotes_passed_]);
  }
  while (!next_right_end_.empty() &&
         (next_right_end_.size() > ends.size() - asymptotes_passed_ || next_right_end_[0].which == Direction::left)) {
    next_right_end_ = next_right_end_.subspan(1);
  }
}

PointEvent PlaneSweep::pass_point(Index number, const Point2D& point) const {
  const Slot slot = first_slot_not_before(point);
  const Edge before = edge_in(line_.previous(slot)), next = edge_in(slot);
  if (next && order_->side(point, next) == Sign::zero) return {number, next, before, edge_in(line_.next(slot))};
  if (!order_->asymptote_ends().empty()) {
    const Edge falling = next_right_end_.empty() ? Edge() : next_right_end_[0].edge;
    return {number, detail::face_over(order_->subdivision(), *order_->tester_, before, falling), before, next};
  }
  const Face face = next ? order_->face_before(next) : before ? order_->face_after(before) : face_of_empty_line_;
  return {number, face, before, next};
}

}  // namespace geomlib
