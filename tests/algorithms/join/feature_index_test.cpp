#include "geomlib/algorithms/join/feature_index.hpp"

#include <doctest/doctest.h>

#include <numbers>

#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/algorithms/surface/surface_arrangement.hpp"
#include "geomlib/algorithms/surface/surface_locator.hpp"
#include "geomlib/algorithms/surface/surfaces.hpp"
#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/geometric/unbounded_conics.hpp"
#include "hostile_maps.hpp"
#include "support/brute_force.hpp"
#include "support/instruction_sets.hpp"

namespace geomlib::testing {
namespace {

/// How many of the points get other features than `expected` gives, by any of the ways to ask, on each instruction set.
template <class Expected>
int count_wrong(const FeatureIndex& index, const QueryPoints& points, Expected expected) {
  std::vector<std::vector<Index>> right(points.size());
  std::vector<std::size_t> counts(index.num_features());
  for (std::size_t i = 0; i < points.size(); ++i) {
    right[i] = expected(*points[i]);
    for (const Index feature : right[i]) ++counts[feature];
  }
  int wrong = 0;
  on_each_instruction_set([&] {
    const auto lists = all_matches(index, points);
    std::vector<Index> firsts(points.size()), reused;
    index.first_all(points, firsts);
    for (std::size_t i = 0; i < points.size(); ++i) {
      const Index first = right[i].empty() ? no_index : right[i].front();
      wrong += lists[i] != right[i] || firsts[i] != first ? 1 : 0;
      index.query(points[i], reused);
      wrong += reused != right[i] || index.first(points[i]) != first ? 1 : 0;
    }
    wrong += index.counts(points) != counts ? 1 : 0;
  });
  return wrong;
}

int count_unlike_arrangement(const Map& map, const QueryPoints& points) {
  const Arrangement arrangement(map);
  const auto locator = make_locator(arrangement, "ric");
  return count_wrong(FeatureIndex(map), points,
                     [&](const Point2D& p) { return arrangement.features(locator->query(p)); });
}

int count_unlike_brute_force(const Map& map, const QueryPoints& points) {
  return count_wrong(FeatureIndex(map), points, [&](const Point2D& p) { return covering_features(map, p); });
}

TEST_CASE("it agrees with the arrangement on degenerate lattice maps of any scale") {
  std::mt19937 random(1);
  for (int round = 0; round < 60; ++round) {
    const LatticeShape shape{.size = 4 + round % 5,
                             .polygons = 1 + round % 9,
                             .unbounded = round % 4 == 0 ? 2 : 0,
                             .scale = std::array{1.0, 0.1, 1e-300, 1e300, 3e5}[round % 5]};
    CAPTURE(round);
    CHECK(count_unlike_arrangement(lattice_map(random, shape), lattice_queries(shape)) == 0);
  }
}

TEST_CASE("it agrees with the arrangement on fans, slivers, identical polygons and outliers") {
  for (const Map& map : {fan_map(700), sliver_map(700), identical_map(500), outlier_map(24)}) {
    CHECK(count_unlike_arrangement(map, hostile_queries(map, 500)) == 0);
  }
}

TEST_CASE("polygons that cross themselves and each other agree with brute force, also where they are crowded") {
  Map map = tangled_map(12, 9, 1);
  CHECK(count_unlike_brute_force(map, hostile_queries(map, 300)) == 0);
  // With a far corner each, the grid leaves all that is outside it to the tree.
  map = tangled_map(16, 8, 2);
  for (std::size_t i = 0; i < map.size(); i += 4)
    map[i].polygons[0][0].push_back(XY{0x1p50, 0x1p45 * static_cast<double>(i)});
  CHECK(count_unlike_brute_force(map, hostile_queries(map, 300)) == 0);
  map.resize(3);
  const std::vector<XY> queries = hostile_queries(map, 100);
  const Map few = map;
  for (int copy = 0; copy < 300; ++copy) map.insert(map.end(), few.begin(), few.end());
  CHECK(count_wrong(FeatureIndex(map), queries, [&](const Point2D& p) {
          std::vector<Index> all;
          const std::vector<Index> own = covering_features(few, p);
          for (Index first = 0; first < map.size(); first += 3) {
            for (const Index feature : own) all.push_back(first + feature);
          }
          return all;
        }) == 0);
}

TEST_CASE("deeply overlapping discs give the same answers on every instruction set and thread count") {
  std::mt19937 random(3);
  const auto uniform = [&] { return static_cast<double>(random() % 100000) / 1000; };
  Map map;
  for (int i = 0; i < 150; ++i) {
    const XY centre{uniform(), uniform()};
    std::vector<XY> corners(8);
    for (int k = 0; k < 8; ++k)
      corners[k] = {centre.x + 30 * std::cos(k * std::numbers::pi / 4),
                    centre.y + 30 * std::sin(k * std::numbers::pi / 4)};
    map.push_back(polygon_of(corners));
  }
  std::vector<XY> points(9000);
  for (XY& point : points) point = {uniform(), uniform()};
  CHECK(count_unlike_arrangement(map, points) == 0);
  const FeatureIndex index(map);
  const auto expected = all_matches(index, points);
  CHECK(all_matches(index, points, 2) == expected);
  CHECK(index.counts(points, 2) == index.counts(points));
}

TEST_CASE("its size is linear where the arrangement's is quadratic") {
  const auto bytes = [](int n) {
    Map map;
    for (int i = 0; i < n; ++i)
      map.push_back(polygon_of({{-1.0 - i, -1.0 - i}, {1.0 + i, -1.0 - i}, {1.0 + i, 1.0 + i}, {-1.0 - i, 1.0 + i}}));
    const FeatureIndex index(map);
    CHECK(index.query(XY{0, n - 2.5}) == std::vector<Index>{Index(n - 3), Index(n - 2), Index(n - 1)});
    return index.memory_bytes();
  };
  CHECK(bytes(5000) < 13'000'000 + 300 * 20000);
}

TEST_CASE("the grid does not refine to part copies of a polygon") {
  CHECK(FeatureIndex(Map(70, polygon_of({{0, 0}, {1, 0.1}, {0.9, 1}}))).memory_bytes() < 200'000);
}

TEST_CASE("exact decimals count exactly, in the map and in the queries") {
  const auto tenths = [](int x, int y) { return ExactPoint2D(Rational(x, 10), Rational(y, 10)); };
  std::mt19937 random(4);
  Map map(8);
  for (Feature& feature : map) {
    PointList& ring = feature.polygons.emplace_back(1)[0];
    for (int i = 0; i < 5; ++i) ring.push_back(tenths(static_cast<int>(random() % 8), static_cast<int>(random() % 8)));
  }
  PointList points;
  for (int i = 0; i < 81; ++i) points.push_back(tenths(i % 9, i / 9));
  CHECK(count_unlike_brute_force(map, points) == 0);
  CHECK(count_unlike_brute_force(map, points.coordinates()) == 0);
}

TEST_CASE("curves cover themselves, with ends or without") {
  const Map map{{.curves = {Circle2D(DoublePoint2D(0, 0), 25)}},
                {.curves = {WholeConic2D(Conic(1, 0, 0, 0, -1, 0)), Segment2D({-3, 4}, {3, 4})}},
                {.curves = {WholeConic2D(Conic(0, 1, 0, 0, 0, -12)), Ray2D({0, 0}, {0, 1})}},
                polygon_of({{0, 0}, {6, 0}, {0, 8}})};
  std::vector<XY> points{{1000, 1e6}, {1000, 1e6 + 1}, {0x1p-20, 12 * 0x1p20}, {0, 1e300}, {-0x1p40, -12 * 0x1p-40}};
  for (int i = 0; i < 15 * 15; ++i) points.push_back({i % 15 - 7.0, std::floor(i / 15.0) - 7});
  CHECK(count_unlike_arrangement(map, points) == 0);
  CHECK(FeatureIndex(map).query(XY{3, 4}) == std::vector<Index>{0, 1, 2, 3});
}

TEST_CASE("on a surface it agrees with the surface's arrangement, on seams and at poles too") {
  std::mt19937 random(6);
  for (const auto& surface :
       {make_surface("sphere"), make_surface("cylinder"), make_surface("torus", std::array{360.0, 360.0})}) {
    for (int round = 0; round < 4; ++round) {
      Map map(4);
      for (Feature& feature : map) {
        const double x = static_cast<double>(random() % 12) * 30, y = static_cast<double>(random() % 4) * 30 - 90;
        PointList& list = random() % 4 == 0 ? feature.polylines.emplace_back() : feature.polygons.emplace_back(1)[0];
        for (int i = 0; i < 4; ++i)
          list.push_back(XY{x + static_cast<double>(random() % 5) * 30, y + static_cast<double>(random() % 4) * 30});
      }
      std::vector<XY> points(26 * 13);
      for (int i = 0; i < 26 * 13; ++i) points[i] = {i % 26 * 15.0 - 180, std::floor(i / 26.0) * 15 - 90};
      const SurfaceArrangement arrangement(surface, map);
      const SurfaceLocator locator(arrangement);
      CHECK(count_wrong(FeatureIndex(map, {.surface = surface}), points,
                        [&](const Point2D& p) { return arrangement.features(locator.query(p)); }) == 0);
    }
  }
  const FeatureIndex cap({polygon_of({{0, 60}, {120, 60}, {-120, 60}})}, {.surface = make_surface("sphere")});
  CHECK(cap.first(Direction3D(0, 0, 5)) == 0);
  CHECK(cap.first(Direction3D(1, 0, 1)) == no_index);
  CHECK_THROWS_AS(cap.first(XY{0, 91}), InvalidArgument);
}

TEST_CASE("it keeps labels, fields and the map, and no reference to it") {
  auto map = std::make_unique<Map>(Map{{.label = "empty"}, polygon_of({{0, 0}, {4, 0}, {4, 0}, {0, 4}})});
  (*map)[1].fields = {Field::integer("people", 7), {.name = "note"}};
  const FeatureIndex index(*map, {.coordinate_system = "EPSG:3857"});
  const std::vector<Field> fields = (*map)[1].fields;
  map.reset();
  CHECK(index.first(XY{1, 1}) == 1);
  CHECK(index.label(0) == "empty");
  CHECK(index.fields(0).empty());
  CHECK(index.fields(1) == fields);
  CHECK(index.field_names() == std::vector<std::string>{"people", "note"});
  CHECK(index.coordinate_system() == "EPSG:3857");
  CHECK(index.map()[1].polygons[0][0].size() == 4);
  CHECK_THROWS_AS(index.label(2), InvalidHandle);
}

TEST_CASE("empty maps and batches work, and bad ones throw and leave no stale matches") {
  const FeatureIndex index(Map{});
  const std::vector<double> xs{1, 2}, ys{3, 4}, bad{0, std::nan("")};
  Matches matches;
  index.query_all({xs, ys}, matches);
  CHECK(matches.size() == 2);
  CHECK(matches.features().empty());
  CHECK_FALSE(index.nearest(XY{0, 0}, 1e300));
  CHECK_THROWS_AS(index.query_all({xs, bad}, matches), InvalidArgument);
  CHECK(matches.size() == 0);
  index.query_all(std::vector<XY>(), matches);
  CHECK(matches.offsets().size() == 1);
  std::vector<Index> one(1);
  CHECK_THROWS_AS(index.first_all({xs, ys}, one), InvalidArgument);
}

}  // namespace
}  // namespace geomlib::testing
