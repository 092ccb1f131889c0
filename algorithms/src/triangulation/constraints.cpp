#include "triangulation/constraints.hpp"

#include <random>
#include <utility>
#include <vector>

// A constraint that is no edge yet crosses some edges. Taking those out leaves a polygon on each side of it, called a
// *cavity*, and triangulating the two cavities anew gives the constrained Delaunay triangulation. Nothing outside them
// changes. They need exactly as many edges and triangles as were taken out, so those are used again.

namespace geomlib::detail {
namespace {

/// Takes a random element out of a list. The standard distributions would differ from one library to the next.
template <class Element>
Element draw(std::vector<Element>& list, std::mt19937_64& random) {
  std::swap(list[random() % list.size()], list.back());
  const Element element = list.back();
  list.pop_back();
  return element;
}

class ConstraintInserter {
 public:
  ConstraintInserter(HalfEdgeArrays& mesh, std::uint64_t seed) : mesh_(&mesh), random_(seed) {}

  // Those that are not edges already go in random order, so that few remove many edges.
  std::optional<Conflict> insert_all(std::span<const Constraint> constraints) {
    std::vector<Constraint> missing;
    for (Constraint constraint : constraints) {
      const Index d = find_edge(constraint);
      if (d == no_index) {
        missing.push_back(constraint);
      } else {
        mark(d, constraint);
      }
    }
    while (!missing.empty() && !conflict_) {
      for (Constraint rest = draw(missing, random_); rest.from != rest.to;) {
        Index d = find_edge(rest);
        if (d == no_index) d = make_first_edge(rest);
        if (d == no_index) break;
        mark(d, rest);
        rest.from = mesh_->head(d);
      }
    }
    return conflict_;
  }

 private:
  /// The mark of a diagonal that must not be flipped yet.
  static constexpr Index waiting = no_index - 1;
  /// The face of the darts round a cavity.
  static constexpr Index cavity = no_index;

  /// The dart that is the whole constraint, or no_index. It looks round both ends in step, and turns the constraint
  /// round if that makes it start at the lower degree, so the hub of a fan is never searched in full.
  Index find_edge(Constraint& c) const {
    const HalfEdgeArrays& mesh = *mesh_;
    for (Index d = mesh.spoke(c.from), back = mesh.spoke(c.to);;) {
      if (mesh.head(d) == c.to) return d;
      if (mesh.head(back) == c.from) return back ^ 1;
      d = mesh.rotate(d);
      back = mesh.rotate(back);
      if (d == mesh.spoke(c.from)) return no_index;
      if (back == mesh.spoke(c.to)) break;
    }
    c = {c.to, c.from, c.backward_mark, c.forward_mark};
    return no_index;
  }

  void mark(Index d, const Constraint& c) {
    for (const auto& [dart, number] : {std::pair(d, c.forward_mark), std::pair(d ^ 1, c.backward_mark)}) {
      if (number == no_index) continue;
      if (mesh_->mark(dart) != no_index && !conflict_) conflict_ = {mesh_->mark(dart), number};
      mesh_->set_mark(dart, number);
    }
  }

  /// The dart from the constraint's start to the next vertex on it, made if need be; no_index after a conflict.
  Index make_first_edge(const Constraint& c) {
    const HalfEdgeArrays& mesh = *mesh_;
    const PointTable& points = mesh.points();
    Index d = mesh.spoke(c.from);
    for (Sign side = points.turn(c.from, c.to, mesh.head(d));; d = mesh.rotate(d)) {
      if (side == Sign::zero && points.order(c.from, mesh.head(d)) == points.order(c.from, c.to)) return d;
      const Sign next_side = points.turn(c.from, c.to, mesh.head(mesh.rotate(d)));
      if (side == Sign::negative && next_side == Sign::positive && mesh.face(d) != HalfEdgeArrays::outside) break;
      side = next_side;
    }
    const Index last = list_crossed_edges(c, d);
    if (last == no_index) return no_index;

    for (const Index crossed : spare_darts_) mesh_->unlink(crossed);
    const Index made = take(spare_darts_);
    mesh_->connect(made, d, last);
    fill_cavity(made);
    fill_cavity(made ^ 1);
    restore_delaunay(made);
    return made;
  }

