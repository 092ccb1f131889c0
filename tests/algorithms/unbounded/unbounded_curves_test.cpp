#include <doctest/doctest.h>

#include <cmath>
#include <map>
#include <sstream>

#include "endless_shapes.hpp"
#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/algorithms/checking/geometry_kits.hpp"
#include "geomlib/algorithms/checking/locator_kit.hpp"
#include "geomlib/algorithms/join/feature_index.hpp"
#include "geomlib/algorithms/location/naive.hpp"
#include "geomlib/algorithms/location/ray_shooting.hpp"
#include "geomlib/algorithms/location/ric.hpp"
#include "geomlib/geometric/affine_map.hpp"
#include "geomlib/geometric/infinity.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/geometric/unbounded_conics.hpp"

using namespace geomlib;
using testing::endless_map;
using testing::endless_queries;

namespace {

using NamedLocators = std::map<std::string, std::unique_ptr<PointLocation>>;

NamedLocators locators_on(const Arrangement& plane, bool must_follow_edits) {
  NamedLocators all;
  for (const LocatorEntry& entry : locators()) {
    if (entry.support.asymptotes && (entry.support.edits || !must_follow_edits))
      all[entry.name] = make_locator(plane, entry.name);
  }
  return all;
}

/// Empty if all give the answers that the checker accepts.
std::string first_wrong_answer(const Arrangement& plane, const NamedLocators& all) {
  const std::vector<XY> points = endless_queries();
  const AnswerChecker checker(plane);
  std::vector<Cell> cells(points.size()), expected;
  for (const auto& [name, locator] : all) {
    locator->query_all(points, cells);
    for (std::size_t i = 0; i < points.size(); ++i) {
      if (!expected.empty() && cells[i] == expected[i]) continue;
      if (const Verdict verdict = checker.check(DoublePoint2D(points[i]), cells[i]); !verdict)
        return name + ": " + verdict.message;
      if (!expected.empty()) return name + ": the checker accepts two answers";
    }
    expected = cells;
  }
  return "";
}

/// y = x², as a family would have it that knows nothing of infinity.
class BareParabola final : public MonotoneCurve2D {
 public:
  Box box() const override { return {Interval::whole(), {0, HUGE_VAL}}; }
  AnyPoint end(Direction /*which*/) const override { return {}; }
  Sign side_of(const Point2D& p) const override {
    return filtered_sign([](const auto& q) { return q.y - q.x * q.x; }, p);
  }
  Sign compare_near(const MonotoneCurve2D& /*other*/, const Point2D& /*p*/, Direction /*side*/) const override {
    return Sign::zero;
  }
  void crossings(const MonotoneCurve2D& /*other*/, std::vector<AnyPoint>& /*points*/) const override {}
  Interval y_range(Interval x) const override { return x * x; }
};

}  // namespace

TEST_CASE("whole conics and conic rays have the cells that geometry says") {
  const Conic parabola(1, 0, 0, 0, -1, 0), reciprocal(0, 1, 0, 0, 0, -1), sideways(1, 0, -1, 0, 0, -1);
  const auto counts = [](const std::vector<AnyCurve>& curves) {
    const Arrangement plane(Map{{.curves = curves}});
    CHECK(check_subdivision(plane));
    return std::vector{plane.num_vertices() - 1, plane.num_edges(), plane.num_faces()};
  };
  using Counts = std::vector<std::size_t>;
  CHECK(counts({WholeConic2D(parabola)}) == Counts{0, 1, 2});
  CHECK(counts({WholeConic2D(reciprocal)}) == Counts{0, 2, 3});
  CHECK(counts({WholeConic2D(sideways)}) == Counts{2, 4, 3});
  CHECK(counts({WholeConic2D(parabola), WholeConic2D(reciprocal)}) == Counts{1, 5, 5});
  CHECK(counts({WholeConic2D(reciprocal), Line2D({0, 0}, {0, 1})}) == Counts{0, 3, 4});
  const DoublePoint2D source(1.25, 0.75), tip(1, 0);
  CHECK(counts({ConicRay2D::through(sideways, source, tip)}) == Counts{2, 2, 1});
  CHECK(counts({ConicRay2D::through(sideways, tip, source)}) == Counts{1, 1, 1});

  CHECK_THROWS_AS(ConicRay2D(parabola, tip, Orientation::clockwise), InvalidArgument);
  CHECK_THROWS_AS(ConicRay2D(Conic(1, 0, 1, 0, 0, -1), tip, Orientation::clockwise), InvalidArgument);
  CHECK_THROWS_AS(ConicRay2D::through(sideways, tip, DoublePoint2D(-1, 0)), InvalidArgument);
}

