#include "arrangement/arrangement_sweep.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "arrangement/crossing_counter.hpp"
#include "arrangement/crossing_queue.hpp"
#include "arrangement/layout_writer.hpp"
#include "arrangement/strands.hpp"
#include "arrangement/sweep_input.hpp"
#include "geomlib/algorithms/arrangement/too_many_crossings.hpp"
#include "geomlib/geometric/crossing_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib::detail {
namespace {

/// The line stops at each input point and each crossing. There it takes off the curves that pass through the point,
/// ends their edges, and puts back those that go on, with those that start, in their order to the right of the point.
/// It also stops where a curve falls along a vertical asymptote; unbounded_ends.hpp explains why only there.
class ArrangementSweep {
 public:
  ArrangementSweep(const Map& map, const ArrangementOptions& options, Coverage& coverage, SubdivisionLayout& layout)
      : options_(options),
        tester_(*options.tester),
        store_(layout.store),
        input_(map, tester_, store_, coverage),
        writer_(layout, coverage),
        queue_(tester_),
        strands_(input_, options, store_, coverage.sets),
        falling_(input_.falling_pieces()) {}

  void run() {
    reserve_for(0);
    start_far_left();
    for (Index stop = 0; stop < input_.num_stops(); ++stop) {
      const Event event = stop_at(input_.advance());
      while (!falling_.empty() && compare_places(tester_, falling_[0].end, *event.point) == Sign::negative) {
        pass_falling_end();
      }
      while (queue_.has_one_left_of(*event.point, event.box.x)) pass_crossing();
      if (!pass_bend(event)) pass_stop(event);
    }
    while (!falling_.empty()) pass_falling_end();
    while (!queue_.empty()) pass_crossing();
    end_far_right();
    writer_.finish(bottom_gap_);
  }

 private:
  using Slot = SweepLine::Slot;
  static constexpr Index no_stop = SweepInput::at_infinity - 1;

  struct Event {
    const Point2D* point;
    Box box;
    Index stop;  // or no_stop, for a crossing
  };

  Event stop_at(Index place) {
    const SweepInput::End& end = input_.end(place);
    if (end.is_double()) return {&store_.add(end.xy), {end.xy.x, end.xy.y}, end.stop};
    const Point2D& point = store_.add(input_.point(place));
    return {&point, point.box(), end.stop};
  }

  // Polygons share a border twice at most as a rule, and have about as many edges as corners.
  void reserve_for(double crossings) {
    const double stops = input_.num_stops(), pieces = static_cast<double>(input_.num_pieces());
    const double edges = std::min(pieces, std::max(stops, 0.53 * pieces)) + 2 * crossings;
    writer_.reserve(static_cast<std::size_t>(1.03 * (stops + crossings)), static_cast<std::size_t>(1.03 * edges));
  }

  Strand& at(Slot slot) { return strands_[line_.item(slot)]; }
  Index gap_above(Slot slot) { return slot ? at(slot).gap_above : bottom_gap_; }

