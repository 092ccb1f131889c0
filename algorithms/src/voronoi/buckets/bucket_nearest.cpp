#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "voronoi/buckets/site_buckets.hpp"
#include "voronoi/nearest_methods.hpp"

namespace geomlib::detail {
namespace {

/// The buckets answer most queries. Any other answer is the better of theirs and the nearest exposed site, which
/// `delaunay-grid` finds. So a query keeps that method's bound, and only the exposed sites are triangulated: of n
/// uniform ones, the O(sqrt(n)) along the rim.
class BucketNearest final : public NearestSite {
 public:
  BucketNearest(std::span<const XY> sites, SiteBuckets buckets, std::vector<Index> exposed,
                const LocatorOptions& options)
      : buckets_(std::move(buckets)), exposed_numbers_(std::move(exposed)) {
    exposed_.reserve(exposed_numbers_.size());
    for (const Index i : exposed_numbers_) exposed_.push_back(sites[i]);
    among_exposed_ = make_grid_nearest(exposed_, options);
  }

  std::size_t memory_bytes() const override {
    return buckets_.memory_bytes() + capacity_bytes(exposed_numbers_) + exposed_.size() * sizeof(XY) +
           among_exposed_->memory_bytes();
  }

 private:
  Index locate(const Point2D& point) const override {
    const Probe probe(point, exact_tester());
    Index found = no_index;
    if (probe.plain) buckets_.search_block(std::span(&probe.xy, 1), std::span(&found, 1));
    if (found != no_index) return found;
    const SiteBuckets::Candidate best = buckets_.search(probe);
    return best.is_final ? best.number : better(best, among_exposed_->query(point), probe);
  }

  void locate_all(Coordinates points, std::span<Index> found) const override {
    constexpr std::size_t block = SiteBuckets::block_size;
    std::array<XY, block> open_points;
    std::array<SiteBuckets::Candidate, block> candidates;
    std::array<Index*, block> answers;
    std::array<Index, block> exposed;
    for (std::size_t first = 0; first < points.size(); first += block) {
      const std::size_t size = std::min(block, points.size() - first);
      buckets_.search_block(points.slice(first, size), found.subspan(first, size));
      std::size_t open = 0;
      for (std::size_t i = first; i < first + size; ++i) {
        if (found[i] != no_index) continue;
        candidates[open] = buckets_.search(Probe(DoublePoint2D(points[i]), exact_tester()));
        found[i] = candidates[open].number;
        if (candidates[open].is_final) continue;
        open_points[open] = points[i];
        answers[open++] = &found[i];
      }
      if (open == 0) continue;
      among_exposed_->query_all(std::span<const XY>(open_points.data(), open), std::span(exposed).first(open));
      for (std::size_t k = 0; k < open; ++k) {
        *answers[k] = better(candidates[k], exposed[k], Probe(DoublePoint2D(open_points[k]), exact_tester()));
      }
    }
  }

  Index better(SiteBuckets::Candidate best, Index exposed, const Probe& point) const {
    best.consider(point, exposed_numbers_[exposed], exposed_.coordinates()[exposed]);
    return best.number;
  }

  SiteBuckets buckets_;
  std::vector<Index> exposed_numbers_;  // ascending, so that the lowest among equals is the same in both numberings
  PointList exposed_;
  std::unique_ptr<NearestSite> among_exposed_;
};

}  // namespace

// The buckets work on doubles and ask no tester. They are not worth keeping if nearly all sites are exposed, as on a
// curve.
std::unique_ptr<NearestSite> make_bucket_nearest(const PointList& sites, const LocatorOptions& options) {
  if (sites.all_doubles() && may_filter(*options.tester) && sites.size() <= PointTable::max_size) {
    std::vector<Index> exposed;
    SiteBuckets buckets(sites.coordinates(), exposed);
    if (exposed.size() < sites.size() - sites.size() / 8) {
      return std::make_unique<BucketNearest>(sites.coordinates(), std::move(buckets), std::move(exposed), options);
    }
  }
  return make_grid_nearest(sites, options);
}

}  // namespace geomlib::detail
