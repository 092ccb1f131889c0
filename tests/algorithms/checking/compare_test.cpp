#include "geomlib/algorithms/checking/compare.hpp"

#include <doctest/doctest.h>

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib {
namespace {

/// Makes three tests, and says that every point is in the outer face.
class Outsider final : public PointLocation {
 public:
  Outsider(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester)
      : PointLocation(subdivision, tester) {}

 private:
  Cell locate(const Point2D& point) const override {
    for (int i = 0; i < 3; ++i) tester().compare_x(point, point);
    return subdivision().outer_face();
  }
};

LocatorEntry outsider_entry() {
  return {"outsider", "", {}, [](const InspectablePlanarSubdivision& subdivision, const LocatorOptions& options) {
            return std::make_unique<Outsider>(subdivision, *options.tester);
          }};
}

Map one_triangle() { return {{.polygons = {{{{0, 0}, {4, 0}, {0, 4}}}}}}; }

TEST_CASE("the wrong locator gets the blame, wherever it stands in the list") {
  const Arrangement map(one_triangle());
  const PointList points{{1, 1}, {9, 9}, {0, 0}, {-1, 2}};
  const auto results = compare_locators(
      map, points, {outsider_entry(), find_locator("naive"), outsider_entry(), find_locator(default_locator)},
      {.seconds = 1000});
  REQUIRE(results.size() == 4);
  for (const LocatorResult& result : results) {
    CHECK(result.disagreements == (result.name == "outsider" ? 2 : 0));
    CHECK(result.queries == 4);
    CHECK(comparison_table(results).find(result.name) != std::string::npos);
  }
  CHECK(results[0].tests_per_query == 3.0);
}

TEST_CASE("a locator that is out of time skips the other points") {
  const auto results = compare_locators(Arrangement(one_triangle()), std::vector<XY>(10'000), {find_locator("naive")},
                                        {.seconds = 0, .count_tests = false});
  CHECK(results[0].queries == 1);
  CHECK(!results[0].tests_per_query);
}

TEST_CASE("rounding an exact point for the batch is no disagreement") {
  PointList points;
  points.push_back(ExactPoint2D(Rational(1, 3), Rational(11, 3)));
  CHECK(compare_locators(Arrangement(one_triangle()), points, {find_locator("naive")})[0].disagreements == 0);
}

TEST_CASE("a locator that does not take the map is refused") {
  const Arrangement map(Map{{.curves = {Line2D(XY{0, 0}, XY{1, 1})}}});
  CHECK_THROWS_WITH_AS(compare_locators(map, {}, {outsider_entry()}), doctest::Contains("naive"), Unsupported);
}

}  // namespace
}  // namespace geomlib
