#pragma once

#include <vector>

#include "voronoi/segments/dual.hpp"

namespace geomlib::detail::segments {

/// The edits of one diagram: sections 3.1 and 3.3 of Karavelas's paper.
///
/// The part of the old diagram's edges that falls into a new site's cell is a tree, the site's *conflict region*. Its
/// nodes go, and each place where it ends in the middle of an edge becomes a new node.
class Editor {
 public:
  /// The corners of a segment that follow the two spokes through a point on it: on its right side, then on its left.
  using Cut = std::array<Index, 2>;

  explicit Editor(const Predicates& tests) : tests_(tests) {}

  /// Inserts a point that is on no site. `nearest` is a nearest site, or `no_index` if the diagram is empty.
  void insert_point(Dual& dual, Index point, Index nearest);

  /// Finds the nodes in conflict with a piece whose ends are in the diagram, unless it first meets an obstacle.
  Obstacle explore(Dual& dual, const Piece& piece);
  /// Inserts the piece that was just explored without an obstacle, as this site.
  void insert_segment(Dual& dual, Index segment);

  Cut find_cut(const Dual& dual, Index segment, const Position& point) const;
  /// The number of the end (0 or 1) whose part of the cell has fewer corners, in time linear in that part.
  static int smaller_part(const Dual& dual, const Cut& cut);
  /// Cuts a segment's cell in three: a part for each of `parts`, from the first end on, and one without width for the
  /// point. The part at `moved_end` is the new site.
  void split_segment(Dual& dual, const Cut& cut, Index point, const std::array<Index, 2>& parts, int moved_end) const;

 private:
  /// An edge at which the tree ends, as it will be seen from the new site.
  struct RimEdge {
    Index inner, outer;  ///< The corners opposite the edge.
    Index from, to;
    Sign from_side, to_side;
  };

  void take(Dual& dual, Index corner);
  template <class NewSite>
  void trace_rim(const Dual& dual, const NewSite& site);
  void add_to_rim(const Dual& dual, Index corner);
  void fill(Dual& dual, Index site);

  const Predicates& tests_;
  std::vector<Index> taken_;      // a corner of each marked triangle
  std::vector<Index> surviving_;  // both corners of each edge that is cut twice, sorted
  std::vector<RimEdge> rim_;
  std::vector<Index> fan_;
};

}  // namespace geomlib::detail::segments
