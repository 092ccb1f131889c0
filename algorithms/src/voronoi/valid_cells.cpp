// Each edge inside the box belongs to two rings, once in each direction, so the winding numbers of all rings add up to
// one in the box and to zero outside. If every ring is simple and counterclockwise, the cells therefore tile the box.
// If not, each point of the box is still enclosed an odd number of times by some ring, and `untangle` gives it to the
// first.
#include "valid_cells.hpp"

#include <algorithm>
#include <limits>

#include "geomlib/algorithms/arrangement/untangle.hpp"
#include "geomlib/arithmetic/determinant.hpp"

namespace geomlib {
namespace {

/// A ring is simple and counterclockwise if it goes round some point once and never turns back.
bool goes_once_round(const std::vector<XY>& ring, XY centre) {
  int rises = 0;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const XY a = ring[i], b = ring[(i + 1) % ring.size()];
    if (determinant_sign(a.x, centre.x, b.y, centre.y, a.y, centre.y, b.x, centre.x) != Sign::positive) return false;
    rises += a.y <= centre.y && b.y > centre.y ? 1 : 0;
  }
  return ring.empty() || rises == 1;
}

/// The largest outer ring, by its area in rounded arithmetic.
std::vector<XY> main_ring(const std::vector<Rings>& polygons) {
  const auto largest = std::ranges::max_element(polygons, {}, [](const Rings& rings) {
    const std::span<const XY> p = rings[0].coordinates();
    double area = 0;
    for (std::size_t i = 2; i < p.size(); ++i)
      area += (p[i - 1].x - p[0].x) * (p[i].y - p[0].y) - (p[i - 1].y - p[0].y) * (p[i].x - p[0].x);
    return area;
  });
  if (largest == polygons.end()) return {};
  return {(*largest)[0].coordinates().begin(), (*largest)[0].coordinates().end()};
}

}  // namespace

void detail::make_cells_valid(std::vector<ClippedCell>& cells, const Box& box) {
  bool valid = true;
  for (ClippedCell& cell : cells) {
    if (!cell.ring.empty()) cell.polygons.assign(1, Rings(1, cell.ring));
    valid = valid && goes_once_round(cell.ring, cell.from);
  }
  if (valid) return;
  const PointList corners{{box.x.lo, box.y.lo}, {box.x.hi, box.y.lo}, {box.x.hi, box.y.hi}, {box.x.lo, box.y.hi}};
  cut_cells(cells, {{.polygons = {{corners}}}}, std::numeric_limits<std::size_t>::max());
}

void cut_cells(std::vector<ClippedCell>& cells, const Map& outline, std::size_t max_crossings) {
  std::vector<std::vector<Rings>> areas(cells.size());
  std::ranges::transform(cells, areas.begin(), &ClippedCell::polygons);
  areas = untangle(std::move(areas), outline, max_crossings);
  for (std::size_t i = 0; i < cells.size(); ++i) {
    cells[i].ring = main_ring(areas[i]);
    cells[i].polygons = std::move(areas[i]);
  }
}

}  // namespace geomlib
