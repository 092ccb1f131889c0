#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <numbers>
#include <random>
#include <set>

#include "geomlib/algorithms/checking/segment_voronoi_checker.hpp"
#include "geomlib/arithmetic/algebraic.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "nearest_oracle.hpp"
#include "support/brute_force.hpp"

using namespace geomlib;
using namespace geomlib::testing;

namespace {

/// GEOMLIB_STRESS multiplies the rounds of the property tests.
int rounds(int usual) {
  const char* factor = std::getenv("GEOMLIB_STRESS");
  return usual * (factor == nullptr ? 1 : std::atoi(factor));
}

SegmentVoronoi one_by_one(const std::vector<NearestOracle::Part>& parts, std::uint64_t seed = 0) {
  SegmentVoronoi voronoi({}, {.seed = seed});
  for (const auto& part : parts) voronoi.insert(part.from, part.to, part.feature);
  return voronoi;
}

/// Builds in bulk, in the given order and in a random one. All must be right, and be the same graph.
void check_all_orders(const Map& map, const std::vector<XY>& queries, std::mt19937& random) {
  const NearestOracle oracle(map);
  auto shuffled = oracle.parts();
  std::shuffle(shuffled.begin(), shuffled.end(), random);
  std::set<std::array<std::size_t, 3>> sizes;
  for (const SegmentVoronoi& voronoi : {SegmentVoronoi(map, {.seed = random()}), one_by_one(oracle.parts(), random()),
                                        one_by_one(shuffled, random())}) {
    const SegmentVoronoiDiagram diagram(voronoi);
    REQUIRE(check_segment_voronoi(diagram));
    sizes.insert({diagram.num_vertices(), diagram.num_edges(), diagram.num_faces()});
    std::vector<XY> some;
    std::sample(queries.begin(), queries.end(), std::back_inserter(some), 40, random);
    REQUIRE(oracle.count_wrong(voronoi, some) == 0);
  }
  CHECK(sizes.size() == 1);
}

template <class Move>
Map moved(const Map& map, Move move) {
  const NearestOracle oracle(map);
  Map result(map.size());
  for (const auto& part : oracle.parts()) {
    PointList& line = result[part.feature].polylines.emplace_back();
    line.push_back(move(part.from->approximate()));
    line.push_back(move(part.to->approximate()));
  }
  return result;
}

template <class Move>
void check_moved_lattices(int count, const LatticeShape& shape, Move move) {
  std::mt19937 random(5);
  std::vector<XY> queries = lattice_queries(shape);
  std::transform(queries.begin(), queries.end(), queries.begin(), move);
  for (int round = 0; round < rounds(count); ++round) {
    CAPTURE(round);
    check_all_orders(moved(lattice_map(random, shape), move), queries, random);
  }
}

std::uint64_t total(const StageCounts& c) { return c.geometric + c.interval + c.extended + c.exact; }

XY on_circle(int i, int n) { return {std::cos(2 * std::numbers::pi * i / n), std::sin(2 * std::numbers::pi * i / n)}; }

}  // namespace

TEST_CASE("lattice maps agree with brute force and pass the checker in every order") {
  std::mt19937 random(1);
  for (int round = 0; round < rounds(120); ++round) {
    CAPTURE(round);
    const LatticeShape shape{
        .size = 2 + round % 7, .segments = 1 + round % 9, .points = round % 5, .polygons = round % 8 == 0};
    check_all_orders(lattice_map(random, shape), lattice_queries(shape), random);
  }
}

TEST_CASE("sites on one line") {
  std::mt19937 random(2);
  for (int round = 0; round < rounds(20); ++round) {
    const double dx = round % 3, dy = 1 + round % 2;
    std::vector<std::array<double, 4>> segments;
    for (int i = 0; i <= round % 6; ++i) {
      const double from = random() % 9, to = from + random() % 3;
      segments.push_back({from * dx, from * dy, to * dx, to * dy});
    }
    if (round % 4 == 3) segments.push_back({3, 0, 3, static_cast<double>(random() % 8)});
    check_all_orders(segment_map(segments), lattice_queries({.size = 10}), random);
  }
}

TEST_CASE("features of size 1 near ten million") {
  check_moved_lattices(6, {.polygons = 0}, [](XY p) { return XY{1e7 + p.x / 6, 1e7 + p.y / 6}; });
}

