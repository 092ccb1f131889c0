#include "voronoi/delaunay_graph.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_set>
#include <utility>

// A hub is a site with very many neighbours, which are searched by *inversion* in a circle round it. Put the hub at the
// origin. A point q is closer to the neighbour a than to the hub if q . a / |a|^2 > 1/2; call that product the pull of
// a. The points a / |a|^2 form a convex polygon, because inversion turns the empty circles through the hub into empty
// half-planes. So round the list the pull rises once and falls once, and it is greatest for the side of the hub's cell
// that faces q. Rounded directions guess that side, and intervals confirm it.

namespace geomlib::detail {
namespace {

/// Grows with the angle of a vector from the negative y axis, counterclockwise; 0 where it has no meaning.
double pseudo_angle(double x, double y) {
  const double rise = y / (std::fabs(x) + std::fabs(y));
  if (std::isnan(rise)) return 0;
  return x >= 0 ? rise : 2 - rise;
}

}  // namespace

DelaunayGraph::DelaunayGraph(const HalfEdgeArrays& mesh) : sites_(mesh.points()) {
  first_.reserve(std::size_t{sites_.size()} + 1);
  neighbours_.reserve(mesh.num_darts());
  first_.push_back(0);
  for (Index site = 0; site < sites_.size(); ++site) {
    mesh.for_each_neighbour(site, [&](Index neighbour) { neighbours_.push_back(neighbour); });
    first_.push_back(static_cast<Index>(neighbours_.size()));
    if (neighbours(site).size() > max_plain_degree) add_hub(site);
  }
}

std::size_t DelaunayGraph::memory_bytes() const {
  std::size_t bytes = sites_.memory_bytes() + capacity_bytes(first_, neighbours_, hubs_);
  for (const Hub& hub : hubs_) bytes += capacity_bytes(hub.directions, hub.places);
  return bytes;
}

DelaunayGraph::Stop DelaunayGraph::step_exactly(Index site, const Probe& point, const Window& window) const {
  Stop best{site};
  for (std::size_t i = 0; i < window.size; ++i) {
    const Sign gain = sites_.farther(point, best.site, window[i]);
    if (gain == Sign::positive) best.site = window[i];
    if (gain == Sign::zero) best.tied = true;
  }
  return best;
}

DelaunayGraph::Stop DelaunayGraph::step_from_hub(Index site, const Probe& point) const {
  const Hub& here = hub(site);
  // Less than half way to the closest neighbour, no direction matters.
  if (sites_.plain() && point.plain && surely_closer(4 * sites_.squared_distance(point.xy, site), here.least))
    return {site};
  const std::size_t place = facing_place(here, point.xy);
  const Index facing = neighbours(site)[place];
  if (sites_.farther(point, site, facing) == Sign::positive) return {facing};
  return step_exactly(site, point, rivals(here, place, point));
}

// The nearest sites lie on an empty circle, and edges join each to the next along it.
Index DelaunayGraph::lowest_tied_number(Index site, const Probe& point, std::span<const Index> numbers) const {
  Index lowest = no_index;
  std::unordered_set<Index> seen{site};
  for (std::vector<Index> open{site}; !open.empty();) {
    const Index tied = open.back();
    open.pop_back();
    lowest = std::min(lowest, numbers.empty() ? tied : numbers[tied]);
    Window window{neighbours(tied), 0, neighbours(tied).size()};
    if (window.size > max_plain_degree) window = rivals(hub(tied), facing_place(hub(tied), point.xy), point);
    for (std::size_t i = 0; i < window.size; ++i) {
      if (seen.contains(window[i]) || sites_.farther(point, site, window[i]) != Sign::zero) continue;
      seen.insert(window[i]);
      open.push_back(window[i]);
    }
  }
  return lowest;
}

void DelaunayGraph::add_hub(Index site) {
  const std::span<const Index> around = neighbours(site);
  const XY origin = sites_.xy(site), first = sites_.xy(around[0]);
  const double reach = std::max(std::fabs(first.x - origin.x), std::fabs(first.y - origin.y));
  Hub hub{site, 1 / std::clamp(reach, 0x1p-1000, 0x1p1000), sites_.squared_distance(origin, around[0]), {}, {}};
  for (const Index neighbour : around) hub.least = std::min(hub.least, sites_.squared_distance(origin, neighbour));

  const auto inverted = [&](std::size_t place) {
    const XY p = sites_.xy(around[place % around.size()]);
    const double x = (p.x - origin.x) * hub.scale, y = (p.y - origin.y) * hub.scale;
    return XY{x / (x * x + y * y), y / (x * x + y * y)};
  };
  std::vector<std::pair<double, Index>> corners;
  for (Index place = 0; place < around.size(); ++place) {
    const XY from = inverted(place), to = inverted(place + 1);
    corners.emplace_back(pseudo_angle(to.y - from.y, from.x - to.x), place);
  }
  std::sort(corners.begin(), corners.end());
  for (const auto& [direction, place] : corners) {
    hub.directions.push_back(direction);
    hub.places.push_back(place);
  }
  hubs_.push_back(std::move(hub));
}

const DelaunayGraph::Hub& DelaunayGraph::hub(Index site) const {
  return *std::partition_point(hubs_.begin(), hubs_.end(), [&](const Hub& hub) { return hub.site < site; });
}

std::size_t DelaunayGraph::facing_place(const Hub& hub, XY point) const {
  const double direction = pseudo_angle(point.x - sites_.xy(hub.site).x, point.y - sites_.xy(hub.site).y);
  std::size_t before = 0;  // a binary search whose comparison needs no branch
  for (std::size_t size = hub.directions.size(); size > 1; size -= size / 2) {
    before += hub.directions[before + size / 2 - 1] < direction ? size / 2 : 0;
  }
  before += hub.directions[before] < direction ? 1 : 0;
  return hub.places[before == hub.places.size() ? 0 : before];
}

/// A window round a place that has all neighbours that pull at least as hard as the one there.
DelaunayGraph::Window DelaunayGraph::rivals(const Hub& hub, std::size_t place, const Probe& point) const {
  const std::span<const Index> around = neighbours(hub.site);
  const Box origin = sites_.box(hub.site), at = point.point->box();
  if (at.meets(origin) && sites_.order(point, hub.site) == Sign::zero) return {around, 0, 0};

  const Interval x = (at.x - origin.x) * hub.scale, y = (at.y - origin.y) * hub.scale;
  const auto pull = [&](std::size_t i) {
    const Box site = sites_.box(around[i]);
    const Interval ax = (site.x - origin.x) * hub.scale, ay = (site.y - origin.y) * hub.scale;
    return (x * ax + y * ay) / (ax * ax + ay * ay);
  };
  const Interval guessed = pull(place);
  const auto may_rival = [&](std::size_t i) { return pull(i).hi >= guessed.lo; };
  const std::size_t degree = around.size();
  Window window{around, place, 1};
  while (window.size < degree && may_rival((window.first + window.size) % degree)) ++window.size;
  for (; window.size < degree && may_rival((window.first + degree - 1) % degree); ++window.size) {
    window.first = (window.first + degree - 1) % degree;
  }
  return window;
}

}  // namespace geomlib::detail
