#include <algorithm>
#include <array>

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/checking/geometry_kits.hpp"
#include "geomlib/algorithms/checking/locator_kit.hpp"
#include "geomlib/algorithms/location/naive.hpp"
#include "geomlib/arithmetic/algebraic.hpp"
#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "planted.hpp"

using namespace geomlib;

namespace {

/// The graph of y = a x^2 + c from x = -2 to x = 2, with one planted fault.
struct FaultyParabola final : MonotoneCurve2D {
  enum Fault {
    none,
    ends_swapped,
    end_off_curve,
    box_of_ends,
    range_of_ends,
    range_never_shrinks,
    range_misplaced,
    side_flipped,
    side_rounded,
    crossings_rounded,
    crossings_reversed,
    crossings_at_ends,
    crossings_miss_tangents,
    crossings_miss_second,
    near_ignores_side,
    near_ignores_bend
  };
  FaultyParabola(double square, double constant, Fault planted) : a(square), c(constant), fault(planted) {}

  template <class Number>
  Number height(const Number& x) const {
    return x * x * a + c;
  }
  Box box() const override { return {{-2, 2}, fault == box_of_ends ? height(Interval(2)) : height(Interval(-2, 2))}; }
  Interval y_range(Interval x) const override {
    if (fault == range_of_ends) return hull(height(Interval(x.lo)), height(Interval(x.hi)));
    return height(fault == range_never_shrinks ? Interval(-2, 2) : x) + (fault == range_misplaced ? 40 * a : 0);
  }
  AnyPoint end(Direction which) const override {
    const Real x = (which == Direction::left) == (fault != ends_swapped) ? -2 : 2;
    return ExactPoint2D(x, height(x) + (fault == end_off_curve ? 1 : 0));
  }
  Sign side_of(const Point2D& p) const override {
    const ExactXY q = fault == side_rounded ? DoublePoint2D(p.approximate()).exact() : p.exact();
    return fault == side_flipped ? compare(height(q.x), q.y) : compare(q.y, height(q.x));
  }

  /// The coefficients of this curve minus the other, which is not vertical.
  std::array<Real, 3> gap_to(const MonotoneCurve2D& other) const {
    if (const auto* same = dynamic_cast<const FaultyParabola*>(&other))
      return {Real(c) - same->c, 0, Real(a) - same->a};
    const ExactXY p = other.as_linear()->defining_point(Direction::left)->exact();
    const ExactXY q = other.as_linear()->defining_point(Direction::right)->exact();
    const Real slope = (q.y - p.y) / (q.x - p.x);
    return {c - p.y + slope * p.x, -slope, a};
  }
  static bool is_upright(const MonotoneCurve2D& curve) {
    return curve.as_linear() != nullptr && curve.as_linear()->is_vertical();
  }

  Sign compare_near(const MonotoneCurve2D& other, const Point2D& p, Direction side) const override {
    const Sign way = side == Direction::right || fault == near_ignores_side ? Sign::positive : Sign::negative;
    if (is_upright(other)) return -way;
    const auto gap = gap_to(other);
    const Sign slope = sign(2 * gap[2] * p.exact().x + gap[1]);
    return slope != Sign::zero || fault == near_ignores_bend ? slope * way : sign(gap[2]);
  }

  void crossings(const MonotoneCurve2D& other, std::vector<AnyPoint>& points) const override {
    std::vector<Real> xs;
    if (is_upright(other)) {
      xs = {other.as_linear()->defining_point(Direction::left)->exact().x};
    } else if (const auto gap = gap_to(other); gap[2] != 0) {
      xs = real_roots({gap[0].rational(), gap[1].rational(), gap[2].rational()});
      if (fault == crossings_miss_tangents && xs.size() == 1) xs.clear();
      if (fault == crossings_miss_second && xs.size() == 2) xs.pop_back();
      if (fault == crossings_reversed) std::ranges::reverse(xs);
    }
    for (const Real& x : xs) {
      const ExactPoint2D p(x, height(x));
      const auto is_past = [&](const AnyPoint& end, Sign way) {
        return end && (fault == crossings_at_ends ? exact_tester().compare_xy(p, end) == way
                                                  : exact_tester().compare_xy(p, end) != -way);
      };
      if (x <= -2 || x >= 2 || is_past(other.end(Direction::left), Sign::negative) ||
          is_past(other.end(Direction::right), Sign::positive)) {
        continue;
      }
      points.push_back(fault == crossings_rounded ? AnyPoint(DoublePoint2D(p.approximate())) : AnyPoint(p));
    }
  }

  double a, c;
  Fault fault;
};

std::vector<AnyCurve> parabolas(FaultyParabola::Fault fault) {
  return {FaultyParabola(1, 0, fault), FaultyParabola(-1, 4, fault), FaultyParabola(-0.5, 0, fault)};
}

}  // namespace

TEST_CASE("the library's curves pass the curve kit") {
  CHECK(certify_curve({Segment2D({0, 0}, {4, 2}), Segment2D({2, -1}, {2, 3}), Ray2D({2, 1}, {6, 3}),
                       Line2D({2, 0}, {2, 1}), Line2D({0, 1}, {1, 1})},
                      {.rounds = 10}));
  CHECK(certify_curve({Circle2D(DoublePoint2D(0, 0), 25), Circle2D(DoublePoint2D(2, 0), 9)}, {.rounds = 6}));
  CHECK(certify_curve(Circle2D(DoublePoint2D(0.1, 0.7), 2), {.rounds = 6}));
}

TEST_CASE("the curve kit names the method at fault") {
  using P = FaultyParabola;
  CHECK(certify_curve(parabolas(P::none), {.rounds = 12}));
  const std::vector<std::pair<P::Fault, std::string>> methods{{P::ends_swapped, "end"},
                                                              {P::end_off_curve, "end"},
                                                              {P::box_of_ends, "box"},
                                                              {P::range_of_ends, "y_range"},
                                                              {P::range_never_shrinks, "y_range"},
                                                              {P::range_misplaced, "y_range"},
                                                              {P::side_flipped, "side_of"},
                                                              {P::side_rounded, "side_of"},
                                                              {P::crossings_rounded, "crossings"},
                                                              {P::crossings_reversed, "crossings"},
                                                              {P::crossings_at_ends, "crossings"},
                                                              {P::crossings_miss_tangents, "crossings"},
                                                              {P::crossings_miss_second, "crossings"},
                                                              {P::near_ignores_side, "compare_near"},
                                                              {P::near_ignores_bend, "compare_near"}};
  for (const auto& [fault, method] : methods) {
    const Verdict verdict = certify_curve(parabolas(fault), {.rounds = 12});
    INFO(static_cast<int>(fault), ": ", verdict.message);
    CHECK(verdict.message.starts_with(method));
    CHECK(verdict.message.find("; expected ") != std::string::npos);
  }
}

TEST_CASE("the kits for a subdivision and a locator name a faulty curve, and not what it led to") {
  for (const auto fault : {FaultyParabola::range_misplaced, FaultyParabola::range_of_ends}) {
    const Arrangement broken({{.curves = parabolas(fault)}, {.curves = {Segment2D({-3, 1}, {3, 1.5})}}});
    check_rejected(certify_subdivision(broken), "y_range(", 0);
    check_rejected(certify_locator(NaiveLocator(broken)), "not the locator: y_range(", 0);
  }
}
