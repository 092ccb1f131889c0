#include "arrangement/arrangement_sweep.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "arrangement/crossing_limit.hpp"
#include "arrangement/crossing_queue.hpp"
#include "arrangement/graph_writer.hpp"
#include "arrangement/strands.hpp"
#include "arrangement/sweep_input.hpp"
#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/crossing_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib::detail {
namespace {

/// Bentley and Ottmann's sweep. A vertical line moves from left to right, and keeps the curves that it meets in order.
/// Two curves can cross next only if they are neighbours on it, so only neighbours are tested.
///
/// The line stops at each input point and each crossing. There it takes off the curves that pass through the point,
/// ends their edges, and puts back those that go on, with those that start, in their order to the right of the point.
/// That one step covers any number of curves through a point. Points with equal x are taken from bottom to top, which
/// is a symbolic shear of the plane, and so vertical segments need no case of their own. The line also stops where a
/// curve falls along a vertical asymptote; unbounded_ends.hpp explains why only there.
class ArrangementSweep {
 public:
  ArrangementSweep(const Map& map, const ArrangementOptions& options, Coverage& coverage, SweptMap& result)
      : options_(options),
        tester_(*options.tester),
        result_(result),
        geometry_(*result.geometry),
        input_(map, options, geometry_, coverage),
        writer_(result.graph, coverage),
        queue_(tester_),
        limit_(input_, geometry_, options.max_crossings),
        strands_(input_, options, geometry_, coverage.sets),
        falling_(input_.falling_pieces()) {}

  void run() {
    reserve_for(0);
    start_far_left();
    const std::span<const Piece> pieces = input_.pieces();
    std::size_t first = 0;
    for (; next_stop_ < input_.num_stops(); ++next_stop_) {
      const Index stop = next_stop_;
      const Event event = stop_at(stop);
      while (!falling_.empty() && compare_places(tester_, falling_[0].end, *event.point) == Sign::negative) {
        pass_falling_end();
      }
      while (queue_.has_one_left_of(*event.point, event.box.x)) pass_crossing();
      if (first + 12 < pieces.size()) strands_.prefetch_for(pieces[first + 12]);
      std::size_t last = first;
      while (last < pieces.size() && pieces[last].left == stop) ++last;
      if (last != first + 1 || !pass_bend(event, pieces[first])) pass_stop(event, pieces.subspan(first, last - first));
      first = last;
    }
    while (!falling_.empty()) pass_falling_end();
    while (!queue_.empty()) pass_crossing();
    end_far_right();
    writer_.finish(bottom_gap_, result_.geometry, strands_.curve_keys());
  }

 private:
  using Slot = SweepLine::Slot;

  struct Event {
    const Point2D* point;
    Box box;
    Index number;  // of the point, which for an input point is its stop
  };

  Event stop_at(Index stop) const {
    if (geometry_.is_double(stop)) return {&geometry_.double_point(stop), geometry_.double_point(stop).box(), stop};
    return {&geometry_.numbered_point(stop), geometry_.numbered_point(stop).box(), stop};
  }

  // Each crossing adds a vertex, two edges and a gap. The spare room is for the few that are met before they are
  // counted.
  void reserve_for(std::size_t crossings) {
    const std::size_t curves = input_.num_curves(), spare = curves / 128;
    writer_.reserve(input_.num_stops() + crossings + spare + 1, curves + 2 * (crossings + spare), curves + crossings);
  }

  Strand& at(Slot slot) { return strands_[line_.item(slot)]; }
  Index gap_above(Slot slot) { return slot ? at(slot).gap_above : bottom_gap_; }

  /// Starts an edge for each outgoing strand, from the gap below up to the gap above, and adds their darts.
  void start_edges(Index below, Index above) {
    for (const Index index : outgoing_) {
      Strand& strand = strands_[index];
      const bool closes = index == outgoing_.back() && above != no_index;
      strand.gap_above = closes ? above : writer_.add_gap(below, strand.led.polygons);
      strands_.curve(strand);
      strand.edge = writer_.add_edge(strand.piece.curve, below, strand.gap_above);
      if (strand.led.pieces != strand.own_keys) writer_.set_overlap(strand.edge, strand.led.pieces);
      darts_.push_back(forward_dart(strand.edge));
      below = strand.gap_above;
    }
  }

  /// Puts the outgoing strands on the line, and looks for crossings among the new neighbours.
  void put_outgoing_between(Slot below, Slot above, const Point2D* point) {
    line_.replace_between(below, above, outgoing_, [this](Index strand, Slot slot) { strands_[strand].slot = slot; });
    if (below) queue_crossing(below, line_.next(below), point);
    for (const Index strand : outgoing_)
      queue_crossing(strands_[strand].slot, line_.next(strands_[strand].slot), point);
  }

