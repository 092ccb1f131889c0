// The circular arcs of SQL/MM, which databases and cadastres use.
#include <cmath>

#include "geomlib/arithmetic/detail/elementary.hpp"
#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/conic_arc.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "layer.hpp"
#include "text/number.hpp"
#include "well_known.hpp"

namespace geomlib::io {
namespace {

struct ArcCircle {
  Rational x, y, squared_radius;
  bool whole, counterclockwise;
};

/// The circle of the arc through points i to i + 2; none if they are in line. If the ends are equal, the point between
/// them is opposite, and the arc is the whole circle.
std::optional<ArcCircle> circle_of_arc(const PointList& points, std::size_t i) {
  const ExactXY a = points[i]->exact(), b = points[i + 1]->exact(), c = points[i + 2]->exact();
  const Rational bx = (b.x - a.x).rational(), by = (b.y - a.y).rational();
  const Rational cx = (c.x - a.x).rational(), cy = (c.y - a.y).rational();
  const Rational turn = 2 * (bx * cy - by * cx), b2 = bx * bx + by * by, c2 = cx * cx + cy * cy;
  if (b2 == 0 || (turn == 0 && c2 != 0)) return std::nullopt;
  const Rational x = c2 == 0 ? Rational(bx / 2) : Rational((cy * b2 - by * c2) / turn);
  const Rational y = c2 == 0 ? Rational(by / 2) : Rational((bx * c2 - cx * b2) / turn);
  return ArcCircle{a.x.rational() + x, a.y.rational() + y, x * x + y * y, c2 == 0, turn >= 0};
}

void check_arc_count(const PointList& points) {
  if (points.empty() || (points.size() >= 3 && points.size() % 2 == 1)) return;
  throw InvalidArgument("circular arcs need 3, 5, 7 or more points, not " + std::to_string(points.size()));
}

/// Appends points of the circle strictly between two of its points, at most a degree apart. They are computed
/// counterclockwise whichever way the arc runs, so two polygons that share an arc get the same chords.
void append_chords(const ArcCircle& circle, XY from, XY to, PointList& ring) {
  if (!circle.counterclockwise) std::swap(from, to);
  const double x = Rational(Rational(from.x) - circle.x).get_d(), y = Rational(Rational(from.y) - circle.y).get_d();
  const double dx = to.x - from.x, dy = to.y - from.y;
  double sweep = detail::atan2(x * dy - y * dx, x * (x + dx) + y * (y + dy)) / detail::radians_per_degree;
  if (!std::isfinite(sweep)) throw InvalidArgument("an arc's circle is too large");
  if (sweep < 0) sweep += 360;
  const int steps = static_cast<int>(std::ceil(sweep));
  for (int i = 1; i < steps; ++i) {
    const double angle = sweep * (circle.counterclockwise ? i : steps - i) / steps;
    const auto [along, cosine] = detail::sine_cosine(angle > 180 ? angle - 360 : angle);
    const double inwards = 1 - cosine;
    ring.push_back(XY{from.x - x * inwards - y * along, from.y - y * inwards + x * along});
  }
}

}  // namespace

void add_stretches(std::vector<Stretch> curve, Feature& feature) {
  for (auto& [points, circular] : curve) {
    if (!circular) {
      add_polyline(feature, std::move(points));
      continue;
    }
    check_arc_count(points);
    for (std::size_t i = 0; i + 2 < points.size(); i += 2) {
      const std::optional<ArcCircle> circle = circle_of_arc(points, i);
      if (!circle) {
        PointList& straight = feature.polylines.emplace_back();
        for (std::size_t k = i; k <= i + 2; ++k) append_point(straight, points, k);
      } else if (circle->whole) {
        feature.curves.emplace_back(Circle2D(ExactPoint2D(circle->x, circle->y), circle->squared_radius));
      } else {
        feature.curves.emplace_back(ConicArc2D::circular(points[i], points[i + 1], points[i + 2]));
      }
    }
  }
}

PointList ring_of_stretches(std::vector<Stretch> curve, ParsedGeometry& geometry) {
  if (curve.size() == 1 && !curve[0].circular) return std::move(curve[0].points);
  PointList ring;
  for (const auto& [points, circular] : curve) {
    if (circular) check_arc_count(points);
    std::optional<ArcCircle> circle;
    for (std::size_t i = 0; i < points.size(); ++i) {
      const bool repeats = i == 0 && !ring.empty() && ring.all_doubles() && points.all_doubles() &&
                           ring.coordinates().back() == points.coordinates()[0];
      if (!repeats) append_point(ring, points, i);
      if (!circular || i + 1 == points.size()) continue;
      if (i % 2 == 0) circle = circle_of_arc(points, i);
      if (!circle) continue;
      append_chords(*circle, points.coordinates()[i], points.coordinates()[i + 1], ring);
      geometry.approximated = true;
    }
  }
  return ring;
}

}  // namespace geomlib::io
