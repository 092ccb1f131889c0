#include "join/distance_search.hpp"

#include <map>

#include "geomlib/algorithms/surface/surface.hpp"
#include "join/edge_distance.hpp"
#include "join/nearby_edges.hpp"

namespace geomlib {

Radius::Radius(double distance) : range_(distance) {
  if (!(distance >= 0)) throw InvalidArgument("a distance must be a number that is not negative");
}

Radius::Radius(const Real& distance) : range_(enclose(distance)), exact_(std::make_shared<const Real>(distance)) {
  if (sign(distance) == Sign::negative) throw InvalidArgument("a distance must not be negative");
}

Real Radius::exact() const { return exact_ ? *exact_ : Real(range_.lo); }

namespace detail::join {
namespace {

/// Collects the edges whose distances, as ranges of doubles, leave them a chance to be the nearest of their feature, or
/// of all. Exact arithmetic then decides among those few.
class DistanceSearch final : NearbyEdges {
 public:
  enum class Goal { nearest_of_all, nearest_of_each };

  /// The features that cover the point need no search.
  DistanceSearch(const IndexData& data, const Point2D& point, const Radius& radius, Goal goal,
                 std::span<const Index> covering)
      : NearbyEdges(data, point, radius.range().hi), limit_(radius), goal_(goal), covering_(covering) {}

  /// By ascending feature.
  std::vector<NearestFeature> run() {
    search(goal_ == Goal::nearest_of_each);
    std::erase_if(candidates_, [this](const Candidate& c) { return c.distance.lo > bound_of(c.feature); });
    const auto key = [](const Candidate& c) { return std::pair(c.feature, c.cell); };
    std::ranges::sort(candidates_, {}, key);
    candidates_.erase(std::ranges::unique(candidates_, {}, key).begin(), candidates_.end());

    std::vector<NearestFeature> found;
    for (auto next = candidates_.begin(); next != candidates_.end();) {
      const Candidate* best = &*next++;
      for (; next != candidates_.end() && (goal_ == Goal::nearest_of_all || next->feature == best->feature); ++next) {
        if (is_nearer(*next, *best)) best = &*next;
      }
      if (!is_within_limit(*best)) continue;
      found.push_back(
          {best->feature, data_.surface ? best->distance.lo : rounded_distance(shapes_, best->cell, point_)});
    }
    return found;
  }

 private:
  struct Candidate {
    Index feature;
    Cell cell;
    Interval distance;  ///< A single number on a surface.
  };

  /// No edge of the feature that is farther than this matters.
  double& bound_of(Index feature) {
    return bounds_.try_emplace(goal_ == Goal::nearest_of_all ? 0 : feature, radius()).first->second;
  }

  bool take(Cell cell, Index feature) override {
    if (std::ranges::binary_search(covering_, feature)) return true;
    const Interval distance = data_.surface ? on_surface(cell) : distance_range(shapes_, cell, place_);
    if (distance.lo > radius()) return false;
    double& bound = bound_of(feature);
    if (distance.lo > bound) return true;
    bound = std::min(bound, distance.hi);
    candidates_.push_back({feature, cell, distance});
    if (goal_ == Goal::nearest_of_all) shrink_to(bound);
    return true;
  }

  /// The ends are put in order, so that the two copies of a shared border get the same rounded distance.
  Interval on_surface(Cell cell) const {
    if (shapes_.is_piece(cell)) throw Unsupported("distances to rays and lines are supported in the plane only");
    XY a = shapes_.corners[cell.index()], b = shapes_.corners[cell.index() + (cell.edge() ? 1 : 0)];
    if (std::pair(b.x, b.y) < std::pair(a.x, a.y)) std::swap(a, b);
    return data_.surface->distance_to_piece(coordinates_, a, b);
  }

  bool is_nearer(const Candidate& a, const Candidate& b) const {
    if (const std::optional<Sign> order = compare(a.distance, b.distance)) return *order == Sign::negative;
    if (shapes_.are_same(a.cell, b.cell)) return false;
    return compare(squared_distance(shapes_, a.cell, point_), squared_distance(shapes_, b.cell, point_)) ==
           Sign::negative;
  }

  bool is_within_limit(const Candidate& candidate) const {
    if (candidate.distance.hi <= limit_.range().lo) return true;
    if (data_.surface) return false;
    const Real limit = limit_.exact();
    return compare(squared_distance(shapes_, candidate.cell, point_), limit * limit) != Sign::positive;
  }

  const Radius& limit_;
  Goal goal_;
  std::span<const Index> covering_;
  std::map<Index, double> bounds_;
  std::vector<Candidate> candidates_;
};

std::vector<Index> covering_features(const IndexData& data, const Point2D& point) {
  std::vector<Index> features;
  FeatureBuffer buffer{features};
  data.append_covering(point, buffer);
  features.resize(buffer.size);
  return features;
}

}  // namespace

std::vector<NearestFeature> features_within(const IndexData& data, const Point2D& point, const Radius& radius) {
  const std::vector<Index> covering = covering_features(data, point);
  std::vector<NearestFeature> found =
      DistanceSearch(data, point, radius, DistanceSearch::Goal::nearest_of_each, covering).run();
  for (const Index feature : covering) found.push_back({feature, 0});
  std::ranges::sort(found, {}, &NearestFeature::feature);
  return found;
}

NearestFeature nearest_feature(const IndexData& data, const Point2D& point, const Radius& radius) {
  if (const std::vector<Index> covering = covering_features(data, point); !covering.empty())
    return {covering.front(), 0};
  const std::vector<NearestFeature> found =
      DistanceSearch(data, point, radius, DistanceSearch::Goal::nearest_of_all, {}).run();
  return found.empty() ? NearestFeature() : found.front();
}

}  // namespace detail::join
}  // namespace geomlib
