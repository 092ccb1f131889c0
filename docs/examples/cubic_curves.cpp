// A new family of curves, the graphs of cubic polynomials, arranged with a segment and searched by the trapezoidal map.
// One class is all that it takes.

#include <array>
#include <iostream>

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/algorithms/checking/geometry_kits.hpp"
#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/arithmetic/algebraic.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"

using namespace geomlib;

namespace {

/// The graph of y = k[0] + k[1] x + k[2] x² + k[3] x³ from one x to a greater one.
class CubicGraph final : public MonotoneCurve2D {
 public:
  CubicGraph(const std::array<double, 4>& k, double from, double to) : k_(k), x_(from, to) {}

  Box box() const override { return {x_, height(x_)}; }
  Interval y_range(Interval x) const override { return height(x); }
  int degree() const override { return 3; }

  AnyPoint end(Direction which) const override { return point_over(which == Direction::left ? x_.lo : x_.hi); }

  Sign side_of(const Point2D& p) const override {
    return filtered_sign([this](const auto& q) { return q.y - height(q.x); }, p);
  }

  // The first derivative of the gap that is not zero decides. To the left, an odd one counts the other way.
  Sign compare_near(const MonotoneCurve2D& other, const Point2D& p, Direction side) const override {
    const Sign onwards = side == Direction::right ? Sign::positive : Sign::negative;
    if (is_vertical(other)) return -onwards;
    const std::vector<Rational> g = gap_to(other);
    const Real x = p.exact().x, linear = g[1], square = g[2], cube = g[3];
    if (const Sign s = sign(linear + (2 * square + 3 * cube * x) * x); s != Sign::zero) return s * onwards;
    if (const Sign s = sign(square + 3 * cube * x); s != Sign::zero) return s;
    return sign(cube) * onwards;
  }

  void crossings(const MonotoneCurve2D& other, std::vector<AnyPoint>& points) const override {
    std::vector<Real> xs;
    if (is_vertical(other)) {
      xs = {other.as_linear()->defining_point(Direction::left)->exact().x};
    } else if (const std::vector<Rational> gap = gap_to(other); gap != std::vector<Rational>(4)) {
      xs = real_roots(gap);
    }
    for (const Real& x : xs) {
      const AnyPoint point = point_over(x);
      if (is_between_ends(point, *this) && is_between_ends(point, other)) points.push_back(point);
    }
  }

 private:
  template <class Number>
  Number height(const Number& x) const {
    return ((x * k_[3] + k_[2]) * x + k_[1]) * x + k_[0];
  }

  AnyPoint point_over(const Real& x) const { return ExactPoint2D(x, height(x)); }

  /// This polynomial minus that of another cubic, or of a line through rational points that is not vertical.
  std::vector<Rational> gap_to(const MonotoneCurve2D& other) const {
    std::vector<Rational> gap(k_.begin(), k_.end());
    if (const auto* cubic = dynamic_cast<const CubicGraph*>(&other)) {
      for (std::size_t i = 0; i < gap.size(); ++i) gap[i] -= cubic->k_[i];
      return gap;
    }
    if (const LinearCurve2D* line = other.as_linear()) {
      const ExactXY p = line->defining_point(Direction::left)->exact();
      const ExactXY q = line->defining_point(Direction::right)->exact();
      const Real slope = (q.y - p.y) / (q.x - p.x), offset = p.y - slope * p.x;
      if (slope.is_rational() && offset.is_rational()) {
        gap[0] -= offset.rational();
        gap[1] -= slope.rational();
        return gap;
      }
    }
    throw Unsupported("cubics mix only with cubics and rational lines");
  }

  static bool is_vertical(const MonotoneCurve2D& curve) {
    return curve.as_linear() != nullptr && curve.as_linear()->is_vertical();
  }

  static bool is_between_ends(const Point2D& p, const MonotoneCurve2D& curve) {
    const AnyPoint left = curve.end(Direction::left), right = curve.end(Direction::right);
    return (!left || exact_tester().compare_xy(left, p) == Sign::negative) &&
           (!right || exact_tester().compare_xy(p, right) == Sign::negative);
  }

  std::array<double, 4> k_;
  Interval x_;
};

}  // namespace

int main() {
  const Verdict certified = certify_curve(
      {CubicGraph({0, -3, 0, 1}, -3, 3), CubicGraph({2, 0, 0, 0}, -2, 4), CubicGraph({0, -3, 0, 1}, 0, 4)});
  std::cout << "the family: " << certified << '\n';
  if (!certified) return 1;

  const Map map{
      {.label = "x^3 - 3x", .curves = {CubicGraph({0, -3, 0, 1}, -3, 3)}},
      {.label = "1", .curves = {CubicGraph({1, 0, 0, 0}, -3, 3)}},  // crosses the first at three irrational x
      {.label = "-2", .polylines = {{{-3, -2}, {3, -2}}}},          // crosses it at x = -2, and touches it at x = 1
      {.label = "wall", .polylines = {{{0.5, -9}, {0.5, 9}}}},
  };
  const Arrangement arrangement(map);
  const auto locator = make_locator(arrangement, "ric");
  std::cout << arrangement.num_vertices() << " vertices, " << arrangement.num_edges() << " edges, "
            << arrangement.num_faces() << " faces\n";
  bool right = check_subdivision(arrangement).ok() && arrangement.num_vertices() == 16 && arrangement.num_faces() == 6;

  const auto expect = [&](const Point2D& point, CellKind kind, const std::vector<Index>& features) {
    const Cell cell = locator->query(point);
    std::cout << '(' << point.approximate().x << ", " << point.approximate().y << "): " << to_string(cell) << '\n';
    right = right && cell.kind() == kind && arrangement.features(cell) == features &&
            check_answer(arrangement, point, cell).ok();
  };
  expect(DoublePoint2D(-1, 1.5), CellKind::face, {});
  expect(DoublePoint2D(-1, 2), CellKind::edge, {0});
  expect(DoublePoint2D(1, -2), CellKind::vertex, {0, 2});
  expect(ExactPoint2D(real_roots({-1, -3, 0, 1}).back(), 1), CellKind::vertex, {0, 1});
  return right ? 0 : 1;
}