TEST_CASE("lattices whose ties are all just broken by rounding") {
  check_moved_lattices(6, {.polygons = 0}, [](XY p) { return XY{0.8 * p.x - 0.6 * p.y, 0.6 * p.x + 0.8 * p.y}; });
}

TEST_CASE("points that are nearly on one flat circle") {
  std::mt19937 random(10);
  for (const double step : {1e-1, 1e-3, 3e-5, 1e-5}) {  // the circles go from round to too flat for plain doubles
    std::vector<std::array<double, 4>> points;
    for (int i = 0; i < 12; ++i) {
      const double x = std::cos(1 + i * step), y = std::sin(1 + i * step);
      points.push_back({x, y, x, y});
    }
    check_all_orders(segment_map(points), {{0, 0}, {1, 1}}, random);
  }
}

TEST_CASE("huge and tiny coordinates") {
  for (const double scale : {1e300, 1e150, 1e-160, 0x1p-1070}) {
    CAPTURE(scale);
    check_moved_lattices(1, {.size = 4, .segments = 3, .points = 1, .polygons = 0},
                         [=](XY p) { return XY{p.x * scale, p.y * scale}; });
  }
}

TEST_CASE("fractions are taken exactly") {
  std::mt19937 random(3);
  const auto tenth = [](XY p) { return AnyPoint(ExactPoint2D(Real(p.x) / 10, Real(p.y) / 10)); };
  for (int round = 0; round < rounds(4); ++round) {
    const LatticeShape shape{.size = 4, .segments = 5, .polygons = 0};
    const Map map = lattice_map(random, shape);
    const SegmentVoronoi whole(map), tenths(moved(map, tenth));
    CHECK(check_segment_voronoi(SegmentVoronoiDiagram(tenths)));
    CHECK(SegmentVoronoiDiagram(tenths).num_edges() == SegmentVoronoiDiagram(whole).num_edges());
    for (const XY q : lattice_queries(shape)) {
      CHECK(tenths.query(tenth(q)) == whole.query(DoublePoint2D(q)));
    }
  }
}

TEST_CASE("fractions beyond the range of doubles") {
  const Rational far(Integer(1) << 1100);
  SegmentVoronoi voronoi;
  voronoi.insert(ExactPoint2D(Rational(-far), Rational(-far)), ExactPoint2D(far, far), 0);
  voronoi.insert(DoublePoint2D(0, 4), DoublePoint2D(4, 0), 1);
  voronoi.insert(ExactPoint2D(Rational(1 / far), 0), 2);
  CHECK(voronoi.num_sites() == 10);
  CHECK(check_segment_voronoi(SegmentVoronoiDiagram(voronoi)));
  CHECK(voronoi.query(DoublePoint2D(1, -1)) == 2);
  CHECK(voronoi.query_with_distance(DoublePoint2D(9, 9)).distance == 0);
}

TEST_CASE("the paper's aligned squares have a cell for each corner and side") {
  Map map;
  for (double x = 0; x < 250 * 200; x += 200) {
    for (double y = 0; y < 50 * 200; y += 200) {
      map.push_back({.polygons = {{{{x, y}, {x + 100, y}, {x + 100, y + 100}, {x, y + 100}}}}});
    }
  }
  const SegmentVoronoi voronoi(map);
  CHECK(voronoi.num_sites() == 100'000);
  CHECK(voronoi.query(DoublePoint2D(350, 150)) == 50);
  CHECK(voronoi.counts().geometric > 0);
  CHECK(voronoi.counts().extended > 0);
  CHECK(voronoi.counts().exact * 100 < total(voronoi.counts()));
  map.resize(300);
  CHECK(check_segment_voronoi(SegmentVoronoiDiagram(SegmentVoronoi(map))));
}

TEST_CASE("n random segments with m crossings have 3n + 3m cells, and hardly need exact arithmetic") {
  std::mt19937 random(4);
  std::uniform_real_distribution<double> coordinate(-1e6, 1e6);
  std::vector<std::array<double, 4>> segments(80);
  for (auto& segment : segments) std::generate(segment.begin(), segment.end(), [&] { return coordinate(random); });
  const auto straddles = [](const auto& s, const auto& t) {
    const auto is_left = [&](int i) { return (s[2] - s[0]) * (t[i + 1] - s[1]) > (s[3] - s[1]) * (t[i] - s[0]); };
    return is_left(0) != is_left(2);
  };
  std::size_t crossings = 0;
  for (std::size_t i = 0; i < segments.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j)
      crossings += straddles(segments[i], segments[j]) && straddles(segments[j], segments[i]);
  }
  const Map map = segment_map(segments);
  const SegmentVoronoi voronoi(map);
  CHECK(voronoi.num_sites() == 3 * segments.size() + 3 * crossings);
  CHECK(voronoi.counts().exact * 1000 < total(voronoi.counts()));
  std::vector<XY> queries(100);
  std::generate(queries.begin(), queries.end(), [&] { return XY{coordinate(random), coordinate(random)}; });
  CHECK(NearestOracle(map).count_wrong(voronoi, queries) == 0);
  CHECK(check_segment_voronoi(SegmentVoronoiDiagram(voronoi)));
}

