#include <doctest/doctest.h>

#include <algorithm>
#include <optional>

#include "geomlib/geometric/crossing_point.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "support/brute_force.hpp"

namespace geomlib::testing {
namespace {

/// Strips side by side, whose shared borders zigzag through so many corners.
Map strips(int count, int corners) {
  const auto border = [](int strip, int i) { return XY{10.0 * strip + i % 3, 1.0 * i}; };
  Map map(count);
  for (int strip = 0; strip < count; ++strip) {
    PointList ring;
    for (int i = 0; i < corners; ++i) ring.push_back(border(strip, i));
    for (int i = corners - 1; i >= 0; --i) ring.push_back(border(strip + 1, i));
    map[strip].polygons = {{ring}};
  }
  return map;
}

/// The number of vertices and edges whose features are not those that brute force finds.
int count_wrong_features(const Arrangement& arrangement, const Map& map) {
  int wrong = 0;
  for (const Vertex v : arrangement.vertices())
    wrong += arrangement.features(v) != covering_features(map, arrangement.point(v)) ? 1 : 0;
  for (const Edge e : arrangement.edges()) {
    const AnyPoint middle = exact_constructor().midpoint(arrangement.point(arrangement.origin(e)),
                                                         arrangement.point(arrangement.destination(e)));
    wrong += arrangement.features(e) != covering_features(map, middle) ? 1 : 0;
  }
  return wrong;
}

TEST_CASE("what an arrangement lends stays where it is through edits, a move and a copy") {
  Map map = strips(3, 40);
  map.push_back({.polylines = {{{-1, 0.5}, {40, 30.25}}}});
  std::optional<Arrangement> first(map);
  std::vector<const Point2D*> points;
  std::vector<const LinearCurve2D*> curves;
  for (const Vertex v : first->vertices()) points.push_back(&*first->point(v));
  for (const Edge e : first->edges()) curves.push_back(first->curve(e)->as_linear());

  first->insert_curve(Segment2D({-1, 35.5}, {40, 2.125}));
  Arrangement moved = std::move(*first);
  const Arrangement copy = moved;
  first.reset();
  moved.clear();
  for (Index v = 0; v < points.size(); ++v) REQUIRE(&*copy.point(Vertex(v)) == points[v]);
  for (Index e = 0; e < curves.size(); ++e) {
    REQUIRE(copy.curve(Edge(e))->as_linear() == curves[e]);
    for (const Vertex end : {copy.origin(Edge(e)), copy.destination(Edge(e))}) {
      REQUIRE(curves[e]->side_of(copy.point(end)) == Sign::zero);
      REQUIRE(curves[e]->box().meets(copy.point(end)->box()));
    }
  }
}

TEST_CASE("a crossing knows the curves of its edges, and those have the ends of the input") {
  const Arrangement arrangement({{.polylines = {{{0, 0}, {3, 1}}, {{3, -1}, {0, 1}}}}});
  const AnyPoint crossing = arrangement.point(Vertex(2));
  REQUIRE(dynamic_cast<const CrossingPoint2D*>(&*crossing) != nullptr);
  for (const Edge e : arrangement.edges()) CHECK(crossing->known_on(arrangement.curve(e)));
  const AnyMonotoneCurve falling = arrangement.curve(Edge(1));
  CHECK(falling->end(Direction::left)->approximate() == XY{0, 1});
  CHECK(falling->end(Direction::right)->approximate() == XY{3, -1});
}

TEST_CASE("the sides of polygons have their features, whether they are shared, repeated, cut or nested") {
  for (unsigned seed = 0; seed < 6; ++seed) {
    CAPTURE(seed);
    std::mt19937 random(seed);
    Map map = strips(3, 4);
    for (double r = 40; r < 45; ++r) map.push_back({.polygons = {{{{-r, -r}, {r, -r}, {0, r}}}}});
    map.push_back(map[1]);
    map[0].polygons.push_back(map[2].polygons[0]);        // a second polygon of one feature
    map[2].polygons[0].push_back(map[1].polygons[0][0]);  // a second ring of one polygon
    map.push_back(lattice_map(random, {.segments = 0, .points = 0, .scale = 2}).back());
    std::shuffle(map.begin(), map.end(), random);
    Arrangement arrangement(map);
    CHECK(count_wrong_features(arrangement, map) == 0);
    for (const Index feature : {seed, seed + 3}) {
      arrangement.remove_feature(feature);
      map[feature] = {};
      CHECK(count_wrong_features(arrangement, map) == 0);
      CHECK(arrangement.num_vertices() == Arrangement(map).num_vertices());
    }
  }
}

TEST_CASE("crossings beyond the first block of them have their own points") {
  constexpr int count = 200;  // and many crossings share each x
  Map map(1);
  for (double i = 0; i < count; ++i) {
    map[0].polylines.push_back({{i, -1}, {i, count}});
    map[0].polylines.push_back({{-1, i}, {count, i}});
  }
  const Arrangement arrangement(map);
  REQUIRE(arrangement.num_vertices() == count * (count + 4));
  int wrong = 0;
  for (int x = 0; x < count; ++x) {
    for (int y = -1; y <= count; ++y) {
      const Vertex v(static_cast<Index>(count + x * (count + 2) + y + 1));
      wrong += arrangement.point(v)->approximate() != XY{1.0 * x, 1.0 * y} ? 1 : 0;
    }
  }
  CHECK(wrong == 0);
}

TEST_CASE("a map of polygons takes under 80 bytes an edge") {
  const Arrangement arrangement(strips(4, 2000));
  CHECK(arrangement.memory_bytes() < (GEOMLIB_CHECKED ? 88 : 80) * arrangement.num_edges());
}

}  // namespace
}  // namespace geomlib::testing
