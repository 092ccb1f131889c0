#include <array>
#include <cmath>

#include "checking/kits/promises.hpp"
#include "checking/kits/shapes.hpp"
#include "geomlib/algorithms/checking/geometry_kits.hpp"
#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/crossing_point.hpp"
#include "geomlib/geometric/homogeneous_point.hpp"
#include "geomlib/geometric/integer_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib {
namespace checking {
namespace {

/// A point, with the coordinates that the formulas use.
struct Specimen {
  AnyPoint point;
  Rational x, y;
};

Specimen specimen(const AnyPoint& point) {
  const ExactXY xy = point->exact();
  require(xy.x.is_rational() && xy.y.is_rational(), "the kit needs rational points, unlike ", *point);
  return {point, xy.x.rational(), xy.y.rational()};
}

Rational turn_of(const Specimen& a, const Specimen& b, const Specimen& c) {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}
Rational square_distance(const Specimen& a, const Specimen& b) {
  return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}
Sign order_of(const Specimen& a, const Specimen& b) { return sign(Rational(a.x != b.x ? a.x - b.x : a.y - b.y)); }

template <class... Points>
void require_sign(Sign found, Sign expected, const char* test, const Points&... points) {
  if (found == expected) return;
  std::string arguments;
  ((arguments += (arguments.empty() ? "" : ", ") + text(*points.point)), ...);
  fail(test, " gives ", found, " instead of ", expected, " for ", arguments);
}

void try_point_tests(const GeomTester2D& t, const Specimen& a, const Specimen& b, const Specimen& c,
                     const Specimen& p) {
  require_sign(t.compare_x(a.point, b.point), sign(Rational(a.x - b.x)), "compare_x", a, b);
  require_sign(t.compare_y(a.point, b.point), sign(Rational(a.y - b.y)), "compare_y", a, b);
  require_sign(t.compare_xy(a.point, b.point), order_of(a, b), "compare_xy", a, b);
  const Rational turn = turn_of(a, b, c);
  require_sign(t.left_right_turn(a.point, b.point, c.point), sign(turn), "left_right_turn", a, b, c);
  const Rational dot = (a.x - b.x) * (c.x - b.x) + (a.y - b.y) * (c.y - b.y);
  require_sign(t.acute_obtuse(a.point, b.point, c.point), sign(dot), "acute_obtuse", a, b, c);
  const Rational pa = square_distance(p, a), pb = square_distance(p, b);
  require_sign(t.compare_distances(p.point, a.point, b.point), sign(Rational(pa - pb)), "compare_distances", p, a, b);
  if (pa != 0) {
    require_sign(t.inside_outside(b.point, Circle2D(p.point, pa)), sign(Rational(pa - pb)),
                 "inside_outside of a point, and the circle round a second through a third,", b, p, a);
  }
  if (turn > 0) {
    const Rational lifted = pa * turn_of(p, b, c) + pb * turn_of(p, c, a) + square_distance(p, c) * turn_of(p, a, b);
    require_sign(t.in_circle(a.point, b.point, c.point, p.point), sign(lifted), "in_circle", a, b, c, p);
  }
}

void try_line_tests(const GeomTester2D& t, Specimen a, Specimen b, Specimen c, Specimen d) {
  if (order_of(a, b) == Sign::zero) return;
  if (order_of(a, b) == Sign::positive) std::swap(a, b);
  const Segment2D segment(b.point, a.point);
  const Sign above = sign(turn_of(a, b, c));
  require_sign(t.above_below(c.point, segment), above, "above_below of a point and a segment", c, a, b);
  require_sign(t.left_right(c.point, Ray2D(a.point, b.point)), b.y < a.y ? above : -above,
               "left_right of a point and a ray", c, a, b);
  if (order_of(a, c) == Sign::negative) {
    require_sign(t.compare_near(Segment2D(a.point, c.point), segment, a.point, Direction::right), above,
                 "compare_near right of a point, of the segments to a second and a third,", a, c, b);
  }
  if (order_of(c, b) == Sign::negative) {
    require_sign(t.compare_near(Segment2D(c.point, b.point), segment, b.point, Direction::left), above,
                 "compare_near left of a point, of the segments to a second and a third,", b, c, a);
  }

  if (order_of(c, d) == Sign::zero) return;
  if (order_of(c, d) == Sign::positive) std::swap(c, d);
  const Line2D first(c.point, d.point), second(a.point, b.point);
  const Rational from = turn_of(a, b, c), to = turn_of(a, b, d);
  const Sign steeper = sign(Rational(to - from));
  require_sign(t.compare_at_infinity(first, second, Direction::right), from == to ? sign(to) : steeper,
               "compare_at_infinity on the right, of the lines through two pairs of points,", c, d, a, b);
  require_sign(t.compare_at_infinity(first, second, Direction::left), from == to ? sign(to) : -steeper,
               "compare_at_infinity on the left, of the lines through two pairs of points,", c, d, a, b);
  if (from == to) return;
  const Specimen crossing = specimen(CrossingPoint2D(first, second));
  require_sign(t.above_below(crossing.point, segment), Sign::zero, "above_below of a crossing and a segment", crossing,
               a, b);
  try_point_tests(t, a, crossing, b, specimen(detached_copy(crossing.point)));
}

/// Tries all tests on points that `make(x, y)` gives for a small lattice.
template <class Make>
void try_tests(const GeomTester2D& tester, Dice& dice, Make make) {
  for (int repeat = 0; repeat < 8; ++repeat) {
    std::array<Specimen, 4> s;
    const std::array step{dice.between(-3, 3), dice.between(-3, 3)};
    const int layout = dice.between(0, 2);
    std::array at{step[0], step[1]};
    for (Specimen& next : s) {
      if (layout == 0) at = {dice.between(-2, 2), dice.between(-2, 2)};
      if (layout == 1) at = {-at[1], at[0]};  // the corners of a square
      if (const int k = dice.between(-9, 9); layout == 2) at = {k * step[0] + 1, k * step[1]};  // on a line
      next = specimen(make(at[0], at[1]));
    }
    try_point_tests(tester, s[0], s[1], s[2], s[3]);
    try_line_tests(tester, s[0], s[1], s[2], s[3]);
  }
}

void try_curve_tests(const GeomTester2D& t, Dice& dice) {
  const int r = 5 * dice.between(1, 3);
  const Circle2D circle(DoublePoint2D(0, 0), r * r);
  std::vector<AnyMonotoneCurve> halves;
  circle.monotone_pieces(halves);
  const Specimen top = specimen(DoublePoint2D(0, r));
  const AnyMonotoneCurve& upper = halves[halves[0]->side_of(top.point) == Sign::zero ? 0 : 1];
  const int off = dice.between(-1, 1);
  const Specimen p =
      specimen(DoublePoint2D(r / 5 * 3, r / 5 * 4 + off * 0x1p-48));  // NOLINT(bugprone-integer-division)
  require_sign(t.above_below(p.point, upper), compare_numbers(off, 0),
               "above_below of a point, and the upper half of the circle round the origin through a second,", p, top);
  require_sign(t.compare_near(upper, Line2D(XY{0, 1.0 * r}, XY{1, 1.0 * r}), top.point, Direction::right),
               Sign::negative, "compare_near of the circle round the origin and its tangent", top);
}

/// Tries all tests on a user's points, on lattices that are small, far away, wide, or so skew that three points whose
/// triangle has the area 1/2 are 10^8 apart.
void try_own_points(const GeomTester2D& tester, const PointFactory& make, const KitOptions& options) {
  Dice dice(options.seed);
  for (int round = 0; round < options.rounds; ++round) {
    const bool skew = round % 4 == 3;
    const int offset = skew ? 0 : dice.pick(std::array{0, 0, 1000, 2'000'000'000, -2'000'000'000});
    const int stride = dice.pick(std::array{1, 3, 1'000'003});
    constexpr std::array fibonacci{14'930'352, 24'157'817, 39'088'169};
    AnyPoint last;
    try_tests(tester, dice, [&](int i, int j) {
      const AnyPoint p = skew ? make(fibonacci[0] * i + fibonacci[1] * j, fibonacci[1] * i + fibonacci[2] * j)
                              : make(offset + stride * i, offset + stride * j);
      require(static_cast<bool>(p), "the factory gave no point");
      require_sound_point(p);
      if (last && p->known_equal(last)) {
        require(exact_tester().compare_xy(detached_copy(p), detached_copy(last)) == Sign::zero, *p, " claims to equal ",
                *last);
      }
      last = p;
      return dice.one_in(5) ? detached_copy(p) : p;
    });
  }
}

}  // namespace
}  // namespace checking

