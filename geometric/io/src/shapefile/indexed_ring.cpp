#include "indexed_ring.hpp"

#include <map>
#include <set>

#include "geomlib/arithmetic/determinant.hpp"
#include "text/number.hpp"

namespace geomlib::io {
namespace {

/// The ends of the segment from a to b and the points where the rings meet it, in order along it.
std::set<RationalXY> cut_points(XY a, XY b, const std::vector<const IndexedRing*>& rings) {
  std::set<RationalXY> cuts{{a.x, a.y}, {b.x, b.y}};
  const Rational ax = a.x, ay = a.y, dx = b.x - ax, dy = b.y - ay;
  const RationalXY first = *cuts.begin(), last = *cuts.rbegin();
  for (const IndexedRing* ring : rings) {
    ring->for_each_edge(box_round(a, b), [&](XY c, XY d) {
      const Rational side_c = dx * (c.y - ay) - dy * (c.x - ax), side_d = dx * (d.y - ay) - dy * (d.x - ax);
      if (side_c != 0 && sgn(side_c) * sgn(side_d) >= 0) return;  // if d is on the line, the next edge starts there
      const Rational t = side_c == 0 ? Rational(0) : Rational(side_c / (side_c - side_d));
      RationalXY cut(c.x + t * (Rational(d.x) - c.x), c.y + t * (Rational(d.y) - c.y));
      if (first < cut && cut < last) cuts.insert(std::move(cut));
    });
  }
  return cuts;
}

/// Joins the edges of a boundary into closed walks. An even number meet at each point, so a walk ends where it began.
Rings join_into_rings(std::map<RationalXY, std::set<RationalXY>> neighbours) {
  Rings rings;
  for (auto start = neighbours.begin(); start != neighbours.end(); ++start) {
    if (start->second.empty()) continue;
    PointList& ring = rings.emplace_back();
    for (auto at = start; !at->second.empty();) {
      append_point(ring, Number(at->first.first), Number(at->first.second));
      const auto next = neighbours.find(*at->second.begin());
      at->second.erase(at->second.begin());
      next->second.erase(at->first);
      at = next;
    }
  }
  return rings;
}

}  // namespace

IndexedRing::IndexedRing(std::span<const XY> corners) : corners_(corners) {
  for (std::size_t i = 0; i < corners.size(); ++i) {
    if (i % run_length == 0) runs_.push_back(Box::empty());
    runs_.back() = hull(runs_.back(), box_round(corners[i], corners[i + 1 == corners.size() ? 0 : i + 1]));
  }
  for (const Box& run : runs_) box_ = hull(box_, run);
}

Sign IndexedRing::side_of(XY p) const {
  bool inside = false, on = false;
  for_each_edge({{p.x, std::max(p.x, box_.x.hi)}, p.y}, [&](XY a, XY b) {
    const Sign turn = determinant_sign(b.x, a.x, p.y, a.y, b.y, a.y, p.x, a.x);
    on = on || (turn == Sign::zero && p.x >= std::min(a.x, b.x));
    if ((a.y > p.y) != (b.y > p.y) && (turn == Sign::positive) == (b.y > p.y)) inside = !inside;
  });
  return on ? Sign::zero : inside ? Sign::positive : Sign::negative;
}

std::pair<bool, bool> IndexedRing::inside_beside(const RationalXY& p, bool vertical) const {
  const Rational &across = vertical ? p.first : p.second, &along = vertical ? p.second : p.first;
  bool before = false, after = false;
  for_each_edge(vertical ? Box{enclose(across), box_.y} : Box{box_.x, enclose(across)}, [&](XY a, XY b) {
    if (!vertical) std::swap(a.x, a.y), std::swap(b.x, b.y);
    if ((a.x > across) == (b.x > across)) return;
    const int order = cmp(Rational(a.y + (across - a.x) * (Rational(b.y) - a.y) / (Rational(b.x) - a.x)), along);
    before = before != (order >= 0);
    after = after != (order > 0);
  });
  return {before, after};
}

// All edges are cut where they meet. A piece belongs to the result's boundary if the result lies on just one side of
// it.
Rings subtract_holes(const IndexedRing& outer, const std::vector<const IndexedRing*>& holes) {
  std::vector<const IndexedRing*> all = holes;
  all.push_back(&outer);
  const auto is_boundary = [&](const RationalXY& p, const RationalXY& q) {
    const RationalXY middle((p.first + q.first) / 2, (p.second + q.second) / 2);
    const bool vertical = p.first != q.first;
    auto [before, after] = outer.inside_beside(middle, vertical);
    for (const IndexedRing* hole : holes) {
      const auto [hole_before, hole_after] = hole->inside_beside(middle, vertical);
      before = before && !hole_before;
      after = after && !hole_after;
    }
    return before != after;
  };
  std::map<RationalXY, std::set<RationalXY>> neighbours;
  for (const IndexedRing* ring : all) {
    ring->for_each_edge(ring->box(), [&](XY a, XY b) {
      const std::set<RationalXY> cuts = cut_points(a, b, all);
      for (auto p = cuts.begin(), q = std::next(p); q != cuts.end(); ++p, ++q) {
        if (!is_boundary(*p, *q)) continue;
        neighbours[*p].insert(*q);
        neighbours[*q].insert(*p);
      }
    });
  }
  return join_into_rings(std::move(neighbours));
}

}  // namespace geomlib::io
