#include "geomlib/algorithms/voronoi/clipped_cells.hpp"

#include <algorithm>
#include <cmath>

#include "geomlib/algorithms/voronoi/segment_voronoi_diagram.hpp"
#include "geomlib/combinatorial/error.hpp"
#include "voronoi/valid_cells.hpp"

namespace geomlib {
namespace {

/// Four points so far round a box that no point in it is nearer to them than to any other point in it.
PointList guards_round(const Box& box) {
  const double reach = (box.x.hi - box.x.lo) + (box.y.hi - box.y.lo);
  const Box far{box.x + Interval(-reach, reach), box.y + Interval(-reach, reach)};
  if (!std::isfinite(far.x.hi - far.x.lo) || !std::isfinite(far.y.hi - far.y.lo)) {
    throw LimitExceeded("the box of the cells reaches too near to the largest double");
  }
  return {{far.x.lo, far.y.lo}, {far.x.hi, far.y.lo}, {far.x.hi, far.y.hi}, {far.x.lo, far.y.hi}};
}

/// Keeps the part of a ring where one coordinate is not beyond a limit. A cut is the same for both cells of an edge.
void clip_ring(std::vector<XY>& ring, double XY::* axis, double limit, Sign beyond) {
  const auto is_out = [&](XY p) { return compare_numbers(p.*axis, limit) == beyond; };
  if (std::ranges::none_of(ring, is_out)) return;
  std::vector<XY> kept;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const XY a = ring[i], b = ring[(i + 1) % ring.size()];
    if (!is_out(a)) kept.push_back(a);
    if (is_out(a) == is_out(b)) continue;
    const XY in = is_out(a) ? b : a, out = is_out(a) ? a : b;
    const double t = (limit - in.*axis) / (out.*axis - in.*axis);
    kept.emplace_back(XY{std::lerp(in.x, out.x, t), std::lerp(in.y, out.y, t)}).*axis = limit;
  }
  ring = std::move(kept);
}

std::vector<XY> cell_ring(const SegmentVoronoiDiagram& diagram, Face f, const Box& box, double tolerance) {
  std::vector<XY> ring;
  for (const Dart d : diagram.boundary_darts(diagram.boundary(f, 0))) {
    std::vector<XY> points = diagram.rounded_curve(edge_of(d)).polyline(tolerance, 1);
    if (!is_forward(d)) std::ranges::reverse(points);
    ring.insert(ring.end(), points.begin(), points.end() - 1);
  }
  const auto has_area = [&] {
    ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
    if (ring.size() > 1 && ring.front() == ring.back()) ring.pop_back();
    return ring.size() >= 3;
  };
  if (!has_area()) return {};
  clip_ring(ring, &XY::x, box.x.lo, Sign::negative);
  clip_ring(ring, &XY::x, box.x.hi, Sign::positive);
  clip_ring(ring, &XY::y, box.y.lo, Sign::negative);
  clip_ring(ring, &XY::y, box.y.hi, Sign::positive);
  return has_area() ? ring : std::vector<XY>();
}

}  // namespace

std::vector<ClippedCell> clipped_cells(const Map& map, const Box& box, double tolerance,
                                       const SegmentVoronoiOptions& options) {
  if (!(box.x.lo < box.x.hi && box.y.lo < box.y.hi)) throw InvalidArgument("the box of the cells has no area");
  // The guards leave the diagram as it is inside the box, and keep all vertices of the map's cells near it.
  const auto guard = static_cast<Index>(map.size());
  SegmentVoronoi voronoi({}, options);
  voronoi.insert({{.points = guards_round(box)}}, guard);
  voronoi.insert(map);
  const SegmentVoronoiDiagram diagram(voronoi);

  std::vector<ClippedCell> cells;
  for (const Face f : diagram.faces()) {
    const Index feature = diagram.features(f).front();
    if (feature == guard) continue;
    const VoronoiSite& site = diagram.site(f);
    const XY from = diagram.site(site.point ? f : site.from).point->approximate();
    const XY to = diagram.site(site.point ? f : site.to).point->approximate();
    if (!box.meets({from.x, from.y})) throw InvalidArgument("the box of the cells does not hold all sites");
    cells.push_back({feature, from, to, cell_ring(diagram, f, box, tolerance)});
  }
  std::ranges::stable_sort(cells, {}, &ClippedCell::feature);
  detail::make_cells_valid(cells, box);
  return cells;
}

}  // namespace geomlib