  /// Starts an edge for each outgoing strand, from the gap below up to the gap above, and adds their darts.
  void start_edges(Index below, Index above) {
    for (const Index index : outgoing_) {
      Strand& strand = strands_[index];
      const bool closes = index == outgoing_.back() && above != no_index;
      strand.gap_above = closes ? above : writer_.add_gap(below, strand.led.polygons);
      strand.edge = writer_.add_edge(*strand.curve, strand.led.pieces, below, strand.gap_above);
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
    infinite_darts_ = darts_;
    put_outgoing_between({}, {}, nullptr);
  }

  void end_far_right() {
    for (Slot slot = line_.previous({}); slot; slot = line_.previous(slot)) {
      infinite_darts_.push_back(backward_dart(at(slot).edge));
    }
    if (!input_.falling_pieces().empty()) {
      const auto end_of = [](Dart d) { return is_forward(d) ? Direction::left : Direction::right; };
      std::stable_sort(infinite_darts_.begin(), infinite_darts_.end(), [&](Dart a, Dart b) {
        return compare_round_infinity(writer_.curve(edge_of(a)), end_of(a), writer_.curve(edge_of(b)), end_of(b),
                                      tester_) == Sign::negative;
      });
    }
    if (!infinite_darts_.empty()) writer_.add_vertex(nullptr, {}, infinite_darts_, 0);
  }

  /// Passes the next falling end, and those of the curves that overlap its curve there.
  void pass_falling_end() {
    const FallingEnd& end = falling_[0].end;
    while (!queue_.empty() && compare_places(tester_, queue_.first_point(), end) == Sign::negative) pass_crossing();
    std::vector<SweepInput::Piece> pieces;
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

  [[noreturn]] void refuse() const {
    throw TooManyCrossings("the map's curves cross more than " + std::to_string(options_.max_crossings) + " times");
  }

  /// Makes room for the crossings to come, or refuses now, before they have taken seconds and gigabytes.
  void look_ahead() {
    const CrossingCounter counter(input_);
    const double estimate = counter.estimate(), limit = static_cast<double>(options_.max_crossings);
    if (estimate > limit / 2 && counter.exceeds(options_.max_crossings)) refuse();
    reserve_for(std::min(estimate, limit));
  }

  void pass_crossing() {
    if (++num_crossings_ > options_.max_crossings) refuse();
    if (num_crossings_ == crossings_before_count_) look_ahead();
    const Slot lower = queue_.first_slot();
    const Point2D& point = store_.add(queue_.first_point());
    outgoing_.clear();
    pass({&point, point.box(), no_stop}, {}, lower, line_.next(line_.next(lower)));
  }

  /// The usual stop of a map: one strand ends and one starts, and no other is there. False, with nothing done, at any
  /// other stop.
  bool pass_bend(const Event& event) {
    const Index index = strands_.only_one_ending_at(event.stop);
    if (index == no_index || !strands_.are_one_curve(input_.starting())) return false;
    Strand& strand = strands_[index];
    const Slot below = line_.previous(strand.slot), above = line_.next(strand.slot);
    if (passes_through(event, below) || passes_through(event, above)) return false;

    queue_.erase(below);  // only an inexact tester leaves anything there
    queue_.erase(strand.slot);
    strands_.lay(index, input_.starting());
    const Edge ended = strand.edge;
    strand.edge = writer_.add_edge(*strand.curve, strand.led.pieces, gap_above(below), strand.gap_above);
    writer_.add_vertex(event.point, {}, std::array{backward_dart(ended), forward_dart(strand.edge)}, 0);
    if (below) queue_crossing(below, strand.slot, event.point);
    queue_crossing(strand.slot, above, event.point);
    return true;
  }

  void pass_stop(const Event& event) {
    const KeySet points = strands_.start(input_.starting(), outgoing_);
    const Slot through = strands_.end_at(event.stop);
    if (through) return pass(event, points, through, line_.next(through));
    const Slot above = line_.partition_point([&](Index strand) { return is_above(event, strands_[strand]); });
    pass(event, points, above, above);
  }

  /// The side of a strand whose y-range the event meets.
  Sign side(const Event& event, const Strand& strand) const {
    if (strand.right == event.stop) return Sign::zero;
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
      if (at(slot).right != event.stop) outgoing_.push_back(line_.item(slot));
    }
    strands_.sort(outgoing_, [&](const Strand& a, const Strand& b) {
      if (a.is_plain && b.is_plain) return a.compare_slopes(b);
      return tester_.compare_near(*a.curve, *b.curve, *event.point, Direction::right);
    });
    start_edges(lower_gap, upper_gap);
    if (outgoing_.empty()) writer_.unite_gaps(lower_gap, upper_gap);
    writer_.add_vertex(event.point, points, darts_, lower_gap);
    put_outgoing_between(below, above, event.point);
  }

  /// Queues the first crossing to the right of `after` between a slot's strand and the next one up.
  void queue_crossing(Slot slot, Slot next, const Point2D* after) {
    if (!next) return;
    const Strand &lower = at(slot), &upper = at(next);
    if (lower.y.hi < upper.y.lo) return;
    if (!lower.is_plain || !upper.is_plain) return queue_any_crossing(slot, *lower.curve, *upper.curve, after);
    // Segments cross ahead if they have changed places where the first of them ends.
    if (lower.right == upper.right) return;
    const Sign rise = lower.right < upper.right ? upper.side_of(lower.b) : -lower.side_of(upper.b);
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
  GeometryStore& store_;
  SweepInput input_;
  LayoutWriter writer_;
  SweepLine line_;
  CrossingQueue queue_;
  Strands strands_;
  std::span<const SweepInput::FallingPiece> falling_;  // those that are still ahead
  Index bottom_gap_ = 0;                               // below all strands
  std::vector<Dart> infinite_darts_;
  std::size_t num_crossings_ = 0;
  // Until the sweep has met so many, a count would cost more than it can save.
  const std::size_t crossings_before_count_ = std::clamp<std::size_t>(input_.num_pieces() / 8, 8192, 1 << 18);

  std::vector<Index> outgoing_;  // these three are scratch space
  std::vector<Dart> darts_;
  std::vector<AnyPoint> crossings_;
};

}  // namespace

SubdivisionLayout sweep_arrangement(const Map& map, const ArrangementOptions& options, Coverage& coverage) {
  SubdivisionLayout layout;
  ArrangementSweep(map, options, coverage, layout).run();
  return layout;
}

}  // namespace geomlib::detail