  void start_far_left() {
    strands_.start(input_.unbounded_pieces(), outgoing_);
    strands_.sort(outgoing_, [&](const Strand& a, const Strand& b) {
      return tester_.compare_at_infinity(*a.curve, *b.curve, Direction::left);
    });
    start_edges(0, no_index);
    for (const Dart d : darts_) writer_.start_at_infinity(edge_of(d));
    infinite_darts_ = darts_;
    put_outgoing_between({}, {}, nullptr);
  }

  void end_far_right() {
    for (Slot slot = line_.previous({}); slot; slot = line_.previous(slot)) {
      infinite_darts_.push_back(backward_dart(at(slot).edge));
    }
    if (!input_.falling_pieces().empty()) {
      const auto end_of = [](Dart d) { return is_forward(d) ? Direction::left : Direction::right; };
      const auto curve_of = [&](Dart d) -> const MonotoneCurve2D& {
        return geometry_.numbered_curve(writer_.curve(edge_of(d)));
      };
      std::stable_sort(infinite_darts_.begin(), infinite_darts_.end(), [&](Dart a, Dart b) {
        return compare_round_infinity(curve_of(a), end_of(a), curve_of(b), end_of(b), tester_) == Sign::negative;
      });
    }
    if (!infinite_darts_.empty()) result_.infinite_vertex = writer_.add_infinite_vertex(infinite_darts_);
  }

  /// Passes the next falling end, and those of the curves that overlap its curve there.
  void pass_falling_end() {
    const FallingEnd& end = falling_[0].end;
    while (!queue_.empty() && compare_places(tester_, queue_.first_point(), end) == Sign::negative) pass_crossing();
    std::vector<Piece> pieces;
    do {
      pieces.push_back(falling_[0].piece);
      falling_ = falling_.subspan(1);
    } while (!falling_.empty() && compare_places(tester_, falling_[0].end, end) == Sign::zero);

    const Slot place = line_.partition_point(
        [&](Index strand) { return side_of_place(tester_, end, *strands_[strand].curve) == Sign::positive; });
    const Slot below = line_.previous(place);
    queue_.erase(below);
    darts_.clear();
    outgoing_.clear();
    if (end.which() == Direction::left) {
      strands_.start(pieces, outgoing_);
      strands_.sort(outgoing_, [](const Strand& /*a*/, const Strand& /*b*/) { return Sign::zero; });
      start_edges(gap_above(below), no_index);
      writer_.start_at_infinity(edge_of(darts_.front()));
      infinite_darts_.push_back(darts_.front());
      return put_outgoing_between(below, place, &end);
    }
    if (!place) throw Error("cannot make an arrangement: a curve's asymptote contradicts its other methods");
    // The gap below the curve closes. All that is below it still runs along the bottom of the plane, so the highest of
    // those will rise into the gap that is now above the curve.
    const Strand& strand = at(place);
    infinite_darts_.push_back(backward_dart(strand.edge));
    (below ? at(below).gap_above : bottom_gap_) = strand.gap_above;
    if (below) writer_.set_gap_above(at(below).edge, strand.gap_above);
    queue_.erase(place);
    put_outgoing_between(below, line_.next(place), &end);
  }

  void pass_crossing() {
    if (const std::size_t expected = limit_.add_crossing(next_stop_); expected != 0) reserve_for(expected);
    const Slot lower = queue_.first_slot();
    const Index number = geometry_.add_crossing(queue_.first_point());
    const Point2D& point = geometry_.numbered_point(number);
    outgoing_.clear();
    pass({&point, point.box(), number}, {}, lower, line_.next(line_.next(lower)));
  }

  /// The usual stop of a map: one strand ends and one starts, and no other is there. False, with nothing done, at any
  /// other stop.
  bool pass_bend(const Event& event, const Piece& starting) {
    const Index index = strands_.only_one_ending_at(event.number);
    if (index == no_index || starting.curve == Piece::point) return false;
    Strand& strand = strands_[index];
    const Slot below = line_.previous(strand.slot), above = line_.next(strand.slot);
    if (passes_through(event, below) || passes_through(event, above)) return false;

    queue_.erase(below);  // only an inexact tester leaves anything there
    queue_.erase(strand.slot);
    strands_.lay(index, starting);
    strands_.curve(strand);
    strand.edge = writer_.add_bend(strand.edge, event.number, strand.piece.curve);
    if (below) queue_crossing(below, strand.slot, event.point);
    queue_crossing(strand.slot, above, event.point);
    return true;
  }

  void pass_stop(const Event& event, std::span<const Piece> starting) {
    const KeySet points = strands_.start(starting, outgoing_);
    const Slot through = strands_.end_at(event.number);
    if (through) return pass(event, points, through, line_.next(through));
    const Slot above = line_.partition_point([&](Index strand) { return is_above(event, strands_[strand]); });
    pass(event, points, above, above);
  }

