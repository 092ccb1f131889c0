#pragma once

#include "geomlib/algorithms/partition/search.hpp"
#include "geomlib/combinatorial/binary_tree.hpp"
#include "geomlib/geometric/holder.hpp"

namespace geomlib {

/// Any separator, as a value: a copy of one, or `AnySeparator::borrow` of one that is stored elsewhere.
using AnySeparator = Holder<Separator, 56>;

/// A node of a binary space partition: a separator, or else the cell that is left.
struct PartitionNode {
  AnySeparator separator{};  ///< What divides the node's region. Nothing at a leaf.
  Cell cell{};               ///< The answer at a leaf.
};

/// The basic status of Tamassia and Vismara: it descends any binary tree of separators, to the left child from the
/// negative side and to the right child from the positive side. A locator on it needs only to build the tree.
///
///     LinkedBinaryTree<PartitionNode> tree;
///     TreeNode root = tree.insert_root({EdgeRegion(Edge(0))});
///     tree.insert_child(root, Child::left, {.cell = Face(1)});
///     tree.insert_child(root, Child::right, {.cell = Face(0)});
///     BinaryTreeStatus status(tree);
///     Cell cell = partition_search(status, query);
///
/// A point on a separator gets the cell that the separator names. If it names no cell, the point goes to the right.
/// Throws InvalidArgument if the search comes to a child or a root that is missing.
class BinaryTreeStatus final : public SearchStatus {
 public:
  /// Refers to the tree.
  explicit BinaryTreeStatus(const InspectableBinaryTree<PartitionNode>& tree) : tree_(&tree) {}

  const Region& first_region() override;
  const Region& next_region(Discrimination outcome) override;

  /// The node that the search has come to.
  TreeNode node() const { return node_; }

 private:
  const Region& enter(TreeNode node);

  const InspectableBinaryTree<PartitionNode>* tree_;
  TreeNode node_;
};

}  // namespace geomlib
