#include "surface/periodic.hpp"

#include <algorithm>

#include "geomlib/algorithms/surface/surfaces.hpp"
#include "surface/batch_images.hpp"
#include "surface/wording.hpp"

namespace geomlib {
namespace {

double checked_period(double period) {
  if (period >= 1e-300 && period <= 1e300) return period;
  throw InvalidArgument("a period must be between 1e-300 and 1e300, and " + detail::shortest_text(period) + " is not");
}

/// One coordinate along an edge, as the parameter goes from 0 to 1.
struct LinearCoordinate {
  Real start, run;
  int turn = 0;  ///< 1 or -1 if it passes the seam, upwards or downwards.
  Real when{};   ///< The parameter there.

  Real at(const Real& parameter) const { return start + parameter * run; }
};

/// How often a path passes the seam of x rightwards and that of y upwards, less the other way.
struct Winding {
  long x = 0, y = 0;
  long rows = 0;  ///< The sum of y over all passages of the seam of x.
};

Winding winding_of(const SurfacePath& path, XY period) {
  Winding winding;
  const std::vector<PointList>& pieces = path.pieces();
  for (std::size_t i = 1; i < pieces.size(); ++i) {
    const XY from = pieces[i - 1].coordinates().back(), to = pieces[i].coordinates().front();
    if (std::fabs(from.x - to.x) > period.x / 2) {
      winding.x += from.x > to.x ? 1 : -1;
      winding.rows += winding.y;
    } else {
      winding.y += from.y > to.y ? 1 : -1;
    }
  }
  return winding;
}

/// The sign of the integral of y dx along a path.
Sign sign_of_area_below(const SurfacePath& path) {
  Real sum;
  for (const PointList& piece : path.pieces()) {
    for (std::size_t i = 1; i < piece.size(); ++i) {
      const ExactXY p = piece[i - 1]->exact(), q = piece[i]->exact();
      sum = sum + (q.x - p.x) * (p.y + q.y);
    }
  }
  return sign(sum);
}

Interval heights_of(const PointList& list, Interval heights) {
  if (list.all_doubles()) {
    for (const XY xy : list.coordinates()) heights = hull(heights, xy.y);
  } else {
    for (std::size_t i = 0; i < list.size(); ++i) heights = hull(heights, list[i]->box().y);
  }
  return heights;
}

}  // namespace

namespace detail {

Real wrapped(const Real& value, double period) {
  if (std::isinf(period)) return value;
  if (!value.is_rational()) throw InvalidArgument("a coordinate that repeats must be a fraction");
  const Rational length(period), turns = value.rational() / length - Rational(1, 2);
  Integer whole;
  mpz_cdiv_q(whole.get_mpz_t(), turns.get_num_mpz_t(), turns.get_den_mpz_t());
  return Rational(value.rational() - whole * length);
}

SurfaceOutline PeriodicSurface::outline(const Map& /*map*/) const {
  const double x = period_.x / 2, y = period_.y / 2;
  return {.corners = {{-x, -y}, {x, -y}, {x, y}, {-x, y}}, .glued_to = {2, 3, 0, 1}};
}

AnyPoint PeriodicSurface::image(const Point2D& point) const {
  const Box box = point.box();
  if (box.is_exact()) return DoublePoint2D(wrapped(box.x.lo, period_.x), wrapped(box.y.lo, period_.y));
  const ExactXY xy = point.exact();
  return point_at({wrapped(xy.x, period_.x), wrapped(xy.y, period_.y)});
}

void PeriodicSurface::trace(const Point2D& from, const Point2D& to, SurfacePath& path) const {
  const AnyPoint first = image(from), last = image(to);
  const Box a = first->box(), b = last->box();
  const auto is_direct = [](Interval s, Interval t, double period) {
    return std::isinf(period) || std::max(s.hi - t.lo, t.hi - s.lo) < period / 2;  // rounding keeps the order
  };
  if (is_direct(a.x, b.x, period_.x) && is_direct(a.y, b.y, period_.y)) return path.line_to(last);

  const auto course_of = [&](const Real& start, const Real& end, double period) {
    LinearCoordinate coordinate{start, wrapped(end - start, period)};
    if (std::isinf(period)) return coordinate;
    if (compare(coordinate.run, period / 2) == Sign::zero) refuse_edge(from, to, "half a period apart");
    coordinate.turn = static_cast<int>(compare(coordinate.at(1), end));
    if (coordinate.turn != 0) coordinate.when = (Real(coordinate.turn * period / 2) - start) / coordinate.run;
    return coordinate;
  };
  const ExactXY p = first->exact(), q = last->exact();
  LinearCoordinate x = course_of(p.x, q.x, period_.x), y = course_of(p.y, q.y, period_.y);
  const auto pass_seam = [&](LinearCoordinate& coordinate, double period) {
    if (coordinate.turn == 0) return;
    path.line_to(point_at({x.at(coordinate.when), y.at(coordinate.when)}));
    coordinate.start = coordinate.start - coordinate.turn * period;
    path.jump_to(point_at({x.at(coordinate.when), y.at(coordinate.when)}));
  };
  // Through a corner of the outline, this order visits the top right one, which is the image. It also never passes
  // the seam of x at the bottom, which `Torus::encloses_corner` relies on.
  const Sign order = compare(y.when, x.when);
  const bool y_is_first = order == Sign::negative || (order == Sign::zero && y.turn < 0);
  if (y_is_first) pass_seam(y, period_.y);
  pass_seam(x, period_.x);
  if (!y_is_first) pass_seam(y, period_.y);
  path.line_to(last);
}

double PeriodicSurface::rounded_images(Coordinates points, std::span<XY> images) const {
  wrap_all(points, period_, images);
  return 0;
}

}  // namespace detail

Cylinder::Cylinder(double period) : PeriodicSurface({checked_period(period), HUGE_VAL}) {}

SurfaceOutline Cylinder::outline(const Map& map) const {
  Interval heights = Box::empty().y;
  for (const Feature& feature : map) {
    for (const Rings& polygon : feature.polygons) {
      for (const PointList& ring : polygon) heights = heights_of(ring, heights);
    }
    for (const PointList& polyline : feature.polylines) heights = heights_of(polyline, heights);
    heights = heights_of(feature.points, heights);
    for (const AnyCurve& curve : feature.curves) {
      if (curve && curve->box().is_bounded()) heights = hull(heights, curve->box().y);  // others are refused later
    }
  }
  if (heights.lo > heights.hi) heights = 0;
  if (!(heights.magnitude() <= 1e300)) throw InvalidArgument("a map on the cylinder must keep y within 1e300");
  const double x = period().x / 2, size = heights.hi > heights.lo ? heights.hi - heights.lo : x;
  const double margin = std::max({size / 128, heights.magnitude() * 0x1p-40, 1e-305});
  const double bottom = heights.lo - 2 * margin, top = heights.hi + 2 * margin;
  return {.corners = {{-x, bottom}, {x, bottom}, {x, top}, {-x, top}},
          .glued_to = {no_index, 3, no_index, 1},
          .window = {Interval::whole(), {heights.lo - margin, heights.hi + margin}}};
}

// The first corner is at the lower end.
bool Cylinder::encloses_corner(const SurfacePath& ring) const {
  const long turns = winding_of(ring, period()).x;
  if (turns % 2 == 0) return false;  // both ends are on one side
  Interval heights = Box::empty().y;
  for (const PointList& piece : ring.pieces()) heights = heights_of(piece, heights);
  if (!heights.meets(0)) return heights.hi < 0;
  const Sign mean_height = sign_of_area_below(ring) * compare_numbers(turns, 0L);
  return mean_height == Sign::zero ? turns < 0 : mean_height == Sign::negative;
}

Torus::Torus(double x_period, double y_period)
    : PeriodicSurface({checked_period(x_period), checked_period(y_period)}) {}

// Unrolled into the plane, the ring is closed, and the corner has a copy on each copy of the seam of x in each row. A
// passage of that seam in row r toggles the copies below it, which are r and some fixed number; and passages come in
// pairs. So the ring encloses an odd number of copies if the sum of the rows is odd.
bool Torus::encloses_corner(const SurfacePath& ring) const {
  const Winding winding = winding_of(ring, period());
  if (winding.x != 0 || winding.y != 0) {
    throw InvalidArgument("a ring goes round the torus, so it encloses nothing; only a polyline may go round");
  }
  return winding.rows % 2 != 0;
}

}  // namespace geomlib