Verdict certify_tester(const GeomTester2D& tester, const KitOptions& options) {
  return checking::verdict_of([&] {
    checking::Dice dice(options.seed);
    for (int round = 0; round < options.rounds; ++round) {
      // Plain cases come first, so that the first failure is easy to read.
      const int way = round % 8;
      const double scale = std::ldexp(1.0, way == 5 ? dice.pick(std::array{-1070, -540, -270, 260, 520, 1010}) : 0);
      const auto coordinate = [&](int n) -> Rational {
        if (way == 1 || way == 2) return n * 0.1 + (way == 1 ? 0.0 : 1000.7);
        if (way == 3) return Rational(n) / 3;
        if (way == 4) return n + dice.between(-2, 2) * 0x1p-51;
        if (way == 6) return Rational(0x1p62) + n;
        return n * scale;
      };
      checking::try_tests(tester, dice, [&](int i, int j) -> AnyPoint {
        const Rational x = coordinate(i);
        const Rational y = coordinate(j);
        if (way != 7 || dice.one_in(3)) return detail::point_at({x, y});
        if (dice.one_in(2)) return IntegerPoint2D(i, j);
        return HomogeneousPoint2D(-7 * i, -7 * j, -7);
      });
      checking::try_curve_tests(tester, dice);
    }
  });
}

Verdict certify_tester(const GeomTester2D& tester, const PointFactory& make, const KitOptions& options) {
  if (Verdict verdict = certify_point(make, options); !verdict) {
    return {"the points are at fault, not the tester: " + verdict.message};
  }
  if (Verdict verdict = certify_tester(tester, options); !verdict) return verdict;
  Verdict verdict = checking::verdict_of([&] { checking::try_own_points(tester, make, options); });
  if (!verdict) verdict.message += ", with points from the factory";
  return verdict;
}

Verdict certify_point(const PointFactory& make, const KitOptions& options) {
  return checking::verdict_of([&] { checking::try_own_points(exact_tester(), make, options); });
}

}  // namespace geomlib
