#include "arrangement/sweep_input.hpp"

#include <algorithm>
#include <cstdint>
#include <tuple>

namespace geomlib::detail {

/// Turns sorted ends into pieces. The ends are as large as the pieces, and go before the sweep allocates the graph.
class SweepInput::Collector {
 public:
  Collector(const Map& map, const ArrangementOptions& options, SweptGeometry& geometry, Coverage& coverage)
      : options_(options),
        geometry_(geometry),
        sets_(coverage.sets),
        sorted_(map, *options.tester, geometry.store(), coverage),
        ends_(sorted_.ends()) {}

  void fill(SweepInput& input) {
    collect_bounded(input.pieces_);
    collect_unbounded(input);
    input.num_stops_ = sorted_.num_stops();
    input.num_curves_ = geometry_.num_curves() + num_segments_;
    geometry_.allocate(sorted_.num_stops(), num_segments_);
    set_input_points();
  }

 private:
  /// A piece from the stop at hand, as a number that orders by the stop of the right end, and then by the key.
  using Outgoing = std::uint64_t;
  static Outgoing outgoing(Index right, Index key) { return Outgoing{right} << 32 | key; }
  static Index right_of(Outgoing piece) { return static_cast<Index>(piece >> 32); }
  static Index key_of(Outgoing piece) { return static_cast<Index>(piece); }

  bool in_one_chain(Index a, Index b) const { return ends_[a].chain == ends_[b].chain; }

  // Which neighbours of an end lie to the right is as good as random, so here and in `find_outgoing` the piece to each
  // is written, and then counted or not, without a branch.
  void collect_bounded(ScratchVector<Piece>& pieces) {
    const std::span<const Index> order = sorted_.order();
    pieces.resize(ends_.size());
    Piece* next = pieces.data();
    for (std::size_t i = 0, fetched = 0; i < order.size();) {
      for (; fetched < std::min(i + 32, order.size()); ++fetched) {
        __builtin_prefetch(&ends_[order[fetched] - 1].stop);
        __builtin_prefetch(&ends_[order[fetched] + 1].chain);
      }
      const Index place = order[i], stop = ends_[place].stop;
      const auto [polygon, curve] = sorted_.chain(place);
      const bool has_before = in_one_chain(place, place - 1), has_after = in_one_chain(place, place + 1);
      std::size_t count = 1;
      while (i + count < order.size() && ends_[order[i + count]].stop == stop) ++count;
      if (count == 1 && curve == nullptr && (has_before || has_after) && sorted_.all_doubles()) [[likely]] {
        const Index before = ends_[place - 1].stop, after = ends_[place + 1].stop;
        const Index kind = polygon != KeySet::empty ? Piece::side : Piece::segment;
        const auto back = static_cast<std::size_t>(has_before & (before > stop));
        const auto both = back + static_cast<std::size_t>(has_after & (after > stop));
        next[0] = {stop, before, kind, place - 1, {}, polygon};
        next[back] = {stop, after, kind, place, {}, polygon};
        next += both;
        num_segments_ += both;
      } else {
        next = write_pieces(stop, find_outgoing(stop, order.subspan(i, count)), next);
      }
      i += count;
    }
    pieces.resize(static_cast<std::size_t>(next - pieces.data()));
  }

  /// The pieces that start at the ends of one stop, sorted, which brings twins together.
  std::span<const Outgoing> find_outgoing(Index stop, std::span<const Index> places) {
    if (found_.size() < 2 * places.size()) found_.resize(2 * places.size());
    std::size_t count = 0;
    for (const Index place : places) {
      const bool has_before = in_one_chain(place, place - 1), has_after = in_one_chain(place, place + 1);
      const Index before = ends_[place - 1].stop, after = ends_[place + 1].stop;
      found_[count] = outgoing(before, place - 1);
      count += static_cast<std::size_t>(has_before & (before > stop) & (before != SortedEnds::at_infinity));
      found_[count] = outgoing(after, place);
      count += static_cast<std::size_t>(has_after & (after > stop));
      if (!has_before && !has_after) found_[count++] = outgoing(stop, place);
    }
    if (count == 2) std::tie(found_[0], found_[1]) = std::minmax({found_[0], found_[1]});
    if (count > 2) std::sort(found_.data(), found_.data() + count);
    return {found_.data(), count};
  }

