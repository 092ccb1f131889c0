#pragma once

/// Polynomials whose signs are geometric tests. Each is written once, for points with members x and y of any number
/// type: intervals, exact numbers, or numbers that keep track of their algebraic degree.
namespace geomlib::detail {

template <class A, class B>
auto squared_distance_between(const A& a, const B& b) {
  const auto dx = a.x - b.x, dy = a.y - b.y;
  return dx * dx + dy * dy;
}

/// Positive if p is farther from a than from b.
template <class Point>
auto distance_difference(const Point& p, const Point& a, const Point& b) {
  return squared_distance_between(p, a) - squared_distance_between(p, b);
}

/// A point or vector (x / w, y / w).
template <class Number>
struct Homogeneous {
  Number x, y, w;
};

/// The centre of the circle through three points, less the first of them.
template <class Point>
auto circumcentre_offset(const Point& o, const Point& a, const Point& b) {
  const auto ax = a.x - o.x, ay = a.y - o.y, bx = b.x - o.x, by = b.y - o.y;
  const auto a2 = ax * ax + ay * ay, b2 = bx * bx + by * by, area = ax * by - ay * bx;
  return Homogeneous<decltype(o.x)>{a2 * by - b2 * ay, b2 * ax - a2 * bx, area + area};
}

}  // namespace geomlib::detail
