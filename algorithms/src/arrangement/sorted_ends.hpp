#pragma once

#include <cmath>
#include <span>
#include <vector>

#include "arrangement/coverage.hpp"
#include "geomlib/geometric/geometry_store.hpp"
#include "geomlib/geometric/map.hpp"
#include "geomlib/geometric/tester.hpp"
#include "support/large_vector.hpp"

namespace geomlib::detail {

/// All points of a map and all ends of its curves, as one list of *ends*. Each ring, polyline, point and x-monotone
/// curve is a run in it, called a *chain*, and neighbours in a chain have a *piece* between them. The distinct points,
/// numbered from left to right, are the *stops*: the events of the sweep that are known in advance. An end's place in
/// the list is the coverage's key for the piece after it, or for a lone point.
class SortedEnds {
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

  /// Copies the curves, and the points that are not doubles, into the store. Gives out the coverage's keys.
  SortedEnds(const Map& map, const GeomTester2D& tester, GeometryStore& store, Coverage& coverage);

  /// The ends, with one of no chain before and one after them.
  std::span<const End> ends() const { return ends_; }
  /// The places of the bounded ends, by their stops.
  std::span<const Index> order() const { return order_; }
  /// The places of the left ends of the curves that lack an end.
  std::span<const Index> unbounded() const { return unbounded_; }
  Index num_stops() const { return num_stops_; }
  /// Whether all bounded ends are pairs of doubles.
  bool all_doubles() const { return others_.empty(); }

  const Chain& chain(Index place) const { return chains_[ends_[place].chain]; }
  /// The point of a bounded end. Unless it is a pair of doubles, it is borrowed from the store.
  AnyPoint point(Index place) const {
    return ends_[place].is_double() ? DoublePoint2D(ends_[place].xy) : AnyPoint::borrow(*others_[place]);
  }

 private:
  void add(const Feature& feature, GeometryStore& store, Coverage& coverage);
  void add_chain(const PointList& list, std::size_t first, std::size_t count, KeySet polygon, GeometryStore& store);
  void add_end(const AnyPoint& point, GeometryStore& store);
  Sign compare(Index a, Index b) const;
  void sort_doubles();
  void sort_buckets(std::span<const Index> limits);
  void sort_any();

  const GeomTester2D& tester_;
  LargeVector<End> ends_;
  LargeVector<Chain> chains_;
  std::vector<const Point2D*> others_;  // by place, as far as there are points that are not doubles
  Interval x_ = Box::empty().x;         // of the doubles
  std::vector<Index> unbounded_;
  ScratchVector<Index> order_;
  Index num_stops_ = 0;
};

}  // namespace geomlib::detail
