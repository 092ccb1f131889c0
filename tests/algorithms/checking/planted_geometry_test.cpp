#include <cmath>

#include "geomlib/algorithms/checking/geometry_kits.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/inexact_tester.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/geometric/subdivision.hpp"
#include "planted.hpp"

using namespace geomlib;

namespace {

struct FaultyTester final : GeomTester2D {
  enum Fault { ties_by_x, rounds_circles, underflows, ignores_side, verticals_flipped };
  explicit FaultyTester(Fault planted) : fault(planted) {}
  Sign compare_xy(const Point2D& p, const Point2D& q) const override {
    return fault == ties_by_x ? compare_x(p, q) : GeomTester2D::compare_xy(p, q);
  }
  Sign in_circle(const Point2D& a, const Point2D& b, const Point2D& c, const Point2D& p) const override {
    return fault == rounds_circles ? InexactTester2D().in_circle(a, b, c, p) : GeomTester2D::in_circle(a, b, c, p);
  }
  Sign left_right_turn(const Point2D& a, const Point2D& b, const Point2D& c) const override {
    const Box all = hull(a.box(), hull(b.box(), c.box()));
    const bool vanishes = fault == underflows && all.x.magnitude() * all.y.magnitude() == 0;
    return vanishes ? Sign::zero : GeomTester2D::left_right_turn(a, b, c);
  }
  Sign compare_at_infinity(const MonotoneCurve2D& a, const MonotoneCurve2D& b, Direction side) const override {
    return GeomTester2D::compare_at_infinity(a, b, fault == ignores_side ? Direction::right : side);
  }
  Sign above_below(const Point2D& p, const MonotoneCurve2D& curve) const override {
    const bool flips = fault == verticals_flipped && curve.as_linear() != nullptr && curve.as_linear()->is_vertical();
    return flips ? -GeomTester2D::above_below(p, curve) : GeomTester2D::above_below(p, curve);
  }
  Fault fault;
};

/// Its box is the rounded point, which does not hold it.
struct RoundedTenths final : Point2D {
  RoundedTenths(int i, int j) : x(i), y(j) {}
  Box box() const override { return {x / 10.0, y / 10.0}; }
  ExactXY exact() const override { return {Real(x) / 10, Real(y) / 10}; }
  int x, y;
};

struct Tenths final : Point2D {
  Tenths(int i, int j) : x(i), y(j) {}
  Box box() const override { return {Interval(x) / 10, Interval(y) / 10}; }
  ExactXY exact() const override { return {Real(x) / 10, Real(y) / 10}; }
  int x, y;
};

/// It has a way of its own for three Tenths, in the given type of number.
template <class Number>
struct TenthsTester final : GeomTester2D {
  Sign left_right_turn(const Point2D& a, const Point2D& b, const Point2D& c) const override {
    const auto *p = dynamic_cast<const Tenths*>(&a), *q = dynamic_cast<const Tenths*>(&b);
    const auto* r = dynamic_cast<const Tenths*>(&c);
    if (p == nullptr || q == nullptr || r == nullptr) return GeomTester2D::left_right_turn(a, b, c);
    const Number left = (Number(q->x) - Number(p->x)) * (Number(r->y) - Number(p->y));
    const Number right = (Number(q->y) - Number(p->y)) * (Number(r->x) - Number(p->x));
    return compare(Real(left), Real(right));
  }
};

struct FaultySubdivision final : Subdivision {
  enum Fault { none, keeps_edges, takes_ends_along, rays_become_segments, wrong_outer_face } fault = none;
  Face outer_face() const override { return fault == wrong_outer_face ? std::ranges::max(faces()) : Face(0); }
  Face remove_edge(Edge e) override {
    if (fault == keeps_edges && e) return face_above(e);
    const Vertex end = e ? origin(e) : Vertex();
    const bool goes_too = fault == takes_ends_along && e && end != infinite_vertex() && degree(end) == 1;
    const Face f = Subdivision::remove_edge(e);
    if (goes_too) remove_vertex(end);
    return f;
  }
  std::vector<Edge> insert_curve(const AnyCurve& curve, const StartLocator& locator) override {
    const auto* ray = dynamic_cast<const Ray2D*>(&*curve);
    if (fault != rays_become_segments || ray == nullptr) return Subdivision::insert_curve(curve, locator);
    return Subdivision::insert_curve(
        Segment2D(ray->defining_point(Direction::left), ray->defining_point(Direction::right)));
  }
};

}  // namespace

TEST_CASE("the tester kit rejects planted faults") {
  check_rejected(certify_tester(InexactTester2D()), "instead of", 0);
  check_rejected(certify_tester(InexactTester2D(1e-9)), "instead of", 0);
  check_rejected(certify_tester(FaultyTester(FaultyTester::ties_by_x)), "compare_xy");
  check_rejected(certify_tester(FaultyTester(FaultyTester::rounds_circles)), "in_circle");
  check_rejected(certify_tester(FaultyTester(FaultyTester::underflows)), "left_right_turn");
  check_rejected(certify_tester(FaultyTester(FaultyTester::ignores_side)), "compare_at_infinity");
  check_rejected(certify_tester(FaultyTester(FaultyTester::verticals_flipped)), "above_below");
}

TEST_CASE("the tester kit rejects a fault that only a user's points bring out") {
  const auto make = [](int x, int y) { return Tenths(x, y); };
  CHECK(certify_tester(TenthsTester<Real>(), make, {.rounds = 8}));
  CHECK(certify_tester(TenthsTester<unsigned>(), {.rounds = 8}));
  check_rejected(certify_tester(TenthsTester<unsigned>(), make), "left_right_turn gives", 0);
  check_rejected(certify_tester(TenthsTester<float>(), make), "with points from the factory", 0);
  check_rejected(certify_tester(exact_tester(), [](int x, int y) { return RoundedTenths(x, y); }), "the points are", 0);
}

TEST_CASE("the point kit rejects a box that does not hold its point") {
  check_rejected(certify_point([](int x, int y) { return RoundedTenths(x, y); }), "does not hold it");
  Subdivision plane;
  plane.insert_point(RoundedTenths(1, 1));
  check_rejected(certify_subdivision(plane), "(1/10, 1/10)");
}

TEST_CASE("the subdivision kit rejects planted faults") {
  using S = FaultySubdivision;
  CHECK(certify_subdivision(with_fault<S>(S::none), {.rounds = 6}));
  check_rejected(certify_subdivision(with_fault<S>(S::keeps_edges)), "removed 0", 3);
  check_rejected(certify_subdivision(with_fault<S>(S::takes_ends_along)), "remove_edge(", 3);
  check_rejected(certify_subdivision(with_fault<S>(S::rays_become_segments)), "is missing", 2);
  check_rejected(certify_subdivision(with_fault<S>(S::wrong_outer_face)), "face", 4);
}
