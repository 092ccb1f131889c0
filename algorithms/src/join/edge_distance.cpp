#include "join/edge_distance.hpp"

#include "geomlib/arithmetic/algebraic.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib::detail::join {
namespace {

/// Two points of a cell's line, as boxes or exactly, and whether the cell ends at each. For a vertex they are equal.
template <class Point>
struct Carrier {
  Point a, b;
  bool ends_at_a = true, ends_at_b = true;
};

template <class Read>
auto carrier_of(const ShapeTable& shapes, Cell cell, Read read) {
  using Point = decltype(read(shapes.point(0)));
  if (!shapes.is_piece(cell)) {
    return Carrier<Point>{read(shapes.point(cell.index())), read(shapes.point(cell.index() + (cell.edge() ? 1 : 0)))};
  }
  const AnyMonotoneCurve piece = shapes.curve(cell.edge());
  const AnyPoint left = piece->end(Direction::left), right = piece->end(Direction::right);
  Carrier<Point> carrier{read(piece->as_linear()->defining_point(Direction::left)),
                         read(piece->as_linear()->defining_point(Direction::right)), bool(left), bool(right)};
  // A user's ray need not end at a defining point, so the pair is moved along the line to where it does.
  const Point step{carrier.b.x - carrier.a.x, carrier.b.y - carrier.a.y};
  if (left) carrier.a = read(left);
  if (right) carrier.b = read(right);
  if (left && !right) carrier.b = {carrier.a.x + step.x, carrier.a.y + step.y};
  if (right && !left) carrier.a = {carrier.b.x - step.x, carrier.b.y - step.y};
  return carrier;
}

Carrier<Box> boxes_of(const ShapeTable& shapes, Cell cell) {
  if (shapes.is_piece(cell)) return carrier_of(shapes, cell, [](const Point2D& p) { return p.box(); });
  return {shapes.box_of(cell.index()), shapes.box_of(cell.index() + (cell.edge() ? 1 : 0))};
}

/// (p - from) · (to - from): not positive where `from` is the nearest point of the segment.
template <class Point>
auto progress(const Point& from, const Point& to, const Point& p) {
  return decltype(p.x)((p.x - from.x) * (to.x - from.x) + (p.y - from.y) * (to.y - from.y));
}

template <class Point>
auto squared_to_line(const Point& a, const Point& b, const Point& p) {
  const auto cross = (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
  return cross * cross / progress(a, b, b);
}

/// The root of a fraction of any size.
double rounded_root(const Real& square) {
  if (!square.is_rational()) return approximate(sqrt(square));
  mpf_class root(square.rational(), 128);
  root = sqrt(root);
  const Rational value(root);
  const Interval range = enclose(value);
  if (!range.is_bounded()) return range.hi;
  return value - Rational(range.lo) <= Rational(range.hi) - value ? range.lo : range.hi;
}

}  // namespace

Interval distance_range(const ShapeTable& shapes, Cell cell, const Box& point) {
  const auto [a, b, ends_at_a, ends_at_b] = boxes_of(shapes, cell);
  const Interval from_a = progress(a, b, point), from_b = progress(b, a, point);
  if (ends_at_a && (cell.vertex() || from_a.hi <= 0)) return sqrt(progress(a, point, point));
  if (ends_at_b && from_b.hi <= 0) return sqrt(progress(b, point, point));
  Interval square = squared_to_line(a, b, point);
  if (ends_at_a && from_a.lo <= 0) square = hull(square, progress(a, point, point));
  if (ends_at_b && from_b.lo <= 0) square = hull(square, progress(b, point, point));
  return sqrt(square);
}

Real squared_distance(const ShapeTable& shapes, Cell cell, const Point2D& point) {
  const auto [a, b, ends_at_a, ends_at_b] = carrier_of(shapes, cell, [](const Point2D& p) { return p.exact(); });
  const ExactXY p = point.exact();
  if (ends_at_a && sign(progress(a, b, p)) != Sign::positive) return progress(a, p, p);
  if (ends_at_b && sign(progress(b, a, p)) != Sign::positive) return progress(b, p, p);
  return squared_to_line(a, b, p);
}

double rounded_distance(const ShapeTable& shapes, Cell cell, const Point2D& point) {
  const auto [a, b, ends_at_a, ends_at_b] = boxes_of(shapes, cell);
  const Box p = point.box();
  const bool is_a = ends_at_a && (cell.vertex() || progress(a, b, p).hi <= 0);
  const Box& end = is_a ? a : b;
  if ((is_a || (ends_at_b && progress(b, a, p).hi <= 0)) && p.is_exact() && end.is_exact()) {
    const double x = p.x.lo - end.x.lo, y = p.y.lo - end.y.lo, square = x * x + y * y;
    if (square > 0x1p-900 && square < 0x1p900) return std::sqrt(square);
  }
  // The height over a line is a difference of products, which may cancel.
  return rounded_root(squared_distance(shapes, cell, point));
}

}  // namespace geomlib::detail::join
