// The longest query path, as the greatest overlap of the trapezoids in the history. Ranks turn them into rectangles.

#include <algorithm>
#include <bit>
#include <numeric>
#include <tuple>

#include "location/ric/path_length.hpp"

namespace geomlib::detail {
namespace {

// The arcs' places, counted from 1, in an order that puts each after all that are below it: a topological order of
// the pairs that bound a trapezoid.
std::vector<Index> rank_arcs(const TrapezoidalMap& map) {
  std::vector<std::pair<Index, Index>> pairs;
  std::vector<Index> waiting(map.arcs().size()), rank(waiting.size()), ready;
  for (const DagNode& node : map.nodes()) {
    if (!node.is_leaf() || node.trapezoid.bottom == no_index || node.trapezoid.top == no_index) continue;
    pairs.emplace_back(node.trapezoid.bottom, node.trapezoid.top);
    ++waiting[node.trapezoid.top];
  }
  std::ranges::sort(pairs);
  for (Index arc = 0; arc < waiting.size(); ++arc) {
    if (waiting[arc] == 0) ready.push_back(arc);
  }
  for (Index i = 0; i < ready.size(); ++i) {
    const Index arc = ready[i];
    rank[arc] = i + 1;
    for (auto it = std::ranges::lower_bound(pairs, std::pair(arc, Index{0})); it != pairs.end() && it->first == arc;
         ++it) {
      if (--waiting[it->second] == 0) ready.push_back(it->second);
    }
  }
  return rank;
}

// For each node, the points whose search passes it, as an open rectangle of ranks. It is a trapezoid that the map once
// had, and the union of the parts that the node's parents hand on.
std::vector<Trapezoid> node_regions(const TrapezoidalMap& map) {
  const std::span<const DagNode> nodes = map.nodes();
  const std::vector<Index> x = rank_sites(map), y = rank_arcs(map);
  std::vector<Index> waiting(nodes.size());
  for (const DagNode& node : nodes) {
    if (node.is_leaf()) continue;
    for (const Index child : node.child) ++waiting[child];
  }
  std::vector<Trapezoid> regions(nodes.size(), {no_index, 0, 0, 0});
  regions[0] = {0, static_cast<Index>(x.size() + 1), 0, static_cast<Index>(y.size() + 1)};
  for (std::vector<Index> ready{0}; !ready.empty();) {
    const DagNode& node = nodes[ready.back()];
    Trapezoid parts[2] = {regions[ready.back()], regions[ready.back()]};
    ready.pop_back();
    if (node.is_leaf()) continue;
    if (node.kind() == DagNode::Kind::site) {
      parts[0].right = parts[1].left = x[node.item()];
    } else {
      parts[0].top = parts[1].bottom = y[node.item()];
    }
    for (const int side : {0, 1}) {
      Trapezoid& region = regions[node.child[side]];
      const Trapezoid& part = parts[side];
      region = {std::min(region.left, part.left), std::max(region.right, part.right), part.bottom, part.top};
      if (--waiting[node.child[side]] == 0) ready.push_back(node.child[side]);
    }
  }
  return regions;
}

// Counts how many ranges cover each slab, and knows the greatest count. It stores the differences between neighbours,
// with the sum and the greatest prefix sum under each node.
class SegmentTree {
 public:
  explicit SegmentTree(std::size_t slabs) : width_(std::bit_ceil(slabs + 1)), nodes_(2 * width_) {}
  void add(Index first, Index last, int amount) {
    change(first, amount);
    change(last, -amount);
  }
  int greatest() const { return nodes_[1].prefix; }

 private:
  struct Sums {
    int total = 0, prefix = 0;
  };

  void change(std::size_t i, int amount) {
    i += width_;
    nodes_[i].prefix = nodes_[i].total += amount;
    for (i /= 2; i > 0; i /= 2) {
      const Sums a = nodes_[2 * i], b = nodes_[2 * i + 1];
      nodes_[i] = {a.total + b.total, std::max(a.prefix, a.total + b.prefix)};
    }
  }

  std::size_t width_;
  std::vector<Sums> nodes_;
};

}  // namespace

std::vector<Index> rank_sites(const TrapezoidalMap& map) {
  std::vector<Index> order(map.sites().size()), rank(order.size());
  std::iota(order.begin(), order.end(), Index{0});
  const auto is_left = [&](Index a, Index b) { return map.compare_sites(a, b) == Sign::negative; };
  std::ranges::stable_sort(order, is_left);
  for (Index i = 0; i < order.size(); ++i) {
    rank[order[i]] = i > 0 && !is_left(order[i - 1], order[i]) ? rank[order[i - 1]] : i + 1;
  }
  return rank;
}

std::size_t longest_path_by_overlap(const TrapezoidalMap& map) {
  const std::vector<Trapezoid> regions = node_regions(map);
  std::vector<std::tuple<Index, int, Index>> events;  // height, change, node; so at one height the ends come first
  for (Index i = 0; i < regions.size(); ++i) {
    if (map.nodes()[i].is_leaf()) continue;
    events.emplace_back(regions[i].bottom, +1, i);
    events.emplace_back(regions[i].top, -1, i);
  }
  std::ranges::sort(events);
  SegmentTree cover(map.sites().size() + 1);
  int most = 0;
  for (const auto& [height, change, node] : events) {
    cover.add(regions[node].left, regions[node].right, change);
    most = std::max(most, cover.greatest());
  }
  return static_cast<std::size_t>(most);
}

}  // namespace geomlib::detail
