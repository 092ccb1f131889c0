#pragma once

#include <concepts>
#include <cstddef>
#include <span>
#include <string>

#include "geomlib/algorithms/partition/chain_tree.hpp"

/// \file
/// The search of the chain method, in two pieces as in section 6 of Tamassia and Vismara. A ChainStatus goes from chain
/// to chain. Within a chain it leaves the work to a HeightSearch, and replacing that piece gives another method:
/// BinaryHeightSearch is Lee and Preparata's, and CascadedHeightSearch that of Edelsbrunner, Guibas and Stolfi.
///
///     BinaryHeightSearch by_height(lines);
///     ChainStatus status(lines.chains(), by_height);
///     Cell cell = partition_search(status, query);

namespace geomlib {

/// Finds which of the edges that a chain stores is at the point's height. Like a status, it serves one query, and makes
/// no test itself: it names horizontal lines, and hears on which side of each the point is.
///
/// For each chain on the way down the tree, the status calls `enter`, then `next_line` and `narrow` in turn until there
/// is no line, and then `rank`. The point is never in a gap of that chain. If it is the vertex of a line, the search
/// ends.
class HeightSearch {
 public:
  virtual ~HeightSearch() = default;

  /// Begins in a chain, which is below the last one in the tree, but need not be its child.
  virtual void enter(Index chain) = 0;
  /// The line to test next, or null if the edge is known. It must last until the next call of any of these four.
  virtual const Separator* next_line() = 0;
  /// Hears that the point is below that line, if the side is negative, or else above it.
  virtual void narrow(Sign side) = 0;
  /// The edge at the point's height, as its index in `ChainTree::stored_in(chain)`.
  virtual Index rank() const = 0;

  /// One sentence on what remains possible, for traces. By default none.
  virtual std::string describe() const;
  /// Draws what remains possible. By default nothing.
  virtual void sketch(const SearchQuery& query, Sketch& sketch) const;
};

/// A binary search among the ranks `first` to `last`, where line i lies between rank i and rank i + 1.
struct BinarySearchRange {
  Index first = 0;  ///< The lowest rank that remains.
  Index last = 0;   ///< The highest rank that remains.

  /// Whether only one rank remains.
  bool is_single() const { return first == last; }
  /// The line that halves the range.
  Index middle() const { return first + (last - first) / 2; }
  /// Keeps the ranks on one side of a line.
  void narrow(Index line, Sign side) {
    first = side == Sign::positive ? line + 1 : first;
    last = side == Sign::negative ? line : last;
  }
};

/// A binary search in each chain anew, in O(log n) tests.
class BinaryHeightSearch final : public HeightSearch {
 public:
  /// Refers to the lines.
  explicit BinaryHeightSearch(const ChainLines& lines) : all_lines_(&lines) {}

  void enter(Index chain) override {
    edges_ = all_lines_->chains().stored_in(chain).data();
    const std::span<const StoredLine> lines = all_lines_->stored_in(chain);
    lines_ = lines.data();
    ranks_ = {0, static_cast<Index>(lines.size())};
  }
  const Separator* next_line() override {
    if (ranks_.is_single()) return nullptr;
    __builtin_prefetch(edges_ + ranks_.middle());  // the search ends next to one of the lines that it tests
    __builtin_prefetch(edges_ + ranks_.middle() + 1);
    line_ = lines_[ranks_.middle()].separator();
    return &line_;
  }
  void narrow(Sign side) override { ranks_.narrow(ranks_.middle(), side); }
  Index rank() const override { return ranks_.first; }

  std::string describe() const override;
  void sketch(const SearchQuery& query, Sketch& sketch) const override;

 private:
  const ChainLines* all_lines_;
  const StoredEdge* edges_ = nullptr;
  const StoredLine* lines_ = nullptr;
  BinarySearchRange ranks_;
  HorizontalLine line_;
};

namespace detail {
std::string describe_chain_search(FaceInterval faces, const HeightSearch& search);
[[noreturn]] void throw_no_such_rank(Index rank, Index chain, std::size_t edges);
}  // namespace detail

/// A search by the chain method. It keeps the interval of faces that remain, and enters the highest chain between them.
/// There the HeightSearch finds the edge at the point's height, and the side of that edge narrows the interval.
///
/// `Search` is deduced. If it is a final class its methods are inlined; `ChainStatus<>` takes any HeightSearch.
template <std::derived_from<HeightSearch> Search = HeightSearch>
class ChainStatus final : public SearchStatus {
 public:
  /// Refers to both.
  ChainStatus(const ChainTree& chains, Search& search) : chains_(chains), search_(search), faces_(chains.all_faces()) {}

  const Region& first_region() override { return enter_chain(); }

  const Region& next_region(Discrimination outcome) override {
    if (outcome.side == Sign::zero) return *outcome.region;
    if (!is_at_edge_) {
      search_.narrow(outcome.side);
      return search_chain();
    }
    faces_.narrow(edge_.edge(), outcome.side);
    return enter_chain();
  }

  /// The faces that may still hold the point.
  FaceInterval faces() const { return faces_; }

  std::string describe(const SearchQuery& /*query*/) const override {
    return detail::describe_chain_search(faces_, search_);
  }
  void sketch(const SearchQuery& query, Sketch& sketch) const override {
    chains_.sketch_faces(query.subdivision(), faces_, sketch);
    search_.sketch(query, sketch);
  }

 private:
  const Region& enter_chain() {
    if (faces_.is_single()) return found(chains_.original_face(faces_.first));
    chain_ = faces_.highest_chain();
    search_.enter(chain_);
    return search_chain();
  }

  const Region& search_chain() {
    const Separator* line = search_.next_line();
    is_at_edge_ = line == nullptr;
    if (!is_at_edge_) return split_by(*line);
    const std::span<const StoredEdge> edges = chains_.stored_in(chain_);
    const Index rank = search_.rank();
    if (rank >= edges.size()) [[unlikely]] {
      detail::throw_no_such_rank(rank, chain_, edges.size());
    }
    return split_by(edge_.become(edges[rank]));
  }

  const ChainTree& chains_;
  Search& search_;
  FaceInterval faces_;
  Index chain_ = 0;
  bool is_at_edge_ = false;
  MonotoneEdgeSeparator edge_;
};

}  // namespace geomlib
