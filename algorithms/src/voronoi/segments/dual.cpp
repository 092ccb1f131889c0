#include "voronoi/segments/dual.hpp"

namespace geomlib::detail::segments {

Index Dual::locate(const Predicates& tests, const Spoke& spoke) const {
  // Measured counterclockwise from the spoke, the corners' angles rise all round the cell but for one fall.
  const auto is_ahead = [&](Index corner) { return tests.is_ahead(node(corner), spoke); };
  const auto comes_first = [&](Index u, Index v) {
    return tests.compare_spokes(spoke.site, node(u), node(v)) == Sign::negative;
  };
  if (is_large(spoke.site)) {
    const CellTree& tree = trees_.at(spoke.site);
    const Index first = tree.first();
    const bool first_is_ahead = is_ahead(first);
    return tree.partition_point([&](Index corner) {
      return corner == first || (is_ahead(corner) == first_is_ahead ? !comes_first(corner, first) : first_is_ahead);
    });
  }

  const Index start = any_corner(spoke.site);
  const bool start_is_ahead = is_ahead(start);
  bool was_ahead = start_is_ahead;
  for (Index corner = counterclockwise(start); corner != start; corner = counterclockwise(corner)) {
    const bool ahead = is_ahead(corner);
    if (ahead && !was_ahead) return corner;
    was_ahead = ahead;
  }
  if (was_ahead != start_is_ahead) return start;
  for (Index u = start, v = counterclockwise(u); v != start; u = v, v = counterclockwise(v)) {  // all in one half
    if (comes_first(v, u)) return v;
  }
  return start;
}

std::size_t Dual::memory_bytes() const {
  std::size_t bytes = capacity_bytes(triangles_, cells_, free_, added_);
  for (const auto& [site, tree] : trees_) bytes += tree.memory_bytes();
  return bytes;
}

void Dual::reserve(std::size_t num_sites) {
  if (num_sites <= cells_.size()) return;  // growing by doubling does better
  triangles_.reserve(triangles_.size() + 2 * num_sites);
  cells_.reserve(cells_.size() + num_sites + 1);
}

void Dual::admit(const SiteTable& sites, Index point) {
  if (cells_.size() < sites.bound()) cells_.resize(sites.bound());
  if (any_site_ == no_index) any_site_ = point;
}

Index Dual::add_triangle(const std::array<Index, 3>& sites, const std::array<Sign, 3>& sides) {
  Index triangle = triangle_bound();
  if (free_.empty()) {
    triangles_.emplace_back();
  } else {
    triangle = free_.back();
    free_.pop_back();
  }
  triangles_[triangle].node = {.sites = sites, .sides = sides};
  for (int place = 0; place < 3; ++place) {
    Cell& cell = cells_[sites[place]];
    cell.corner = corner_at(triangle, place);
    ++cell.degree;
  }
  added_.push_back(triangle);
  return corner_at(triangle, 0);
}

void Dual::detach(Index corner) {
  Cell& cell = cells_[site(corner)];
  --cell.degree;
  if (cell.has_tree) trees_.at(site(corner)).erase(corner);
}

void Dual::remove_triangle(Index triangle) {
  for (int place = 0; place < 3; ++place) detach(corner_at(triangle, place));
  free_.push_back(triangle);
}

void Dual::relabel(Index corner, Index site) {
  detach(corner);
  triangles_[triangle_of(corner)].node.sites[place_of(corner)] = site;
  ++cells_[site].degree;
}

void Dual::finish_edit(const Predicates& tests) {
  for (const Index triangle : added_) record_circle(tests.sites, triangles_[triangle].node);
  for (const Index triangle : added_) {
    for (int place = 0; place < 3; ++place) {
      const Index corner = corner_at(triangle, place);
      const Cell& cell = cells_[site(corner)];
      if ((cell.has_tree || cell.degree > max_small_degree) && site(corner) != infinite_site)
        update_tree(tests, corner);
    }
  }
  added_.clear();
}

/// Puts the corner, and the new corners that follow it, into the tree of its site.
void Dual::update_tree(const Predicates& tests, Index corner) {
  const Index owner = site(corner);
  Cell& cell = cells_[owner];
  cell.has_tree = cell.degree >= max_small_degree / 2;  // so that it does not come and go at every edit
  if (!cell.has_tree) {
    trees_.erase(owner);
    return;
  }
  CellTree& tree = trees_[owner];
  if (tree.contains(corner)) return;
  Index successor = counterclockwise(corner);
  while (successor != corner && !tree.contains(successor)) successor = counterclockwise(successor);
  if (successor == corner) {  // the tree is empty
    successor = clockwise(corner);
    tree.push_back(successor);
  }
  for (; corner != successor; corner = counterclockwise(corner)) tree.insert_before(successor, corner);
  while (tests.same_spoke(owner, node(tree.last()), node(tree.first()))) tree.rotate();
}

}  // namespace geomlib::detail::segments
