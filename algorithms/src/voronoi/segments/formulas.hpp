#pragma once

#include <type_traits>

#include "geomlib/algorithms/voronoi/segment_voronoi.hpp"
#include "geomlib/arithmetic/algebraic.hpp"
#include "voronoi/segments/voronoi_node.hpp"

/// The geometry of sites, written once for any number type, and the stages that a sign goes through.
namespace geomlib::detail::segments {

template <class Number>
Vec<Number> operator+(const Vec<Number>& a, const Vec<Number>& b) {
  return {a.x + b.x, a.y + b.y};
}
template <class Number>
Vec<Number> operator-(const Vec<Number>& a, const Vec<Number>& b) {
  return {a.x - b.x, a.y - b.y};
}
template <class Number>
Vec<Number> operator*(const Vec<Number>& a, const Number& factor) {
  return {a.x * factor, a.y * factor};
}
/// The vector or its opposite.
template <class Number>
Vec<Number> operator*(const Vec<Number>& a, Sign sign) {
  return sign == Sign::negative ? Vec<Number>{-a.x, -a.y} : a;
}
template <class Number>
Number dot(const Vec<Number>& a, const Vec<Number>& b) {
  return a.x * b.x + a.y * b.y;
}
template <class Number>
Number cross(const Vec<Number>& a, const Vec<Number>& b) {
  return a.x * b.y - a.y * b.x;
}
template <class Number>
Number squared(const Vec<Number>& a) {
  return dot(a, a);
}
/// The vector turned by a right angle.
template <class Number>
Vec<Number> turned_left(const Vec<Number>& a) {
  return {-a.y, a.x};
}
template <class Number>
Vec<Number> unit(const Vec<Number>& a) {
  const Number length = sqrt(squared(a));
  return {a.x / length, a.y / length};
}

/// The points, lines and circles of a site table as Interval, Ball or Real.
template <class Number>
class Formulas {
 public:
  using Point = Vec<Number>;

  explicit Formulas(const SiteTable& sites) : sites_(sites) {}

  Point point(const Position& position) const {
    if constexpr (is_interval) {
      return {position.box.x, position.box.y};
    } else {
      return position.box.is_exact() ? Point{position.box.x.lo, position.box.y.lo} : inexact_point(position);
    }
  }
  Point point(Index site) const {
    if constexpr (is_interval) {
      const Box box = sites_[site].box();
      return {box.x, box.y};
    } else {
      return point(sites_.position(site));
    }
  }
  Point crossing(Index first, Index second) const;

  /// The start of a support.
  Point anchor(Index support) const { return point(sites_.support(support).from); }
  /// The vector from the start of a support to its end.
  Point span(Index support) const { return point(sites_.support(support).to) - anchor(support); }
  /// The unit vector from a support's line towards the given side.
  Point normal(Index support, Sign side) const {
    if constexpr (is_interval) {
      return turned_left(sites_.support(support).direction) * side;
    } else {
      return turned_left(unit(span(support))) * side;
    }
  }

  /// The circle of a finite node, from its sites. Finding the circle that touches three points or lines is a case of
  /// the *problem of Apollonius*. The order of the sites, and the sides that are touched, pick one of its solutions.
  Circle<Number> solve(const VoronoiNode& node) const;
  /// The same; intervals take it from the node's record.
  Circle<Number> circle(const VoronoiNode& node) const {
    if constexpr (is_interval) {
      const double error = node.error * node.scale();
      if (!(error < std::numeric_limits<double>::infinity())) {
        return {{Interval::whole(), Interval::whole()}, Interval::whole()};
      }
      const auto around = [error](double value) { return Interval(value - error, value + error); };
      return {{around(node.rough.centre.x), around(node.rough.centre.y)}, around(node.rough.radius)};
    } else {
      return solve(node);
    }
  }

  /// The direction in which a node lies as seen from its point site at this place. For a node at that very
  /// point, a direction between its two segments.
  Point spoke(const VoronoiNode& node, int place) const;

