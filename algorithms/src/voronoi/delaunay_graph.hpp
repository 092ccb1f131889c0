#pragma once

#include <limits>
#include <span>
#include <vector>

#include "triangulation/half_edge_arrays.hpp"

namespace geomlib::detail {

/// Whether one squared distance is certainly below another, given both as `PointTable::squared_distance` rounds them.
/// Each is off by under 5u of itself with u = 2^-53, apart from underflow, so 16u covers both and this test's own
/// roundings. One that overflowed is truly above (1 - 5u) times the largest double.
inline bool surely_closer(double near, double far) { return near * (1 + 0x1p-49) + 0x1p-1000 < far; }

/// The edges of a Delaunay triangulation as lists of neighbours, for greedy walks: a site that is not the nearest to a
/// point has a neighbour that is closer.
class DelaunayGraph {
 public:
  /// Where a walk ended.
  struct Stop {
    Index site = no_index;  ///< A nearest site, or no_index if the walk ran out of moves.
    bool tied = false;      ///< Whether another site is as near.
  };

  /// Copies the mesh's points, and keeps their numbers.
  explicit DelaunayGraph(const HalfEdgeArrays& mesh);

  const PointTable& sites() const { return sites_; }
  std::span<const Index> neighbours(Index site) const {
    return {neighbours_.data() + first_[site], first_[site + 1] - first_[site]};
  }
  /// Asks the processor for what `neighbours` reads first.
  void prefetch(Index site) const { __builtin_prefetch(&first_[site]); }
  std::size_t memory_bytes() const;

  /// Moves from a site to its closest neighbour for as long as that is closer.
  Stop approach(Index site, const Probe& point, std::size_t max_moves = std::numeric_limits<std::size_t>::max()) const {
    for (;; --max_moves) {
      const Stop next = step(site, point);
      if (next.site == site) return next;
      if (max_moves == 0) return {};
      site = next.site;
    }
  }

  /// The lowest number among all nearest sites. Site i has the number `numbers[i]`, or i if there are no numbers.
  Index lowest_number(Stop stop, const Probe& point, std::span<const Index> numbers) const {
    if (stop.tied) return lowest_tied_number(stop.site, point, numbers);
    return numbers.empty() ? stop.site : numbers[stop.site];
  }

  /// A site with more neighbours than this is a hub, whose list is searched by direction and not in full.
  static constexpr std::size_t max_plain_degree = 32;

 private:
  /// The directions of the corners of a hub's Voronoi cell, ascending, and for each the neighbour across the side that
  /// ends there.
  struct Hub {
    Index site;
    double scale;  // brings the distances to the neighbours near 1
    double least;  // of the squared distances to the neighbours
    std::vector<double> directions;
    std::vector<Index> places;
  };

  /// Some consecutive neighbours of a site, round the end of its list if need be.
  struct Window {
    std::span<const Index> all;
    std::size_t first, size;
    Index operator[](std::size_t i) const { return all[first + i < all.size() ? first + i : first + i - all.size()]; }
  };

  /// A closer neighbour, or the site itself if it is a nearest one.
  Stop step(Index site, const Probe& point) const {
    const std::span<const Index> around = neighbours(site);
    if (around.size() > max_plain_degree) return step_from_hub(site, point);
    if (sites_.plain() && point.plain) {
      double least = std::numeric_limits<double>::infinity();
      Index closest = site;
      for (const Index neighbour : around) {
        const double distance = sites_.squared_distance(point.xy, neighbour);
        closest = distance < least ? neighbour : closest;
        least = distance < least ? distance : least;
      }
      const double here = sites_.squared_distance(point.xy, site);
      if (surely_closer(here, least)) return {site};
      if (surely_closer(least, here)) return {closest};
    }
    return step_exactly(site, point, {around, 0, around.size()});
  }

  Stop step_exactly(Index site, const Probe& point, const Window& window) const;
  Stop step_from_hub(Index site, const Probe& point) const;
  Index lowest_tied_number(Index site, const Probe& point, std::span<const Index> numbers) const;

  void add_hub(Index site);
  const Hub& hub(Index site) const;
  std::size_t facing_place(const Hub& hub, XY point) const;
  Window rivals(const Hub& hub, std::size_t place, const Probe& point) const;

  PointTable sites_;
  LargeVector<Index> first_;
  LargeVector<Index> neighbours_;  // counterclockwise round each site
  std::vector<Hub> hubs_;          // by ascending site
};

}  // namespace geomlib::detail
