#include "editing/editor.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "editing/face_split.hpp"
#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/detail/vertical_walk.hpp"

namespace geomlib::detail {
namespace {

template <class Shared>
Shared& entry_of(std::vector<Shared>& entries, Index i) {
  if (i >= entries.size()) entries.resize(i + 1);
  return entries[i];
}

template <class Shared>
Shared take_entry(std::vector<Shared>& entries, Index i) {
  return i < entries.size() ? std::move(entries[i]) : nullptr;
}

template <class EditState>
EditState& made(std::unique_ptr<EditState>& state) {
  if (!state) state = std::make_unique<EditState>();
  return *state;
}

}  // namespace

void throw_contradiction() { throw InvalidEdit("the answers of the tester or the locator contradict each other"); }

Editor::Editor(PlanarSubdivision& subdivision)
    : subdivision_(subdivision),
      edit_state_(made(subdivision.edit_state_)),
      graph_(subdivision.topology()),
      context_{subdivision, subdivision.edit_tester(), &edit_state_.rings} {
  subdivision.require_idle();
  edit_state_.busy = true;
}

std::vector<Cell> Editor::locate(const std::vector<const Point2D*>& points, const StartLocator& locator) const {
  if (!locator.query_) return locate_from_below(context_.plane, context_.tester, points);
  if (locator.subdivision_ != &context_.plane) throw InvalidEdit("the locator belongs to another subdivision");
  std::vector<Cell> cells;
  cells.reserve(points.size());
  for (const Point2D* p : points) cells.push_back(locator.query_(*p));
  return cells;
}

SharedCurve Editor::shared_curve(Edge e) const {
  return e.index() < edit_state_.curves.size() ? edit_state_.curves[e.index()] : nullptr;
}

Vertex Editor::insert_vertex(Face f, SharedPoint point) {
  Edit edit{.kind = Edit::Kind::insert_vertex, .face = graph_.face_at(f.index())};
  subdivision_.notify_before(edit);
  edit.vertex = graph_.insert_vertex(f);
  give_point(edit.vertex, std::move(point));
  finish(edit);
  return edit.vertex;
}

void Editor::remove_vertex(Vertex v) {
  Edit edit{.kind = Edit::Kind::remove_vertex, .vertex = v, .face = graph_.surrounding_face(v)};
  subdivision_.notify_before(edit);
  graph_.remove_vertex(v);
  edit.remains = take_entry(edit_state_.points, v.index());
  finish(edit);
}

Edge Editor::insert_edge(const SharedCurve& curve, Corner from, Corner to) {
  // While there is no infinite vertex, only a line splits a face, and that is the outer one.
  const bool first_unbounded = !from.vertex || !to.vertex;
  Edit edit{.kind = Edit::Kind::insert_edge, .face = first_unbounded ? graph_.face_at(0) : graph_.face_of(from)};
  if (!first_unbounded && graph_.face_of(to) != edit.face) throw_contradiction();
  const FaceSplit split = plan_face_split(context_, *curve, edit.face, from, to);

  subdivision_.notify_before(edit);
  if (first_unbounded) {
    const Vertex infinite = graph_.insert_vertex(edit.face);
    subdivision_.set_infinite_vertex(infinite);
    if (!from.vertex) from.vertex = infinite;
    if (!to.vertex) to.vertex = infinite;
  }
  edit.edge = split.is_reversed ? link_reversed_loop(from, split.side) : graph_.insert_edge(from, to, split.side);
  give_curve(edit.edge, *curve, curve);
  if (split.splits) {
    edit.other_face =
        graph_.left_face(split.side == NewFace::left ? forward_dart(edit.edge) : backward_dart(edit.edge));
    for (const Dart hole : split.holes) graph_.move_boundary(hole, edit.other_face);
    for (const Vertex v : split.isolated) graph_.move_vertex(v, edit.other_face);
  }
  finish(edit);
  return edit.edge;
}

/// A loop within one corner has its empty side to the left. This one needs it to the right, so it is made of two edges.
Edge Editor::link_reversed_loop(Corner corner, NewFace side) {
  const Vertex middle = graph_.insert_vertex(graph_.face_of(corner));
  const Edge e = graph_.insert_edge(corner, {middle, {}}, NewFace::left);
  graph_.insert_edge({middle, backward_dart(e)}, corner, side);
  graph_.merge_edges(forward_dart(e));
  return e;
}

Face Editor::remove_edge(Edge e) {
  const Face above = graph_.left_face(forward_dart(e)), below = graph_.left_face(backward_dart(e));
  Edit edit{.kind = Edit::Kind::remove_edge, .edge = e, .face = std::min(above, below)};
  if (above != below) edit.other_face = std::max(above, below);
  subdivision_.notify_before(edit);
  for (const Dart d : {forward_dart(e), backward_dart(e)}) edit_state_.rings.forget(d);
  graph_.remove_edge(e);
  if (const Vertex infinite = subdivision_.infinite_vertex(); infinite && !graph_.first_dart(infinite)) {
    graph_.remove_vertex(infinite);
    subdivision_.set_infinite_vertex({});
  }
  edit.remains = take_entry(edit_state_.curves, e.index());
  finish(edit);
  return edit.face;
}

Edge Editor::split_edge(Edge e, SharedPoint point) {
  Edit edit{.kind = Edit::Kind::split_edge, .edge = graph_.edge_at(e.index())};
  SharedCurve owner = shared_curve(e);
  const AnyMonotoneCurve curve = subdivision_.curve(e);
  if (!owner && !curve.is_borrowed()) {
    owner = share_curve(curve);
    give_curve(e, *owner, owner);
  }
  subdivision_.notify_before(edit);
  edit_state_.rings.forget(backward_dart(e));
  edit.other_edge = graph_.split_edge(e);
  edit.vertex = graph_.origin(edit.other_edge);
  give_point(edit.vertex, std::move(point));
  const MonotoneCurve2D& lasting = owner ? *owner : *curve;
  give_curve(edit.other_edge, lasting, std::move(owner));
  finish(edit);
  return edit.other_edge;
}

void Editor::merge_edges(Edge left, Edge right, const MonotoneCurve2D& curve, SharedCurve owner) {
  Edit edit{.kind = Edit::Kind::merge_edges, .vertex = graph_.origin(right), .edge = left, .other_edge = right};
  subdivision_.notify_before(edit);
  for (const Dart d : {backward_dart(left), forward_dart(right), backward_dart(right)}) edit_state_.rings.forget(d);
  graph_.merge_edges(forward_dart(left));
  edit.remains = std::make_shared<std::tuple<SharedPoint, SharedCurve, SharedCurve>>(
      take_entry(edit_state_.points, edit.vertex.index()), take_entry(edit_state_.curves, left.index()),
      take_entry(edit_state_.curves, right.index()));
  give_curve(left, curve, std::move(owner));
  finish(edit);
}

void Editor::replace_all(const std::function<void()>& load) {
  Edit edit{.kind = Edit::Kind::replace_all};
  subdivision_.notify_before(edit);
  try {
    load();
  } catch (...) {
    subdivision_.notify_after(edit);
    throw;
  }
  edit_state_.points = std::vector<SharedPoint>();
  edit_state_.curves = std::vector<SharedCurve>();
  edit_state_.rings = RingIndex();
  finish(edit);
}

void Editor::finish(Edit& edit) {
  // Where nothing is freed the promise costs nothing: a pointer that is not null and owns nothing.
  if (!edit.remains && edit.kind != Edit::Kind::replace_all)
    edit.remains = {std::shared_ptr<const void>(), &edit_state_};
  subdivision_.changed(edit);
  subdivision_.notify_after(edit);
}

void Editor::give_point(Vertex v, SharedPoint point) {
  subdivision_.set_point(v, *point);
  entry_of(edit_state_.points, v.index()) = std::move(point);
}

void Editor::give_curve(Edge e, const MonotoneCurve2D& curve, SharedCurve owner) {
  subdivision_.set_curve(e, curve);
  if (owner) entry_of(edit_state_.curves, e.index()) = std::move(owner);
}

}  // namespace geomlib::detail
