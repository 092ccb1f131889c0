#pragma once

#include <boost/intrusive/set.hpp>
#include <unordered_map>

#include "geomlib/combinatorial/handle.hpp"

namespace geomlib::detail::segments {

/// The corners of one large cell in a balanced tree, counterclockwise from any one of them. Edits name a neighbour, so
/// they need no geometry. All operations take O(log size).
class CellTree {
 public:
  bool contains(Index corner) const { return nodes_.contains(corner); }
  /// A node, and the two pointers of the table that finds it.
  std::size_t memory_bytes() const { return nodes_.size() * (sizeof(Node) + 2 * sizeof(void*)); }
  Index first() const { return order_.begin()->corner; }
  Index last() const { return order_.rbegin()->corner; }

  void push_back(Index corner) { order_.push_back(make_node(corner)); }
  void insert_before(Index successor, Index corner) { order_.insert_before(place(successor), make_node(corner)); }
  void erase(Index corner) {
    order_.erase(place(corner));
    nodes_.erase(corner);
  }
  /// Makes the last corner the first.
  void rotate() {
    Node& node = *order_.rbegin();
    order_.erase(order_.iterator_to(node));
    order_.push_front(node);
  }

  /// The first corner that fails the test, which must hold for a prefix; `first()` if none does.
  template <class Test>
  Index partition_point(Test test) const {
    const auto found = order_.lower_bound(0, [&](const Node& node, int /*key*/) { return test(node.corner); });
    return found == order_.end() ? first() : found->corner;
  }

 private:
  struct Node : boost::intrusive::set_base_hook<boost::intrusive::link_mode<boost::intrusive::normal_link>> {
    Index corner = no_index;
  };
  struct Unordered {
    bool operator()(const Node& /*a*/, const Node& /*b*/) const { return false; }
  };
  using Order = boost::intrusive::multiset<Node, boost::intrusive::compare<Unordered>>;

  Node& make_node(Index corner) {
    Node& node = nodes_[corner];
    node.corner = corner;
    return node;
  }
  Order::iterator place(Index corner) { return order_.iterator_to(nodes_.at(corner)); }

  std::unordered_map<Index, Node> nodes_;
  Order order_;
};

}  // namespace geomlib::detail::segments
