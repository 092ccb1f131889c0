#include "geomlib/algorithms/voronoi/segment_voronoi.hpp"

#include "geomlib/arithmetic/real.hpp"
#include "geomlib/combinatorial/error.hpp"
#include "voronoi/segments/hierarchy.hpp"

namespace geomlib {
namespace {

namespace segments = detail::segments;

void require_feature_number(Index feature) {
  if (feature == no_index) throw InvalidArgument("no_index is not a feature's number");
}

NearestFeature feature_at(const segments::Hierarchy& hierarchy, const segments::NearestWalk& walk,
                          const segments::Position& x) {
  const segments::SiteTable& sites = hierarchy.sites();
  const auto [distance] = segments::rounded_values(sites, [&](const auto& f) {
    if (sites[walk.site()].is_point()) return std::array{sqrt(squared(f.point(x) - f.point(walk.site())))};
    const Index support = sites.support_of(walk.site());
    const auto span = f.span(support);
    return std::array{cross(span, f.point(x) - f.anchor(support)) / sqrt(squared(span))};
  });
  return {walk.lowest_feature(hierarchy.diagram()), std::fabs(distance)};
}

/// Whether the distance from x to a point site, or to a segment that it faces, is at most the limit.
bool is_within(const segments::SiteTable& sites, Index site, const segments::Position& x, const Real& limit) {
  const auto order = compare(segments::RoughView(sites[site], x.box).distance(), enclose(limit));
  if (order) return *order != Sign::positive;
  const auto [numerator, denominator] = squared_distance(segments::Formulas<Real>(sites), sites, site, x);
  return sign(limit) != Sign::negative && compare(numerator / denominator, limit * limit) != Sign::positive;
}

}  // namespace

SegmentVoronoi::SegmentVoronoi(const Map& map, const SegmentVoronoiOptions& options)
    : hierarchy_(std::make_unique<segments::Hierarchy>(options)) {
  insert(map);
}
SegmentVoronoi::SegmentVoronoi(SegmentVoronoi&& other) noexcept : hierarchy_(std::move(other.hierarchy_)) {}
SegmentVoronoi& SegmentVoronoi::operator=(SegmentVoronoi&& other) noexcept {
  hierarchy_ = std::move(other.hierarchy_);
  return *this;
}
SegmentVoronoi::~SegmentVoronoi() = default;

void SegmentVoronoi::insert(const Point2D& point, Index feature) {
  require_feature_number(feature);
  const Index site = hierarchy_->insert_point(segments::InputPosition(point), hierarchy_->random_height());
  hierarchy_->insert_segment(site, site, 0, {feature});
  hierarchy_->refresh_grid();
}

void SegmentVoronoi::insert(const Point2D& a, const Point2D& b, Index feature) {
  require_feature_number(feature);
  const segments::InputPosition first(a), second(b);
  const int height = hierarchy_->random_height();
  const Index from = hierarchy_->insert_point(first, height), to = hierarchy_->insert_point(second, height, from);
  hierarchy_->insert_segment(from, to, height, {feature});
  hierarchy_->refresh_grid();
}

void SegmentVoronoi::insert(const Map& map, Index first_feature) {
  if (map.size() > no_index - first_feature) throw LimitExceeded("the features' numbers do not fit in 32 bits");
  insert_map(*hierarchy_, map, first_feature);
  hierarchy_->refresh_grid();
}

Index SegmentVoronoi::locate(const Point2D& point) const {
  if (num_sites() == 0) return no_index;
  StageCounts unused;
  const segments::Predicates tests(hierarchy_->sites(), unused);
  return hierarchy_->search(tests, segments::InputPosition(point)).lowest_feature(hierarchy_->diagram());
}

NearestFeature SegmentVoronoi::query_with_distance(const Point2D& point, StageCounts* counts) const {
  if (num_sites() == 0) return {};
  StageCounts unused;
  const segments::Predicates tests(hierarchy_->sites(), counts != nullptr ? *counts : unused);
  const segments::InputPosition x(point);
  return feature_at(*hierarchy_, hierarchy_->search(tests, x), x);
}

NearestFeature SegmentVoronoi::query_within(const Point2D& point, const Real& limit) const {
  if (num_sites() == 0) return {};
  StageCounts unused;
  const segments::Predicates tests(hierarchy_->sites(), unused);
  const segments::InputPosition x(point);
  const segments::NearestWalk walk = hierarchy_->search(tests, x);
  return is_within(hierarchy_->sites(), walk.site(), x, limit) ? feature_at(*hierarchy_, walk, x) : NearestFeature();
}

std::size_t SegmentVoronoi::num_sites() const { return hierarchy_->sites().bound() - 1; }
const StageCounts& SegmentVoronoi::counts() const { return hierarchy_->counts(); }
std::size_t SegmentVoronoi::memory_bytes() const { return hierarchy_->memory_bytes(); }

}  // namespace geomlib
