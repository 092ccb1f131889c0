#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

#include "geomlib/combinatorial/handle.hpp"
#include "geomlib/geometric/geom_object.hpp"
#include "support/large_vector.hpp"

namespace geomlib::detail {

/// A kd-tree of numbered points (XY) or boxes, in which each node also knows the box of what is below it. A subtree is
/// rebuilt when one half has less than a fifth of its items, so the depth is O(log n), and an insertion or removal
/// takes amortised O(log^2 n) time. nanoflann would not do: it holds no boxes, and never frees what is removed.
template <class Shape>
class KdTree {
 public:
  struct Item {
    Shape shape;
    Index number;  ///< No two items have the same.
  };

  explicit KdTree(std::vector<Item> items = {}) : nodes_(1), summaries_(1) {
    const std::size_t leaves = leaves_for(items.size());
    nodes_.reserve(2 * leaves - 1);
    summaries_.reserve(2 * leaves - 1);
    items_.reserve(leaves * capacity);
    build(0, items);
  }

  std::size_t size() const { return summaries_[0].count; }

  void insert(const Item& item) {
    const std::vector<Index> path = path_to(item);
    Node& leaf = nodes_[path.back()];
    if (leaf.number == capacity) {
      rebuild(path.back(), &item);
    } else {
      items_[first_item(leaf) + leaf.number++] = item;
    }
    repair(path);
  }

  /// Does nothing if the item is not there.
  void erase(const Item& item) {
    const std::vector<Index> path = path_to(item);
    Node& leaf = nodes_[path.back()];
    const std::span<Item> items(&items_[first_item(leaf)], leaf.number);
    const auto found = std::ranges::find(items, item.number, &Item::number);
    if (found == items.end()) return;
    *found = items.back();
    --leaf.number;
    repair(path);
  }

  /// The items of the leaf whose cell holds the point. There are some unless the tree is empty.
  std::span<const Item> items_near(XY point) const {
    const double coordinates[2] = {point.x, point.y};
    const Node* node = nodes_.data();
    for (std::size_t fetched = 0; !node->is_leaf;) {
      const std::size_t pair = node->link;
      if (pair - fetched >= fetch_nodes && pair + fetch_nodes <= nodes_.size()) {
        fetched = pair;  // a subtree follows its root in memory, unless edits have moved it
        prefetch_all(std::span(nodes_).subspan(pair, fetch_nodes));
      }
      node = &nodes_[pair + (coordinates[node->axis] >= node->split)];
    }
    prefetch_all(items_of(*node));
    return items_of(*node);
  }

  /// Calls `visit(number)` for each item whose box, and every box that holds it, is `wanted`.
  template <class Wanted, class Visit>
  void search(Wanted wanted, Visit visit) const {
    std::array<Index, 128> pending;  // 2^32 items make at most 100 levels
    pending[0] = 0;
    for (std::size_t count = size() > 0 ? 1 : 0; count > 0;) {
      const Index index = pending[--count];
      if (!wanted(summaries_[index].box)) continue;
      const Node& node = nodes_[index];
      if (node.is_leaf) {
        for (const Item& item : items_of(node)) {
          if (wanted(box_of(item.shape))) visit(item.number);
        }
      } else {
        pending[count++] = node.link + 1;
        pending[count++] = node.link;
      }
    }
  }

  std::size_t memory_bytes() const { return capacity_bytes(nodes_, summaries_, items_, free_pairs_, free_buckets_); }

 private:
  // Points are sought one leaf at a time, where a long leaf costs less than the levels that it saves.
  static constexpr Index capacity = std::is_same_v<Shape, XY> ? 32 : 8;
  static constexpr std::size_t fetch_nodes = 32;

  // Apart from the summaries, so that a descent to a point reads little memory.
  struct Node {
    double split = 0;     // with `number`, the least key of the second child
    Index number = 0;     // in a leaf, the number of items
    Index link : 30 = 0;  // the first of two children, or a leaf's bucket
    Index axis : 1 = 0;
    Index is_leaf : 1 = 0;
  };
  struct Summary {
    Box box;
    std::size_t count;
  };