  /// The side of a strand whose y-range the event meets.
  Sign side(const Event& event, const Strand& strand) const {
    if (strand.piece.right == event.number) return Sign::zero;
    if (const auto rough = strand.is_plain ? strand.side_of(event.box) : std::nullopt) return *rough;
    return tester_.above_below(*event.point, *strand.curve);
  }

  bool is_above(const Event& event, const Strand& strand) const {
    const bool is_higher = event.box.y.lo > strand.y.hi, is_lower = event.box.y.hi < strand.y.lo;
    return is_higher != is_lower ? is_higher : side(event, strand) == Sign::positive;
  }

  bool passes_through(const Event& event, Slot slot) {
    if (!slot) return false;
    const Strand& strand = at(slot);
    return ((event.box.y.lo <= strand.y.hi) & (event.box.y.hi >= strand.y.lo)) != 0 &&
           side(event, strand) == Sign::zero;
  }

  /// Makes the event a vertex. The slots from `first` up to `above` are known to pass through it, and more may.
  void pass(const Event& event, KeySet points, Slot first, Slot above) {
    Slot below = line_.previous(first);
    while (passes_through(event, below)) below = line_.previous(below);
    while (passes_through(event, above)) above = line_.next(above);

    queue_.erase(below);
    darts_.clear();
    const Index lower_gap = gap_above(below), upper_gap = gap_above(line_.previous(above));
    for (Slot slot = line_.previous(above); slot != below; slot = line_.previous(slot)) {
      queue_.erase(slot);
      darts_.push_back(backward_dart(at(slot).edge));
      if (at(slot).piece.right == event.number) continue;
      strands_.list_keys(at(slot));
      outgoing_.push_back(line_.item(slot));
    }
    strands_.sort(outgoing_, [&](Strand& a, Strand& b) {
      if (a.is_plain && b.is_plain) return a.compare_slopes(b);
      return tester_.compare_near(strands_.curve(a), strands_.curve(b), *event.point, Direction::right);
    });
    start_edges(lower_gap, upper_gap);
    if (outgoing_.empty()) writer_.unite_gaps(lower_gap, upper_gap);
    const Vertex vertex = writer_.add_vertex(event.number, darts_, lower_gap);
    if (points != KeySet::empty) writer_.set_points(vertex, points);
    put_outgoing_between(below, above, event.point);
  }

  /// Queues the first crossing to the right of `after` between a slot's strand and the next one up.
  void queue_crossing(Slot slot, Slot next, const Point2D* after) {
    if (next && at(slot).y.hi >= at(next).y.lo) queue_crossing(slot, at(slot), at(next), after);
  }

  void queue_crossing(Slot slot, const Strand& lower, const Strand& upper, const Point2D* after) {
    if (!lower.is_plain || !upper.is_plain) return queue_any_crossing(slot, *lower.curve, *upper.curve, after);
    // Segments cross ahead if they have changed places where the first of them ends.
    if (lower.piece.right == upper.piece.right) return;
    const Sign rise = lower.piece.right < upper.piece.right ? upper.side_of(lower.b) : -lower.side_of(upper.b);
    if (rise == Sign::positive)
      queue_.push(slot, CrossingPoint2D(*lower.curve->as_linear(), *upper.curve->as_linear()));
  }

  void queue_any_crossing(Slot slot, const MonotoneCurve2D& lower, const MonotoneCurve2D& upper, const Point2D* after) {
    // Straight curves that draw apart have their crossing behind them.
    const LinearCurve2D *straight_lower = lower.as_linear(), *straight_upper = upper.as_linear();
    if (straight_lower && straight_upper && straight_lower->compare_slopes(*straight_upper) != Sign::positive) return;
    crossings_.clear();
    options_.constructor->crossings(lower, upper, crossings_);
    for (const AnyPoint& crossing : crossings_) {
      if (after == nullptr || compare_places(tester_, crossing, *after) == Sign::positive)
        return queue_.push(slot, crossing);
    }
  }

  const ArrangementOptions& options_;
  const GeomTester2D& tester_;
  SweptMap& result_;
  SweptGeometry& geometry_;
  SweepInput input_;
  GraphWriter writer_;
  SweepLine line_;
  CrossingQueue queue_;
  CrossingLimit limit_;
  Strands strands_;
  std::span<const SweepInput::FallingPiece> falling_;  // those that are still ahead
  Index bottom_gap_ = 0;                               // below all strands
  Index next_stop_ = 0;
  std::vector<Dart> infinite_darts_;

  std::vector<Index> outgoing_;  // these three are scratch space
  std::vector<Dart> darts_;
  std::vector<AnyPoint> crossings_;
};

}  // namespace

SweptMap sweep_arrangement(const Map& map, const ArrangementOptions& options, Coverage& coverage) {
  SweptMap result;
  ArrangementSweep(map, options, coverage, result).run();
  return result;
}

}  // namespace geomlib::detail