  /// Writes the pieces from one stop, and returns the place after them.
  Piece* write_pieces(Index stop, std::span<const Outgoing> found, Piece* next) {
    for (std::size_t i = 0; i < found.size(); ++i) {
      const Index right = right_of(found[i]), key = key_of(found[i]);
      const SortedEnds::Chain& chain = sorted_.chain(key);
      Piece& piece = *next++;
      piece = {stop, right, chain.polygon != KeySet::empty ? Piece::side : Piece::segment, key, {}, chain.polygon};
      if (right == stop) {
        piece.curve = Piece::point;
      } else if (chain.curve != nullptr) {
        piece.curve = geometry_.add_curve(*chain.curve);
      } else {
        while (i + 1 < found.size() && right_of(found[i + 1]) == right &&
               sorted_.chain(key_of(found[i + 1])).curve == nullptr) {
          add_twin(piece, key_of(found[++i]));
        }
        if (sorted_.all_doubles() || (ends_[key].is_double() && ends_[key + 1].is_double())) [[likely]] {
          ++num_segments_;
        } else {
          piece.curve = construct_segment(key);
        }
      }
    }
    return next;
  }

  void add_twin(Piece& piece, Index key) {
    const KeySet polygon = sorted_.chain(key).polygon;
    if (polygon == KeySet::empty || sets_.contains(piece.polygons, KeySets::only_key(polygon)))
      piece.curve = Piece::segment;
    piece.twins = sets_.toggle(piece.twins, KeySets::single(key));
    piece.polygons = sets_.toggle(piece.polygons, polygon);
  }

  Index construct_segment(Index key) {
    const bool is_rightward = ends_[key].stop < ends_[key + 1].stop;
    const AnyPoint left = sorted_.point(is_rightward ? key : key + 1);
    const AnyPoint right = sorted_.point(is_rightward ? key + 1 : key);
    return geometry_.add_curve(geometry_.store().add(options_.constructor->segment(left, right)));
  }

  void collect_unbounded(SweepInput& input) {
    for (const Index key : sorted_.unbounded()) {
      const MonotoneCurve2D& curve = *sorted_.chain(key).curve;
      Piece piece{ends_[key].stop, ends_[key + 1].stop, no_index, key, {}, {}};
      const auto falls = [&](Index stop, Direction which) {
        if (stop != SortedEnds::at_infinity || !falls_at(curve, which)) return false;
        input.falling_.push_back({piece, {AnyMonotoneCurve::borrow(curve), which}});
        return true;
      };
      if (piece.left == SortedEnds::at_infinity) {
        piece.curve = geometry_.add_curve(curve);
        if (!falls(piece.left, Direction::left)) input.unbounded_.push_back(piece);
      }
      falls(piece.right, Direction::right);
    }
    std::stable_sort(input.falling_.begin(), input.falling_.end(), [&](const FallingPiece& a, const FallingPiece& b) {
      return compare_places(*options_.tester, a.end, b.end) == Sign::negative;
    });
  }

  // The first end at a stop gives the vertex its point.
  void set_input_points() {
    for (std::size_t place = ends_.size(); place-- > 0;) {
      if (place >= 16 && ends_[place - 16].is_double()) geometry_.prefetch_input(ends_[place - 16].stop);
      if (ends_[place].is_double()) geometry_.set_input(ends_[place].stop, ends_[place].xy);
    }
    if (sorted_.all_doubles()) return;
    Index stop = 0;
    for (const Index place : sorted_.order()) {
      if (ends_[place].stop != stop) continue;
      if (!ends_[place].is_double()) geometry_.set_input(stop, *sorted_.point(place));
      ++stop;
    }
  }

  const ArrangementOptions& options_;
  SweptGeometry& geometry_;
  KeySets& sets_;
  const SortedEnds sorted_;
  const std::span<const SortedEnds::End> ends_;
  std::size_t num_segments_ = 0;
  std::vector<Outgoing> found_;
};

SweepInput::SweepInput(const Map& map, const ArrangementOptions& options, SweptGeometry& geometry, Coverage& coverage) {
  Collector(map, options, geometry, coverage).fill(*this);
}

}  // namespace geomlib::detail
