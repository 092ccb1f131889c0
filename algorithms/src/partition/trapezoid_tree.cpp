#include "geomlib/algorithms/partition/trapezoid_tree.hpp"

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <numeric>

#include "geomlib/combinatorial/error.hpp"
#include "support/large_vector.hpp"

namespace geomlib {

/// Cuts trapezoids, by turns along the edges that span them and along a horizontal line. Each horizontal cut halves
/// the ends of edges inside, and the cuts along edges are balanced by that weight. So the trees, and the recursion
/// here, are O(log n) deep for any input, and each edge falls into O(log n) pieces.
class TrapezoidTree::Builder {
 public:
  /// An edge with the levels of its ends. Level 0 is below everything, then come the vertices in the order of the
  /// sweep, and the last level is above everything.
  struct Item {
    Index edge, bottom, top;
  };

  /// The room between two levels and two edges.
  struct Trapezoid {
    Index bottom, top;
    Index face;                   ///< The number of the face along its left side.
    std::span<const Item> items;  ///< The edges that pass through it, from left to right.

    bool is_spanned_by(Item item) const { return item.bottom <= bottom && item.top >= top; }
  };

  Builder(const MonotoneSubdivision& monotone, std::span<const StoredEdge> edges, detail::LargeVector<Node>& nodes)
      : monotone_(monotone), edges_(edges), nodes_(nodes), lines_(1) {
    lines_.reserve(monotone.order().vertices().size() + 1);
    for (const Vertex v : monotone.order().vertices()) lines_.emplace_back(monotone.original(), v);
  }

  Index top_level() const { return static_cast<Index>(lines_.size()); }
  Item item(Index edge) const {
    const auto level = [&](Vertex v, Index at_infinity) { return v ? monotone_.order().rank(v) + 1 : at_infinity; };
    return {edge, level(edges_[edge].bottom, 0), level(edges_[edge].top, top_level())};
  }

  /// Cuts along all spanning edges.
  Link cut_along_edges(const Trapezoid& whole) {
    Scratch<Part> parts{{no_index, {whole.bottom, whole.top, whole.face, whole.items.first(0)}, 0, 1}};
    for (const Item& item : whole.items) {
      Part& part = parts.back();
      if (whole.is_spanned_by(item)) {
        const Trapezoid next{whole.bottom, whole.top, edges_[item.edge].right, {&item + 1, std::size_t{0}}};
        parts.push_back({item.edge, next, part.weight_after, part.weight_after + 1});
      } else {
        part.room.items = {part.room.items.data(), &item + 1};
        part.weight_after += (item.bottom > whole.bottom ? 1 : 0) + (item.top < whole.top ? 1 : 0);
      }
    }
    return balance({parts.data(), parts.size()});
  }

 private:
  template <class T>
  using Scratch = boost::container::small_vector<T, 16>;

  /// One of a row of trapezoids that no edge spans. It weighs one more than the ends of edges inside it.
  struct Part {
    Index left_edge;
    Trapezoid room;
    std::size_t weight_before, weight_after;  ///< Of the row up to its left side, and up to its right side.
  };

  /// Cuts at the edge that comes closest to halving the weight. A part of weight w in a row of weight W ends up at most
  /// log2(W / w) + 2 deep.
  Link balance(std::span<const Part> parts) {
    if (parts.size() == 1) return cut_at_median(parts[0].room);
    const std::size_t twice_half = parts.front().weight_before + parts.back().weight_after;
    const auto cut = std::partition_point(parts.begin() + 1, parts.end() - 1, [&](const Part& part) {
      return part.weight_before + part.weight_after < twice_half;
    });
    const Index node = add({.edge = cut->left_edge});
    const Link left = balance({parts.begin(), cut});
    return join(node, left, balance({cut, parts.end()}));
  }

  /// Cuts a trapezoid that no edge spans, unless it is empty.
  Link cut_at_median(const Trapezoid& whole) {
    if (whole.items.empty()) return Link(monotone_.original_face(whole.face).index() | Link::leaf_bit);
    const Index level = median_level(whole);
    const Index node = add({.line = lines_[level]});
    const Link below = cut_slab(whole, whole.bottom, level);
    return join(node, below, cut_slab(whole, level, whole.top));
  }

  Link cut_slab(const Trapezoid& whole, Index bottom, Index top) {
    Scratch<Item> items(whole.items.size(), boost::container::default_init);
    const auto passes = [&](Item item) { return item.bottom < top && item.top > bottom; };
    const Item* end = std::ranges::copy_if(whole.items, items.data(), passes).out;
    return cut_along_edges({bottom, top, whole.face, {items.data(), end}});
  }

  Index median_level(const Trapezoid& whole) {
    levels_.clear();
    for (Item item : whole.items) {
      if (item.bottom > whole.bottom) levels_.push_back(item.bottom);
      if (item.top < whole.top) levels_.push_back(item.top);
    }
    const auto median = levels_.begin() + std::ssize(levels_) / 2;
    std::ranges::nth_element(levels_, median);
    return *median;
  }

  Index add(const Node& node) {
    if (nodes_.size() == Link::leaf_bit) throw LimitExceeded("the trapezoid method holds at most 2^31 nodes");
    nodes_.push_back(node);
    return static_cast<Index>(nodes_.size() - 1);
  }

  Link join(Index node, Link first, Link second) {
    nodes_[node].children = {first, second};
    return Link(node);
  }

  const MonotoneSubdivision& monotone_;
  std::span<const StoredEdge> edges_;
  detail::LargeVector<Node>& nodes_;
  detail::LargeVector<StoredLine> lines_;  // by level
  std::vector<Index> levels_;
};

// The height of the tree of chains is the number of bits in the faces' numbers.
TrapezoidTree::TrapezoidTree(const MonotoneSubdivision& monotone)
    : block_bits_(static_cast<unsigned>(std::bit_width(monotone.num_faces() - 1))) {
  own_edges_.reserve(monotone.edges().size());
  for (const MonotoneEdge& edge : monotone.edges()) own_edges_.emplace_back(monotone, edge);
  build(monotone);
}

TrapezoidTree::TrapezoidTree(const MonotoneSubdivision& monotone, const ChainTree& chains, unsigned depth)
    : chains_(&chains), block_bits_(static_cast<unsigned>(std::bit_width(monotone.num_faces() - 1))) {
  block_bits_ -= std::min(block_bits_, depth);
  build(monotone);
}

std::size_t TrapezoidTree::memory_bytes() const { return detail::capacity_bytes(own_edges_, roots_, nodes_); }

// A block gets the edges that have one of its faces to their right, so the nearest edge left of a point tells its face.
// Sorted by that face, edges that share a height are in order from left to right.
void TrapezoidTree::build(const MonotoneSubdivision& monotone) {
  const std::span<const StoredEdge> edges = this->edges();
  Builder builder(monotone, edges, nodes_);
  const Index num_faces = monotone.num_faces();
  std::vector<Index> starts(num_faces + 1);
  for (const StoredEdge& edge : edges) ++starts[edge.right];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  detail::LargeVector<Builder::Item> items(edges.size());
  for (Index i = 0; i < edges.size(); ++i) items[--starts[edges[i].right]] = builder.item(i);

  nodes_.reserve(5 * edges.size());  // enough for most maps
  for (Index first = 0, end = 0; first < num_faces; first = end) {
    end = std::min(num_faces, first + (Index{1} << block_bits_));
    const std::span block(items.begin() + starts[first], items.begin() + starts[end]);
    roots_.push_back(builder.cut_along_edges({0, builder.top_level(), first, block}));
  }
  nodes_.shrink_to_fit();
}

}  // namespace geomlib
