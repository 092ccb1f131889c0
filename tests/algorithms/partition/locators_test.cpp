#include <doctest/doctest.h>

#include "geomlib/algorithms/location/monotone_locators.hpp"
#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/counting_tester.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "support/brute_force.hpp"

namespace geomlib::testing {
namespace {

const std::vector<std::string> monotone_locators{"chain", "trapezoid", "cascade", "mixed"};

/// The first is checked against brute force, and the others against the first.
void check_all_four(const Arrangement& map, const std::vector<XY>& points,
                    const GeomTester2D& tester = exact_tester()) {
  const auto first = make_locator(map, monotone_locators[0], {.tester = &tester});
  REQUIRE(count_wrong_answers(*first, points) == 0);
  std::vector<Cell> right(points.size()), answers(points.size());
  first->query_all(points, right);

  const auto check = [&](const PointLocation& locator) {
    locator.query_all(points, answers);
    CHECK(answers == right);
    for (Vertex v : map.vertices()) CHECK((!map.point(v) || locator.query(map.point(v)) == Cell(v)));
  };
  for (const std::string& name : monotone_locators) {
    CAPTURE(name);
    check(*make_locator(map, name, {.tester = &tester}));
  }
  for (unsigned depth : {0U, 1U, 3U, 99U}) check(MixedLocator(map, depth, tester));
}

TEST_CASE("the four locators agree with brute force on degenerate maps, with and without their filters") {
  std::mt19937 random(1);
  const CountingTester2D unfiltered;
  for (int round = 0; round < 120; ++round) {
    CAPTURE(round);
    const LatticeShape shape{.size = 2 + round % 3,
                             .segments = round % 7,
                             .points = round % 5,
                             .polygons = round % 8 == 0 ? 1 : 0,
                             .unbounded = round < 40 ? 0 : round % 4 + 1};
    check_all_four(Arrangement(lattice_map(random, shape)), lattice_queries(shape),
                   round % 11 < 5 ? unfiltered : exact_tester());
  }
}

TEST_CASE("coordinates beyond the range or the precision of the filters get exact answers") {
  std::mt19937 random(2);
  for (double scale : {0x1p-1070, 0x1p-600, 0x1p-140, 0.1, 0x1p126, 0x1p600, 0x1p1020}) {
    CAPTURE(scale);
    const LatticeShape shape{.size = 3, .segments = 4, .polygons = 0, .unbounded = 1, .scale = scale};
    check_all_four(Arrangement(lattice_map(random, shape)), lattice_queries(shape));
  }
}

TEST_CASE("maps with no vertex, or none with an edge up or down") {
  const std::vector<XY> points = lattice_queries({.size = 2});
  const auto curves = [](std::vector<AnyCurve> list) { return Map{{.curves = std::move(list)}}; };
  for (const Map& map : {Map{}, Map{{.points = {{0, 1}, {1, 1}, {2, 1}}}},
                         curves({Line2D(XY{0, 0}, XY{1, 0}), Line2D(XY{0, 1}, XY{1, 1})}),
                         curves({Line2D(XY{0, 0}, XY{0, 1}), Line2D(XY{1, 0}, XY{1, 1})}),
                         curves({Ray2D(XY{1, 1}, XY{0, 0}), Ray2D(XY{1, 1}, XY{2, 0})}),
                         curves({Ray2D(XY{1, 1}, XY{0, 2}), Ray2D(XY{1, 1}, XY{2, 2})}),
                         curves({Ray2D(XY{0, 1}, XY{-1, 1}), Ray2D(XY{2, 1}, XY{3, 1})})}) {
    check_all_four(Arrangement(map), points);
  }
}

TEST_CASE("the four refuse curved edges, and notice edits") {
  const Arrangement round({{.curves = {Circle2D(DoublePoint2D(0, 0), 1)}}});
  for (const std::string& name : monotone_locators) {
    CHECK_THROWS_AS(find_locator(name).make(round, {}), Unsupported);
    Arrangement map;
    const auto locator = make_locator(map, name);
    map.insert_point(DoublePoint2D(0, 0));
    CHECK_THROWS_AS(locator->query(DoublePoint2D(0, 0)), StaleLocator);
  }
}

}  // namespace
}  // namespace geomlib::testing
