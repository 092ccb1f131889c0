#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "geomlib/algorithms/partition/chain_tree.hpp"

namespace geomlib {

/// The search tree of Preparata's trapezoid method. The edges that span a trapezoid cut it into a row of smaller ones,
/// and each of those is cut by the horizontal line through its median vertex. It has O(n log n) nodes and O(log n)
/// depth, and takes O(n log n) time to build. trapezoid_status.hpp has the search.
///
///     const TrapezoidTree tree{MonotoneSubdivision(subdivision)};
///     if (!tree.root().is_leaf()) use(tree.node(tree.root()).children);
///
/// Below the upper levels of a ChainTree it is a forest, with one tree for the faces between two neighbouring chains.
class TrapezoidTree {
 public:
  /// A node, or a leaf with an original face.
  class Link {
   public:
    /// The first node.
    Link() = default;
    /// Whether it is a leaf.
    bool is_leaf() const { return (bits_ & leaf_bit) != 0; }
    /// The face of a leaf.
    Face face() const { return Face(bits_ & ~leaf_bit); }

   private:
    friend class TrapezoidTree;
    static constexpr Index leaf_bit = Index{1} << 31;
    explicit Link(Index bits) : bits_(bits) {}
    Index bits_ = 0;
  };

  /// A cut of a trapezoid.
  struct Node {
    Index edge = no_index;           ///< The place in `edges()` of the edge that cuts, or `no_index` if a line does.
    StoredLine line{};               ///< The line that cuts.
    std::array<Link, 2> children{};  ///< Left and right of the edge, or below and above the line.
  };

  /// One tree for all faces. It keeps no reference.
  explicit TrapezoidTree(const MonotoneSubdivision& monotone);
  /// The trees that take over from the top `depth` levels of the chains. It refers to those, and shares their edges.
  TrapezoidTree(const MonotoneSubdivision& monotone, const ChainTree& chains, unsigned depth);

  /// Whether one tree tells all these faces apart.
  bool covers(FaceInterval faces) const { return faces.first >> block_bits_ == faces.last >> block_bits_; }
  /// The root of the tree that has the face with this number.
  Link root(Index face = 0) const { return roots_[face >> block_bits_]; }
  /// The node behind a link that is no leaf.
  const Node& node(Link link) const { return nodes_[link.bits_]; }
  /// The edges that the nodes name.
  std::span<const StoredEdge> edges() const { return chains_ != nullptr ? chains_->edges() : own_edges_; }

  /// The number of nodes.
  std::size_t size() const { return nodes_.size(); }
  /// The heap memory in use, in bytes, without that of the chains.
  std::size_t memory_bytes() const;
  /// Draws the horizontal cuts, the helper edges, and the chains between the trees.
  void sketch(const InspectablePlanarSubdivision& original, Sketch& sketch) const;

 private:
  class Builder;
  void build(const MonotoneSubdivision& monotone);

  const ChainTree* chains_ = nullptr;
  unsigned block_bits_;  // each tree has a block of 2^block_bits_ faces with consecutive numbers
  std::vector<StoredEdge, detail::HugePageAllocator<StoredEdge>> own_edges_;
  std::vector<Link> roots_;
  std::vector<Node, detail::HugePageAllocator<Node>> nodes_;
};

}  // namespace geomlib
