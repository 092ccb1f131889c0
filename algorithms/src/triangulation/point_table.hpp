#pragma once

#include <memory>
#include <span>
#include <vector>

#include "geomlib/arithmetic/determinant.hpp"
#include "geomlib/combinatorial/handle.hpp"
#include "geomlib/geometric/detail/filter.hpp"
#include "geomlib/geometric/geometry_store.hpp"
#include "geomlib/geometric/point_list.hpp"
#include "geomlib/geometric/tester.hpp"
#include "support/large_vector.hpp"

namespace geomlib::detail {

class PointTable;

/// Each of the two terms passes through four roundings.
inline double rounded_squared_distance(XY p, XY q) {
  const double dx = p.x - q.x, dy = p.y - q.y;
  return dx * dx + dy * dy;
}

/// A point that is tested against the points of a table.
struct Probe {
  Probe(const Point2D& point, const GeomTester2D& tester) : point(&point), tester(&tester) {
    const Box box = point.box();
    xy = box.is_exact() ? XY{box.x.lo, box.y.lo} : RoundedPoint(box).finite_xy();
    plain = box.is_exact() && may_filter(tester);
  }
  /// With the table's tester.
  Probe(const DoublePoint2D& point, const PointTable& table);

  const Point2D* point;
  const GeomTester2D* tester;
  XY xy;       ///< Rounded, unless `plain`.
  bool plain;  ///< The coordinates are exact and the tester is the library's.
};

/// Numbered points with the tests that triangulations need. While all points are doubles and the tester is the
/// library's, a test runs inline what the tester would run; otherwise the tester is asked.
class PointTable {
 public:
  /// More points would have more edges than a Cell can name.
  static constexpr std::size_t max_size = std::size_t{1} << 28;

  explicit PointTable(const GeomTester2D& tester = exact_tester());
  PointTable(const PointList& points, const GeomTester2D& tester);

  /// Appends a point. A borrowed one that is not a double stays borrowed.
  void push_back(const AnyPoint& point);
  /// The points with these numbers. The tables share what is not a double.
  PointTable subset(std::span<const Index> numbers) const;

  Index size() const { return static_cast<Index>(xy_.size()); }
  bool all_doubles() const { return others_.empty(); }
  /// Whether tests may work on `xy` alone.
  bool plain() const { return plain_; }
  /// Rounded unless the point is a double.
  const XY& xy(Index i) const { return xy_[i]; }
  std::span<const XY> coordinates() const { return xy_; }
  AnyPoint point(Index i) const { return is_double(i) ? DoublePoint2D(xy_[i]) : AnyPoint::borrow(*others_[i]); }
  Box box(Index i) const { return is_double(i) ? Box{xy_[i].x, xy_[i].y} : others_[i]->box(); }
  const GeomTester2D& tester() const { return *tester_; }
  std::size_t memory_bytes() const;

  /// `left_right_turn`.
  Sign turn(Index a, Index b, Index c) const { return plain_ ? turn(xy_[a], xy_[b], xy_[c]) : ask_turn(a, b, c); }
  Sign turn(Index a, Index b, const Probe& p) const {
    return p.plain && is_double(a) && is_double(b) ? turn(xy_[a], xy_[b], p.xy) : ask_turn(a, b, p);
  }
  /// `in_circle`.
  Sign in_circle(Index a, Index b, Index c, Index p) const {
    if (!plain_) return ask_in_circle(a, b, c, p);
    return in_circle_sign(xy_[a].x, xy_[a].y, xy_[b].x, xy_[b].y, xy_[c].x, xy_[c].y, xy_[p].x, xy_[p].y);
  }
  /// `compare_xy`.
  Sign order(Index a, Index b) const;
  Sign order(const Probe& p, Index a) const { return p.tester->compare_xy(*p.point, point(a)); }
  /// Positive if the angle at b is acute.
  Sign angle(Index a, Index b, const Probe& p) const { return p.tester->acute_obtuse(point(a), point(b), *p.point); }
  /// Positive if p is farther from a than from b.
  Sign farther(const Probe& p, Index a, Index b) const {
    if (!p.plain || !plain_) return ask_farther(p, a, b);
    return distance_sign(p.xy.x, p.xy.y, xy_[a].x, xy_[a].y, xy_[b].x, xy_[b].y);
  }
  /// The squared distance from `xy(i)`, with four roundings.
  double squared_distance(XY p, Index i) const { return rounded_squared_distance(p, xy_[i]); }

 private:
  static Sign turn(XY a, XY b, XY c) { return determinant_sign(b.x, a.x, c.y, a.y, b.y, a.y, c.x, a.x); }
  bool is_double(Index i) const { return others_.empty() || others_[i] == nullptr; }
  Sign ask_turn(Index a, Index b, Index c) const;
  Sign ask_turn(Index a, Index b, const Probe& p) const;
  Sign ask_in_circle(Index a, Index b, Index c, Index p) const;
  Sign ask_farther(const Probe& p, Index a, Index b) const;

  LargeVector<XY> xy_;
  std::vector<const Point2D*> others_;  // empty, or one for each point: null for a double
  std::shared_ptr<GeometryStore> store_;
  const GeomTester2D* tester_;
  bool plain_;
};

inline Probe::Probe(const DoublePoint2D& point, const PointTable& table)
    : point(&point), tester(&table.tester()), xy(point.xy()), plain(table.plain() || may_filter(*tester)) {}

}  // namespace geomlib::detail
