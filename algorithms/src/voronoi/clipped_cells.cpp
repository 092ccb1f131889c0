#include "geomlib/algorithms/voronoi/clipped_cells.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <string>
#include <utility>

#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "valid_cells.hpp"

namespace geomlib {
namespace {

bool is_strictly_inside(const Box& inner, const Box& box) {
  return box.x.lo < inner.x.lo && inner.x.hi < box.x.hi && box.y.lo < inner.y.lo && inner.y.hi < box.y.hi;
}

XY to_doubles(const ExactXY& p) { return {approximate(p.x), approximate(p.y)}; }

/// The left and right end of the part of an edge that is in the box, if that is more than a point.
std::optional<std::array<XY, 2>> clip_exactly(const VoronoiDiagram& diagram, Edge e, const Box& box) {
  const AnyMonotoneCurve curve = diagram.curve(e);
  const ExactXY from = curve->as_linear()->defining_point(Direction::left)->exact();
  const ExactXY to = curve->as_linear()->defining_point(Direction::right)->exact();
  const ExactXY way{to.x - from.x, to.y - from.y};

  // The points are from + t way. The edge's ends and each axis of the box narrow the range of t.
  std::optional<Real> low, high;
  const auto narrow = [](std::optional<Real>& end, Real t, Sign inwards) {
    if (!end || compare(t, *end) == inwards) end = std::move(t);
  };
  for (const auto& [axis, range] : {std::pair(&ExactXY::x, box.x), std::pair(&ExactXY::y, box.y)}) {
    const Sign rise = sign(way.*axis);
    if (rise == Sign::zero) continue;  // it keeps to a level between two sites, which is inside the box
    const auto t_at = [&, axis = axis](const Real& value) { return (value - from.*axis) / way.*axis; };
    narrow(low, t_at(rise == Sign::positive ? range.lo : range.hi), Sign::positive);
    narrow(high, t_at(rise == Sign::positive ? range.hi : range.lo), Sign::negative);
    if (const AnyPoint end = diagram.point(diagram.origin(e))) narrow(low, t_at(end->exact().*axis), Sign::positive);
    if (const AnyPoint end = diagram.point(diagram.destination(e))) {
      narrow(high, t_at(end->exact().*axis), Sign::negative);
    }
  }
  if (compare(*low, *high) != Sign::negative) return std::nullopt;
  const auto at = [&](const Real& t) { return to_doubles({from.x + t * way.x, from.y + t * way.y}); };
  return std::array{at(*low), at(*high)};
}

std::vector<std::optional<std::array<XY, 2>>> clip_edges(const VoronoiDiagram& diagram, const Box& box) {
  std::vector<std::optional<XY>> inner(diagram.vertex_bound());
  for (const Vertex v : diagram.vertices()) {
    const AnyPoint point = diagram.point(v);
    if (point && is_strictly_inside(point->box(), box)) inner[v.index()] = to_doubles(point->exact());
  }
  std::vector<std::optional<std::array<XY, 2>>> pieces;
  pieces.reserve(diagram.num_edges());
  for (const Edge e : diagram.edges()) {
    const std::optional<XY>&left = inner[diagram.origin(e).index()], &right = inner[diagram.destination(e).index()];
    pieces.push_back(left && right ? std::array{*left, *right} : clip_exactly(diagram, e, box));
  }
  return pieces;
}

/// Appends the corners of the box that come between two points of its outline, going counterclockwise.
void follow_outline(XY from, XY to, const std::array<XY, 4>& corners, std::vector<XY>& ring) {
  // The side that a point is on, which includes its first corner, and how far along it the point is.
  const auto place = [&](XY p) {
    if (p.y == corners[0].y && p.x != corners[1].x) return std::pair(0, p.x);
    if (p.x == corners[1].x && p.y != corners[2].y) return std::pair(1, p.y);
    return p.y == corners[2].y && p.x != corners[3].x ? std::pair(2, -p.x) : std::pair(3, -p.y);
  };
  const int last = place(to).first + (place(to) < place(from) ? 4 : 0);
  for (int side = place(from).first + 1; side <= last; ++side) ring.push_back(corners[side % 4]);
}

}  // namespace

std::vector<ClippedCell> clipped_cells(const VoronoiDiagram& diagram, const Box& box) {
  if (!box.is_bounded()) {
    throw InvalidArgument("cells can be clipped only to a bounded box");
  }
  for (const Face f : diagram.faces()) {
    if (!is_strictly_inside(diagram.site(f)->box(), box)) {
      throw InvalidArgument("site " + std::to_string(f.index()) + " is not inside the box that cells are clipped to");
    }
  }
  const std::array<XY, 4> corners{
      {{box.x.lo, box.y.lo}, {box.x.hi, box.y.lo}, {box.x.hi, box.y.hi}, {box.x.lo, box.y.hi}}};
  const auto pieces = clip_edges(diagram, box);

  std::vector<ClippedCell> cells(diagram.num_sites());
  for (Index i = 0; i < cells.size(); ++i) {
    const XY site = diagram.site(diagram.face_of_site(i))->approximate();
    cells[i] = {i, site, site};
  }
  std::vector<std::array<XY, 2>> sides;
  for (const Face f : diagram.faces()) {
    sides.clear();
    for (const Dart d : diagram.boundary_darts(diagram.outer_boundary(f))) {
      const auto& piece = pieces[edge_of(d).index()];
      if (piece) sides.push_back(is_forward(d) ? *piece : std::array{(*piece)[1], (*piece)[0]});
    }
    std::vector<XY>& ring = cells[f.index()].ring;
    if (sides.empty()) ring.assign(corners.begin(), corners.end());
    for (std::size_t i = 0; i < sides.size(); ++i) {
      const XY exit = sides[i][1], entry = sides[(i + 1) % sides.size()][0];
      ring.insert(ring.end(), sides[i].begin(), sides[i].end());
      if (exit != entry) follow_outline(exit, entry, corners, ring);
    }
    ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
    if (ring.size() > 1 && ring.front() == ring.back()) ring.pop_back();
    if (ring.size() < 3) ring.clear();  // it is thinner than doubles can tell
  }
  detail::make_cells_valid(cells, box);
  return cells;
}

}  // namespace geomlib
