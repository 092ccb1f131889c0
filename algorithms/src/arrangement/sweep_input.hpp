#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

#include "arrangement/coverage.hpp"
#include "geomlib/geometric/detail/unbounded_ends.hpp"
#include "geomlib/geometric/geometry_store.hpp"
#include "geomlib/geometric/map.hpp"
#include "geomlib/geometric/tester.hpp"
#include "support/large_vector.hpp"

namespace geomlib::detail {

/// A map as the sweep wants it: one list of *ends*, in which each ring, polyline, point and x-monotone curve is a run
/// called a *chain*, and neighbours in a chain have a *piece* between them. The distinct points, from left to right,
/// are the *stops*. An end's place in the list is the coverage's key for the piece after it, or for a lone point.
class SweepInput {
 public:
  /// In place of a stop, for an unbounded end. It is greater than every stop.
  static constexpr Index at_infinity = no_index;

  struct End {
    XY xy;  ///< NaN unless the point is a pair of doubles.
    Index stop;
    Index chain;

    bool is_double() const { return !std::isnan(xy.x); }
  };
  struct Chain {
    KeySet polygon;                ///< The key of the polygon that it bounds, if any.
    const MonotoneCurve2D* curve;  ///< Null for segments between the ends.
  };
  struct Piece {
    Index left, right;  ///< The places of its ends. They are equal for a point.

    Index key() const { return std::min(left, right); }
  };

  /// A piece with one of its ends that falls along a vertical asymptote.
  struct FallingPiece {
    Piece piece;
    FallingEnd end;
  };

  /// Copies the curves, and the points that are not doubles, into the store. Gives out the coverage's keys.
  SweepInput(const Map& map, const GeomTester2D& tester, GeometryStore& store, Coverage& coverage);

  /// The number of ends, with one of no chain before and one after them.
  Index num_places() const { return static_cast<Index>(ends_.size()); }
  Index num_stops() const { return num_stops_; }
  /// The number of pieces that are not points.
  std::size_t num_pieces() const { return ends_.size() - 2 - chains_.size(); }
  const End& end(Index place) const { return ends_[place]; }
  const Chain& chain(Index place) const { return chains_[ends_[place].chain]; }
  /// The point of a bounded end. Unless it is a pair of doubles, it is borrowed from the store.
  AnyPoint point(Index place) const {
    return ends_[place].is_double() ? DoublePoint2D(ends_[place].xy) : AnyPoint::borrow(*others_[place]);
  }

  /// The pieces that come from the far left.
  std::span<const Piece> unbounded_pieces() const { return unbounded_; }
  /// The falling ends, from left to right. They are no stops.
  std::span<const FallingPiece> falling_pieces() const { return falling_; }
  /// Goes on to the next stop, and returns the place of an end there.
  Index advance();
  /// The pieces that start at that stop, by the stops of their right ends.
  std::span<const Piece> starting() const { return {starting_.data(), num_starting_}; }

 private:
  void add(const Feature& feature, GeometryStore& store, Coverage& coverage);
  void add_chain(const PointList& list, std::size_t first, std::size_t count, KeySet polygon, GeometryStore& store);
  void add_end(const AnyPoint& point, GeometryStore& store);
  Sign compare(Index a, Index b) const;
  void sort_doubles();
  void sort_any();

  const GeomTester2D& tester_;
  LargeVector<End> ends_;  // with one of no chain before and after
  std::vector<Chain> chains_;
  std::vector<const Point2D*> others_;  // by place, as far as there are points that are not doubles
  Interval x_ = Box::empty().x;         // of the doubles
  std::vector<Piece> unbounded_;
  std::vector<FallingPiece> falling_;
  ScratchVector<Index> order_;  // the places of the bounded ends, by their stops
  Index num_stops_ = 0;

  std::size_t passed_ = 0;  // in `order_`
  std::vector<Piece> starting_;
  std::size_t num_starting_ = 0;
};

inline Index SweepInput::advance() {
  const Index first = order_[passed_], stop = ends_[first].stop;
  std::size_t count = 0;
  for (Index place = first; ends_[place].stop == stop; place = order_[++passed_]) {
    const Index coming = order_[std::min(passed_ + 24, order_.size() - 2)];
    __builtin_prefetch(&ends_[coming - 1].xy);
    __builtin_prefetch(&ends_[coming + 1].stop);
    if (count + 3 > starting_.size()) starting_.resize(2 * count + 8);
    // Which neighbours lie to the right is as good as random, so it is counted and not branched on.
    const End &before = ends_[place - 1], &after = ends_[place + 1];
    const Index chain = ends_[place].chain;
    const bool has_before = before.chain == chain, has_after = after.chain == chain;
    starting_[count] = {place, place - 1};
    count += static_cast<std::size_t>(has_before & (before.stop > stop) & (before.stop != at_infinity));
    starting_[count] = {place, place + 1};
    count += static_cast<std::size_t>(has_after & (after.stop > stop));
    if (!(has_before | has_after)) starting_[count++] = {place, place};
  }
  const auto is_before = [this](Piece a, Piece b) {
    return std::pair(ends_[a.right].stop, a.key()) < std::pair(ends_[b.right].stop, b.key());
  };
  if (count == 2 && is_before(starting_[1], starting_[0])) std::swap(starting_[0], starting_[1]);
  if (count > 2) std::sort(starting_.data(), starting_.data() + count, is_before);
  num_starting_ = count;
  return first;
}

}  // namespace geomlib::detail
