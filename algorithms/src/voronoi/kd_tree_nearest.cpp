#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <nanoflann.hpp>
#include <vector>

#include "triangulation/distinct_points.hpp"
#include "voronoi/nearest_methods.hpp"

// nanoflann searches rounded coordinates. It is told to look a little farther than the best site so far, and exact
// tests choose among what it offers.
//
// It recurses, and each level of its tree halves either the longer side of a box or the number of sites. So the sites
// are scaled by a power of two and rounded to integers of 193 bits, which keeps the depth under 420 for any input.

namespace geomlib::detail {
namespace {

/// The rounded sites, as nanoflann reads them.
struct KdCloud {
  std::vector<std::array<double, 2>> points;
  int exponent = 0;  ///< Coordinates are multiplied by two to this power.
  double error = 0;  ///< No site is farther than this from its place in `points`.

  explicit KdCloud(const PointTable& sites) {
    double largest = 0;
    for (Index i = 0; i < sites.size(); ++i) {
      largest = std::max({largest, std::fabs(sites.xy(i).x), std::fabs(sites.xy(i).y)});
    }
    exponent = largest == 0 ? 0 : 192 - std::ilogb(largest);
    points.reserve(sites.size());
    for (Index i = 0; i < sites.size(); ++i) {
      const auto [x, y] = scaled(sites.xy(i));
      points.push_back({std::rint(x), std::rint(y)});
      error = std::max(error, error_within(sites.box(i)) + 1);
    }
  }

  std::array<double, 2> scaled(XY p) const { return {std::ldexp(p.x, exponent), std::ldexp(p.y, exponent)}; }
  /// Twice the scaled width and height, which covers their own rounding and that of a sum.
  double error_within(const Box& box) const {
    return box.is_exact() ? 0 : std::ldexp((box.x.hi - box.x.lo) + (box.y.hi - box.y.lo), exponent + 1);
  }

  std::size_t kdtree_get_point_count() const { return points.size(); }
  double kdtree_get_pt(std::size_t i, std::size_t axis) const { return points[i][axis]; }
  template <class Bounds>
  bool kdtree_get_bbox(Bounds& /*bounds*/) const {
    return false;
  }
};

/// The best site so far, in the form of a nanoflann result set.
class KdBest {
 public:
  /// The rounding of the point and of a site together changes a distance by at most `error`.
  KdBest(const PointTable& sites, const std::vector<Index>& numbers, const Probe& point, double error)
      : sites_(sites), numbers_(numbers), point_(point), error_(error) {}

  bool addPoint(double squared_distance, Index site) {
    if (squared_distance > reach_) return true;
    const Sign gain = site_ == no_index ? Sign::positive : sites_.farther(point_, site_, site);
    if (gain == Sign::negative || (gain == Sign::zero && numbers_[site_] < numbers_[site])) return true;
    site_ = site;
    // A site that is truly as near has a rounded place at most 2 error farther. The tree's bound on a box takes three
    // roundings for each level: 2^-30 covers those and these.
    const double radius = std::sqrt(squared_distance + 0x1p-1000) + 2 * error_;
    reach_ = radius * radius * (1 + 0x1p-30);
    return true;
  }
  double worstDist() const { return reach_; }
  bool full() const { return true; }
  Index site() const { return site_; }

 private:
  const PointTable& sites_;
  const std::vector<Index>& numbers_;
  const Probe& point_;
  double error_;
  double reach_ = std::numeric_limits<double>::infinity();
  Index site_ = no_index;
};

class KdTreeNearest final : public NearestSite {
 public:
  explicit KdTreeNearest(const PointTable& all)
      : numbers_(DistinctPoints(all).order),
        sites_(all.subset(numbers_)),
        cloud_(sites_),
        tree_(2, cloud_),
        tree_bytes_(tree_.usedMemory(tree_)) {}

  Index locate(const Point2D& point) const override {
    const Probe probe(point, sites_.tester());
    const std::array<double, 2> at = cloud_.scaled(probe.xy);
    KdBest best(sites_, numbers_, probe, cloud_.error + cloud_.error_within(point.box()));
    if (std::fabs(at[0]) + std::fabs(at[1]) < 0x1p500) {
      tree_.findNeighbors(best, at.data(), {});
    } else {  // so far out that rounded distances could overflow, and would all be equal if they did not
      for (Index site = 0; site < sites_.size(); ++site) best.addPoint(0, site);
    }
    return numbers_[best.site()];
  }

  std::size_t memory_bytes() const override {
    return capacity_bytes(numbers_, cloud_.points) + sites_.memory_bytes() + tree_bytes_;
  }

 private:
  using Metric = nanoflann::L2_Simple_Adaptor<double, KdCloud>;

  std::vector<Index> numbers_;
  PointTable sites_;
  KdCloud cloud_;
  nanoflann::KDTreeSingleIndexAdaptor<Metric, KdCloud, 2, Index> tree_;
  std::size_t tree_bytes_;
};

}  // namespace

std::unique_ptr<NearestSite> make_kd_tree_nearest(const PointList& sites, const LocatorOptions& options) {
  return std::make_unique<KdTreeNearest>(PointTable(sites, *options.tester));
}

}  // namespace geomlib::detail
