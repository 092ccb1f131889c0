#include "geomlib/algorithms/sweep/sweep_line.hpp"

#include <boost/intrusive/rbtree_algorithms.hpp>
#include <deque>

namespace geomlib {

/// The nodes, and how Boost's red-black algorithms get at them.
struct SweepLine::Tree {
  using node = Node;
  using node_ptr = Node*;
  using const_node_ptr = const Node*;
  using color = bool;
  static Node* get_parent(const Node* n) { return n->parent; }
  static Node* get_left(const Node* n) { return n->children[0]; }
  static Node* get_right(const Node* n) { return n->children[1]; }
  static bool get_color(const Node* n) { return n->is_red; }
  static void set_parent(Node* n, Node* to) { n->parent = to; }
  static void set_left(Node* n, Node* to) { n->children[0] = to; }
  static void set_right(Node* n, Node* to) { n->children[1] = to; }
  static void set_color(Node* n, bool is_red) { n->is_red = is_red; }
  static bool black() { return false; }
  static bool red() { return true; }

  std::deque<Node> nodes;
  std::vector<Slot> unused;
};

SweepLine::SweepLine() : entries_{{no_index, {}, {}, &header_}}, tree_(std::make_unique<Tree>()) {
  boost::intrusive::rbtree_algorithms<Tree>::init_header(&header_);
}

SweepLine::~SweepLine() = default;

SweepLine::Slot SweepLine::insert_before(Slot next, Index item) {
  if (tree_->unused.empty()) {
    Node& node = tree_->nodes.emplace_back();
    node.slot = tree_->unused.emplace_back(static_cast<Index>(entries_.size() - 1));
    entries_.emplace_back().node = &node;
  }
  const Slot slot = tree_->unused.back();
  tree_->unused.pop_back();
  Entry& entry = at(slot);
  entry = {item, at(next).previous, next, entry.node};
  at(entry.previous).next = at(next).previous = slot;
  boost::intrusive::rbtree_algorithms<Tree>::insert_before(&header_, at(next).node, entry.node);
  return slot;
}

void SweepLine::erase(Slot slot) {
  const Entry& entry = at(slot);
  at(entry.previous).next = entry.next;
  at(entry.next).previous = entry.previous;
  boost::intrusive::rbtree_algorithms<Tree>::erase(&header_, entry.node);
  tree_->unused.push_back(slot);
}

}  // namespace geomlib
