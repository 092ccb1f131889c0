#pragma once

#include <doctest/doctest.h>

#include <map>
#include <set>
#include <vector>

#include "geomlib/arithmetic/rational.hpp"
#include "geomlib/geometric/map.hpp"

/// The validity of polygons, by brute force in fractions.
namespace geomlib::testing {

inline Rational twice_triangle(XY a, XY b, XY c) {
  return (Rational(b.x) - a.x) * (Rational(c.y) - a.y) - (Rational(b.y) - a.y) * (Rational(c.x) - a.x);
}

inline Rational ring_area(std::span<const XY> ring) {
  Rational sum;
  for (std::size_t i = 2; i < ring.size(); ++i) sum += twice_triangle(ring[0], ring[i - 1], ring[i]);
  return sum / 2;
}

/// Whether two segments share anything but ends, without being the same.
inline bool clash(XY a, XY b, XY c, XY d) {
  const auto box = [](XY p, XY q) { return hull(Box{p.x, p.y}, Box{q.x, q.y}); };
  if (!box(a, b).meets(box(c, d))) return false;
  const auto inside = [&](XY p, XY q, XY r) {
    return r != p && r != q && box(p, q).meets({r.x, r.y}) && twice_triangle(p, q, r) == 0;
  };
  const auto straddles = [](XY p, XY q, XY r, XY s) {
    return r != p && r != q && s != p && s != q && sgn(twice_triangle(p, q, r)) * sgn(twice_triangle(p, q, s)) < 0;
  };
  return inside(a, b, c) || inside(a, b, d) || inside(c, d, a) || inside(c, d, b) ||
         (straddles(a, b, c, d) && straddles(c, d, a, b));
}

/// Checks that all rings are simple and wound rightly, that no two edges clash, and that each edge has at most one area
/// on each side, and not the same on both. Returns the total area.
inline Rational check_areas(const std::vector<std::vector<Rings>>& areas) {
  Rational total;
  std::map<std::array<double, 4>, std::size_t> owners;
  int faults = 0;
  for (std::size_t area = 0; area < areas.size(); ++area) {
    for (const Rings& rings : areas[area]) {
      Rational own;
      for (const PointList& ring : rings) {
        const std::span<const XY> p = ring.coordinates();
        std::set<std::pair<double, double>> corners;
        for (std::size_t i = 0; i < p.size(); ++i) {
          const XY a = p[i], b = p[(i + 1) % p.size()];
          const auto other_side = owners.find({b.x, b.y, a.x, a.y});
          faults += other_side != owners.end() && other_side->second == area;
          faults += !corners.insert({a.x, a.y}).second || !owners.insert({{a.x, a.y, b.x, b.y}, area}).second;
        }
        faults += sgn(ring_area(p)) != (&ring == rings.data() ? 1 : -1);
        own += ring_area(p);
      }
      faults += own <= 0;
      total += own;
    }
  }
  for (auto e = owners.begin(); e != owners.end(); ++e) {
    for (auto f = owners.begin(); f != e; ++f) {
      const auto &p = e->first, &q = f->first;
      faults += clash({p[0], p[1]}, {p[2], p[3]}, {q[0], q[1]}, {q[2], q[3]});
    }
  }
  CHECK(faults == 0);
  return total;
}

}  // namespace geomlib::testing
