#include <doctest/doctest.h>

#include <numbers>
#include <optional>

#include "geomlib/algorithms/surface/surfaces.hpp"
#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "hostile_maps.hpp"
#include "support/brute_force.hpp"

namespace geomlib::testing {
namespace {

/// By the nearest point a + t (b - a), in plain rationals.
Rational square_to_piece(XY a, XY b, XY p, bool ends_at_a = true, bool ends_at_b = true) {
  const Rational dx = Rational(b.x) - a.x, dy = Rational(b.y) - a.y, px = Rational(p.x) - a.x, py = Rational(p.y) - a.y;
  Rational t = a == b ? Rational(0) : Rational((px * dx + py * dy) / (dx * dx + dy * dy));
  if (ends_at_a && t < 0) t = 0;
  if (ends_at_b && t > 1) t = 1;
  return (px - t * dx) * (px - t * dx) + (py - t * dy) * (py - t * dy);
}

std::optional<Rational> square_to_outline(const Feature& feature, XY p) {
  std::optional<Rational> least;
  const auto take = [&](const Rational& square) { least = least ? std::min(*least, square) : square; };
  const auto take_chain = [&](std::span<const XY> chain, bool is_closed) {
    for (std::size_t i = 0; i < chain.size(); ++i)
      take(square_to_piece(chain[i], chain[i + 1 < chain.size() ? i + 1 : is_closed ? 0 : i], p));
  };
  for (const Rings& rings : feature.polygons) {
    for (const PointList& ring : rings) take_chain(ring.coordinates(), true);
  }
  for (const PointList& line : feature.polylines) take_chain(line.coordinates(), false);
  for (const XY point : feature.points.coordinates()) take(square_to_piece(point, point, p));
  for (const AnyCurve& curve : feature.curves) {
    const LinearCurve2D& line = *curve->as_linear();
    take(square_to_piece(line.defining_point(Direction::left)->approximate(),
                         line.defining_point(Direction::right)->approximate(), p, bool(line.end(Direction::left)),
                         bool(line.end(Direction::right))));
  }
  return least;
}

int count_wrong_distances(const Map& map, const std::vector<XY>& points, double radius) {
  const FeatureIndex index(map);
  Matches matches;
  index.within_all(points, radius, matches);
  std::vector<NearestFeature> nearest(points.size());
  index.nearest_all(points, radius, nearest);
  int wrong = 0;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const std::vector<Index> covering = covering_features(map, DoublePoint2D(points[i]));
    std::vector<std::pair<Rational, Index>> near;
    for (Index feature = 0; feature < map.size(); ++feature) {
      const auto square =
          std::ranges::binary_search(covering, feature) ? Rational(0) : square_to_outline(map[feature], points[i]);
      if (square && *square <= Rational(radius) * radius) near.emplace_back(*square, feature);
    }
    const auto agrees = [](const std::pair<Rational, Index>& right, Index feature, double distance) {
      return right.second == feature && abs(Rational(distance) * distance - right.first) <= right.first * 1e-15;
    };
    bool is_right = matches[i].size() == near.size() && bool(nearest[i]) == !near.empty();
    for (std::size_t k = 0; is_right && k < near.size(); ++k)
      is_right = agrees(near[k], matches[i][k], matches.distances()[matches.offsets()[i] + k]);
    if (is_right && nearest[i])
      is_right = agrees(*std::ranges::min_element(near), nearest[i].feature, nearest[i].distance);
    wrong += is_right ? 0 : 1;
  }
  return wrong;
}

TEST_CASE("distances agree with brute force on lattices, where ties and exact radii are common") {
  std::mt19937 random(2);
  for (int round = 0; round < 10; ++round) {
    const LatticeShape shape{
        .size = 5, .segments = 4, .unbounded = round % 3, .scale = std::array{1.0, 0.1, 1e-200, 1e200}[round % 4]};
    CAPTURE(round);
    std::vector<XY> points = lattice_queries(shape);
    std::erase_if(points, [&](XY /*p*/) { return random() % 3 != 0; });
    CHECK(count_wrong_distances(lattice_map(random, shape), points,
                                shape.scale * std::array{0.0, 0.5, 100.0}[round % 3]) == 0);
  }
}

TEST_CASE("distances agree with brute force where the grid is crowded") {
  for (const Map& map : {fan_map(300), sliver_map(300), identical_map(300), outlier_map(12)}) {
    CHECK(count_wrong_distances(map, hostile_queries(map, 12), 2.5) == 0);
  }
}

TEST_CASE("a radius may be exact or infinite, and bad ones and curves are refused") {
  PointList point;
  point.push_back(ExactPoint2D(Rational(3, 10), Rational(4, 10)));
  const FeatureIndex index({{.points = point}});
  CHECK(index.nearest(XY{0, 0}, Real(Rational(1, 2))).distance == 0.5);
  CHECK_FALSE(index.nearest(XY{0, 0}, Real(Rational(1, 2) - Rational(1e-40))));
  CHECK(index.within(XY{1e300, 0}, std::numeric_limits<double>::infinity()).size() == 1);
  CHECK_THROWS_AS(index.nearest(XY{0, 0}, -1), InvalidArgument);
  CHECK_THROWS_AS(index.nearest(XY{0, 0}, std::nan("")), InvalidArgument);
  CHECK_THROWS_WITH_AS(FeatureIndex({{}, {.curves = {Circle2D(DoublePoint2D(0, 0), 1)}}}).within(XY{0, 0}, 1),
                       doctest::Contains("feature 1"), Unsupported);
}

TEST_CASE("on the sphere distances are metres, and reach over the seam and the pole") {
  const double degree = Sphere::radius * std::numbers::pi / 180;
  const FeatureIndex index({polygon_of({{170, -10}, {179, -10}, {179, 10}, {170, 10}}), {.points = {{0, 89}}}},
                           {.surface = make_surface("sphere")});
  CHECK(index.nearest(XY{-178, 0}, 4 * degree).distance == doctest::Approx(3 * degree).epsilon(1e-12));
  CHECK_FALSE(index.nearest(XY{-178, 0}, 2.9 * degree));
  CHECK(index.within(XY{180, 88}, 3.1 * degree).at(0).distance == doctest::Approx(3 * degree).epsilon(1e-12));
  CHECK(index.within(XY{175, 0}, 1e9).size() == 2);
  const FeatureIndex board({{.points = {{0.5, 0.5}}}}, {.surface = make_surface("torus", std::array{8.0, 8.0})});
  CHECK(board.nearest(XY{5.5, 4.5}, 5).distance == 5);
}

}  // namespace
}  // namespace geomlib::testing
