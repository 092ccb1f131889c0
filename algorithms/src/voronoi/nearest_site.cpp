#include "geomlib/algorithms/voronoi/nearest_site.hpp"

#include <algorithm>
#include <array>

#include "geomlib/algorithms/triangulation/delaunay_triangulation.hpp"
#include "geomlib/algorithms/voronoi/voronoi_diagram.hpp"
#include "support/one_each.hpp"
#include "support/parallel.hpp"
#include "triangulation/hierarchy.hpp"
#include "voronoi/delaunay_graph.hpp"
#include "voronoi/nearest_methods.hpp"

namespace geomlib {
namespace {

class VoronoiNearest final : public NearestSite {
 public:
  VoronoiNearest(const PointList& sites, const LocatorOptions& options)
      : diagram_(sites, VoronoiForm::implicit_sites, *options.tester),
        locator_(make_locator(diagram_, "ric", options)) {}

  Index locate(const Point2D& point) const override { return diagram_.nearest_site(locator_->query(point)); }
  void locate_all(Coordinates points, std::span<Index> sites) const override {
    std::vector<Cell> cells(points.size());
    locator_->query_all(points, cells);
    std::ranges::transform(cells, sites.begin(), [&](Cell cell) { return diagram_.nearest_site(cell); });
  }
  std::size_t memory_bytes() const override { return diagram_.memory_bytes() + locator_->memory_bytes(); }

 private:
  VoronoiDiagram diagram_;
  std::unique_ptr<PointLocation> locator_;
};

/// A search down a hierarchy that gives up after a number of tests.
class LimitedDescent final : public SearchStatus {
 public:
  LimitedDescent(detail::HierarchyStatus& descent, std::size_t tests) : descent_(descent), tests_left_(tests) {}

  const Region& first_region() override { return descent_.first_region(); }
  const Region& next_region(Discrimination outcome) override {
    return --tests_left_ == 0 ? found(Face(0)) : descent_.next_region(outcome);
  }
  bool gave_up() const { return tests_left_ == 0; }

 private:
  detail::HierarchyStatus& descent_;
  std::size_t tests_left_;
};

/// A walk through triangles is long where they are slivers or share a vertex of high degree. A greedy walk on each
/// level is short in expectation on any input, so it takes over when the triangles have taken too long.
class HierarchyNearest final : public NearestSite {
 public:
  HierarchyNearest(const PointList& sites, const LocatorOptions& options)
      : delaunay_(sites, {options.tester, options.seed}), hierarchy_(detail::mesh_of(delaunay_), options.seed) {
    for (std::size_t level = 0; level <= hierarchy_.top(); ++level) graphs_.emplace_back(hierarchy_.mesh(level));
  }

  Index locate(const Point2D& point) const override {
    const detail::Probe probe(point, delaunay_.tester());
    detail::HierarchyStatus descent(hierarchy_, probe);
    LimitedDescent limited(descent, tests_per_level * graphs_.size());
    partition_search(limited, SearchQuery(point, delaunay_, delaunay_.tester()));
    const Index start = limited.gave_up() ? descend_greedily(probe) : descent.near_vertex();
    return graphs_[0].lowest_number(graphs_[0].approach(start, probe), probe, {});
  }
  std::size_t memory_bytes() const override {
    std::size_t bytes = delaunay_.memory_bytes() + hierarchy_.memory_bytes();
    for (const detail::DelaunayGraph& graph : graphs_) bytes += graph.memory_bytes();
    return bytes;
  }

 private:
  static constexpr std::size_t tests_per_level = 40;

  /// A site of level 0 that is the nearest of level 1, or any if there is no such level.
  Index descend_greedily(const detail::Probe& probe) const {
    Index site = hierarchy_.mesh(hierarchy_.top()).last_vertex();
    for (std::size_t level = hierarchy_.top(); level > 0; --level) {
      site = hierarchy_.below(level)[graphs_[level].approach(site, probe).site];
    }
    return site;
  }

  DelaunayTriangulation delaunay_;
  detail::TriangulationHierarchy hierarchy_;
  std::vector<detail::DelaunayGraph> graphs_;  // by level
};

template <class Method>
std::unique_ptr<NearestSite> make_method(const PointList& sites, const LocatorOptions& options) {
  return std::make_unique<Method>(sites, options);
}

struct NearestMethod {
  std::string_view name;
  std::unique_ptr<NearestSite> (*make)(const PointList&, const LocatorOptions&);
};

constexpr std::array<NearestMethod, 6> all_nearest_methods{{
    {default_nearest_method, detail::make_bucket_nearest},
    {"delaunay-grid", detail::make_grid_nearest},
    {"voronoi", make_method<VoronoiNearest>},
    {"hierarchy", make_method<HierarchyNearest>},
    {"fdh", detail::make_fdh_nearest},
    {"kd-tree", detail::make_kd_tree_nearest},
}};

}  // namespace

void NearestSite::query_all(Coordinates points, std::span<Index> sites, unsigned threads) const {
  detail::require_one_each(points.size(), sites.size(), "answers");
  detail::in_parallel(points.size(), threads, [&](std::size_t first, std::size_t count) {
    locate_all(points.slice(first, count), sites.subspan(first, count));
  });
}

void NearestSite::locate_all(Coordinates points, std::span<Index> sites) const {
  for (std::size_t i = 0; i < points.size(); ++i) sites[i] = locate(DoublePoint2D(points[i]));
}

std::vector<std::string> nearest_methods() {
  std::vector<std::string> names;
  names.reserve(all_nearest_methods.size());
  for (const NearestMethod& method : all_nearest_methods) names.emplace_back(method.name);
  return names;
}

std::unique_ptr<NearestSite> make_nearest_site(const PointList& sites, std::string_view method,
                                               const LocatorOptions& options) {
  if (sites.empty()) throw InvalidArgument("there is no site, so none is nearest");
  std::string names;
  for (const NearestMethod& candidate : all_nearest_methods) {
    if (candidate.name == method) return candidate.make(sites, options);
    names.append(names.empty() ? "" : ", ").append(candidate.name);
  }
  throw InvalidArgument("there is no nearest-site method '" + std::string(method) + "'; the methods are " + names);
}

}  // namespace geomlib
