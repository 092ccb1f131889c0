// The degrees of the tests in a Voronoi diagram, found by running the library's formulas on numbers that track them.
#include <doctest/doctest.h>

#include <algorithm>
#include <random>

#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/algorithms/voronoi/half_integer_tester.hpp"
#include "geomlib/geometric/counting_tester.hpp"
#include "geomlib/geometric/detail/formulas.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"

using namespace geomlib;

namespace {

/// A value with its degree as a polynomial in the input.
struct Graded {
  Rational value;
  int degree;
};
Graded operator+(const Graded& a, const Graded& b) { return {a.value + b.value, std::max(a.degree, b.degree)}; }
Graded operator-(const Graded& a, const Graded& b) { return {a.value - b.value, std::max(a.degree, b.degree)}; }
Graded operator*(const Graded& a, const Graded& b) { return {a.value * b.value, a.degree + b.degree}; }

struct GradedPoint {
  Graded x, y;
};

/// Only an integer or half an integer counts as input.
GradedPoint graded(const Point2D& point) {
  const auto [x, y] = point.exact();
  const auto coordinate = [&](const Rational& value) {
    const bool is_input = dynamic_cast<const DoublePoint2D*>(&point) != nullptr && value.get_den() <= 2;
    return Graded{value, is_input ? 1 : 99};
  };
  return {coordinate(x.rational()), coordinate(y.rational())};
}

/// Answers from the formulas on graded numbers, and notes the highest degree.
class GradedTester final : public GeomTester2D {
 public:
  Sign compare_x(const Point2D& p, const Point2D& q) const override { return sign_of(graded(p).x - graded(q).x); }
  Sign compare_y(const Point2D& p, const Point2D& q) const override { return sign_of(graded(p).y - graded(q).y); }
  Sign compare_xy(const Point2D& p, const Point2D& q) const override {
    const Sign by_x = compare_x(p, q);
    return by_x != Sign::zero ? by_x : compare_y(p, q);
  }
  Sign compare_distances(const Point2D& p, const Point2D& a, const Point2D& b) const override {
    return sign_of(detail::distance_difference(graded(p), graded(a), graded(b)));
  }

  mutable int highest = 0;
  mutable std::uint64_t count = 0;

 private:
  Sign sign_of(const Graded& number) const {
    highest = std::max(highest, number.degree);
    ++count;
    return sign(number.value);
  }
};

/// A finite vertex from its sites.
detail::Homogeneous<Graded> graded_vertex(const VoronoiDiagram& diagram, Vertex v) {
  std::vector<GradedPoint> sites;
  for (const Dart d : diagram.darts(v)) sites.push_back(graded(diagram.site(diagram.left_face(d))));
  const auto [x, y, w] = detail::circumcentre_offset(sites[0], sites[1], sites[2]);
  return {x + sites[0].x * w, y + sites[0].y * w, w};
}

std::vector<XY> integer_sites(std::mt19937& random, int count, double step) {
  std::vector<XY> sites;
  sites.reserve(count);
  for (int i = 0; i < count; ++i) {
    sites.push_back(
        {static_cast<double>(random() % 9) * step, static_cast<double>(random() % 9) * step + (step > 2 ? i % 2 : 0)});
  }
  return sites;
}

}  // namespace

TEST_CASE("With vertices rounded to half-integers, a whole query has degree 2") {
  std::mt19937 random(5);
  for (const double step : {1.0, 2.0, 0x1p40}) {
    const std::vector<XY> sites = integer_sites(random, 14, step);
    const VoronoiDiagram diagram(sites, step == 2 ? VoronoiForm::explicit_coordinates : VoronoiForm::implicit_sites);
    const auto naive = make_locator(diagram, "naive");
    std::vector<XY> queries = integer_sites(random, 40, step);
    GradedTester formulas;
    CountingTester2D counter(formulas);
    const HalfIntegerTester2D tester(diagram, counter);
    for (const Vertex v : diagram.vertices()) {
      if (v == diagram.infinite_vertex()) continue;
      const XY at = tester.rounded(v);
      if (std::max(std::fabs(at.x), std::fabs(at.y)) == 0x1p52) continue;
      queries.insert(queries.end(), {{std::floor(at.x), std::ceil(at.y)}, {std::ceil(at.x), std::floor(at.y)}});
    }
    for (const char* name : {"chain", "trapezoid", "cascade", "mixed", "ric"}) {
      CAPTURE(name);
      const auto locator = make_locator(diagram, name, {.tester = &tester});
      counter.reset();
      formulas.highest = 0;
      for (const XY p : queries) CHECK(locator->query(p) == naive->query(p));
      CHECK(formulas.highest == 2);
      // No test went past the formulas.
      CHECK(counter.total() == counter.count(TestKind::compare_x) + counter.count(TestKind::compare_y) +
                                   counter.count(TestKind::compare_xy) + counter.count(TestKind::compare_distances));
      CHECK(counter.max_degree() == 2);

      for (const XY p : queries)
        CHECK(locator->query(XY{p.x + 0.5, p.y + 0.25}) == naive->query(XY{p.x + 0.5, p.y + 0.25}));
      CHECK(formulas.highest > 2);
    }
  }
}

TEST_CASE("The degrees that the diagram's points and curves claim are those of their formulas") {
  std::mt19937 random(3);
  const std::vector<XY> sites = integer_sites(random, 12, 1);
  const VoronoiDiagram implicit(sites), explicit_form(sites, VoronoiForm::explicit_coordinates);
  const DoublePoint2D query(3, 5);
  const GradedPoint q = graded(query);
  int bounded_edges = 0;
  for (const Edge e : implicit.edges()) {
    const Graded gap = detail::distance_difference(q, graded(implicit.site(implicit.face_below(e))),
                                                   graded(implicit.site(implicit.face_above(e))));
    CHECK(sign(gap.value) == implicit.curve(e)->side_of(query));
    CHECK(gap.degree == implicit.curve(e)->degree());
    if (!implicit.point(implicit.origin(e)) || !implicit.point(implicit.destination(e))) continue;
    ++bounded_edges;

    const auto a = graded_vertex(implicit, implicit.origin(e)), b = graded_vertex(implicit, implicit.destination(e));
    const Graded across = q.x * a.w - a.x;
    CHECK(sign(across.value) * sign(a.w.value) == exact_tester().compare_x(query, implicit.point(implicit.origin(e))));
    CHECK(across.degree == implicit.point(implicit.origin(e))->degree());

    const Graded turn = q.x * (a.y * b.w - b.y * a.w) - q.y * (a.x * b.w - b.x * a.w) + (a.x * b.y - b.x * a.y);
    const AnyMonotoneCurve segment = explicit_form.curve(explicit_form.edge_at(e.index()));
    CHECK(sign(turn.value) * sign((a.w * b.w).value) == segment->side_of(query));
    CHECK(turn.degree == segment->degree());
  }
  CHECK(bounded_edges > 0);
}
