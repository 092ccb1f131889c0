#pragma once

#include <cstddef>
#include <string>

#include "geomlib/algorithms/partition/chain_status.hpp"
#include "geomlib/algorithms/partition/fractional_cascade.hpp"

/// \file
/// The optimal chain method of Edelsbrunner, Guibas and Stolfi. It is the chain method with one piece replaced:
///
///     CascadedHeightSearch by_height(dag);
///     CascadeStatus status(dag.chains(), by_height);
///     Cell cell = partition_search(status, query);

namespace geomlib {

namespace detail {

/// The order of horizontal lines, which the sweep has already found. It is used only while the DAG is built.
struct IsLowerLine {
  const SweepOrder* order = nullptr;
  bool operator()(StoredLine a, StoredLine b) const {
    return order->rank(Vertex(a.vertex)) < order->rank(Vertex(b.vertex));
  }
};

}  // namespace detail

/// Fractional cascading on a ChainTree: each chain has its own horizontal lines, and every second one of each of its
/// children. So the point's place among the lines of one chain leaves at most one test for its place in a child.
class LayeredDag {
 public:
  /// O(n) time and space. It refers to the chains, which must stay where they are.
  LayeredDag(const MonotoneSubdivision& monotone, const ChainTree& chains);

  /// The chains that it belongs to.
  const ChainTree& chains() const { return *chains_; }
  /// The number of lines in all chains.
  std::size_t size() const { return cascade_.size(); }
  /// The heap memory in use, in bytes.
  std::size_t memory_bytes() const { return cascade_.memory_bytes(); }

 private:
  friend class CascadedHeightSearch;
  using Cascade = FractionalCascade<StoredLine, detail::IsLowerLine, detail::HugePageAllocator<StoredLine>>;

  Cascade::Node add_subtree(FaceInterval faces, const ChainLines& lines, detail::IsLowerLine is_lower);

  const ChainTree* chains_;
  Cascade cascade_;
  Cascade::Node root_;
};

/// One binary search at the root of a LayeredDag, and at most one test in each chain after that: O(log n) for a whole
/// query. To carry its place along, it also passes through the chains that the status skips.
class CascadedHeightSearch final : public HeightSearch {
 public:
  /// Refers to the DAG.
  explicit CascadedHeightSearch(const LayeredDag& dag) : dag_(&dag), subtree_(dag.chains().all_faces()) {
    take(dag.cascade_.window(dag.root_));
  }

  void enter(Index chain) override { target_ = chain; }
  const Separator* next_line() override {
    const LayeredDag::Cascade& cascade = dag_->cascade_;
    while (gaps_.is_single()) {
      const Index chain = subtree_.highest_chain();
      if (chain == target_) {
        for (bool side : {false, true}) __builtin_prefetch(&cascade.key(cascade.descend(gaps_.first, side).first));
        return nullptr;
      }
      subtree_ = chain < target_ ? FaceInterval{chain, subtree_.last} : FaceInterval{subtree_.first, chain - 1};
      take(cascade.descend(gaps_.first, chain < target_));
    }
    line_ = cascade.key(gaps_.middle()).separator();
    return &line_;
  }
  void narrow(Sign side) override { gaps_.narrow(gaps_.middle(), side); }
  Index rank() const override { return dag_->cascade_.rank(gaps_.first); }

  std::string describe() const override;
  void sketch(const SearchQuery& query, Sketch& sketch) const override;

 private:
  void take(LayeredDag::Cascade::Window window) { gaps_ = {window.first, window.last}; }

  const LayeredDag* dag_;
  FaceInterval subtree_;  // the faces below the chain that the gaps are in
  Index target_ = 0;
  BinarySearchRange gaps_;
  HorizontalLine line_;
};

/// The status of the optimal chain method.
using CascadeStatus = ChainStatus<CascadedHeightSearch>;

}  // namespace geomlib
