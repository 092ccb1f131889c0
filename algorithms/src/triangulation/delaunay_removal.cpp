#include "triangulation/delaunay_removal.hpp"

#include <algorithm>

#include "geomlib/combinatorial/error.hpp"
#include "triangulation/constraints.hpp"
#include "triangulation/delaunay_builder.hpp"

namespace geomlib::detail {

DelaunayRemoval::DelaunayRemoval(HalfEdgeArrays& mesh, Index vertex) : mesh_(mesh), vertex_(vertex) {
  const Index first = mesh.spoke(vertex);
  for (Index d = first; d != no_index; d = mesh.rotate(d) == first ? no_index : mesh.rotate(d)) spokes_.push_back(d);
  if (mesh.is_flat()) return;
  const auto outer = std::ranges::find_if(spokes_, [&](Index d) { return mesh.is_outside(d); });
  if (outer != spokes_.end()) std::ranges::rotate(spokes_, outer + 1);

  std::vector<Index> neighbours;
  std::vector<Constraint> constraints;
  for (Index i = 0; i < spokes_.size(); ++i) {
    neighbours.push_back(mesh.head(spokes_[i]));
    if (mesh.is_outside(spokes_[i])) continue;
    constraints.push_back({i, i + 1 == spokes_.size() ? 0 : i + 1, i});
    rim_.push_back({mesh.next(spokes_[i]), no_index});
  }
  local_ = triangulate_sorted(mesh.points().subset(neighbours), vertex);
  if (insert_constraints(local_, constraints, vertex))
    throw InvalidEdit("the answers of the tester contradict each other");
  for (Index d = 0; d < local_.num_darts(); ++d) {
    if (local_.mark(d) != no_index) rim_[local_.mark(d)].local = d;
  }
}

void DelaunayRemoval::apply() {
  if (!mesh_.is_flat()) return fill_hole();
  if (spokes_.size() == 2) return mesh_.discard({mesh_.bypass(vertex_)}, {});
  mesh_.detach(vertex_);
  mesh_.discard(spokes_, {});
}

// The rim's darts are stacked in turn. Whenever the top two are sides of one local triangle, that ear is cut off, and
// its third side takes their place. What is left of a chain at the end is the new hull.
void DelaunayRemoval::fill_hole() {
  const bool is_closed = rim_.size() == spokes_.size();
  std::vector<Index> faces;
  faces.reserve(rim_.size());
  for (const RimDart& side : rim_) faces.push_back(mesh_.face(side.dart));
  mesh_.detach(vertex_);

  const auto take = [](std::vector<Index>& spares) {
    const Index spare = spares.back();
    spares.pop_back();
    return spare;
  };
  std::size_t sides_left = rim_.size();
  std::vector<RimDart> stack;
  for (RimDart top : rim_) {
    while (!stack.empty() && !(is_closed && sides_left == 3) && !local_.is_outside(top.local) &&
           local_.previous(top.local) == stack.back().local) {
      top = {mesh_.cut_ear(stack.back().dart, take(spokes_), take(faces)), local_.next(top.local) ^ 1};
      stack.pop_back();
      --sides_left;
    }
    stack.push_back(top);
  }
  if (is_closed) {
    mesh_.set_triangle(take(faces), stack[0].dart, stack[1].dart, stack[2].dart);
  } else {
    for (const RimDart& side : stack) mesh_.set_outside(side.dart);
  }
  mesh_.discard(spokes_, faces);
}

}  // namespace geomlib::detail