TEST_CASE("a family without the methods for infinity is refused before anything changes") {
  CHECK_THROWS_AS(Arrangement(Map{{.curves = {BareParabola()}}}), Unsupported);
  CHECK_THROWS_AS(FeatureIndex(Map{{.curves = {BareParabola()}}}), Unsupported);
  Arrangement plane;
  CHECK_THROWS_AS(plane.insert_curve(BareParabola()), Unsupported);
  CHECK(plane.num_vertices() == 0);
}

TEST_CASE("a locator that does not declare asymptotes is not given any") {
  const Arrangement plane(Map{{.curves = {WholeConic2D(Conic(0, 1, 0, 0, 0, -1))}}});
  const LocatorEntry entry = locator_entry<NaiveLocator>("mine", "", {.curves = true, .unbounded = true});
  CHECK_THROWS_AS(entry.require_support(plane), Unsupported);
  for (const LocatorEntry& own : locators()) CHECK_MESSAGE(own.supports(plane) == own.support.curves, own.name);
}

// A shear leaves no asymptote vertical, so the image takes none of the code for those.
TEST_CASE("an arrangement with vertical asymptotes splits the plane as its sheared image does") {
  const AffineMap2D shear(std::array<Rational, 6>{1, Rational(1, 7), 0, 0, 1, 0});
  std::mt19937 random(1);
  for (int round = 0; round < 60; ++round) {
    CAPTURE(round);
    const Map map = endless_map(random, 1 + round % 6);
    const Arrangement plane(map), image(shear(map));
    REQUIRE(check_subdivision(plane));
    REQUIRE(!has_vertical_asymptotes(image));
    REQUIRE(plane.num_faces() == image.num_faces());
    const RicLocator here(plane), there(image);
    std::map<Cell, Cell> forth, back;
    for (const XY xy : endless_queries()) {
      const Cell cell = here.query(xy), other = there.query(shear(DoublePoint2D(xy)));
      REQUIRE(plane.features(cell) == image.features(other));
      if (!cell.face()) continue;
      REQUIRE(forth.emplace(cell, other).first->second == other);
      REQUIRE(back.emplace(other, cell).first->second == cell);
    }
  }
}

TEST_CASE("every locator that takes curves is right among asymptotes") {
  std::mt19937 random(2);
  for (int round = 0; round < 36; ++round) {
    CAPTURE(round);
    const Arrangement plane(endless_map(random, 1 + round % 6));
    const NamedLocators all = locators_on(plane, false);
    REQUIRE(first_wrong_answer(plane, all) == "");
    for (const XY xy : endless_queries()) {
      const DoublePoint2D p(xy);
      REQUIRE(all.at("naive")->query(p) == all.at("ric")->query(p));
      REQUIRE(shoot_up(*all.at("ric"), p) == shoot_up(*all.at("walk"), p));
      REQUIRE(shoot_down(*all.at("ric"), p) == shoot_down(*all.at("walk"), p));
    }
    const auto& ric = dynamic_cast<const RicLocator&>(*all.at("ric"));
    CHECK(ric.verify(ric.longest_query_path()));
    CHECK(!ric.verify(ric.longest_query_path() - 1));
    if (round % 6 == 3) CHECK(certify_subdivision(plane, {.rounds = 3}));
  }
}

