#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "triangulation/delaunay_builder.hpp"
#include "triangulation/distinct_points.hpp"
#include "triangulation/random_order.hpp"
#include "voronoi/delaunay_graph.hpp"
#include "voronoi/nearest_methods.hpp"

// The full Delaunay hierarchy keeps every edge that a site had when it was inserted, in random order, and lists it at
// its older end. If v is the nearest among the first sites, the next site to be closer was joined to v. So a query
// starts at the first site and always moves to the first closer one in the list. The expected path has O(log n) sites,
// but one list may be O(n) long.
//
// Kleinbort's thesis moves to the closest neighbour instead. But that one may have been inserted after the answer, and
// no edge leads back to an earlier site.

namespace geomlib::detail {
namespace {

/// For each site but the first in the order of insertion, an earlier one that is next to it in spatial order. They are
/// found by taking the sites out of a linked list, last first.
std::vector<Index> earlier_neighbours(const std::vector<Index>& order) {
  const auto size = static_cast<Index>(order.size());
  std::vector<Index> before(size), after(size), earlier(size);
  for (Index i = 0; i < size; ++i) {
    before[i] = i > 0 ? i - 1 : no_index;
    after[i] = i + 1 < size ? i + 1 : no_index;
  }
  for (auto site = order.rbegin(); site != order.rend(); ++site) {
    const Index left = before[*site], right = after[*site];
    earlier[*site] = left != no_index ? left : right;
    if (left != no_index) after[left] = right;
    if (right != no_index) before[right] = left;
  }
  return earlier;
}

class FdhNearest final : public NearestSite {
 public:
  FdhNearest(const PointList& sites, const LocatorOptions& options) {
    const PointTable all(sites, *options.tester);
    numbers_ = DistinctPoints(all).order;
    const std::vector<Index> order = random_permutation(static_cast<Index>(numbers_.size()), options.seed);
    root_ = order[0];

    HalfEdgeArrays mesh(all.subset(numbers_));
    list_by_older_end(insert_all(mesh, order));
    graph_.emplace(mesh);
  }

  Index locate(const Point2D& point) const override {
    const PointTable& sites = graph_->sites();
    const Probe probe(point, sites.tester());
    const bool plain = sites.plain() && probe.plain;
    DelaunayGraph::Stop best{root_};
    double least = sites.squared_distance(probe.xy, root_);
    for (Index i = first_[root_]; i < first_[best.site + 1];) {
      const Index later = later_[i++];
      const double distance = sites.squared_distance(probe.xy, later);
      if (plain && surely_closer(least, distance)) continue;
      const Sign gain =
          plain && surely_closer(distance, least) ? Sign::positive : sites.farther(probe, best.site, later);
      if (gain == Sign::zero) best.tied = true;
      if (gain != Sign::positive) continue;
      best = {later};
      least = distance;
      i = first_[later];
    }
    return graph_->lowest_number(best, probe, numbers_);
  }

  std::size_t memory_bytes() const override {
    return graph_->memory_bytes() + capacity_bytes(numbers_, first_, later_);
  }

 private:
  using OlderAndNewer = std::pair<Index, Index>;

  static std::vector<OlderAndNewer> insert_all(HalfEdgeArrays& mesh, const std::vector<Index>& order) {
    const std::vector<Index> starts = earlier_neighbours(order);
    std::vector<OlderAndNewer> edges;
    edges.reserve(6 * order.size());
    mesh.reserve();
    DelaunayBuilder builder(mesh);
    for (const Index site : order) {
      builder.insert_near(site, starts[site]);
      mesh.for_each_neighbour(site, [&](Index older) { edges.emplace_back(older, site); });
    }
    return edges;
  }

  /// A counting sort, which keeps each list in the order of insertion.
  void list_by_older_end(const std::vector<OlderAndNewer>& edges) {
    first_.assign(numbers_.size() + 1, 0);
    for (const OlderAndNewer& edge : edges) ++first_[edge.first];
    std::partial_sum(first_.begin(), first_.end(), first_.begin());
    later_.resize(edges.size());
    for (auto edge = edges.rbegin(); edge != edges.rend(); ++edge) later_[--first_[edge->first]] = edge->second;
  }

  std::vector<Index> numbers_;  // of the sites, which are kept in spatial order
  std::vector<Index> first_, later_;
  Index root_ = 0;
  std::optional<DelaunayGraph> graph_;  // the last triangulation, which settles ties
};

}  // namespace

std::unique_ptr<NearestSite> make_fdh_nearest(const PointList& sites, const LocatorOptions& options) {
  return std::make_unique<FdhNearest>(sites, options);
}

}  // namespace geomlib::detail