TEST_CASE("large cells keep their trees right through ties, cuts and shrinking") {
  std::mt19937 random(6);
  for (int round = 0; round < rounds(2); ++round) {
    std::vector<std::array<double, 4>> segments{{0, 0, 70, 0}};
    const auto place = [&] { return static_cast<double>(random() % 71); };
    for (double x = 0; x <= 70; ++x) segments.push_back({x, 3, x + (random() % 4 == 0), 3});
    for (double x = 0; x <= 60; ++x) segments.push_back({30, -5, x, -9});
    for (int i = 0; i < 4; ++i) segments.push_back({place(), 1.0 * (random() % 3), place(), -1.0 * (random() % 3)});
    std::vector<XY> queries;
    queries.reserve(200);
    for (int i = 0; i < 200; ++i) queries.push_back({i % 4 == 0 ? 30 : place() + i % 2 * 0.5, random() % 24 / 2.0 - 8});
    check_all_orders(segment_map(segments), queries, random);
  }
}

TEST_CASE("all sites on a circle tie at its centre") {
  std::vector<std::array<double, 4>> segments;
  for (double x = -1105; x <= 1105; ++x) {  // 108 lattice points
    const double y = std::round(std::sqrt(1105 * 1105 - x * x));
    if (x * x + y * y != 1105 * 1105) continue;
    segments.push_back({x, y, x, y});
    segments.push_back({x, -y, x + y / 1024, -y + x / 1024});  // a tangent
  }
  std::mt19937 random(7);
  for (int round = 0; round < rounds(2); ++round) {
    check_all_orders(segment_map(segments), {{0, 0}, {1, 0}, {0, -1}}, random);
    std::shuffle(segments.begin(), segments.end(), random);
  }
}

TEST_CASE("a cell with very many neighbours costs a logarithmic number of tests") {
  constexpr int n = 4000;
  std::vector<std::array<double, 4>> wheel{{0, 0, 0, 0}}, fan, comb{{0, 0, n, 0}};
  for (int i = 0; i < n; ++i) {
    const XY p = on_circle(i, n), q = on_circle(i, 4 * n);
    wheel.push_back({p.x, p.y, p.x, p.y});
    fan.push_back({0, 0, q.x, q.y});
    comb.push_back({i + 0.5, 1, i + 0.5, 2});
  }
  for (const auto& [segments, query] : {std::pair{wheel, XY{0.1, 0.2}}, {fan, {-1, -2}}, {comb, {1234.25, 0.25}}}) {
    const SegmentVoronoi voronoi(segment_map(segments));
    CHECK(total(voronoi.counts()) < 600 * n);
    StageCounts counts;
    CHECK(voronoi.query_with_distance(DoublePoint2D(query), &counts).feature == 0);
    CHECK(total(counts) < 400);
  }
}

