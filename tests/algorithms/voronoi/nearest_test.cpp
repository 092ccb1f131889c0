#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <random>

#include "geomlib/algorithms/voronoi/nearest_site.hpp"
#include "geomlib/geometric/counting_tester.hpp"
#include "geomlib/geometric/exact_point.hpp"

using namespace geomlib;

namespace {

using Whole = std::array<std::int64_t, 2>;
using Placement = std::function<AnyPoint(Whole)>;

AnyPoint as_given(Whole p) { return DoublePoint2D(static_cast<double>(p[0]), static_cast<double>(p[1])); }

std::vector<Whole> random_wholes(std::mt19937& random, std::size_t count, std::int64_t radius, std::int64_t step = 1) {
  std::vector<Whole> points(count);
  for (Whole& p : points) {
    for (std::int64_t& value : p) value = (static_cast<std::int64_t>(random() % (2 * radius + 1)) - radius) * step;
  }
  return points;
}

/// Compares all methods with a scan in integers. The placement is a similarity, which keeps the answers.
void check_methods(const std::vector<Whole>& sites, const std::vector<Whole>& queries,
                   const Placement& place = as_given, const std::vector<std::string>& methods = nearest_methods()) {
  PointList site_list, query_list;
  for (const Whole p : sites) site_list.push_back(place(p));
  std::vector<Index> expected;
  for (const Whole p : queries) {
    query_list.push_back(place(p));
    const std::int64_t x = p[0], y = p[1];
    std::int64_t least = INT64_MAX;
    expected.push_back(0);
    for (Index i = 0; i < sites.size(); ++i) {
      const auto [sx, sy] = sites[i];
      const std::int64_t distance = (sx - x) * (sx - x) + (sy - y) * (sy - y);
      if (distance < least) least = distance, expected.back() = i;
    }
  }
  for (const std::string& method : methods) {
    INFO(method, " on ", sites.size(), " sites");
    const auto nearest = make_nearest_site(site_list, method, {.seed = sites.size()});
    std::vector<Index> found(queries.size());
    for (std::size_t i = 0; i < queries.size(); ++i) found[i] = nearest->query(query_list[i]);
    CHECK(found == expected);
    CHECK(nearest->memory_bytes() > 0);
    if (!query_list.all_doubles()) continue;
    std::fill(found.begin(), found.end(), no_index);
    nearest->query_all(query_list.coordinates(), found, 2);
    CHECK(found == expected);
  }
}

/// The 108 integer points on the circle of radius 1105, doubled so that midpoints are whole.
std::vector<Whole> exact_circle() {
  std::vector<Whole> points;
  for (std::int64_t x = -1105; x <= 1105; ++x) {
    const auto y = std::llround(std::sqrt(1105 * 1105 - x * x));
    if (x * x + y * y != 1105 * 1105) continue;
    points.push_back({2 * x, 2 * y});
    if (y != 0) points.push_back({2 * x, -2 * y});
  }
  return points;
}

}  // namespace

TEST_CASE("Every method gives the lowest nearest site on lattices, with repeats and on lines") {
  std::mt19937 random(1);
  for (std::size_t round = 0; round < 40; ++round) {
    std::vector<Whole> sites = random_wholes(random, 1 + round * round / 8, 4, 2);
    if (round % 4 == 3) {
      for (Whole& p : sites) p = {round % 3 == 0 ? 1 : p[0] * 9 + p[1], round % 3 == 1 ? 1 : p[0] * 9 + p[1]};
    }
    check_methods(sites, random_wholes(random, 200, 11));
  }
}

TEST_CASE("Every method is exact at any scale and for fractions") {
  std::mt19937 random(2);
  const std::vector<Whole> sites = random_wholes(random, 40, 4, 2), queries = random_wholes(random, 40, 11);
  for (const int exponent : {-1074, -540, 510, 1020}) {
    check_methods(sites, queries, [&](Whole p) {
      return DoublePoint2D(std::ldexp(static_cast<double>(p[0]), exponent),
                           std::ldexp(static_cast<double>(p[1]), exponent));
    });
  }
  for (const Rational& step : {Rational(0x1p-52), Rational(1, 10), Rational(Rational(1e-30) / 3)}) {
    check_methods(sites, queries,
                  [&](Whole p) { return ExactPoint2D(Rational(1 + step * p[0]), Rational(1 + step * p[1])); });
  }
}

