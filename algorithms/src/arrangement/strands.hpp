#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <utility>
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

/// A piece while the sweep line meets it. Of strands that overlap, the one that reaches farthest leads, and only it is
/// on the line. The others find it through a union-find forest. So n overlapping segments cost O(log n) each, however
/// they nest.
struct alignas(64) Strand {
  Interval y;
  XY a, b;                       ///< The left and right end, if it is plain.
  const MonotoneCurve2D* curve;  ///< Set by `Strands::curve`, at the latest for its first edge.
  Index gap_above;
  bool is_plain;        ///< A segment between doubles, whose tests need not go to the tester.
  bool has_overlapped;  ///< If so, another strand may still refer to it after its end.
  Piece piece;
  Index next_ending;  ///< Another strand that ends at the same stop.
  Index leader;       ///< Itself while it leads.
  KeySet own_keys;    ///< Those of the piece and its twins. Empty while the coverage can do without them.
  EdgeKeys led;       ///< Its own and those of the strands that it leads.
  SweepLine::Slot slot;
  Edge edge;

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
  Strands(const SweepInput& input, const ArrangementOptions& options, SweptGeometry& geometry, KeySets& sets);

  Strand& operator[](Index strand) { return strands_[strand]; }

  /// Sets `started` to new strands for the pieces from one stop, and returns the keys of those that are points.
  KeySet start(std::span<const Piece> pieces, std::vector<Index>& started);
  /// Ends the strands that end at a stop. Returns the slot of one that runs through it, if any ends there.
  SweepLine::Slot end_at(Index stop);

  /// The strand that ends at a stop, if there is just one and it never overlapped another.
  Index only_one_ending_at(Index stop) const {
    const Index first = first_ending_[stop];
    return first != no_index && strands_[first].next_ending == no_index && !strands_[first].has_overlapped ? first
                                                                                                           : no_index;
  }
  /// Starts to fetch what `lay` will need. Inlined by force, since GCC drops a call that only prefetches.
  [[gnu::always_inline]] void prefetch_for(const Piece& piece) const {
    const Index stop = std::min(piece.right, static_cast<Index>(first_ending_.size() - 1));
    __builtin_prefetch(&first_ending_[stop]);
    geometry_.prefetch_input(stop);
  }
  /// Makes a strand run along a piece that is not a point. It keeps its slot, edge and gap.
  void lay(Index index, const Piece& piece) {
    Strand& strand = strands_[index];
    strand.piece = piece;
    if (!piece.has_curve()) [[likely]] {
      const XY a = geometry_.double_point(piece.left).xy(), b = geometry_.double_point(piece.right).xy();
      strand.y = hull(a.y, b.y);
      strand.a = a;
      strand.b = b;
      strand.is_plain = may_skip_calls_;
    } else {
      lay_along_curve(strand);
    }
    strand.next_ending =
        piece.right == SortedEnds::at_infinity ? no_index : std::exchange(first_ending_[piece.right], index);
    strand.leader = index;
    strand.has_overlapped = false;
    strand.own_keys = KeySet::empty;
    strand.led = {KeySet::empty, piece.polygons};
    if (piece.curve != Piece::side) list_keys(strand);
  }

  /// The strand's curve. A packed segment is made only now, so that segments come in the order of their edges.
  const MonotoneCurve2D& curve(Strand& strand) {
    if (strand.piece.has_curve()) return *strand.curve;
    strand.piece.curve = geometry_.add_segment(strand.piece.left, strand.piece.right);
    strand.curve = &geometry_.numbered_curve(strand.piece.curve);
    if (strand.own_keys != KeySet::empty) record_keys(strand);
    return *strand.curve;
  }
  /// Makes the set of a strand's keys, which even the side of a polygon needs once it is cut or overlaps another.
  void list_keys(Strand& strand);
  /// The KeySet of each curve, by its number, as far as one was made. It may be empty if none was.
  std::span<const Index> curve_keys() const { return curve_keys_; }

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
  void toggle(EdgeKeys& keys, EdgeKeys other) {
    keys = {sets_.toggle(keys.pieces, other.pieces), sets_.toggle(keys.polygons, other.polygons)};
  }

  void lay_along_curve(Strand& strand);
  void record_keys(const Strand& strand);
  Strand& leader_of(Index strand);
  Index join(Index leader, Index follower);

  const bool may_skip_calls_;  // of the tester and the constructor, as they are the exact ones
  SweptGeometry& geometry_;
  KeySets& sets_;
  LargeVector<Strand> strands_;
  std::vector<Index> unused_;
  LargeVector<Index> first_ending_;  // for each stop
  LargeVector<Index> curve_keys_;
  const std::size_t num_curves_;
};

}  // namespace geomlib::detail
