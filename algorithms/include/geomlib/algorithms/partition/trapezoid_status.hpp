#pragma once

#include <concepts>
#include <span>
#include <string>

#include "geomlib/algorithms/partition/chain_status.hpp"
#include "geomlib/algorithms/partition/trapezoid_tree.hpp"

namespace geomlib {

/// A search by the trapezoid method: a plain descent in a TrapezoidTree.
///
///     TrapezoidStatus status(trapezoids);
///     Cell cell = partition_search(status, query);
class TrapezoidStatus final : public SearchStatus {
 public:
  /// Refers to the tree. If that is a forest, begin with `enter`, as MixedStatus does, and not with `first_region`.
  explicit TrapezoidStatus(const TrapezoidTree& tree) : tree_(tree), edges_(tree.edges()) {}

  const Region& first_region() override { return enter(tree_.root()); }

  const Region& next_region(Discrimination outcome) override {
    if (outcome.side == Sign::zero) return *outcome.region;
    return enter(node_->children[outcome.side == Sign::positive ? 1 : 0]);
  }

  /// Goes on from any place in the trees.
  const Region& enter(TrapezoidTree::Link link) {
    if (link.is_leaf()) return found(link.face());
    node_ = &tree_.node(link);
    if (node_->edge == no_index) {
      line_ = node_->line.separator();
      return split_by(line_);
    }
    for (TrapezoidTree::Link child : node_->children) __builtin_prefetch(&tree_.node(child.is_leaf() ? link : child));
    return split_by(edge_.become(edges_[node_->edge]));
  }

  std::string describe(const SearchQuery& /*query*/) const override {
    return node_->edge != no_index ? "An edge spans the trapezoid that remains, and cuts it next."
                                   : "No edge spans the trapezoid that remains, so it is cut at its median vertex.";
  }

 private:
  const TrapezoidTree& tree_;
  std::span<const StoredEdge> edges_;
  const TrapezoidTree::Node* node_ = nullptr;
  HorizontalLine line_;
  MonotoneEdgeSeparator edge_;
};

/// The mixed method of section 6.4 of Tamassia and Vismara: it follows the chain method until one tree of trapezoids
/// covers the faces that remain, and then that tree.
template <std::derived_from<HeightSearch> Search = HeightSearch>
class MixedStatus final : public SearchStatus {
 public:
  /// Refers to all three. The trapezoids were built on these chains.
  MixedStatus(const ChainTree& chains, Search& search, const TrapezoidTree& trapezoids)
      : trapezoids_(trapezoids), upper_(chains, search), lower_(trapezoids) {}

  const Region& first_region() override { return hand_over(upper_.first_region()); }

  const Region& next_region(Discrimination outcome) override {
    return is_lower_ ? lower_.next_region(outcome) : hand_over(upper_.next_region(outcome));
  }

 private:
  const Region& hand_over(const Region& region) {
    is_lower_ = region.separator() != nullptr && trapezoids_.covers(upper_.faces());
    return is_lower_ ? lower_.enter(trapezoids_.root(upper_.faces().first)) : region;
  }

  const TrapezoidTree& trapezoids_;
  ChainStatus<Search> upper_;
  TrapezoidStatus lower_;
  bool is_lower_ = false;
};

}  // namespace geomlib
