#pragma once

#include <unordered_map>
#include <vector>

#include "voronoi/segments/cell_tree.hpp"
#include "voronoi/segments/predicates.hpp"

namespace geomlib::detail::segments {

/// One Voronoi diagram, stored as its dual: a triangulation of the sphere with a vertex for each site, the infinite one
/// included, and a triangle for each node. Two sites may share several edges, and a site may have only two
/// neighbours. A diagram of one site has no triangle.
///
/// A *corner* is a place in a triangle, numbered 4 × triangle + place. It stands for that site's view of the node,
/// and for the edge opposite.
class Dual {
 public:
  /// A cell with more edges has a tree. A smaller one is quicker to scan.
  static constexpr Index max_small_degree = 40;

  static constexpr Index corner_at(Index triangle, int place) { return 4 * triangle + place; }
  static constexpr Index triangle_of(Index corner) { return corner / 4; }
  static constexpr int place_of(Index corner) { return static_cast<int>(corner % 4); }
  static constexpr Index next(Index corner) { return corner % 4 == 2 ? corner - 2 : corner + 1; }
  static constexpr Index previous(Index corner) { return corner % 4 == 0 ? corner + 2 : corner - 1; }

  /// Every triangle's number is below this, and between edits all those numbers are in use.
  Index triangle_bound() const { return static_cast<Index>(triangles_.size()); }
  const VoronoiNode& node(Index corner) const { return triangles_[triangle_of(corner)].node; }
  Index site(Index corner) const { return node(corner).sites[place_of(corner)]; }
  Sign side(Index corner) const { return node(corner).sides[place_of(corner)]; }
  /// The corner on the other side of the opposite edge.
  Index across(Index corner) const { return triangles_[triangle_of(corner)].across[place_of(corner)]; }
  /// The next corner of the same site, counterclockwise. The edge between the two has `site(previous(corner))` beyond.
  Index counterclockwise(Index corner) const { return next(across(next(corner))); }
  Index clockwise(Index corner) const { return previous(across(previous(corner))); }

  std::size_t memory_bytes() const;

  /// Some point site, or `no_index` if there is none.
  Index any_site() const { return any_site_; }
  /// Some corner of a site; `no_index` if it is the only site.
  Index any_corner(Index site) const { return cells_[site].corner; }
  void prefetch(Index site) const { __builtin_prefetch(&cells_[site]); }
  /// Whether the cell has so many edges that it has a tree.
  bool is_large(Index site) const { return cells_[site].has_tree; }

  /// The first corner of the spoke's site that is on the spoke or counterclockwise from it. So the spoke leaves the
  /// cell between that corner and the one before. O(log n) tests.
  Index locate(const Predicates& tests, const Spoke& spoke) const;

  /// \name Editing
  /// An edit adds and links triangles, removes old ones, and ends with `finish_edit`. It adds more than it removes.
  /// @{
  void reserve(std::size_t num_sites);
  /// Makes room for the cells of all sites in the table, and takes this point as `any_site()` if there is none.
  void admit(const SiteTable& sites, Index point);
  /// Returns the triangle's first corner.
  Index add_triangle(const std::array<Index, 3>& sites, const std::array<Sign, 3>& sides);
  void remove_triangle(Index triangle);
  void link(Index a, Index b) {
    triangles_[triangle_of(a)].across[place_of(a)] = b;
    triangles_[triangle_of(b)].across[place_of(b)] = a;
  }
  /// Gives a corner to another site, which has a corner in an added triangle too.
  void relabel(Index corner, Index site);
  void set_marked(Index corner, bool marked) { triangles_[triangle_of(corner)].node.marked = marked; }
  /// Computes the circles of the added triangles, and updates the cell trees.
  void finish_edit(const Predicates& tests);
  /// @}

 private:
  struct alignas(64) Triangle {
    VoronoiNode node;
    std::array<Index, 3> across{};
  };
  struct Cell {
    Index corner = no_index;
    Index degree : 31 = 0;
    Index has_tree : 1 = 0;
  };

  void detach(Index corner);
  void update_tree(const Predicates& tests, Index corner);

  LargeVector<Triangle> triangles_;
  LargeVector<Cell> cells_;  // by site
  /// The first and last corner of a tree are never on one spoke, which makes the cyclic order searchable.
  std::unordered_map<Index, CellTree> trees_;
  std::vector<Index> free_, added_;
  Index any_site_ = no_index;
};

}  // namespace geomlib::detail::segments
