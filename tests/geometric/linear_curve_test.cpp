#include "geomlib/geometric/linear_curve.hpp"

#include <doctest/doctest.h>

#include <random>

#include <limits>

#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/constructor.hpp"
#include "geomlib/geometric/crossing_point.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/point_list.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib {
namespace {

std::vector<AnyPoint> crossings_between(const MonotoneCurve2D& a, const MonotoneCurve2D& b) {
  std::vector<AnyPoint> points;
  exact_constructor().crossings(a, b, points);
  return points;
}

TEST_CASE("a crossing is exact and has a tight box at every scale") {
  for (const double s : {1.0, 0x1p-1040, 0x1p1020}) {
    const Segment2D a(XY{0, 0}, XY{2 * s, s}), b(XY{0, s}, XY{s, 0});
    const std::vector<AnyPoint> points = crossings_between(a, b);
    REQUIRE(points.size() == 1);
    const ExactPoint2D expected(Rational(Rational(2, 3) * s), Rational(Rational(1, 3) * s));
    CHECK(exact_tester().compare_xy(points[0], expected) == Sign::zero);
    CHECK(points[0]->box().meets(expected.box()));
    CHECK(points[0]->box().x.hi - points[0]->box().x.lo < 1e-9 * s);
  }
}

TEST_CASE("a crossing's box holds it, however nearly parallel the lines") {
  std::mt19937 random(1);
  std::uniform_real_distribution<double> unit(-1, 1);
  for (int i = 0; i < 2000; ++i) {
    const double scale = std::ldexp(1, std::array{0, -530, 500, -490}[i % 4]), apart = std::ldexp(scale, -(i % 47));
    const auto near = [&](XY p, double by) { return XY{p.x + by * unit(random), p.y + by * unit(random)}; };
    const XY p = near({}, scale), q = near({}, scale);
    const Line2D a(p, q), b(near(p, apart), near(q, apart));
    if (a.compare_slopes(b) == Sign::zero) continue;
    const CrossingPoint2D crossing(a, b);
    const ExactXY exact = crossing.exact();
    const auto holds = [](Interval range, const Real& value) {
      return compare(Real(range.lo), value) != Sign::positive && compare(Real(range.hi), value) != Sign::negative;
    };
    REQUIRE((holds(crossing.box().x, exact.x) && holds(crossing.box().y, exact.y)));
  }
}

TEST_CASE("ends, overlaps and parallels are not crossings") {
  const Segment2D base(XY{0, 0}, XY{4, 0});
  CHECK(crossings_between(base, Segment2D(XY{2, 0}, XY{2, 3})).empty());
  CHECK(crossings_between(base, Segment2D(XY{2, 0}, XY{9, 0})).empty());
  CHECK(crossings_between(base, Line2D(XY{0, 1}, XY{1, 1})).empty());
  CHECK(crossings_between(base, Ray2D(XY{1, 5}, XY{1, 6})).empty());
  CHECK(crossings_between(base, Ray2D(XY{1, 6}, XY{1, 5})).size() == 1);
  CHECK_THROWS_AS(CrossingPoint2D(base, Line2D(XY{0, 1}, XY{1, 1})), InvalidArgument);
}

TEST_CASE("verticals behave as very steep lines") {
  const GeomTester2D& tester = exact_tester();
  const Line2D vertical(XY{1, 5}, XY{1, 0}), farther(XY{2, 0}, XY{2, 1}), steep(XY{0, 0}, XY{1, 1e300});
  CHECK(tester.above_below(DoublePoint2D(0, 0), vertical) == Sign::positive);
  CHECK(tester.left_right(DoublePoint2D(0, 0), vertical) == Sign::negative);
  CHECK(tester.compare_at_infinity(vertical, steep, Direction::right) == Sign::positive);
  CHECK(tester.compare_at_infinity(vertical, steep, Direction::left) == Sign::negative);
  CHECK(tester.compare_at_infinity(vertical, farther, Direction::left) == Sign::positive);
}

TEST_CASE("meaningless points and curves are refused") {
  CHECK_THROWS_AS(DoublePoint2D(0, std::numeric_limits<double>::quiet_NaN()), InvalidArgument);
  CHECK_THROWS_AS(PointList({{std::numeric_limits<double>::infinity(), 0}}), InvalidArgument);
  CHECK_THROWS_AS(Segment2D(XY{1, 2}, XY{1, 2}), InvalidArgument);
  CHECK_THROWS_AS(Line2D(ExactPoint2D(Rational(1, 3), 0), ExactPoint2D(Rational(2, 6), 0)), InvalidArgument);
}

TEST_CASE("segments of doubles and of fractions can be assigned to each other") {
  const ExactPoint2D third(Rational(1, 3), Rational(1));
  const Segment2D plain(XY{0, 0}, XY{2, 1});
  Segment2D segment = plain;
  for (int round = 0; round < 2; ++round) segment = Segment2D(third, DoublePoint2D(1, 1));
  const Segment2D copy = segment;
  segment = plain;
  CHECK(exact_tester().compare_xy(copy.end(Direction::left), third) == Sign::zero);
  CHECK(segment.end(Direction::right)->approximate() == XY{2, 1});
}

TEST_CASE("a segment outlives the points that it was lent") {
  auto lent = std::make_unique<ExactPoint2D>(Rational(1, 3), 0);
  const Segment2D segment(AnyPoint::borrow(*lent), DoublePoint2D(1, 1));
  lent.reset();
  CHECK(segment.end(Direction::left)->exact().x.rational() == Rational(1, 3));
}

}  // namespace
}  // namespace geomlib
