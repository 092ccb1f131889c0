#include "voronoi/segments/nearest_walk.hpp"

#include <algorithm>
#include <span>
#include <unordered_set>

namespace geomlib::detail::segments {

void NearestWalk::move_to(Index site) {
  site_ = site;
  distance_ = RoughView(tests_.sites[site], x_.box).distance();
}

void NearestWalk::move_towards(Index site) {
  const Index part = RoughView(tests_.sites[site], x_.box).nearest_part(tests_.sites[site], site);
  move_to(part != no_index ? part : tests_.nearest_part(site, x_));
}

bool NearestWalk::try_neighbour(Index neighbour) {
  if (neighbour == infinite_site || tests_.sites[site_].ends_at(neighbour)) return false;
  const Site& other = tests_.sites[neighbour];
  Sign order = Sign::negative;  // of the neighbour's distance against ours
  if (other.ends_at(site_)) {
    const Sign along = tests_.compare_along(other.piece.support, x_, tests_.sites.position(site_));
    order = other.piece.ends[0] == site_ ? -along : along;
  } else if (const Interval distance = RoughView(other, x_.box).distance(); distance.lo > distance_.hi) {
    return tests_.by_bounds(false);
  } else if (distance.hi < distance_.lo) {
    order = tests_.by_bounds(Sign::negative);
  } else {
    order = tests_.compare_distances(x_, tests_.nearest_part(neighbour, x_), site_);
  }
  may_tie_ = may_tie_ || order == Sign::zero;
  if (order != Sign::negative) return false;
  move_towards(neighbour);
  return true;
}

Index NearestWalk::corner_facing_x(const Dual& dual, Index site) const {
  Sign side = Sign::zero;
  if (tests_.sites[site].is_segment()) {
    side = tests_.side(tests_.sites.support_of(site), x_) == Sign::negative ? Sign::negative : Sign::positive;
  }
  return dual.locate(tests_, {site, x_, side});
}

bool NearestWalk::step(const Dual& dual) {
  may_tie_ = false;
  if (dual.is_large(site_)) {
    // If x is outside the cell, the site beyond the edge on its spoke is closer. The spoke may pass through a node.
    const Index after = corner_facing_x(dual, site_);
    return try_neighbour(dual.site(Dual::next(after))) || try_neighbour(dual.site(Dual::previous(after))) ||
           try_neighbour(dual.site(Dual::next(dual.clockwise(after))));
  }
  const Index start = dual.any_corner(site_);
  if (start == no_index) return false;

  // Waiting for memory takes most of the time, so all neighbours are asked for before any is looked at.
  std::array<Index, Dual::max_small_degree> ring;
  unsigned degree = 0;
  Index corner = start;
  do {
    const Index neighbour = dual.site(Dual::next(corner));
    dual.prefetch(neighbour);
    __builtin_prefetch(&tests_.sites[neighbour]);
    ring[degree] = neighbour;
    degree += neighbour != infinite_site;
    corner = dual.counterclockwise(corner);
  } while (corner != start);
  const std::span<const Index> neighbours(ring.data(), degree);

  // Doubles nearly always either show a closer neighbour, of which the closest is taken, or rule all of them out.
  constexpr double infinity = std::numeric_limits<double>::infinity();
  double least_low = infinity, least_high = infinity;
  Index closest = no_index;
  for (const Index neighbour : neighbours) {
    const Site& other = tests_.sites[neighbour];
    const RoughView view(other, x_.box);
    const Interval distance = view.distance();
    least_low = std::min(least_low, view.nearest_part(other, neighbour) == site_ ? infinity : distance.lo);
    closest = distance.hi < least_high ? neighbour : closest;
    least_high = std::min(least_high, distance.hi);
  }
  if (least_low > distance_.hi) return tests_.by_bounds(false, degree);
  if (least_high < distance_.lo) {
    move_towards(closest);
    return tests_.by_bounds(true, degree);
  }
  return std::ranges::any_of(neighbours, [&](Index neighbour) { return try_neighbour(neighbour); });
}

/// The sites that touch the empty circle round x are connected in the dual, if those segments count that touch it with
/// an end and are tangent there.
Index NearestWalk::lowest_feature(const Dual& dual) const {
  const SiteTable& sites = tests_.sites;
  Index lowest = sites[site_].lowest_feature;
  if (!may_tie_ || (sites[site_].is_point() && tests_.is_at(site_, x_))) return lowest;

  std::unordered_set<Index> tied{site_};
  std::vector<Index> open{site_};
  const auto ties = [&](Index corner) {
    const Index other = dual.site(Dual::next(corner));
    if (tied.contains(other)) return true;
    if (other == infinite_site || RoughView(sites[other], x_.box).distance().lo > distance_.hi ||
        !tests_.faces(other, x_) || tests_.compare_distances(x_, other, site_) != Sign::zero) {
      return false;
    }
    tied.insert(other);
    open.push_back(other);
    lowest = std::min(lowest, sites[other].lowest_feature);
    return true;
  };
  while (!open.empty()) {
    const Index site = open.back();
    open.pop_back();
    // In a large cell, the neighbours that tie are a run next to the spoke through x.
    const bool is_large = dual.is_large(site);
    const Index start = is_large ? corner_facing_x(dual, site) : dual.any_corner(site);
    ties(start);
    Index corner = dual.counterclockwise(start);
    while (corner != start && (ties(corner) || !is_large)) corner = dual.counterclockwise(corner);
    if (corner == start) continue;
    for (corner = dual.clockwise(start); ties(corner);) corner = dual.clockwise(corner);
  }
  return lowest;
}

}  // namespace geomlib::detail::segments