TEST_CASE("Every method is right round a site with very many neighbours") {
  std::mt19937 random(3);
  std::vector<Whole> circle = exact_circle(), queries = random_wholes(random, 300, 1500);
  REQUIRE(circle.size() == 108);
  std::shuffle(circle.begin(), circle.end(), random);
  for (const Whole p : circle) queries.push_back({p[0] / 2, p[1] / 2});
  queries.push_back({0, 0});
  check_methods(circle, queries);
  for (const Whole hub : {Whole{0, 0}, Whole{700, -900}}) {
    std::vector<Whole> sites = circle;
    sites.insert(sites.begin() + 50, hub);
    check_methods(sites, queries);
    std::erase_if(sites, [&](Whole p) { return p[1] < hub[1]; });  // the hub is now on the hull
    check_methods(sites, queries);
  }
}

TEST_CASE("Every method is right among clusters, with an outlier and far outside") {
  std::mt19937 random(4);
  std::vector<Whole> sites = random_wholes(random, 700, 1'000'000), queries = random_wholes(random, 200, 1'200'000);
  for (const Whole p : random_wholes(random, 1300, 100)) sites.push_back(p);
  sites.push_back({1'000'000'000, 3});
  for (const std::int64_t radius : {150, 1'000'000'000}) {
    for (const Whole p : random_wholes(random, 100, radius)) queries.push_back(p);
  }
  check_methods(sites, queries);

  for (const std::string& method : nearest_methods()) {
    const auto nearest = make_nearest_site({{0, 0}, {1e-200, 0}, {0, 1e-200}}, method);
    CHECK(nearest->query(DoublePoint2D(1e308, 1e308)) == 1);
    CHECK(nearest->query(DoublePoint2D(-1e308, 1e-300)) == 0);
    CHECK(nearest->query(DoublePoint2D(-1e308, 1)) == 2);
  }
}

// The buckets are kept only among some thousands of sites.
TEST_CASE("The bucket grid is right beside voids, crowds, repeats and the borders of its tiles") {
  std::mt19937 random(5);
  const auto add = [&](std::vector<Whole>& points, std::size_t count, std::int64_t radius, Whole centre,
                       std::int64_t step) {
    for (const Whole p : random_wholes(random, count, radius, step)) {
      points.push_back({p[0] + centre[0], p[1] + centre[1]});
    }
  };
  for (int round = 0; round < 6; ++round) {
    // On a coarse lattice, many sites are repeated and many queries have ties.
    const std::int64_t step = round % 2 == 0 ? 2 : 50;
    std::vector<Whole> sites, queries;
    add(sites, 3000, 2000 / step, {0, 0}, step);
    std::erase_if(sites, [&](Whole p) { return std::hypot(p[0] - 300, p[1]) < 150 * round; });
    add(sites, 70, 5, {-1000, 1000}, 2);
    if (round >= 3) add(sites, 1500, 100, {round == 3 ? 2300 : 1200, -1300}, 2);
    sites.push_back({100'000'000, 7});
    std::shuffle(sites.begin(), sites.end(), random);
    add(queries, 700, 4400 / step, {0, 0}, step / 2);
    add(queries, 100, 150, {-1000, 1000}, 1);
    add(queries, 200, 300, {round == 3 ? 2300 : 1200, -1300}, 1);
    add(queries, 20, 100'000'000, {0, 0}, 1);
    const int exponent = std::array{0, 0, -560, 0, 520, -990}[round];
    const double offset = round == 1 ? 0x1p44 : 0;
    const auto place = [&](Whole p) {
      return DoublePoint2D(std::ldexp(static_cast<double>(p[0]), exponent) + offset,
                           std::ldexp(static_cast<double>(p[1]), exponent));
    };
    if (exponent != 0) queries.resize(60);  // squared distances are out of range, so every test is exact
    check_methods(sites, queries, place, {"bucket-grid"});
  }
}

TEST_CASE("The bucket grid triangulates few of many even sites, and takes queries that are no doubles") {
  std::vector<XY> sites;
  for (int y = 0; y < 100; ++y) {
    for (int x = 0; x < 100; ++x) sites.push_back({1.0 * x, 1.0 * y});
  }
  const auto nearest = make_nearest_site(sites);
  CHECK(nearest->memory_bytes() < make_nearest_site(sites, "delaunay-grid")->memory_bytes() * 2 / 3);
  const Rational half(1, 2), tiny = Rational(1e-30) / 3;
  for (int i = 0; i < 99; ++i) {
    CHECK(nearest->query(ExactPoint2D(Rational(i + half + tiny), Rational(i + half - tiny))) == 101U * i + 1);
    CHECK(nearest->query(ExactPoint2D(Rational(i + half), Rational(50 + tiny))) == 5000U + i);
  }
  std::vector<Index> found(1);
  CHECK_THROWS_AS(nearest->query_all(std::vector<XY>{{50, NAN}}, found), InvalidArgument);
}

TEST_CASE("Every method asks the tester that it is given") {
  const PointList sites{{0, 0}, {4, 0}, {4, 4}, {0, 4}};
  for (const std::string& method : nearest_methods()) {
    INFO(method);
    CountingTester2D counter;
    const auto nearest = make_nearest_site(sites, method, {.tester = &counter});
    CHECK(counter.total() > 0);
    counter.reset();
    std::vector<Index> found(1);
    nearest->query_all(std::vector<XY>{{4, 2}}, found);
    CHECK(found[0] == 1);
    CHECK(counter.total() > 0);
  }
}

TEST_CASE("The kd-tree is right on sites at every power of two") {
  PointList sites;
  for (int exponent = -1074; exponent < 1024; ++exponent) sites.push_back(XY{std::ldexp(1, exponent), 0});
  const auto nearest = make_nearest_site(sites, "kd-tree");
  for (const Index site : {1074, 1830, 1831, 1906, 2000, 2096}) {
    const double x = sites.coordinates()[site].x;
    CHECK(nearest->query(DoublePoint2D(1.5 * x, x)) == site);
    CHECK(nearest->query(DoublePoint2D(std::nextafter(1.5 * x, INFINITY), x)) == site + 1);
  }
}

TEST_CASE("Bad nearest-site requests are refused") {
  CHECK_THROWS_AS(make_nearest_site({}), InvalidArgument);
  const PointList sites{{0, 0}, {1, 1}};
  CHECK_THROWS_WITH(make_nearest_site(sites, "octree"),
                    "there is no nearest-site method 'octree'; the methods are bucket-grid, delaunay-grid, voronoi, "
                    "hierarchy, fdh, kd-tree");
  std::vector<Index> found(1);
  for (const std::string& method : nearest_methods()) {
    const auto nearest = make_nearest_site(sites, method);
    CHECK_THROWS_AS(nearest->query_all(sites.coordinates(), found), InvalidArgument);
    CHECK_THROWS_AS(nearest->query_all(std::vector<XY>{{NAN, 0}}, found), InvalidArgument);
    CHECK_THROWS_AS(nearest->query_all(std::vector<XY>{{0, INFINITY}}, found), InvalidArgument);
  }
}

TEST_CASE("The hierarchy needs no long walk among slivers") {
  const auto mean_tests = [](int n) {
    std::vector<XY> sites(n);
    for (int x = 0; x < n; ++x) sites[x] = {1.0 * x, 1.0 * x * x};
    CountingTester2D counter;
    const auto nearest = make_nearest_site(sites, "hierarchy", {.tester = &counter}),
               other = make_nearest_site(sites, "kd-tree");
    counter.reset();
    for (int i = 0; i < 50; ++i) {
      const XY p{n * (i % 7) / 7.0, n * n * (i + 0.5) / 50};
      CHECK(nearest->query(p) == other->query(p));
    }
    return counter.total();
  };
  CHECK(mean_tests(4000) < 3 * mean_tests(250));
}

TEST_CASE("The hierarchy needs no long walk for points outside the hull of a lattice") {
  const auto mean_tests = [](int side) {
    std::vector<XY> sites;
    for (int x = 0; x < side; ++x) {
      for (int y = 0; y < side; ++y) sites.push_back({x + 0.0, y + 0.0});
    }
    CountingTester2D counter;
    const auto nearest = make_nearest_site(sites, "hierarchy", {.tester = &counter});
    counter.reset();
    for (int y = 0; y < side; ++y) CHECK(nearest->query(XY{-3.0 * side, y + 0.25}) == static_cast<Index>(y));
    return static_cast<double>(counter.total()) / side;
  };
  CHECK(mean_tests(128) < 2 * mean_tests(16));
}
