#include "geomlib/algorithms/voronoi/half_integer_tester.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib {
namespace {

/// Up to here, every half-integer is a double.
constexpr double half_integer_limit = 0x1p52;

/// A coordinate if it is an integer, and otherwise the half-integer between the same two integers.
double half_integer_of(const Point2D& point, Interval Box::* range, Real ExactXY::* coordinate) {
  const Interval rough = point.box().*range;
  double low = std::clamp(std::ceil(rough.lo), -half_integer_limit, half_integer_limit);
  double high = std::clamp(std::floor(rough.hi), -half_integer_limit, half_integer_limit);
  if (low <= high) {
    // A binary search among the integers in the range, of which there is seldom more than one.
    const Real exact = point.exact().*coordinate;
    while (low <= high) {
      const double middle = low + std::floor((high - low) / 2);
      const Sign side = compare(exact, middle);
      if (side == Sign::zero) return middle;
      if (side == Sign::positive) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
  }
  return std::clamp(high + 0.5, -half_integer_limit, half_integer_limit);
}

bool is_integer_point(const Point2D& point) {
  const Box box = point.box();
  const auto is_integer = [](double value) {
    return std::fabs(value) < half_integer_limit && value == std::floor(value);
  };
  return point.degree() == 1 && box.is_exact() && is_integer(box.x.lo) && is_integer(box.y.lo);
}

}  // namespace

// A diagram lends its points and curves, so a test knows them by their addresses.
struct HalfIntegerTester2D::Tables {
  struct Bisector {
    Face above, below;
    bool falls;  // so the site above is the right one
  };
  std::unordered_map<const Point2D*, DoublePoint2D> vertices;
  std::unordered_map<const MonotoneCurve2D*, Bisector> edges;

  /// What may stand for a point when its coordinates are compared with those of another.
  AnyPoint stand_in(const Point2D& point, const Point2D& other) const {
    if (point.degree() == 1 || !is_integer_point(other)) return AnyPoint::borrow(point);
    const auto found = vertices.find(&point);
    return AnyPoint::borrow(found != vertices.end() ? found->second : point);
  }
  /// Null unless the curve is an edge's and the point is one of the input.
  const Bisector* bisector(const MonotoneCurve2D& curve, const Point2D& point) const {
    const auto found = point.degree() == 1 ? edges.find(&curve) : edges.end();
    return found != edges.end() ? &found->second : nullptr;
  }
};

HalfIntegerTester2D::HalfIntegerTester2D(const VoronoiDiagram& diagram, const GeomTester2D& tester)
    : diagram_(&diagram), tester_(&tester), tables_(std::make_unique<Tables>()) {
  tables_->vertices.reserve(diagram.num_vertices());
  for (const Vertex v : diagram.vertices()) {
    const AnyPoint point = diagram.point(v);
    if (!point) continue;
    tables_->vertices.try_emplace(&*point, half_integer_of(point, &Box::x, &ExactXY::x),
                                  half_integer_of(point, &Box::y, &ExactXY::y));
  }
  tables_->edges.reserve(diagram.num_edges());
  for (const Edge e : diagram.edges()) {
    const AnyMonotoneCurve curve = diagram.curve(e);
    tables_->edges[&*curve] = {diagram.face_above(e), diagram.face_below(e),
                               curve->as_linear()->slope_sign() == Sign::negative};
  }
}

HalfIntegerTester2D::~HalfIntegerTester2D() = default;

XY HalfIntegerTester2D::rounded(Vertex v) const {
  const AnyPoint point = diagram_->point(v);
  if (!point) throw InvalidArgument("the infinite vertex has no coordinates");
  return tables_->vertices.at(&*point).xy();
}

Sign HalfIntegerTester2D::compare_x(const Point2D& p, const Point2D& q) const {
  return tester_->compare_x(tables_->stand_in(p, q), tables_->stand_in(q, p));
}

Sign HalfIntegerTester2D::compare_y(const Point2D& p, const Point2D& q) const {
  return tester_->compare_y(tables_->stand_in(p, q), tables_->stand_in(q, p));
}

Sign HalfIntegerTester2D::compare_xy(const Point2D& p, const Point2D& q) const {
  return tester_->compare_xy(tables_->stand_in(p, q), tables_->stand_in(q, p));
}

Sign HalfIntegerTester2D::above_below(const Point2D& p, const MonotoneCurve2D& curve) const {
  const Tables::Bisector* edge = tables_->bisector(curve, p);
  if (edge == nullptr) return tester_->above_below(p, curve);
  return tester_->compare_distances(p, diagram_->site(edge->below), diagram_->site(edge->above));
}

Sign HalfIntegerTester2D::left_right(const Point2D& p, const LinearCurve2D& line) const {
  const Tables::Bisector* edge = tables_->bisector(line, p);
  if (edge == nullptr) return tester_->left_right(p, line);
  const Sign above = above_below(p, line);
  return edge->falls ? above : -above;
}

}  // namespace geomlib
