// The bounds of edits, in steps. A step is a look at a point or a curve, which all work on the geometry needs, whether
// or not it asks the tester.
#include <doctest/doctest.h>

#include <algorithm>
#include <random>

#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/geometric/forwarding_subdivision.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/topological/face_map.hpp"

using namespace geomlib;

namespace {

class StepCountingPlane final : public ForwardingSubdivision {
 public:
  AnyPoint point(Vertex v) const override {
    ++steps;
    return v == infinite_vertex() ? AnyPoint() : AnyPoint::borrow(*points_[v]);
  }
  AnyMonotoneCurve curve(Edge e) const override {
    ++steps;
    return AnyMonotoneCurve::borrow(*curves_[e]);
  }

  mutable double steps = 0;

 private:
  void set_point(Vertex v, const Point2D& point) override { points_[v] = &point; }
  void set_curve(Edge e, const MonotoneCurve2D& curve) override { curves_[e] = &curve; }

  VertexMap<const Point2D*> points_;
  EdgeMap<const MonotoneCurve2D*> curves_;
};

/// Eight times the edits take about eight times the steps if each is logarithmic, and 64 times if each is linear.
template <class Steps>
void check_nearly_linear(Steps steps) {
  CHECK(steps(640) < 16 * steps(80));
}

}  // namespace

TEST_CASE("removing a ladder's rungs takes as few steps from the right as from the left") {
  for (const char* name : {"landmarks-vertices", "landmarks-midpoints", "landmarks-grid"}) {
    for (const bool from_right : {false, true}) {
      INFO(name, " ", from_right);
      check_nearly_linear([&](int n) {
        StepCountingPlane plane;
        const auto locator = make_locator(plane, name);
        for (const double y : {0.0, 1.0}) plane.insert_curve(Segment2D({0, y}, {n + 0.0, y}));
        std::vector<Edge> rungs;
        for (int i = 0; i <= n; ++i)
          rungs.push_back(plane.insert_curve(Segment2D({i + 0.0, 0}, {i + 0.0, 1}), *locator)[0]);
        if (from_right) std::ranges::reverse(rungs);
        plane.steps = 0;
        for (int i = 1; i < n; ++i) plane.remove_edge(rungs[i]);
        const double steps = plane.steps;
        CHECK(locator->query(XY{0.5, 0.5}) == locator->query(XY{n - 0.5, 0.5}));
        CHECK(check_answer(plane, DoublePoint2D(3, 0.5), locator->query(XY{3, 0.5})));
        return steps;
      });
    }
  }
}

TEST_CASE("an insertion does not read the faces that it only touches or runs beside") {
  for (const bool along_rail : {false, true}) {
    CAPTURE(along_rail);
    check_nearly_linear([&](int n) {
      StepCountingPlane plane;
      const auto locator = make_locator(plane, "landmarks-vertices");
      for (const double y : {0.0, 1.0}) plane.insert_curve(Segment2D({0, y}, {n + 0.0, y}));
      plane.insert_curve(Segment2D({n + 0.0, 0}, {n + 0.0, 1}));
      for (int i = 0; i < n; ++i) {
        const double x = i;
        plane.insert_curve(Segment2D({x, 0}, {x, 1}), *locator);
        if (along_rail && x > 0) plane.insert_curve(Segment2D({x - 1, 1}, {x - 0.5, 1}), *locator);
      }
      CHECK(plane.num_faces() == static_cast<std::size_t>(n) + 1);
      return plane.steps;
    });
  }
}

TEST_CASE("an insertion at a vertex of high degree does not scan its ring") {
  for (const int order : {0, 1, 2}) {
    for (const bool at_infinity : {false, true}) {
      INFO(order, " ", at_infinity);
      check_nearly_linear([&](int n) {
        std::vector<double> places(n);
        for (int i = 0; i < n; ++i) places[i] = order == 0 ? i : order == 1 ? n - i : i * 37 % n;
        StepCountingPlane plane;
        const auto locator = make_locator(plane, "landmarks-vertices");
        for (const double y : places) {
          plane.insert_curve(at_infinity ? AnyCurve(Line2D({0, y}, {1, y})) : Ray2D({0, 0}, {1, y}), *locator);
        }
        const double steps = plane.steps;
        CHECK(check_subdivision(plane));
        return steps;
      });
    }
  }
}

TEST_CASE("the index of a ring follows all edits at its vertex") {
  std::mt19937 random(1);
  StepCountingPlane plane;
  for (int round = 0; round < 600; ++round) {
    const XY far{static_cast<double>(random() % 13) - 6, static_cast<double>(random() % 13) - 6};
    if (far == XY{}) continue;
    const std::vector<Edge> edges = plane.insert_curve(Ray2D({0, 0}, far));
    if (round % 3 == 0) {
      plane.merge_edges(plane.insert_point(DoublePoint2D(far)));
    } else if (round % 3 == 1) {
      plane.remove_edge(edges.front());
    }
    if (round % 50 == 0) REQUIRE(check_subdivision(plane));
  }
  CHECK(check_subdivision(plane));
  CHECK(plane.degree(plane.infinite_vertex()) > 30);
}
