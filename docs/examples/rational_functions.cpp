// A family of curves without ends: the graphs of rational functions, poles included. A graph is a Curve2D whose pieces
// lie between its poles. Beyond what a bounded family has, a piece overrides `asymptote` and `compare_at_infinity`.

#include <cmath>
#include <iostream>
#include <optional>
#include <utility>
#include <vector>

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/algorithms/checking/geometry_kits.hpp"
#include "geomlib/algorithms/checking/locator_kit.hpp"
#include "geomlib/arithmetic/algebraic.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"

using namespace geomlib;

namespace {

/// The coefficients, the constant one first. The last is not zero.
using Polynomial = std::vector<Rational>;

/// a b - c d.
Polynomial determinant(const Polynomial& a, const Polynomial& b, const Polynomial& c = {}, const Polynomial& d = {}) {
  Polynomial result(a.size() + b.size() + c.size() + d.size());
  for (std::size_t i = 0; i < result.size(); ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      if (j < a.size() && i - j < b.size()) result[i] += a[j] * b[i - j];
      if (j < c.size() && i - j < d.size()) result[i] -= c[j] * d[i - j];
    }
  }
  while (!result.empty() && result.back() == 0) result.pop_back();
  return result;
}

Real value(const Polynomial& p, const Real& x) {
  Real sum;
  for (std::size_t i = p.size(); i-- > 0;) sum = sum * x + p[i];
  return sum;
}

Interval value(const Polynomial& p, Interval x) {
  Interval sum;
  for (std::size_t i = p.size(); i-- > 0;) sum = sum * x + enclose(p[i]);
  return sum;
}

Sign sign_of(Direction side) { return side == Direction::right ? Sign::positive : Sign::negative; }

/// The sign just to one side of x. The first derivative that is not zero decides.
Sign sign_beside(Polynomial p, const Real& x, Sign side) {
  for (Sign factor = Sign::positive; !p.empty(); factor = factor * side) {
    if (const Sign found = sign(value(p, x)); found != Sign::zero) return found * factor;
    p.erase(p.begin());
    for (std::size_t i = 0; i < p.size(); ++i) p[i] *= static_cast<int>(i + 1);
  }
  return Sign::zero;
}

/// y = top(x) / bottom(x). The two have no common root.
struct Quotient {
  Polynomial top, bottom;

  auto operator()(const auto& x) const { return value(top, x) / value(bottom, x); }
  /// A polynomial with the sign of this quotient minus the other, and with their poles as further roots.
  Polynomial gap_to(const Quotient& other) const {
    return determinant(determinant(top, other.bottom, other.top, bottom), determinant(bottom, other.bottom));
  }
};

/// The graph between two successive poles. A missing pole is infinitely far.
class Branch final : public MonotoneCurve2D {
 public:
  Branch(Quotient f, std::optional<Real> left, std::optional<Real> right)
      : f_(std::move(f)), left_(std::move(left)), right_(std::move(right)) {}

  AnyPoint end(Direction /*which*/) const override { return {}; }
  Box box() const override {
    return {{left_ ? enclose(*left_).lo : -HUGE_VAL, right_ ? enclose(*right_).hi : HUGE_VAL}, Interval::whole()};
  }
  Interval y_range(Interval x) const override { return f_(x); }

  VerticalAsymptote asymptote(Direction which) const override {
    const std::optional<Real>& pole = which == Direction::left ? left_ : right_;
    if (!pole) return {};
    return {ExactPoint2D(*pole, 0), sign_beside(determinant(f_.top, f_.bottom), *pole, -sign_of(which))};
  }

  Sign compare_at_infinity(const MonotoneCurve2D& other, Direction side) const override {
    const Polynomial gap = f_.gap_to(quotient_of(other));
    const std::optional<Real>& pole = side == Direction::left ? left_ : right_;
    if (pole) return sign_beside(gap, *pole, -sign_of(side));
    return gap.empty() ? Sign::zero : sign(gap.back()) * (gap.size() % 2 == 0 ? sign_of(side) : Sign::positive);
  }

  Sign side_of(const Point2D& p) const override {
    const auto [x, y] = p.exact();
    if (left_ && x <= *left_) return -asymptote(Direction::left).way;
    if (right_ && x >= *right_) return -asymptote(Direction::right).way;
    return compare(y, f_(x));
  }

  Sign compare_near(const MonotoneCurve2D& other, const Point2D& p, Direction side) const override {
    if (is_vertical(other)) return -sign_of(side);
    return sign_beside(f_.gap_to(quotient_of(other)), p.exact().x, sign_of(side));
  }

