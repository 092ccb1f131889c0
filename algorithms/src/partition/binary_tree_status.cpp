#include "geomlib/algorithms/partition/binary_tree_status.hpp"

#include "geomlib/combinatorial/error.hpp"

namespace geomlib {

const Region& BinaryTreeStatus::first_region() {
  if (!tree_->root()) throw InvalidArgument("the tree of the partition is empty");
  return enter(tree_->root());
}

const Region& BinaryTreeStatus::next_region(Discrimination outcome) {
  if (outcome.side == Sign::zero && outcome.region != nullptr && outcome.region->cell()) return *outcome.region;
  const bool to_left = outcome.side == Sign::negative;
  const TreeNode child = tree_->child(node_, to_left ? Child::left : Child::right);
  if (!child) {
    throw InvalidArgument("node " + std::to_string(node_.index()) + " of the partition has a separator but no " +
                          (to_left ? "left" : "right") + " child");
  }
  return enter(child);
}

const Region& BinaryTreeStatus::enter(TreeNode node) {
  node_ = node;
  const PartitionNode& content = tree_->element(node);
  return content.separator ? split_by(*content.separator) : found(content.cell);
}

}  // namespace geomlib
