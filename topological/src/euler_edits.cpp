#include <algorithm>
#include <string>
#include <unordered_set>
#include <utility>

#include "geomlib/combinatorial/error.hpp"
#include "geomlib/topological/detail/euler_graph.hpp"

namespace geomlib::detail {

using PartKind = FaceTable::Kind;

Vertex EulerGraph::insert_vertex(Face f) {
  table_.faces().require(f);
  const Vertex v = add_vertex();
  isolate(v, f.index());
  return v;
}

void EulerGraph::remove_vertex(Vertex v) {
  require_isolated(v);
  table_.remove(part_of(v), PartKind::vertex);
  drop_vertex(v);
}

Edge EulerGraph::insert_edge(Corner from, Corner to, NewFace side) {
  require(from);
  require(to);
  const Face face = face_of(from);
  if (face_of(to) != face) {
    throw InvalidEdit("the corners at vertices " + std::to_string(from.vertex.index()) + " and " +
                      std::to_string(to.vertex.index()) + " open into different faces");
  }
  const bool both_on_edges = from.dart && to.dart;
  const bool splits = both_on_edges ? label(from.dart) == label(to.dart) : from.vertex == to.vertex;

  if (!from.dart) table_.remove(part_of(from.vertex), PartKind::vertex);
  if (!to.dart && !splits) table_.remove(part_of(to.vertex), PartKind::vertex);
  Index part = no_index;
  if (both_on_edges && !splits) {
    part = join_boundaries(from.dart, to.dart);
  } else if (from.dart || to.dart) {
    part = label(from.dart ? from.dart : to.dart);
  } else {
    part = table_.add(face.index(), PartKind::boundary, no_index);
  }

  const Edge e = link_edge(from, to, part, part);
  const Dart forward = forward_dart(e), backward = backward_dart(e);
  if (table_[part].item == no_index) table_.set_item(part, forward.index());
  if (splits) {
    split_boundary(part, forward, backward);
    table_.move(label(side == NewFace::left ? forward : backward), PartKind::boundary, table_.add_face());
  }
  return e;
}

Face EulerGraph::remove_edge(Edge e) {
  require(e);
  const Dart forward = forward_dart(e), backward = backward_dart(e);
  const Vertex u = tail(forward), v = tail(backward);
  const Index left = left_face(forward).index(), right = left_face(backward).index();
  const Index face = std::min(left, right);
  // The darts that follow the edge at its two ends, unless they go with it.
  Dart at_v = next_in_face(forward), at_u = next_in_face(backward);
  if (edge_of(at_v) == e) at_v = {};
  if (edge_of(at_u) == e) at_u = {};

  Index part = label(forward);
  if (left != right) {
    part = join_boundaries(forward, backward);
    table_.merge_face(std::max(left, right), face);
  }
  unlink_edge(e);

  if (left == right && at_u && at_v) {
    split_boundary(part, at_u, at_v);
  } else if (at_u || at_v) {
    table_.set_item(part, (at_u ? at_u : at_v).index());
  } else {
    table_.remove(part, PartKind::boundary);
  }
  if (!first_dart(u)) isolate(u, face);
  if (v != u && !first_dart(v)) isolate(v, face);
  return face_at(face);
}

Edge EulerGraph::split_edge(Edge e) {
  require(e);
  const Vertex middle = add_vertex();
  const Edge rest =
      link_edge({middle, {}}, {destination(e), backward_dart(e)}, label(forward_dart(e)), label(backward_dart(e)));
  relink_dart(backward_dart(e), {middle, forward_dart(rest)});
  return rest;
}

void EulerGraph::merge_edges(Dart d) {
  require(edge_of(d));
  const Vertex middle = head(d);
  const Dart onward = next_dart(twin(d));
  if (edge_of(onward) == edge_of(d) || next_dart(onward) != twin(d)) {
    throw InvalidEdit("vertex " + std::to_string(middle.index()) + " does not have exactly two edges");
  }
  table_.set_item(label(d), d.index());
  table_.set_item(label(twin(d)), twin(d).index());
  relink_dart(twin(d), {head(onward), twin(onward)});
  unlink_edge(edge_of(onward));
  drop_vertex(middle);
}

void EulerGraph::move_boundary(Dart d, Face to) {
  require(edge_of(d));
  table_.faces().require(to);
  if (to == left_face(d)) return;
  if (hangs_on(to, d)) {
    throw InvalidEdit("face " + std::to_string(to.index()) + " is a part of the boundary that should move into it");
  }
  table_.move(label(d), PartKind::boundary, to.index());
}

void EulerGraph::move_vertex(Vertex v, Face to) {
  require_isolated(v);
  table_.move(part_of(v), PartKind::vertex, table_.faces().require(to));
}

void EulerGraph::relabel(Dart first, Index part) {
  for (const Dart d : boundary_darts(first)) set_label(d, part);
}

/// Whether a's boundary is no longer than b's, in the time of the shorter.
bool EulerGraph::is_shorter(Dart a, Dart b) const {
  for (Dart p = next_in_face(a), q = next_in_face(b); p != a; p = next_in_face(p), q = next_in_face(q)) {
    if (q == b) return false;
  }
  return true;
}

/// Gives two boundaries, which are about to become one, the part of the longer. Returns that part.
Index EulerGraph::join_boundaries(Dart a, Dart b) {
  if (!is_shorter(a, b)) std::swap(a, b);
  table_.remove(label(a), PartKind::boundary);
  relabel(a, label(b));
  return label(b);
}

/// Of the two boundaries that a part has just become, gives the shorter a new part in the same face.
void EulerGraph::split_boundary(Index part, Dart a, Dart b) {
  if (!is_shorter(a, b)) std::swap(a, b);
  table_.set_item(part, b.index());
  relabel(a, table_.add(table_.face_of(part), PartKind::boundary, a.index()));
}

/// Whether d's boundary lies between the face and d's own. Faces and components form a tree, so every way from one face
/// to the other arrives through the same boundary. After a split the first step arrives.
bool EulerGraph::hangs_on(Face face, Dart d) const {
  const Face goal = left_face(d);
  std::vector<Face> queue;
  std::unordered_set<Face> seen;
  for (std::size_t next = 0;; face = queue[next++]) {
    for (const Dart side : darts(face)) {
      const Face beyond = right_face(side);
      if (beyond == goal) return label(twin(side)) == label(d);
      if (seen.insert(beyond).second) queue.push_back(beyond);
    }
    if (next == queue.size()) return false;
  }
}

}  // namespace geomlib::detail
