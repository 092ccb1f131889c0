#include "geomlib/algorithms/location/walk.hpp"

#include <doctest/doctest.h>

#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/algorithms/location/ric.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "support/brute_force.hpp"

using namespace geomlib;

namespace {

// The first vertex or edge on the open vertical ray, from the edges' equations in rationals; none if there is none.
class RayOracle {
 public:
  explicit RayOracle(const InspectablePlanarSubdivision& map) {
    for (const Vertex v : map.vertices()) {
      if (const auto p = exact(map.point(v))) vertices_.push_back({v, *p});
    }
    for (const Edge e : map.edges()) {
      const AnyMonotoneCurve curve = map.curve(e);
      const auto on_line = [&](Direction which) { return *exact(curve->as_linear()->defining_point(which)); };
      const auto end = [&](Direction which) { return exact(map.point(map.end_vertex(e, which))); };
      edges_.push_back(
          {e, on_line(Direction::left), on_line(Direction::right), end(Direction::left), end(Direction::right)});
    }
  }

  Cell shoot(XY from, int way) const {
    const Rational x = from.x, y = from.y;
    Cell best;
    Rational least;
    const auto offer = [&](Cell cell, const Rational& height) {
      const Rational distance = (height - y) * way;
      if (distance > 0 && (!best || distance < least)) best = cell, least = distance;
    };
    for (const auto& [v, p] : vertices_) {
      if (p.x == x) offer(v, p.y);
    }
    for (const auto& [e, a, b, left, right] : edges_) {
      if (a.x != b.x) {
        if ((!left || left->x < x) && (!right || x < right->x)) offer(e, a.y + (b.y - a.y) * (x - a.x) / (b.x - a.x));
      } else if (a.x == x && (!left || left->y < y || (left->y == y && way > 0)) &&
                 (!right || y < right->y || (right->y == y && way < 0))) {
        return e;
      }
    }
    return best;
  }

 private:
  struct Pair {
    Rational x, y;
  };
  struct Piece {
    Edge edge;
    Pair a, b;
    std::optional<Pair> left, right;
  };
  static std::optional<Pair> exact(const AnyPoint& p) {
    if (!p) return std::nullopt;
    return Pair{p->exact().x.rational(), p->exact().y.rational()};
  }
  std::vector<std::pair<Vertex, Pair>> vertices_;
  std::vector<Piece> edges_;
};

}  // namespace

TEST_CASE("the walk agrees with brute force, also through vertices and along edges") {
  std::mt19937 random(7);
  for (int round = 0; round < 24; ++round) {
    const testing::LatticeShape shape{.size = 4, .segments = round % 8, .polygons = round % 2, .unbounded = round % 3};
    const Arrangement arrangement(testing::lattice_map(random, shape));
    CHECK(testing::count_wrong_answers(WalkLocator(arrangement), testing::lattice_queries(shape)) == 0);
  }
}

TEST_CASE("the walk is right in a face that has most of the edges, and for a batch with equal points") {
  std::mt19937 random(3);
  const testing::LatticeShape shape{.size = 3, .segments = 3, .polygons = 1};
  Map map = testing::lattice_map(random, shape);
  std::vector<XY> zigzag(2200);
  for (int i = 0; i < 2200; ++i) zigzag[i] = {i / 512.0, -1e4 - i % 2};
  map.push_back({.polylines = {zigzag}, .curves = {Line2D({0, 0}, {3, 1}), Ray2D(XY{1, 1}, XY{1, 2})}});
  const Arrangement arrangement(map);
  const WalkLocator walk(arrangement);
  const auto truth = make_locator(arrangement);
  std::vector<XY> points = testing::lattice_queries(shape);
  points.insert(points.end(), {points[0], points[7], zigzag[9], XY{0.5 / 512, -1e4 - 0.5}, XY{1, -1e5}});
  std::vector<Cell> cells(points.size());
  walk.query_all(points, cells);
  for (std::size_t i = 0; i < points.size(); ++i) {
    const DoublePoint2D point(points[i]);
    REQUIRE(cells[i] == truth->query(point));
    REQUIRE(walk.query(point) == cells[i]);
  }
}

TEST_CASE("vertical rays find the first vertex or edge, or the face that they end in") {
  std::mt19937 random(8);
  for (int round = 0; round < 40; ++round) {
    const testing::LatticeShape shape{.size = 3, .segments = round % 5, .polygons = round % 2, .unbounded = round % 4};
    const Arrangement arrangement(testing::lattice_map(random, shape));
    const RayOracle oracle(arrangement);
    const WalkLocator walk(arrangement);
    const RicLocator ric(arrangement);
    for (const XY p : testing::lattice_queries(shape)) {
      Cell up = oracle.shoot(p, 1), down = oracle.shoot(p, -1);
      if (!up) up = walk.query(DoublePoint2D(p.x, 1e6));
      if (!down) down = walk.query(DoublePoint2D(p.x, -1e6));
      for (const VerticalRayShooter* shooter : std::initializer_list<const VerticalRayShooter*>{&walk, &ric}) {
        REQUIRE(shooter->shoot_up(DoublePoint2D(p)) == up);
        REQUIRE(shooter->shoot_down(DoublePoint2D(p)) == down);
      }
    }
  }
}
