// A locator that only builds a tree, and leaves the search to the library's BinaryTreeStatus. It works on the
// regularised subdivision, whose faces are numbered from left to right: within a slab between two vertices, sorting the
// edges by those numbers puts them in order without a geometric test. It takes O(n²) space.

#include <algorithm>
#include <iostream>

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/algorithms/checking/locator_kit.hpp"
#include "geomlib/algorithms/graph/components.hpp"
#include "geomlib/algorithms/location/partition_locator.hpp"
#include "geomlib/algorithms/partition/binary_tree_status.hpp"
#include "geomlib/algorithms/partition/regular_subdivision.hpp"
#include "geomlib/algorithms/partition/separators.hpp"
#include "geomlib/combinatorial/linked_tree.hpp"
#include "geomlib/topological/dual_graph.hpp"

using namespace geomlib;

class TreeLocator final : public PartitionLocator {
 public:
  explicit TreeLocator(const RegularSubdivision& regular) : PartitionLocator(regular), regular_(regular) {
    add_slabs({}, Child::left, 0, static_cast<Index>(order().vertices().size()));
  }

 private:
  const SweepOrder& order() const { return regular_.monotone().order(); }

  TreeNode add(TreeNode parent, Child which, const PartitionNode& node) {
    return parent ? tree_.insert_child(parent, which, node) : tree_.insert_root(node);
  }

  /// Slab i lies above i vertices.
  void add_slabs(TreeNode parent, Child which, Index first, Index last) {
    if (first == last) return add_row(parent, which, edges_across(first), Face(0));
    const Index middle = (first + last) / 2;
    const TreeNode node = add(parent, which, {HorizontalLine(Vertex(order().vertices()[middle].index()))});
    add_slabs(node, Child::left, first, middle);
    add_slabs(node, Child::right, middle + 1, last);
  }

  void add_row(TreeNode parent, Child which, std::span<const Edge> edges, Face leftmost) {
    if (edges.empty()) {
      add(parent, which, {.cell = leftmost});
      return;
    }
    const std::size_t middle = edges.size() / 2;
    const TreeNode node = add(parent, which, {EdgeRegion(edges[middle])});
    add_row(node, Child::left, edges.first(middle), leftmost);
    add_row(node, Child::right, edges.subspan(middle + 1), regular_.right_face(forward_dart(edges[middle])));
  }

  std::vector<Edge> edges_across(Index slab) const {
    std::vector<Edge> edges;
    for (const Edge e : regular_.edges()) {
      const MonotoneEdge& ends = regular_.monotone().edges()[e.index()];
      if ((!ends.bottom || order().rank(ends.bottom) < slab) && (!ends.top || order().rank(ends.top) >= slab)) {
        edges.push_back(e);
      }
    }
    std::ranges::sort(edges, {}, [&](Edge e) { return regular_.left_face(forward_dart(e)); });
    return edges;
  }

  Cell search(const SearchQuery& query) const override {
    BinaryTreeStatus status(tree_);
    return partition_search(status, query);
  }

  const RegularSubdivision& regular_;
  LinkedBinaryTree<PartitionNode> tree_;
};

int main() {
  const Arrangement map({{.label = "field", .polygons = {{{{0, 0}, {9, 1}, {8, 9}, {1, 7}}, {{3, 3}, {6, 4}, {4, 6}}}}},
                         {.label = "well", .points = {{7, 3}}}});
  const RegularSubdivision regular(map);
  const TreeLocator locator(regular);
  const Verdict sound = check_subdivision(regular), certified = certify_locator(locator);
  const Cell cell = regular.original_cell(locator.query(XY{2, 2}));
  std::cout << regular.num_edges() - map.num_edges() << " helpers, " << sound << ", " << certified << ", " << cell
            << '\n';
  const bool is_connected = connected_components(regular.dual()).count == 1;
  return sound && certified && is_connected && map.features(cell) == std::vector<Index>{0} ? 0 : 1;
}