TEST_CASE("in two clusters far apart, where the grid is of no use, the hierarchy keeps queries short") {
  std::mt19937 random(8);
  std::uniform_real_distribution<double> coordinate(0, 1000);
  std::vector<std::array<double, 4>> segments;
  segments.reserve(5500);
  for (double x = 1e9; x < 1e9 + 500; ++x) segments.push_back({x, 1e9, x, 1e9});
  for (int i = 0; i < 5000; ++i) {
    const double x = 20 * coordinate(random), y = coordinate(random) / 100;
    segments.push_back({x, y, x + coordinate(random) / 100, coordinate(random) / 100});
  }
  const Map map = segment_map(segments);
  const SegmentVoronoi voronoi(map);
  std::vector<XY> queries(200);
  std::generate(queries.begin(), queries.end(), [&] { return XY{20 * coordinate(random), coordinate(random) / 100}; });
  StageCounts counts;
  for (const XY query : queries) voronoi.query_with_distance(DoublePoint2D(query), &counts);
  CHECK(total(counts) < 500 * queries.size());  // a plain walk along the strip would make tens of thousands
  queries.resize(12);
  CHECK(NearestOracle(map).count_wrong(voronoi, queries) == 0);
}

TEST_CASE("sites may be added after queries") {
  SegmentVoronoi voronoi;
  CHECK_FALSE(voronoi.query_with_distance(DoublePoint2D(0, 0)));
  voronoi.insert(DoublePoint2D(3, 4), 7);
  CHECK(voronoi.query_with_distance(DoublePoint2D(0, 0)).distance == 5);
  voronoi.insert(segment_map({{-9, 2, 9, 2}, {0, 2, 0, 9}}), 10);
  CHECK(voronoi.query(DoublePoint2D(0, 0)) == 10);
  voronoi.insert(DoublePoint2D(0, 2), 3);
  CHECK(voronoi.query(DoublePoint2D(0, 0)) == 3);
  CHECK(voronoi.query(DoublePoint2D(3, 5)) == 7);
}

TEST_CASE("a diagram of points answers batches like any other NearestSite") {
  std::mt19937 random(9);
  const std::vector<XY> queries = lattice_queries({.size = 20});
  std::vector<XY> sites(300);
  for (XY& site : sites) site = queries[random() % queries.size()];
  SegmentVoronoi voronoi;
  CHECK(voronoi.query(DoublePoint2D(0, 0)) == no_index);
  for (Index i = 0; i < sites.size(); ++i) voronoi.insert(DoublePoint2D(sites[i]), i);
  std::vector<Index> found(queries.size()), expected(queries.size());
  voronoi.query_all(queries, found, 2);
  make_nearest_site(sites)->query_all(queries, expected);
  CHECK(found == expected);
  CHECK(voronoi.memory_bytes() > 64 * voronoi.num_sites());
  CHECK_THROWS_AS(voronoi.query_all(std::vector<XY>{{NAN, 0}}, std::span(found).first(1)), InvalidArgument);
}

TEST_CASE("the limit on the distance is exact") {
  const SegmentVoronoi voronoi(segment_map({{0, 0, 4, 3}}));
  const DoublePoint2D point(0, 1);  // 4/5 from it
  CHECK(voronoi.query_within(point, Rational(4, 5)).distance == 0.8);
  CHECK_FALSE(voronoi.query_within(point, Rational(Rational(4, 5) - Rational(1e-40))));
  CHECK_FALSE(voronoi.query_within(point, -0.8));
  CHECK(voronoi.query_within(DoublePoint2D(2, 1.5), 0));
  CHECK(voronoi.query_within(DoublePoint2D(-1, -1), sqrt(Real(2))));
}

TEST_CASE("what is not a point or a segment is refused, and nothing is added") {
  Map map = segment_map({{0, 0, 1, 1}});
  map.push_back({.curves = {Segment2D(XY{0, 1}, XY{1, 0})}});
  SegmentVoronoi voronoi(map);
  CHECK(voronoi.num_sites() == 9);
  map[0].points.push_back(XY{5, 5});
  map.push_back({.curves = {Ray2D(XY{0, 0}, XY{1, 0})}});
  CHECK_THROWS_WITH_AS(voronoi.insert(map), doctest::Contains("feature 2 is unbounded"), Unsupported);
  CHECK_THROWS_AS(voronoi.insert(DoublePoint2D(7, 7), ExactPoint2D(sqrt(Real(2)), 0), 0), Unsupported);
  map.back() = {};
  map.back().points.push_back(ExactPoint2D(sqrt(Real(2)), 0));
  CHECK_THROWS_AS(voronoi.insert(map), Unsupported);
  CHECK_THROWS_AS(voronoi.insert(DoublePoint2D(7, 7), no_index), InvalidArgument);
  CHECK(voronoi.num_sites() == 9);
}
