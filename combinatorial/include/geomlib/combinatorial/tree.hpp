#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "geomlib/combinatorial/element_container.hpp"
#include "geomlib/combinatorial/error.hpp"

namespace geomlib {

/// A node of a tree.
using TreeNode = Handle<struct TreeNodeTag>;

namespace detail {

/// Visits the subtree of `top`, by a method that gives the node after another, and the first one after none.
template <class Owner, auto Next>
struct SubtreeCursor {
  SubtreeCursor() = default;
  SubtreeCursor(const Owner& of, TreeNode subtree) : tree(&of), top(subtree) {
    if (top) advance();
  }
  TreeNode get() const { return current; }
  void advance() { current = (tree->*Next)(current, top); }
  bool done() const { return !current; }
  bool operator==(const SubtreeCursor&) const = default;

  const Owner* tree = nullptr;
  TreeNode top, current;
};

}  // namespace detail

/// A rooted tree with ordered children, read-only. It may be empty. No traversal recurses or allocates.
///
///     for (TreeNode n : tree.preorder(tree.root())) print(tree.depth(n), tree.element(n));
template <class T>
class InspectableTree : public virtual InspectableElementContainer<TreeNode, T> {
 public:
  /// The root, or none.
  virtual TreeNode root() const = 0;
  /// The parent, or none for the root.
  virtual TreeNode parent(TreeNode n) const = 0;
  /// The first child, or none.
  virtual TreeNode first_child(TreeNode n) const = 0;
  /// The next child of the same parent, or none.
  virtual TreeNode next_sibling(TreeNode n) const = 0;

  /// Whether the node has no child.
  bool is_leaf(TreeNode n) const { return !first_child(n); }
  /// The number of its ancestors, in that time.
  std::size_t depth(TreeNode n) const {
    std::size_t count = 0;
    for (n = parent(n); n; n = parent(n)) ++count;
    return count;
  }

  /// The children, in order.
  auto children(TreeNode n) const {
    return Range(detail::LinkCursor<Self, TreeNode, &Self::next_sibling>(*this, first_child(n)));
  }
  /// The nodes of a subtree, each before its children. The subtree of none is empty.
  auto preorder(TreeNode top) const { return Range(detail::SubtreeCursor<Self, &Self::next_in_preorder>(*this, top)); }
  /// The nodes of a subtree, each after its children.
  auto postorder(TreeNode top) const {
    return Range(detail::SubtreeCursor<Self, &Self::next_in_postorder>(*this, top));
  }
  /// \name Iterators
  /// @{

  /// The elements, in preorder.
  auto begin() const { return elements(root()).begin(); }
  auto end() const { return elements({}).end(); }
  /// @}

 private:
  using Self = InspectableTree;

  auto elements(TreeNode top) const {
    using Nodes = detail::SubtreeCursor<Self, &Self::next_in_preorder>;
    return Range(detail::OwnedCursor<Nodes, Self, &InspectableElementContainer<TreeNode, T>::element>(*this, top));
  }
  TreeNode next_in_preorder(TreeNode n, TreeNode top) const {
    if (!n) return top;
    if (const TreeNode child = first_child(n)) return child;
    while (n != top && !next_sibling(n)) n = parent(n);
    return n == top ? TreeNode() : next_sibling(n);
  }
  TreeNode next_in_postorder(TreeNode n, TreeNode top) const {
    if (n == top) return {};
    if (n && !next_sibling(n)) return parent(n);
    for (n = n ? next_sibling(n) : top; first_child(n);) n = first_child(n);
    return n;
  }
};

namespace detail {

/// Moves the elements of a subtree into another tree, in which `add(new parent, old node, element)` makes a node; the
/// parent is none for the top. Returns the new top.
template <class Tree, class Add>
TreeNode move_subtree(Tree& from, TreeNode top, Add add) {
  std::vector<std::pair<TreeNode, TreeNode>> path;  // the ancestors, old and new
  for (const TreeNode n : from.preorder(top)) {
    while (n != top && path.back().first != from.parent(n)) path.pop_back();
    path.emplace_back(n, add(n == top ? TreeNode() : path.back().second, n, std::move(from.mutable_element(n))));
  }
  return top ? path.front().second : TreeNode();
}

/// Throws unless a tree has the node, and the tree on the other side of a cut or link is another.
inline void require_transfer(const InspectablePositionalContainer<TreeNode>& tree, TreeNode n,
                             const InspectablePositionalContainer<TreeNode>& other) {
  require_handle(tree, n, "node");
  if (&tree == &other) throw InvalidEdit("cut and link need two different trees");
}

}  // namespace detail

/// A rooted tree with ordered children. An edit throws InvalidHandle if it is given a node that is not there.
template <class T>
class Tree : public virtual InspectableTree<T>, public virtual ElementContainer<TreeNode, T> {
 public:
  /// Gives an empty tree its root. Throws InvalidEdit if it has one.
  virtual TreeNode insert_root(T element) = 0;
  /// Adds a leaf as the last child of a node.
  virtual TreeNode insert_child(TreeNode parent, T element) = 0;
  /// Adds a leaf just before a node, as its sibling. Throws InvalidEdit for the root.
  virtual TreeNode insert_before(TreeNode sibling, T element) = 0;
  /// Removes a node and all below it.
  virtual void remove_subtree(TreeNode n) = 0;

  /// Moves a subtree into an empty tree of any representation, where it has new handles. O(size of the subtree).
  /// Throws InvalidEdit if that tree is not empty.
  virtual void cut(TreeNode n, Tree& into) {
    detail::require_transfer(*this, n, into);
    if (!into.empty()) throw InvalidEdit("a subtree can be cut only into an empty tree");
    detail::move_subtree(*this, n, [&](TreeNode above, TreeNode, T&& element) {
      return above ? into.insert_child(above, std::move(element)) : into.insert_root(std::move(element));
    });
    remove_subtree(n);
  }
  /// Moves all of another tree here, as the last child of a node. Returns its new top, or none if it was empty.
  /// O(size of the other tree).
  virtual TreeNode link(TreeNode parent, Tree& other) {
    detail::require_transfer(*this, parent, other);
    const TreeNode top = detail::move_subtree(other, other.root(), [&](TreeNode above, TreeNode, T&& element) {
      return insert_child(above ? above : parent, std::move(element));
    });
    other.clear();
    return top;
  }
};

}  // namespace geomlib
