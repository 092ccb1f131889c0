#pragma once

#include "geomlib/algorithms/partition/search.hpp"
#include "geomlib/geometric/detail/filter.hpp"

namespace geomlib::detail {

/// A point that is fetched only if its rounded form does not decide.
struct WalkPoint {
  RoundedPoint at;
  Cell cell;                       ///< The vertex that it is or the edge that it is on, if known.
  const Point2D* point = nullptr;  ///< If null, it is the vertex, the edge's `point_inside_edge`, or else exactly `at`.
};

/// The segment from a landmark to the query point.
///
/// A walk along the true segment would need a case for each vertex on it and each edge along it. We avoid those by a
/// *symbolic perturbation*: the segment is taken to be moved up by an infinitesimal step, in the sheared plane of
/// MonotoneCurve2D. Whatever lies on the true segment then counts as below it. So it meets no vertex, overlaps no edge,
/// and starts and ends inside faces. Whether the query point itself is on an edge or a vertex is tested separately.
class WalkLine {
 public:
  WalkLine(const WalkPoint& start, const SearchQuery& query)
      : start_(start),
        goal_{RoundedPoint(query.point().box()), {}, &query.point()},
        query_(query),
        filtered_(may_filter(query.tester())) {}

  const WalkPoint& start() const { return start_; }
  const WalkPoint& goal() const { return goal_; }

  /// False only if the segment certainly misses the box.
  bool may_meet(const Box& box) const;
  /// Whether the query point is this vertex.
  bool ends_at(const WalkPoint& vertex) const { return compare(goal_, vertex) == Sign::zero; }

  /// What the segment does at an edge.
  struct Meeting {
    bool crosses = false;  ///< An odd number of times.
    Cell goal{};           ///< The edge or end that the query point is on, if any. Then `crosses` means nothing.
  };

  /// For a straight edge with these ends, in either order.
  Meeting meet_segment(Edge e, const WalkPoint& a, const WalkPoint& b) const {
    // Most edges lie clear of the line or its ends, or cross it plainly.
    const Sign a_side = rough_turn(start_.at, goal_.at, a.at), b_side = rough_turn(start_.at, goal_.at, b.at);
    if (a_side * b_side == Sign::positive) return {};
    const Sign ends = rough_turn(a.at, b.at, start_.at) * rough_turn(a.at, b.at, goal_.at);
    if (ends == Sign::positive) return {};
    if (ends * a_side * b_side != Sign::zero) return {true};
    return compare(a, b) == Sign::negative ? meet(e, a, b, true) : meet(e, b, a, true);
  }

  /// For any edge.
  Meeting meet_edge(Edge e) const;

 private:
  Sign rough_turn(const RoundedPoint& a, const RoundedPoint& b, const RoundedPoint& c) const {
    return filtered_ ? detail::rough_turn(a, b, c) : Sign::zero;
  }

  AnyPoint fetch(const WalkPoint& p) const;
  Sign compare(const WalkPoint& p, const WalkPoint& q) const;
  Meeting meet(Edge e, const WalkPoint& left, const WalkPoint& right, bool is_segment) const;

  WalkPoint start_, goal_;
  const SearchQuery& query_;
  bool filtered_;
};

/// A vertex as a point of a walk; one without a cell for the infinite vertex.
WalkPoint walk_point_at(const InspectablePlanarSubdivision& subdivision, Vertex v);

}  // namespace geomlib::detail
