#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include "arrangement/sweep_input.hpp"
#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/sweep/sweep_line.hpp"
#include "geomlib/arithmetic/determinant.hpp"

namespace geomlib::detail {

/// What runs along an edge.
struct EdgeKeys {
  KeySet pieces{};
  KeySet polygons{};  ///< Those that have an odd number of the pieces.
};

/// A curve from its left end on. Of strands that overlap, the one that reaches farthest leads, and only it is on the
/// line. So n overlapping segments cost O(log n) each, however they nest.
struct Strand {
  Interval y;
  XY a, b;  ///< The left and right end, if it is plain.
  const MonotoneCurve2D* curve;
  Index right;        ///< The stop where it ends.
  Index next_ending;  ///< Another strand that ends there.
  Index leader;       ///< Itself while it leads.
  EdgeKeys own, led;  ///< `led` includes `own`.
  SweepLine::Slot slot;
  Edge edge;
  Index gap_above;
  bool is_plain;        ///< A segment between doubles, whose tests need not go to the tester.
  bool has_overlapped;  ///< If so, another strand may still refer to it after its end.

  /// Of a plain strand: positive if the point is above its line.
  Sign side_of(XY p) const { return determinant_sign(b.x, a.x, p.y, a.y, b.y, a.y, p.x, a.x); }
  /// The same for a point in a box, if that decides it.
  std::optional<Sign> side_of(const Box& p) const { return determinant_sign(b.x, a.x, p.y, a.y, b.y, a.y, p.x, a.x); }
  /// Of plain strands: positive if this one is steeper.
  Sign compare_slopes(const Strand& other) const {
    return determinant_sign(b.y, a.y, other.b.x, other.a.x, other.b.y, other.a.y, b.x, a.x);
  }
};

/// The strands of a sweep: where they start and end, and which of them overlap.
class Strands {
 public:
  using Piece = SweepInput::Piece;

  Strands(const SweepInput& input, const ArrangementOptions& options, GeometryStore& store, KeySets& sets);

  Strand& operator[](Index strand) { return strands_[strand]; }

  /// Sets `started` to new strands for the pieces from one stop, and returns the keys of those that are points.
  KeySet start(std::span<const Piece> pieces, std::vector<Index>& started);
  /// Ends the strands that end at a stop. Returns the slot of one that runs through it, if any ends there.
  SweepLine::Slot end_at(Index stop);

  /// The strand that ends at a stop, if there is just one and it never overlapped another.
  Index only_one_ending_at(Index stop) const {
    __builtin_prefetch(&first_ending_[std::min<std::size_t>(stop + 8192, first_ending_.size() - 1)]);  // for `lay`
    const Index first = first_ending_[stop];
    return first != no_index && strands_[first].next_ending == no_index && !strands_[first].has_overlapped ? first
                                                                                                           : no_index;
  }
  /// Whether the pieces from one stop are a single curve, or one segment twice.
  bool are_one_curve(std::span<const Piece> pieces) const {
    return (pieces.size() == 1 || (pieces.size() == 2 && are_twins(pieces[0], pieces[1]))) &&
           pieces[0].left != pieces[0].right;
  }
  /// Makes a strand run along pieces that are one curve. It keeps its slot, edge and gap.
  void lay(Index index, std::span<const Piece> pieces);

  /// Sorts strands that leave one point from bottom to top, and keeps only the leader of those that overlap.
  template <class Compare>
  void sort(std::vector<Index>& outgoing, Compare compare_strands) {
    if (outgoing.size() < 2) return;
    const auto compare = [&](Index a, Index b) { return compare_strands(strands_[a], strands_[b]); };
    if (outgoing.size() == 2) {
      const Sign order = compare(outgoing[0], outgoing[1]);
      if (order == Sign::positive) std::swap(outgoing[0], outgoing[1]);
      if (order != Sign::zero) return;
    } else {
      std::stable_sort(outgoing.begin(), outgoing.end(),
                       [&](Index a, Index b) { return compare(a, b) == Sign::negative; });
    }
    std::size_t kept = 0;
    for (std::size_t i = 1; i < outgoing.size(); ++i) {
      const Index next = outgoing[i];
      if (compare(outgoing[kept], next) == Sign::zero) {
        outgoing[kept] = join(outgoing[kept], next);
      } else {
        outgoing[++kept] = next;
      }
    }
    outgoing.resize(kept + 1);
  }

 private:
  /// Whether two pieces from one stop are the same segment, as where two polygons share a border.
  bool are_twins(Piece a, Piece b) const {
    return input_.end(a.right).stop == input_.end(b.right).stop && input_.chain(a.left).curve == nullptr &&
           input_.chain(b.left).curve == nullptr;
  }

  void toggle(EdgeKeys& keys, EdgeKeys other) {
    keys = {sets_.toggle(keys.pieces, other.pieces), sets_.toggle(keys.polygons, other.polygons)};
  }

  Strand& leader_of(Index strand);
  Index join(Index leader, Index follower);

  const SweepInput& input_;
  const GeomConstructor2D& constructor_;
  const bool may_skip_calls_;  // of the tester and the constructor, as they are the exact ones
  GeometryStore& store_;
  KeySets& sets_;
  std::vector<Strand> strands_;
  std::vector<Index> unused_;
  LargeVector<Index> first_ending_;  // for each stop
};

}  // namespace geomlib::detail