 private:
  static constexpr bool is_interval = std::is_same_v<Number, Interval>;

  /// A side of a segment's line.
  struct Line {
    Point anchor, normal;
    Number height(const Point& p) const { return dot(normal, p - anchor); }
    Point along() const { return {normal.y, -normal.x}; }
  };

  Point inexact_point(const Position& position) const;
  Line line(const VoronoiNode& node, int place) const;
  Circle<Number> at_end(const VoronoiNode& node, int end, int segment) const;
  static Circle<Number> through(const Point& a, const Point& b, const Point& c);
  static Circle<Number> through(const Point& a, const Point& b, const Line& line);
  static Circle<Number> through(const Point& a, const Line& first, const Line& second);
  static Circle<Number> through(const Line& first, const Line& second, const Line& third);
  static Circle<Number> over(const Point& a, const Line& line, const Number& height, const Number& offset);

  const SiteTable& sites_;
};

/// Sets a node's `rough` and `error` from its sites.
void record_circle(const SiteTable& sites, VoronoiNode& node);

/// Gives exact signs, each from the cheapest stage that can, and counts them.
///
/// This is *arithmetic filtering*. A formula is evaluated in intervals of doubles; if their range holds zero, in balls,
/// which are sums of two doubles with a radius; and last in exact algebraic numbers, since circles that touch segments
/// need square roots. Each type carries its own error bound, so no formula needs one derived. The stages are weakest
/// where the true value is zero, which is common, since segments share ends. So the predicates first try what Karavelas
/// calls *geometric filtering*: they deduce the answer from how the sites were made, with no arithmetic.
class FilteredSigns {
 public:
  FilteredSigns(const SiteTable& table, StageCounts& counts) : sites(table), counts_(counts) {}

  /// The sign of `formula(f)`, where f is Formulas of any number type.
  template <class Formula>
  [[gnu::flatten]] Sign sign_of(Formula formula) const {
    if (const auto sign = formula(Formulas<Interval>(sites)).sign()) return by_bounds(*sign);
    return sign_beyond_intervals(formula);
  }

  /// The same, for a formula on which doubles have failed already.
  template <class Formula>
  [[gnu::noinline]] Sign sign_beyond_intervals(Formula formula) const {
    if (const auto sign = formula(Formulas<Ball>(sites)).sign()) {
      ++counts_.extended;
      return *sign;
    }
    ++counts_.exact;
    return sign(formula(Formulas<Real>(sites)));
  }

  /// Passes on an answer that follows from the way the sites were made.
  template <class Answer>
  Answer by_construction(Answer answer) const {
    ++counts_.geometric;
    return answer;
  }
  /// Passes on an answer that doubles with an error bound gave.
  template <class Answer>
  Answer by_bounds(Answer answer, unsigned tests = 1) const {
    counts_.interval += tests;
    return answer;
  }

  const SiteTable& sites;

 private:
  StageCounts& counts_;
};

/// The numbers in the array `formula(f)`, each with an error of at most an ulp of the largest.
template <class Formula>
auto rounded_values(const SiteTable& sites, Formula formula) {
  const auto balls = formula(Formulas<Ball>(sites));
  std::array<double, std::tuple_size_v<decltype(balls)>> values{};
  double size = 0, error = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    values[i] = balls[i].sign() ? balls[i].head + balls[i].tail : 0;
    size = std::max(size, std::fabs(values[i]));
    error += balls[i].radius + (balls[i].tail - balls[i].tail);  // NaN after an overflow
  }
  // Rounding a ball's two doubles to one costs half an ulp, and 2^-56 of a number is less than an eighth of one.
  if (error <= size * 0x1p-56) return values;
  const auto exact = formula(Formulas<Real>(sites));
  for (std::size_t i = 0; i < values.size(); ++i) values[i] = approximate(exact[i]);
  return values;
}

}  // namespace geomlib::detail::segments