  /// Follows the constraint from the triangle left of `first` until it meets a vertex. Returns the dart that leaves
  /// that vertex in the last triangle, or no_index after a conflict.
  Index list_crossed_edges(const Constraint& c, Index first) {
    const HalfEdgeArrays& mesh = *mesh_;
    spare_faces_.push_back(mesh.face(first));
    for (Index crossed = mesh.next(first);;) {
      if (mesh.is_constrained(crossed)) {
        conflict_ = {std::min(mesh.mark(crossed), mesh.mark(crossed ^ 1)), std::min(c.forward_mark, c.backward_mark)};
        return no_index;
      }
      const Index entry = crossed ^ 1, apex = mesh.apex(entry);
      spare_darts_.push_back(crossed);
      spare_faces_.push_back(mesh.face(entry));
      const Sign side = apex == c.to ? Sign::zero : mesh.points().turn(c.from, c.to, apex);
      if (side == Sign::zero) return mesh.previous(entry);
      crossed = side == Sign::positive ? mesh.next(entry) : mesh.previous(entry);
    }
  }

  /// Triangulates the polygon to the left of the new edge. Each of its vertices sees that edge along a removed one, so
  /// no vertex lies in the triangle at a strictly convex corner, and the corners can be cut off in random order.
  void fill_cavity(Index base) {
    HalfEdgeArrays& mesh = *mesh_;
    std::vector<Index> ears;
    for (Index d = mesh.next(base); d != base; d = mesh.next(d)) {
      mesh.set_face(d, cavity);
      ears.push_back(d);
    }
    while (mesh.next(mesh.next(base)) != mesh.previous(base)) {
      const Index d = draw(ears, random_), second = mesh.next(d);
      if (d == base || second == base || mesh.face(d) != cavity) continue;
      if (mesh.points().turn(mesh.tail(d), mesh.head(d), mesh.head(second)) != Sign::positive) continue;
      const Index diagonal = mesh.cut_ear(d, take(spare_darts_), take(spare_faces_));
      mesh.set_mark(diagonal, waiting);
      diagonals_.push_back(diagonal);
      ears.push_back(diagonal);
      ears.push_back(mesh.previous(diagonal));
    }
    mesh.set_triangle(take(spare_faces_), base, mesh.next(base), mesh.previous(base));
  }

  /// Frees the diagonals for flips in the reverse order of their making. That adds the corners back one by one, as in
  /// Chew's algorithm for a convex polygon.
  void restore_delaunay(Index made) {
    HalfEdgeArrays& mesh = *mesh_;
    mesh.set_mark(made, waiting);
    for (std::vector<Index> suspects; !diagonals_.empty();) {
      suspects.push_back(take(diagonals_));
      mesh.set_mark(suspects.back(), no_index);
      while (!suspects.empty()) {
        const Index d = take(suspects);
        if (!mesh.should_flip(d)) continue;
        suspects.insert(suspects.end(), {mesh.next(d), mesh.previous(d), mesh.next(d ^ 1), mesh.previous(d ^ 1)});
        mesh.flip(d);
      }
    }
    mesh.set_mark(made, no_index);
  }

  static Index take(std::vector<Index>& list) {
    const Index last = list.back();
    list.pop_back();
    return last;
  }

  HalfEdgeArrays* mesh_;
  std::mt19937_64 random_;
  std::optional<Conflict> conflict_;
  std::vector<Index> spare_darts_, spare_faces_, diagonals_;
};

}  // namespace

std::optional<Conflict> insert_constraints(HalfEdgeArrays& mesh, std::span<const Constraint> constraints,
                                           std::uint64_t seed) {
  return ConstraintInserter(mesh, seed).insert_all(constraints);
}

}  // namespace geomlib::detail