  static Box box_of(const Box& box) { return box; }
  static Box box_of(XY point) { return {point.x, point.y}; }
  static std::pair<double, Index> key(const Item& item, Index axis) {
    const Interval range = axis == 0 ? box_of(item.shape).x : box_of(item.shape).y;
    const double middle = range.middle();
    if (std::isfinite(middle)) return {middle, item.number};
    return {std::isfinite(range.lo) ? range.lo : std::isfinite(range.hi) ? range.hi : 0, item.number};
  }
  static std::size_t leaves_for(std::size_t items) {
    constexpr std::size_t fill = capacity / 8 * 7;
    return items <= capacity ? 1 : (items + fill - 1) / fill;
  }
  static std::size_t first_item(const Node& leaf) { return std::size_t{leaf.link} * capacity; }
  std::span<const Item> items_of(const Node& leaf) const { return {&items_[first_item(leaf)], leaf.number}; }

  std::vector<Index> path_to(const Item& item) const {
    std::vector<Index> path{0};
    while (!nodes_[path.back()].is_leaf) {
      const Node& node = nodes_[path.back()];
      path.push_back(node.link + (key(item, node.axis) >= std::pair(node.split, node.number)));
    }
    return path;
  }

  void summarise(Index index) {
    const Node& node = nodes_[index];
    Summary sum{Box::empty(), 0};
    if (node.is_leaf) {
      for (const Item& item : items_of(node)) sum = {hull(sum.box, box_of(item.shape)), sum.count + 1};
    } else {
      const Summary &a = summaries_[node.link], &b = summaries_[node.link + 1];
      sum = {hull(a.box, b.box), a.count + b.count};
    }
    summaries_[index] = sum;
  }

  void repair(const std::vector<Index>& path) {
    for (auto index = path.rbegin(); index != path.rend(); ++index) summarise(*index);
    const auto lopsided = std::ranges::find_if(path, [&](Index index) {
      const Node& node = nodes_[index];
      return !node.is_leaf &&
             5 * std::min(summaries_[node.link].count, summaries_[node.link + 1].count) < summaries_[index].count;
    });
    if (lopsided != path.end()) rebuild(*lopsided, nullptr);
  }

  void rebuild(Index root, const Item* extra) {
    std::vector<Item> items;
    if (extra != nullptr) items.push_back(*extra);
    for (std::vector<Index> pending{root}; !pending.empty();) {
      const Node node = nodes_[pending.back()];
      const Index link = node.link;
      pending.pop_back();
      if (node.is_leaf) {
        items.insert(items.end(), items_of(node).begin(), items_of(node).end());
        free_buckets_.push_back(link);
      } else {
        pending.insert(pending.end(), {link, link + 1});
        free_pairs_.push_back(link);
      }
    }
    build(root, items);
  }

  // A free place from the list, or else this one.
  static Index reuse(std::vector<Index>& free, std::size_t fresh) {
    if (free.empty()) return static_cast<Index>(fresh);
    const Index place = free.back();
    free.pop_back();
    return place;
  }

  void build(Index index, std::span<Item> items) {  // at most 32 calls deep
    const std::size_t leaves = leaves_for(items.size());
    if (leaves == 1) {
      const Node leaf{0, static_cast<Index>(items.size()), reuse(free_buckets_, items_.size() / capacity), 0, 1};
      items_.resize(std::max(items_.size(), first_item(leaf) + capacity));
      std::ranges::sort(items, {}, &Item::number);  // the order that nth_element leaves differs between libraries
      std::ranges::copy(items, &items_[first_item(leaf)]);
      nodes_[index] = leaf;
    } else {
      Box spread = Box::empty();
      for (const Item& item : items) spread = hull(spread, {key(item, 0).first, key(item, 1).first});
      const Index axis = spread.y.hi - spread.y.lo > spread.x.hi - spread.x.lo ? 1 : 0;
      const std::size_t half = items.size() * (leaves / 2) / leaves;
      std::ranges::nth_element(items, items.begin() + static_cast<std::ptrdiff_t>(half), {},
                               [axis](const Item& item) { return key(item, axis); });
      const Index pair = reuse(free_pairs_, nodes_.size());
      nodes_.resize(std::max<std::size_t>(nodes_.size(), pair + 2));
      summaries_.resize(nodes_.size());
      nodes_[index] = {key(items[half], axis).first, items[half].number, pair, axis, 0};
      build(pair, items.first(half));
      build(pair + 1, items.subspan(half));
    }
    summarise(index);
  }

  LargeVector<Node> nodes_;
  LargeVector<Summary> summaries_;
  LargeVector<Item> items_;
  std::vector<Index> free_pairs_, free_buckets_;
};

}  // namespace geomlib::detail
