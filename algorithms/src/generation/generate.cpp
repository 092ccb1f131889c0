// The standard fixes the output of std::mt19937_64, but not of its distributions or of the trigonometric functions, so
// those are not used. Draws happen in braces or in statements of their own, where their order is defined.
#include "geomlib/algorithms/generation/generate.hpp"

#include <algorithm>
#include <cmath>
#include <random>

#include "geomlib/algorithms/generation/detail/shapes.hpp"
#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/ellipse.hpp"

namespace geomlib {
namespace {

using detail::GeneratedShape;
using Form = GeneratedShape::Form;

constexpr Box standard_square{{0, 1000}, {0, 1000}};

class Dice {
 public:
  explicit Dice(std::uint64_t seed) : engine_(seed) {}

  /// In [0, 1).
  double unit() { return static_cast<double>(engine_() >> 11) * 0x1p-53; }
  std::size_t below(std::size_t n) { return engine_() % n; }
  XY within(const Box& box) { return {between(box.x, unit()), between(box.y, unit())}; }

  /// In a form that cannot overflow.
  static double between(Interval range, double t) {
    return std::clamp(range.lo * (1 - t) + range.hi * t, range.lo, range.hi);
  }

 private:
  std::mt19937_64 engine_;
};

std::size_t side_for(std::size_t cells) {
  return std::max<std::size_t>(1, static_cast<std::size_t>(std::ceil(std::sqrt(static_cast<double>(cells)))));
}

XY whole_point(std::size_t x, std::size_t y) { return {static_cast<double>(x), static_cast<double>(y)}; }

GeneratedShape segment_shape(XY a, XY b) { return {Form::segment, {a.x, a.y, b.x, b.y}}; }

GeneratedShape random_segment(Dice& dice, const Box& box) {
  const XY a = dice.within(box);
  return segment_shape(a, dice.within(box));
}

/// Cuts the box at random into n parts of equal area, and puts a segment well inside each.
void generate_disjoint(Dice& dice, const Box& whole, std::size_t n,
                       const std::function<void(const GeneratedShape&)>& take) {
  const auto inner = [](Interval range) {
    return Interval{Dice::between(range, 0.0625), Dice::between(range, 0.9375)};
  };
  for (std::vector<std::pair<Box, std::size_t>> parts{{whole, n}}; !parts.empty();) {
    const auto [box, count] = parts.back();
    parts.pop_back();
    if (count == 1) take(random_segment(dice, {inner(box.x), inner(box.y)}));
    if (count <= 1) continue;
    const std::size_t first = std::max<std::size_t>(1, count / 4 + dice.below(count / 2 + 1));
    Interval Box::* const axis = box.x.hi - box.x.lo > box.y.hi - box.y.lo ? &Box::x : &Box::y;
    Box low = box, high = box;
    (low.*axis).hi = (high.*axis).lo =
        Dice::between(box.*axis, static_cast<double>(first) / static_cast<double>(count));
    parts.emplace_back(high, count - first);
    parts.emplace_back(low, first);
  }
}

/// Row by row: the bottom edges of a row of cells, then its upright ones.
GeneratedShape grid_edge(std::size_t i, std::size_t n) {
  const std::size_t side = side_for(n / 2), row = i / (2 * side + 1), k = i % (2 * side + 1);
  return k < side ? segment_shape(whole_point(k, row), whole_point(k + 1, row))
                  : segment_shape(whole_point(k - side, row), whole_point(k - side, row + 1));
}

/// (0, 0), (1, 0), (1, 1), (-1, 1), (-1, -1), (2, -1), and so on.
XY spiral_corner(std::size_t i) {
  const std::size_t turns = i / 4;
  const auto t = static_cast<double>(turns);
  return std::array<XY, 4>{{{0 - t, 0 - t}, {t + 1, 0 - t}, {t + 1, t + 1}, {-t - 1, t + 1}}}[i % 4];
}

/// A zigzag from left to right, and two corners below it.
XY comb_corner(std::size_t i, std::size_t n) {
  const std::size_t size = std::max<std::size_t>(n, 4), k = i % size;
  if (k + 2 < size) return whole_point(k, k % 2 == 0 ? size : 1);
  return whole_point(k + 2 == size ? size - 3 : 0, 0);
}

/// Evenly round the square |x| + |y| = n.
XY fan_end(std::size_t i, std::size_t n) {
  const XY p = whole_point(n - 4 * i % n, 4 * i % n);
  return std::array<XY, 4>{{p, {0 - p.y, p.x}, {0 - p.x, 0 - p.y}, {p.y, 0 - p.x}}}[4 * i / n];
}

GeneratedShape square_side(std::size_t i, std::size_t n) {
  const std::size_t side = side_for((n + 3) / 4), square = i / 4;
  const auto corner = [&](std::size_t k) {
    return whole_point(2 * (square % side) + (k == 1 || k == 2 ? 1 : 0), 2 * (square / side) + k / 2);
  };
  return segment_shape(corner(i % 4), corner((i + 1) % 4));
}

GeneratedShape conic_shape(std::size_t i, Dice& dice) {
  if (i % 5 == 0) return random_segment(dice, standard_square);
  const XY centre = dice.within(standard_square);
  const auto radius = [&] { return 250 * (1 - dice.unit()); };
  if (i % 5 <= 2) return {Form::circle, {centre.x, centre.y, radius(), 0}};
  return {Form::ellipse, {centre.x, centre.y, radius(), radius()}};
}

/// The i-th of n, for the kinds that are made one by one.
GeneratedShape next_shape(MapKind kind, std::size_t i, std::size_t n, Dice& dice) {
  switch (kind) {
    case MapKind::random:
      return random_segment(dice, standard_square);
    case MapKind::points: {
      const XY p = dice.within(standard_square);
      return {Form::point, {p.x, p.y, 0, 0}};
    }
    case MapKind::lattice: {
      const auto draw = [&] { return static_cast<double>(dice.below(side_for(n) + 2)); };
      return {Form::segment, {draw(), draw(), draw(), draw()}};
    }
    case MapKind::grid:
      return grid_edge(i, n);
    case MapKind::spiral:
      return segment_shape(spiral_corner(i), spiral_corner(i + 1));
    case MapKind::comb:
      return segment_shape(comb_corner(i, n), comb_corner(i + 1, n));
    case MapKind::fan:
      return segment_shape({0, 0}, fan_end(i, n));
    case MapKind::parallels: {
      const double lift = static_cast<double>(i) * 0x1p-20;
      return segment_shape({0, lift}, {1000, 1000 + lift});
    }
    case MapKind::squares:
      return square_side(i, n);
    case MapKind::conics:
      return conic_shape(i, dice);
    default:
      throw InvalidArgument("there is no such kind of map");
  }
}

Feature shape_as_feature(const GeneratedShape& shape) {
  const auto [x, y, u, v] = shape.numbers;
  Feature feature;
  if (shape.form == Form::point) feature.points.push_back(XY{x, y});
  if (shape.form == Form::segment) feature.polylines.push_back({{x, y}, {u, v}});
  if (shape.form == Form::circle) feature.curves.emplace_back(Circle2D(DoublePoint2D(x, y), Rational(u) * Rational(u)));
  if (shape.form == Form::ellipse)
    feature.curves.emplace_back(Ellipse2D(DoublePoint2D(x, y), Rational(u), Rational(v)));
  return feature;
}

}  // namespace

std::span<const MapKindEntry> map_kinds() {
  static constexpr std::array<MapKindEntry, 12> kinds{{
      {MapKind::random, "random"},
      {MapKind::disjoint, "disjoint"},
      {MapKind::points, "points"},
      {MapKind::lattice, "lattice"},
      {MapKind::grid, "grid"},
      {MapKind::spiral, "spiral"},
      {MapKind::comb, "comb"},
      {MapKind::fan, "fan"},
      {MapKind::parallels, "parallels"},
      {MapKind::cluster, "cluster"},
      {MapKind::squares, "squares"},
      {MapKind::conics, "conics"},
  }};
  return kinds;
}

void detail::generate_shapes(MapKind kind, std::size_t n, std::uint64_t seed,
                             const std::function<void(const GeneratedShape&)>& take) {
  Dice dice(seed);
  if (kind == MapKind::disjoint) {
    generate_disjoint(dice, standard_square, n, take);
  } else if (kind == MapKind::cluster && n > 0) {
    generate_disjoint(dice, {{0, 1}, {0, 1}}, n - 1, take);
    take(segment_shape({1e15, 1e15}, {1e15 + 1, 1e15 + 2}));
  } else {
    for (std::size_t i = 0; i < n; ++i) take(next_shape(kind, i, n, dice));
  }
}

Map generate_map(MapKind kind, std::size_t n, std::uint64_t seed) {
  Map map;
  map.reserve(n);
  detail::generate_shapes(kind, n, seed, [&](const GeneratedShape& shape) { map.push_back(shape_as_feature(shape)); });
  return map;
}

PointList generate_points(const Box& box, std::size_t n, std::uint64_t seed) {
  for (const Interval range : {box.x, box.y}) {
    if (!range.is_bounded() || range.lo > range.hi) {
      throw InvalidArgument("random points need a bounded box that is not empty");
    }
  }
  // Another stream than that of the map with this seed, or the points would be its vertices.
  Dice dice(~seed);
  std::vector<XY> points(n);
  for (XY& point : points) point = dice.within(box);
  return points;
}

}  // namespace geomlib
