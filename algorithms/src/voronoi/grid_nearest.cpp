#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "triangulation/delaunay_builder.hpp"
#include "triangulation/distinct_points.hpp"
#include "triangulation/hierarchy.hpp"
#include "voronoi/delaunay_graph.hpp"
#include "voronoi/nearest_methods.hpp"
#include "voronoi/start_grid.hpp"

// Level 0 is the Delaunay graph of all sites, and each further level that of a random sample of the one below. A walk
// from the top takes an expected constant number of moves at each level. The grid lets most queries skip levels: each
// of its cells names a site at the lowest level where that site is a few moves from the answer throughout the cell.

namespace geomlib::detail {
namespace {

class GridNearest final : public NearestSite {
 public:
  GridNearest(const PointList& sites, const LocatorOptions& options) {
    add_levels(PointTable(sites, *options.tester), options.seed);
    lay_grid();
  }

  Index locate(const Point2D& point) const override {
    const Probe probe(point, sites().tester());
    return finish(grid_.start(probe.xy), probe);
  }

  std::size_t memory_bytes() const override {
    std::size_t bytes = capacity_bytes(levels_) + grid_.memory_bytes();
    for (const Level& level : levels_) bytes += level.graph.memory_bytes() + capacity_bytes(level.below);
    return bytes;
  }

 private:
  static constexpr unsigned sample_ratio = 8;
  static constexpr std::size_t moves_in_cell = 3;    // from the centre of a cell to a corner, at the level of its start
  static constexpr std::size_t moves_to_trust = 12;  // a start that is farther off than this is given up

  struct Level {
    DelaunayGraph graph;
    std::vector<Index> below;  // for each site, its number one level down, or in the input
  };
  struct Start {
    Index site : 28;  // see PointTable::max_size
    Index level : 4;  // see TriangulationHierarchy::max_top
  };

  void add_levels(const PointTable& all, std::uint64_t seed) {
    std::vector<Index> distinct = DistinctPoints(all).order;
    const HalfEdgeArrays base = triangulate_sorted(all.subset(distinct), seed);
    const TriangulationHierarchy hierarchy(base, seed, sample_ratio);
    levels_.push_back({DelaunayGraph(base), std::move(distinct)});
    for (std::size_t level = 1; level <= hierarchy.top(); ++level) {
      levels_.push_back({DelaunayGraph(hierarchy.mesh(level)), hierarchy.below(level)});
    }
  }

  /// About one cell for each site, and more while the grid is small.
  void lay_grid() {
    const Index count = sites().size();
    grid_ = {count, [&](Index i) { return sites().xy(i); }, std::max<double>(count, std::min(4.0 * count, 0x1p18))};
    std::vector<Index> crowds(grid_.size());
    for (const XY site : sites().coordinates()) ++crowds[grid_.cell_of(site)];
    std::vector<Index> nearest(levels_.size());  // at each level, to the centre of a recent cell
    grid_.fill([&](std::size_t cell, const Box& box) { return choose_start(box, crowds[cell], nearest); });
  }

  Start choose_start(const Box& cell, Index crowd, std::vector<Index>& nearest) const {
    const DoublePoint2D middle(cell.middle());
    const Probe centre(middle, sites());
    const std::array corners{DoublePoint2D(cell.x.lo, cell.y.lo), DoublePoint2D(cell.x.hi, cell.y.lo)};
    const auto serves = [&](std::size_t level) {
      const DelaunayGraph& graph = levels_[level].graph;
      return std::all_of(corners.begin(), corners.end(), [&](const DoublePoint2D& corner) {
        return graph.approach(nearest[level], Probe(corner, sites()), moves_in_cell).site != no_index;
      });
    };

    const Index close_by = levels_[0].graph.approach(nearest[0], centre, 2 * moves_in_cell).site;
    if (close_by != no_index && crowd <= sample_ratio) {
      nearest[0] = close_by;
      if (serves(0)) return {close_by, 0};
    }
    for (std::size_t level = top(), start = nearest[level]; level <= top(); --level) {
      nearest[level] = levels_[level].graph.approach(start, centre).site;
      start = levels_[level].below[nearest[level]];
    }
    Index level = 0;
    for (; level < top() && (crowd > sample_ratio || !serves(level)); ++level) crowd /= sample_ratio;
    return {nearest[level], level};
  }

  const PointTable& sites() const { return levels_[0].graph.sites(); }
  std::size_t top() const { return levels_.size() - 1; }

  Index finish(Start start, const Probe& point) const {
    std::size_t level = start.level;
    DelaunayGraph::Stop stop = levels_[level].graph.approach(start.site, point, moves_to_trust);
    if (stop.site == no_index) {
      level = top();
      stop = levels_[level].graph.approach(0, point);
    }
    for (; level > 0; --level) stop = levels_[level - 1].graph.approach(levels_[level].below[stop.site], point);
    return levels_[0].graph.lowest_number(stop, point, levels_[0].below);
  }

  // Each pass asks for the memory that the next one reads, so that the misses of a block overlap.
  void locate_all(Coordinates points, std::span<Index> found) const override {
    constexpr std::size_t block = 32;
    std::array<const Start*, block> starts{};
    for (std::size_t first = 0; first < points.size(); first += block) {
      const std::span active(starts.data(), std::min(block, points.size() - first));
      for (std::size_t i = 0; i < active.size(); ++i) {
        active[i] = &grid_.start(points[first + i]);
        __builtin_prefetch(active[i]);
      }
      for (const Start* start : active) {
        const Level& level = levels_[start->level];
        level.graph.prefetch(start->site);
        __builtin_prefetch(&level.graph.sites().xy(start->site));
        __builtin_prefetch(&level.below[start->site]);
      }
      for (const Start* start : active) {
        __builtin_prefetch(levels_[start->level].graph.neighbours(start->site).data());
      }
      for (const Start* start : active) {
        const DelaunayGraph& graph = levels_[start->level].graph;
        const std::span<const Index> around = graph.neighbours(start->site);
        if (around.size() > DelaunayGraph::max_plain_degree) continue;
        for (const Index neighbour : around) __builtin_prefetch(&graph.sites().xy(neighbour));
      }
      for (std::size_t i = 0; i < active.size(); ++i) {
        found[first + i] = finish(*active[i], Probe(DoublePoint2D(points[first + i]), sites()));
      }
    }
  }

  std::vector<Level> levels_;
  StartGrid<Start> grid_;
};

}  // namespace

std::unique_ptr<NearestSite> make_grid_nearest(const PointList& sites, const LocatorOptions& options) {
  return std::make_unique<GridNearest>(sites, options);
}

}  // namespace geomlib::detail
