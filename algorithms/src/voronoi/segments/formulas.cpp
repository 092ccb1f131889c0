#include "voronoi/segments/formulas.hpp"

#include <algorithm>

#include "geomlib/geometric/detail/filter.hpp"

namespace geomlib::detail::segments {
namespace {

// A quadratic's root has two forms, (-b + s) / 2a and 2c / (-b - s), and one of them loses its digits by cancellation.
// These choose between two forms of one root. Either form is right unless it divides by zero, so a guess will do.
bool seems_negative(const Interval& value) { return value.lo + value.hi < 0; }
bool seems_negative(const Ball& value) { return value.head < 0; }
bool seems_negative(const Real& value) { return sign(value) == Sign::negative; }

template <class Number>
Number doubled(const Number& value) {
  return value + value;
}

/// Stores a circle so that `value ± error * scale()` holds each number even when rounded: the added 2^-51 covers that
/// rounding and the one of the middle, and the float covers the rest. A scale near underflow gives no bound.
void store_circle(const Circle<Interval>& circle, VoronoiNode& node) {
  const auto& [x, y] = circle.centre;
  const Interval& r = circle.radius;
  node.rough = {{x.middle(), y.middle()}, std::fabs(r.middle())};
  const double error = ((x.hi - x.lo) + (y.hi - y.lo) + (r.hi - r.lo)) / node.scale() + 0x1p-51;
  node.error = node.scale() > 0x1p-900 ? error_as_float(error) : std::numeric_limits<float>::infinity();
}

/// The circle through three doubles, which is the commonest, at a fraction of the cost of intervals. False if they are
/// too close to a line, or their distances too extreme, for this bound.
bool store_plain_circle(XY a, XY b, XY c, VoronoiNode& node) {
  const double ux = b.x - a.x, uy = b.y - a.y, vx = c.x - a.x, vy = c.y - a.y;
  const double u2 = ux * ux + uy * uy, v2 = vx * vx + vy * vy, size = u2 + v2, divisor = 2 * (ux * vy - uy * vx);
  if (!(size > 0x1p-400 && size < 0x1p400 && std::fabs(divisor) > size * 0x1p-16)) return false;
  const double inverse = 1 / divisor, x = (vy * u2 - uy * v2) * inverse, y = (ux * v2 - vx * u2) * inverse;
  node.rough = {{a.x + x, a.y + y}, std::sqrt(x * x + y * y)};
  // Let e = 2^-53, k = size / |divisor| >= 1 and r be the radius, so that sqrt(size) <= 2.9 r. The divisor's terms sum
  // to at most `size` and take 4 roundings, so it is off by 4.1 e k of itself. A numerator's terms sum to at most
  // size^1.5 and take 7, which moves x or y by 7.1 e k sqrt(size) <= 21 e k r. With the last two roundings each is off
  // by under 28 e k r, and the radius by under 43 e k r, which 64 covers. Underflow is far below that. The sum with a,
  // and `value ± error * scale()` itself, are each rounded by e times the scale.
  const double error = size * std::fabs(inverse) * 0x1p-47 * (node.rough.radius / node.scale()) + 0x1p-51;
  node.error = error_as_float(error);
  return true;
}

[[gnu::noinline]] void store_tight_circle(const SiteTable& sites, VoronoiNode& node) {
  const Circle<Ball> near = Formulas<Ball>(sites).solve(node);
  store_circle({{enclose(near.centre.x), enclose(near.centre.y)}, enclose(near.radius)}, node);
}

}  // namespace

template <class Number>
Vec<Number> Formulas<Number>::inexact_point(const Position& position) const {
  if (position.fractions == nullptr) return crossing(position.crossing[0], position.crossing[1]);
  if constexpr (std::is_same_v<Number, Real>) {
    return {position.fractions->exact.x, position.fractions->exact.y};
  } else if constexpr (std::is_same_v<Number, Ball>) {
    return position.fractions->near;
  } else {
    return {position.box.x, position.box.y};
  }
}

template <class Number>
Vec<Number> Formulas<Number>::crossing(Index first, Index second) const {
  const Point start = anchor(first), u = span(first), v = span(second);
  const Number reach = cross(anchor(second) - start, v), whole = cross(u, v);
  return start + Point{u.x * reach / whole, u.y * reach / whole};  // dividing last keeps small integers exact
}

template <class Number>
auto Formulas<Number>::line(const VoronoiNode& node, int place) const -> Line {
  const Index support = sites_.support_of(node.sites[place]);
  return {anchor(support), normal(support, node.sides[place])};
}

template <class Number>
Circle<Number> Formulas<Number>::solve(const VoronoiNode& node) const {
  const auto& s = node.sites;
  const auto is_segment = [&](int place) { return node.sides[place] != Sign::zero; };
  const int count = is_segment(0) + is_segment(1) + is_segment(2);
  if (count == 0) return through(point(s[0]), point(s[1]), point(s[2]));
  if (count == 3) return through(line(node, 0), line(node, 1), line(node, 2));

  // Site i is the only one of its kind.
  const int i = is_segment(0) == is_segment(1) ? 2 : is_segment(0) == is_segment(2) ? 1 : 0;
  const int j = next_place(i), k = next_place(j);
  for (const int other : {j, k}) {
    const int end = count == 1 ? other : i, segment = count == 1 ? i : other;
    if (sites_[s[segment]].piece.ends_at(s[end])) return at_end(node, end, segment);
  }
  if (count == 1) return through(point(s[j]), point(s[k]), line(node, i));
  return through(point(s[i]), line(node, j), line(node, k));
}

/// The circle that touches a segment at its end p has the centre p + r n, which is linear in r.
template <class Number>
Circle<Number> Formulas<Number>::at_end(const VoronoiNode& node, int end, int segment) const {
  const int third = 3 - end - segment;
  const Point p = point(node.sites[end]);
  if (sites_[node.sites[third]].ends_at(node.sites[end])) return {p, Number()};
  const Point n = normal(sites_.support_of(node.sites[segment]), node.sides[segment]);
  Number radius;
  if (node.sides[third] == Sign::zero) {
    const Point q = point(node.sites[third]) - p;
    radius = squared(q) / doubled(dot(n, q));
  } else {
    const Line other = line(node, third);
    radius = doubled(other.height(p)) / squared(other.normal - n);  // |m - n|^2 = 2 (1 - m n), without cancellation
  }
  return {p + n * radius, radius};
}

template <class Number>
Circle<Number> Formulas<Number>::through(const Point& a, const Point& b, const Point& c) {
  const Point u = b - a, v = c - a;
  const Point scaled = turned_left(v * squared(u) - u * squared(v));
  const Number divisor = doubled(cross(v, u));
  const Point offset{scaled.x / divisor, scaled.y / divisor};
  return {a + offset, sqrt(squared(offset))};
}

/// The circle through a point at this height over a line that touches the line at this offset from the point's foot.
template <class Number>
Circle<Number> Formulas<Number>::over(const Point& a, const Line& line, const Number& height, const Number& offset) {
  const Number radius = (offset * offset + height * height) / doubled(height);
  return {a + line.along() * offset + line.normal * (radius - height), radius};
}

/// With a = (0, h) and b = (w, h + d) over the line, the offset t of the touching point solves
/// d t^2 + 2 h w t - h (w^2 + (h + d) d) = 0. It is left of the line from a to b for the root with -sqrt.
template <class Number>
Circle<Number> Formulas<Number>::through(const Point& a, const Point& b, const Line& line) {
  const Point u = b - a;
  const Number h = line.height(a), hb = line.height(b), w = dot(line.along(), u), d = dot(line.normal, u);
  const Number root = sqrt(h * hb * squared(u));
  return over(a, line, h, seems_negative(w) ? h * (w * w + hb * d) / (h * w - root) : -(h * w + root) / d);
}

/// With a = (0, h) over the first line, and at the height g over the second, whose normal is (m, 1 - k), the offset t
/// solves k t^2 - 2 h m t + h (h (2 - k) - 2 g) = 0. The order is counterclockwise for the root with +sqrt.
template <class Number>
Circle<Number> Formulas<Number>::through(const Point& a, const Line& first, const Line& second) {
  const Number h = first.height(a), g = second.height(a), m = dot(first.along(), second.normal);
  const Number twice_k = squared(first.normal - second.normal), k = twice_k * Number(0.5);
  const Number root = sqrt(twice_k * h * g);
  return over(a, first, h,
              seems_negative(m) ? h * (h * (Number(2.0) - k) - doubled(g)) / (h * m - root) : (h * m + root) / k);
}

/// Equal heights over three lines are two linear equations. The normals differ, so their tips are not collinear.
template <class Number>
Circle<Number> Formulas<Number>::through(const Line& first, const Line& second, const Line& third) {
  const Point u = second.normal - first.normal, v = third.normal - first.normal;
  const Point scaled = turned_left(v * second.height(first.anchor) - u * third.height(first.anchor));
  const Number divisor = cross(u, v);
  const Point offset{scaled.x / divisor, scaled.y / divisor};
  return {first.anchor + offset, dot(first.normal, offset)};
}

template <class Number>
Vec<Number> Formulas<Number>::spoke(const VoronoiNode& node, int place) const {
  const int next = next_place(place), previous = previous_place(place);
  const Index p = node.sites[place], a = node.sites[next], b = node.sites[previous];
  const auto outwards = [&](Index segment) {
    return span(sites_.support_of(segment)) * (sites_[segment].piece.ends[0] == p ? Sign::positive : Sign::negative);
  };
  const bool on_a = sites_[a].ends_at(p), on_b = sites_[b].ends_at(p);
  if (on_a && on_b) return outwards(a) + outwards(b);
  if (on_a || on_b) return turned_left(span(sites_.support_of(on_a ? a : b))) * node.sides[on_a ? next : previous];
  if (b == infinite_site) return turned_left(point(a) - point(p));
  if (a == infinite_site) return turned_left(point(p) - point(b));
  return circle(node).centre - point(p);
}

template class Formulas<Interval>;
template class Formulas<Ball>;
template class Formulas<Real>;

[[gnu::flatten]] void record_circle(const SiteTable& sites, VoronoiNode& node) {
  if (node.is_infinite()) return;
  const Site &a = sites[node.sites[0]], &b = sites[node.sites[1]], &c = sites[node.sites[2]];
  const bool are_doubles = node.has_only_points() && a.slack + b.slack + c.slack == 0;
  if (are_doubles && store_plain_circle(a.a, b.a, c.a, node)) return;
  store_circle(Formulas<Interval>(sites).solve(node), node);
  // A loose record would send most tests of this node to the next stage, so go there once instead.
  if (node.error < 0x1p-30F) return;
  store_tight_circle(sites, node);
}

}  // namespace geomlib::detail::segments
