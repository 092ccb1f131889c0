#include "growth/shapes.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>

#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/geometric/unbounded_conics.hpp"

namespace bench {

using namespace geomlib;

namespace {

Feature segment(XY a, XY b) { return {.polylines = {{a, b}}}; }
Feature rectangle(double left, double bottom, double right, double top) {
  return {.polygons = {{{{left, bottom}, {right, bottom}, {right, top}, {left, top}}}}};
}

/// The maker of a list whose i-th of n elements is `element(i, n)`.
template <class Element>
auto each(Element element) {
  return [element](int n) {
    std::vector<decltype(element(0.0, 0.0))> list;
    list.reserve(n);
    for (int i = 0; i < n; ++i) list.push_back(element(i, n));
    return list;
  };
}

template <class Make>
auto reversed(Make make) {
  return [make](int n) {
    auto list = make(n);
    std::ranges::reverse(list);
    return list;
  };
}

XY rim(double i, double n) { return on_circle(static_cast<int>(i), static_cast<int>(n)); }

XY lattice_point(double i, double n) {
  const double side = std::floor(std::sqrt(n));
  return {std::floor(i / side), std::fmod(i, side)};
}

Map comb(int n) {
  PointList ring{{static_cast<double>(n), -1}, {0, -1}};
  for (int i = 0; i <= n; ++i) ring.push_back(XY{static_cast<double>(i), i % 2 == 0 ? 0 : 1e6});
  return {{.polygons = {{ring}}}};
}

}  // namespace

XY on_circle(int i, int n) {
  const double angle = 2 * std::numbers::pi * (i % n) / n;
  return {1e6 * std::cos(angle), 1e6 * std::sin(angle)};
}

std::vector<MapShape> map_shapes() {
  using enum MapShape::Edges;
  const auto ladder =
      each([](double i, double n) { return i < 2 ? segment({2, i}, {n, i}) : segment({i, 0}, {i, 1}); });
  const auto nested = each([](double i, double /*n*/) { return segment({-i - 1, 0}, {i + 1, 0}); });
  return {
      {"ladder", ladder},
      {"ladder, reversed", reversed(ladder)},
      {"comb", comb},
      {"wheel", each([](double i, double n) { return Feature{.polygons = {{{{0, 0}, rim(i, n), rim(i + 1, n)}}}}; })},
      {"star", each([](double i, double n) { return segment({0, 0}, rim(i, n)); })},
      {"slivers", each([](double i, double n) { return segment({i, 0}, {i + 4 * n, 4 * n}); })},
      {"collinear chain", each([](double i, double /*n*/) { return segment({i, i}, {i + 1, i + 1}); })},
      {"nested collinear", nested, segments, true},
      {"nested collinear, reversed", reversed(nested), segments, true},
      {"staggered collinear", each([](double i, double n) { return segment({0, i}, {0, i + n / 2}); }), segments, true},
      {"nested squares", each([](double i, double /*n*/) { return rectangle(-i - 1, -i - 1, i + 1, i + 1); }), segments,
       true},
      {"repeated square", each([](double /*i*/, double /*n*/) { return rectangle(0, 0, 1, 1); }), segments, true},
      {"lattice of holes", each([](double i, double n) {
         const XY at = lattice_point(i, n);
         return rectangle(at.x, at.y, at.x + 0.5, at.y + 0.5);
       })},
      {"cluster and outlier", each([](double i, double n) {
         const XY at = i == 0 ? XY{1e12, 1e12} : lattice_point(i, n);
         return segment(at, {at.x + 0.5, at.y + 0.25});
       })},
      {"parallel lines", each([](double i, double /*n*/) { return Feature{.curves = {Line2D({0, i}, {1, i + 1})}}; }),
       unbounded},
      {"fan of rays", each([](double i, double n) { return Feature{.curves = {Ray2D({0, 0}, rim(i, n))}}; }),
       unbounded},
      {"concentric circles", each([](double i, double /*n*/) {
         return Feature{.curves = {Circle2D(DoublePoint2D(0, 0), (i + 1) * (i + 1))}};
       }),
       curved},
      {"nested hyperbolas",
       each([](double i, double /*n*/) { return Feature{.curves = {WholeConic2D(Conic(0, 1, 0, 0, 0, -i - 1))}}; }),
       curved},
  };
}

std::vector<PointShape> point_shapes() {
  const auto parabola = each([](double i, double /*n*/) { return XY{i, i * i}; });
  return {
      {"lattice", each(lattice_point)},
      {"collinear", each([](double i, double /*n*/) { return XY{i, 2 * i}; })},
      {"line and one point", each([](double i, double n) { return i == 0 ? XY{n / 2, n} : XY{i, 0}; })},
      {"two lines", each([](double i, double n) { return i < n / 2 ? XY{i + 1, 0} : XY{0, i + 1 - n / 2}; })},
      {"circle and centre", each([](double i, double n) { return i == 0 ? XY{0, 0} : rim(i, n - 1); })},
      {"parabola", parabola},
      {"parabola, reversed", reversed(parabola)},
      {"repeated points", each([](double i, double /*n*/) { return lattice_point(std::fmod(i, 9), 9); })},
      {"cluster and outlier", each([](double i, double n) { return i == 0 ? XY{1e12, 1e12} : lattice_point(i, n); })},
  };
}

std::vector<XY> queries_round(const std::vector<XY>& points, int count) {
  Box box{{0, 1}, {0, 1}};
  for (const XY p : points) box = hull(box, {p.x, p.y});
  std::mt19937 random(1);
  const auto share = [&] { return static_cast<double>(random()) * 0x1p-32; };
  std::vector<XY> queries;
  for (int i = 0; i < count; ++i) {
    if (i % 3 == 0 && !points.empty()) {
      const XY near = points[random() % points.size()];
      queries.push_back({near.x + share() - 0.5, near.y + share() - 0.5});
    } else {
      const auto along = [&](Interval range) {
        return std::lerp(range.lo, range.hi, i % 3 == 1 ? share() : 5 * share() - 2);
      };
      queries.push_back({along(box.x), along(box.y)});
    }
  }
  return queries;
}

}  // namespace bench
