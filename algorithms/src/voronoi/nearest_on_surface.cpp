#include "geomlib/algorithms/voronoi/nearest_on_surface.hpp"

#include <algorithm>
#include <nanoflann.hpp>

#include "geomlib/algorithms/surface/surfaces.hpp"
#include "geomlib/geometric/tester.hpp"
#include "surface/rhombus.hpp"

// nanoflann searches rounded places in space: unit vectors for the sphere, whose chords grow with its arcs, and images
// for the cylinder and the torus, where a query also looks from beyond the seams. It is told to look a little farther
// than the best site so far, and the surface's exact comparison chooses among the sites that are left.

// A kd-tree in space offers candidates, and the surface's exact test chooses among them. On the sphere a site is its
// unit vector: the chord between two of those grows with their great-circle distance, so the nearest is the same. On a
// cylinder or torus the tree holds one period, and a query also searches from its own copies beyond the nearer seams.

namespace geomlib {
namespace {

/// The distinct sites, as nanoflann reads them.
struct SpaceCloud {
  std::vector<detail::Vector3> places;
  std::vector<Index> numbers;

  std::size_t kdtree_get_point_count() const { return places.size(); }
  double kdtree_get_pt(std::size_t i, std::size_t axis) const { return places[i][axis]; }
  template <class Bounds>
  bool kdtree_get_bbox(Bounds& /*bounds*/) const {
    return false;
  }
};

/// The sites that may be the nearest, in the form of a nanoflann result set.
class CloseSites {
 public:
  /// Rounding changes no distance by more than `error`, and 2^-30 of itself.
  explicit CloseSites(double error) : error_(error) {}

  bool addPoint(double squared_distance, Index site) {
    // The best site may be farther than it seems, and a rival nearer, so both errors count twice. The relative one is
    // doubled again by the square, and 2^-1000 covers a square that has underflowed.
    const double radius = std::sqrt(squared_distance + 0x1p-1000) + 2 * error_;
    reach_ = std::min(reach_, radius * radius * (1 + 0x1p-28));
    if (squared_distance <= reach_) found_.emplace_back(squared_distance, site);
    return true;
  }
  double worstDist() const { return reach_; }
  bool full() const { return true; }

  template <class Visit>
  void for_each(Visit visit) const {
    for (const auto& [squared_distance, site] : found_) {
      if (squared_distance <= reach_) visit(site);
    }
  }

 private:
  double error_;
  double reach_ = HUGE_VAL;
  std::vector<std::pair<double, Index>> found_;
};

class NearestOnSurface final : public NearestSite {
 public:
  NearestOnSurface(std::shared_ptr<const Surface> surface, PointList sites)
      : surface_(std::move(surface)),
        sites_(std::move(sites)),
        is_sphere_(dynamic_cast<const Sphere*>(surface_.get()) != nullptr),
        has_tree_(is_sphere_ || dynamic_cast<const detail::PeriodicSurface*>(surface_.get()) != nullptr),
        periods_(surface_->periods()),
        cloud_(distinct_sites()),
        tree_(3, cloud_) {}

 private:
  SpaceCloud distinct_sites() {
    std::vector<AnyPoint> images;
    SpaceCloud cloud;
    for (Index i = 0; i < sites_.size(); ++i) {
      images.push_back(surface_->image(sites_[i]));
      cloud.numbers.push_back(i);
    }
    const auto order = [&](Index a, Index b) { return exact_tester().compare_xy(images[a], images[b]); };
    std::ranges::stable_sort(cloud.numbers, [&](Index a, Index b) { return order(a, b) == Sign::negative; });
    const auto repeats =
        std::ranges::unique(cloud.numbers, [&](Index a, Index b) { return order(a, b) == Sign::zero; });
    cloud.numbers.erase(repeats.begin(), repeats.end());
    for (const Index site : cloud.numbers) {
      cloud.places.push_back(place_of(images[site]));
      error_ = std::max(error_, error_of(images[site]));
    }
    return cloud;
  }

  detail::Vector3 place_of(const Point2D& image) const {
    const XY xy = image.approximate();
    return is_sphere_ ? detail::direction_at(xy) : detail::Vector3{xy.x, xy.y, 0};
  }

  /// An image is off by its box. A unit vector is off by under 8 times that, and by its own few roundings; a copy
  /// beyond a seam by one rounding of a number up to the period.
  double error_of(const Point2D& image) const {
    const Box box = image.box();
    double scale = is_sphere_ ? 1 : 0;
    for (const double period : periods_) scale += period;
    return 8 * ((box.x.hi - box.x.lo) + (box.y.hi - box.y.lo)) + scale * 0x1p-48;
  }

  Index locate(const Point2D& point) const override {
    const AnyPoint image = surface_->image(point);
    CloseSites close(error_ + error_of(image));
    for (std::size_t copy = 0; has_tree_ && copy < std::size_t{1} << periods_.size(); ++copy) {
      detail::Vector3 place = place_of(image);
      for (std::size_t axis = 0; axis < periods_.size(); ++axis) {
        if ((copy >> axis) % 2 == 1) place[axis] -= std::copysign(periods_[axis], place[axis]);
      }
      tree_.findNeighbors(close, place.data(), {});
    }
    Index best = no_index;
    const auto consider = [&](Index distinct) {
      const Index site = cloud_.numbers[distinct];
      const Sign gain =
          best == no_index ? Sign::positive : surface_->compare_distances(point, sites_[best], sites_[site]);
      if (gain == Sign::positive || (gain == Sign::zero && site < best)) best = site;
    };
    if (std::isfinite(close.worstDist())) {
      close.for_each(consider);
    } else {  // there is no tree, or its distances overflow
      for (Index i = 0; i < cloud_.numbers.size(); ++i) consider(i);
    }
    return best;
  }

  std::shared_ptr<const Surface> surface_;
  PointList sites_;
  bool is_sphere_, has_tree_;
  std::vector<double> periods_;
  double error_ = 0;
  SpaceCloud cloud_;
  nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, SpaceCloud>, SpaceCloud, 3, Index> tree_;
};

}  // namespace

std::unique_ptr<NearestSite> make_nearest_site_on(std::shared_ptr<const Surface> surface, const PointList& sites) {
  if (!surface || sites.empty()) throw InvalidArgument("the nearest site needs a surface and at least one site");
  if (dynamic_cast<const Plane*>(surface.get()) != nullptr) return make_nearest_site(sites);
  return std::make_unique<NearestOnSurface>(std::move(surface), sites);
}

}  // namespace geomlib