  void crossings(const MonotoneCurve2D& other, std::vector<AnyPoint>& points) const override {
    std::vector<Real> xs;
    if (is_vertical(other)) {
      xs = {other.as_linear()->defining_point(Direction::left)->exact().x};
    } else {
      const Quotient g = quotient_of(other);
      if (const Polynomial gap = determinant(f_.top, g.bottom, g.top, f_.bottom); !gap.empty()) xs = real_roots(gap);
    }
    const auto* branch = dynamic_cast<const Branch*>(&other);
    const AnyPoint left = other.end(Direction::left), right = other.end(Direction::right);
    for (const Real& x : xs) {
      if (!spans(x) || (branch != nullptr && !branch->spans(x))) continue;
      const ExactPoint2D point(x, f_(x));
      if (left && exact_tester().compare_xy(left, point) != Sign::negative) continue;
      if (!right || exact_tester().compare_xy(point, right) == Sign::negative) points.emplace_back(point);
    }
  }

 private:
  bool spans(const Real& x) const { return (!left_ || *left_ < x) && (!right_ || x < *right_); }

  static bool is_vertical(const MonotoneCurve2D& curve) {
    return curve.as_linear() != nullptr && curve.as_linear()->is_vertical();
  }

  static Quotient quotient_of(const MonotoneCurve2D& curve) {
    if (const auto* branch = dynamic_cast<const Branch*>(&curve)) return branch->f_;
    if (const LinearCurve2D* line = curve.as_linear()) {
      const ExactXY p = line->defining_point(Direction::left)->exact();
      const ExactXY q = line->defining_point(Direction::right)->exact();
      const Real slope = (q.y - p.y) / (q.x - p.x), offset = p.y - slope * p.x;
      if (slope.is_rational() && offset.is_rational()) return {{offset.rational(), slope.rational()}, {1}};
    }
    throw Unsupported("rational functions mix only with each other and with rational lines");
  }

  Quotient f_;
  std::optional<Real> left_, right_;
};

/// The whole graph of a rational function.
class RationalGraph final : public Curve2D {
 public:
  RationalGraph(Polynomial top, Polynomial bottom) : f_{std::move(top), std::move(bottom)} {}

  Box box() const override { return {Interval::whole(), Interval::whole()}; }
  void monotone_pieces(std::vector<AnyMonotoneCurve>& pieces) const override {
    std::optional<Real> left;
    for (const Real& pole : real_roots(f_.bottom)) pieces.emplace_back(Branch(f_, std::exchange(left, pole), pole));
    pieces.emplace_back(Branch(f_, left, {}));
  }

 private:
  Quotient f_;
};

}  // namespace

int main() {
  const Map map{
      {.label = "1 / (x^2 - 2)", .curves = {RationalGraph({1}, {-2, 0, 1})}},  // poles at irrational x
      {.label = "1 / x^2", .curves = {RationalGraph({1}, {0, 0, 1})}},         // runs up on both sides of 0
      {.label = "1 / x", .curves = {RationalGraph({1}, {0, 1})}},              // shares that asymptote
      {.label = "x = 0", .curves = {Line2D({0, 0}, {0, 1})}},
  };
  const Arrangement swept(map);
  std::cout << swept.num_edges() << " edges, " << swept.num_faces() << " faces\n";
  // The last two graphs cross at x = 1, and the first crosses 1 / x at x = -1 and 2, and the line at y = -1/2.
  bool right = check_subdivision(swept).ok() && swept.num_edges() == 16 && swept.num_faces() == 13;

  std::vector<AnyCurve> curves;
  for (const Feature& feature : map) curves.push_back(feature.curves.front());
  const Verdict family = certify_curve(curves, {.rounds = 4});
  std::cout << "the family: " << family << '\n';
  right = right && family.ok();

  Arrangement grown;
  for (const Feature& feature : map) grown.insert_feature(feature);
  right = right && check_subdivision(grown).ok() && grown.num_faces() == swept.num_faces();

  for (const LocatorEntry& entry : locators()) {
    if (!entry.supports(swept)) continue;
    const auto locator = make_locator(swept, entry.name);
    const Verdict verdict = certify_locator(*locator, {.rounds = 4});
    std::cout << entry.name << ": " << verdict << '\n';
    right = right && verdict.ok() && swept.features(locator->query(DoublePoint2D(2, 0.5))) == std::vector<Index>{0, 2};
  }
  return right ? 0 : 1;
}