TEST_CASE("a FeatureIndex finds the points on unbounded curves, also once it has been saved") {
  std::mt19937 random(5);
  std::size_t matches = 0;
  for (int round = 0; round < 12; ++round) {
    CAPTURE(round);
    const Map map = endless_map(random, 2 + round % 6);
    const Arrangement plane(map);
    const RicLocator locator(plane);
    const FeatureIndex built(map);
    std::ostringstream out;
    built.save(out);
    const std::string bytes = out.str();
    const FeatureIndex opened = FeatureIndex::open(std::as_bytes(std::span(bytes)));

    std::vector<AnyPoint> points;
    for (const XY xy : endless_queries()) points.emplace_back(DoublePoint2D(xy));
    for (const Edge e : plane.edges()) {
      for (const double x : {-4096.0, -1.5, 0x1p-9, 4096.0}) {
        std::vector<AnyPoint> found;
        const Line2D vertical({x, 0}, {x, 1});
        plane.curve(e)->crossings(vertical, found);
        for (const AnyPoint& p : found) points.push_back(detached_copy(p));
      }
    }
    for (const AnyPoint& p : points) {
      const std::vector<Index> expected = plane.features(locator.query(*p));
      matches += expected.size();
      REQUIRE(built.query(*p) == expected);
      REQUIRE(opened.query(*p) == expected);
    }
  }
  CHECK(matches > 100);
}

TEST_CASE("edits among asymptotes give what a fresh build gives, and the locators follow") {
  std::mt19937 random(3);
  for (int round = 0; round < 16; ++round) {
    CAPTURE(round);
    const Map map = endless_map(random, 5);
    Arrangement plane(Map(map.begin(), map.begin() + round % 3));
    const NamedLocators all = locators_on(plane, true);
    const auto require_like = [&](const Map& features) {
      REQUIRE(check_subdivision(plane));
      REQUIRE(plane.num_faces() == Arrangement(features).num_faces());
      REQUIRE(first_wrong_answer(plane, all) == "");
    };
    for (auto next = map.begin() + round % 3; next != map.end(); ++next) {
      plane.insert_feature(*next, round % 2 == 0 ? StartLocator() : StartLocator(*all.at("ric")));
      require_like(Map(map.begin(), next + 1));
    }
    for (Index i = 0; i < 3; ++i) {
      plane.remove_feature(i);
      require_like(Map(map.begin() + i + 1, map.end()));
    }
    const auto& ric = dynamic_cast<const RicLocator&>(*all.at("ric"));
    CHECK(ric.longest_query_path() <= ric.depth());
  }
}

TEST_CASE("sorted edits at one asymptote make ric reorder them, and index the ring round infinity") {
  Arrangement plane;
  NamedLocators all;
  for (const char* name : {"ric", "landmarks-midpoints"}) all[name] = make_locator(plane, name);
  for (int k = 1; k <= 70; ++k) plane.insert_feature({.curves = {WholeConic2D(Conic(0, 8, 0, 0, 0, -k))}});
  CHECK(plane.num_faces() == 141);
  CHECK(first_wrong_answer(plane, all) == "");
  for (Index feature = 0; feature < 60; ++feature) plane.remove_feature(feature);
  CHECK(check_subdivision(plane));
  CHECK(first_wrong_answer(plane, all) == "");
}

TEST_CASE("unbounded conics keep their cells at any magnitude") {
  std::mt19937 random(6);
  for (const double scale : {0x1p-600, 0x1p-30, 0x1p40, 0x1p600}) {
    CAPTURE(scale);
    const Map map = endless_map(random, 4);
    const AffineMap2D stretch(std::array<Rational, 6>{scale, 0, 1, 0, Rational(scale) / 3, 0});
    const Arrangement plane(map), image(stretch(map));
    CHECK(image.num_edges() == plane.num_edges());
    CHECK(image.num_faces() == plane.num_faces());
    CHECK(check_subdivision(image));
    const auto here = make_locator(plane), there = make_locator(image);
    for (const XY xy : endless_queries()) {
      const AnyPoint moved = stretch(DoublePoint2D(xy));
      REQUIRE(there->query(*moved) == here->query(xy));
    }
  }
}
