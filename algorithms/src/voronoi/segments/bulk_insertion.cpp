#include <algorithm>
#include <string>
#include <utility>

#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "triangulation/distinct_points.hpp"
#include "triangulation/random_order.hpp"
#include "voronoi/segments/hierarchy.hpp"
#include "voronoi/segments/overlaps.hpp"

namespace geomlib::detail::segments {
namespace {

/// A map as numbered points and the segments between them. A lone point is a segment from itself to itself.
class FlatMap {
 public:
  struct Part {
    Index from, to, feature;
    int height = 0;
  };

  FlatMap(const Map& map, Index first_feature) {
    for (Index i = 0; i < map.size(); ++i) {
      feature_ = first_feature + i;
      for (const Rings& polygon : map[i].polygons) {
        for (const PointList& ring : polygon) add_chain(ring, true);
      }
      for (const PointList& polyline : map[i].polylines) add_chain(polyline, false);
      for (std::size_t k = 0; k < map[i].points.size(); ++k) add_point(map[i].points[k]);
      for (const AnyCurve& curve : map[i].curves) add_curve(*curve);
    }
  }

  PointTable points;
  std::vector<Part> parts;

 private:
  Index number(const AnyPoint& point) {
    if (point->box().is_exact()) {
      points.push_back(point);
    } else {
      const InputPosition refuses_irrationals(point);  // before anything is inserted
      points.push_back(detached_copy(point));
    }
    return points.size() - 1;
  }

  void add_point(const AnyPoint& point) {
    const Index at = number(point);
    parts.push_back({at, at, feature_});
  }

  void add_chain(const PointList& chain, bool closed) {
    if (chain.size() == 1) add_point(chain[0]);
    if (chain.size() <= 1) return;
    const Index first = number(chain[0]);
    for (std::size_t i = 1; i < chain.size(); ++i) {
      const Index to = number(chain[i]);
      parts.push_back({to - 1, to, feature_});
    }
    if (closed) parts.push_back({points.size() - 1, first, feature_});
  }

  void add_curve(const Curve2D& curve) {
    std::vector<AnyMonotoneCurve> pieces;
    curve.monotone_pieces(pieces);
    for (const AnyMonotoneCurve& piece : pieces) {
      const AnyPoint left = piece->end(Direction::left), right = piece->end(Direction::right);
      if (piece->as_linear() == nullptr || !left || !right) {
        throw Unsupported("feature " + std::to_string(feature_) + " is " + (left && right ? "curved" : "unbounded") +
                          ", but the Voronoi diagram of segments takes only points, segments, polylines and polygons");
      }
      const Index from = number(left), to = number(right);
      parts.push_back({from, to, feature_});
    }
  }

  Index feature_ = 0;
};

}  // namespace

/// All points go in first: among points alone the tests are cheapest, and no segment is yet there to be cut.
void insert_map(Hierarchy& hierarchy, const Map& map, Index first_feature) {
  FlatMap flat(map, first_feature);
  const auto [distinct, first_equal] = DistinctPoints(flat.points);
  std::vector<std::int8_t> heights(flat.points.size());
  for (FlatMap::Part& part : flat.parts) {
    part = {first_equal[part.from], first_equal[part.to], part.feature, hierarchy.random_height()};
    for (const Index end : {part.from, part.to}) {
      heights[end] = std::max(heights[end], static_cast<std::int8_t>(part.height));
    }
  }
  hierarchy.reserve(distinct.size() + flat.parts.size());

  std::vector<Index> sites(flat.points.size());
  Index last = no_index;
  for (const Index i : random_rounds(static_cast<Index>(distinct.size()), hierarchy.random_seed())) {
    const Index point = distinct[i];
    sites[point] = last = hierarchy.insert_point(InputPosition(flat.points.point(point)), heights[point], last);
  }

  // The parts in the spatial order of their first ends, by a counting sort.
  std::vector<Index> place(flat.points.size()), order(flat.parts.size());
  for (const FlatMap::Part& part : flat.parts) ++place[part.from];
  Index total = 0;
  for (const Index point : distinct) place[point] = std::exchange(total, total + place[point]);
  for (Index i = 0; i < flat.parts.size(); ++i) order[place[flat.parts[i].from]++] = i;

  // A segment visits each piece that it overlaps. Shared borders cost one visit each. If the visits come to more than
  // a few a part, the remaining segments are first cut so that they do not overlap each other.
  std::size_t overlaps = 0;
  std::vector<CoveredSegment> rest;
  for (const Index i : random_rounds(static_cast<Index>(order.size()), hierarchy.random_seed())) {
    const FlatMap::Part& part = flat.parts[order[i]];
    if (overlaps <= 2 * order.size() || part.from == part.to) {
      overlaps += hierarchy.insert_segment(sites[part.from], sites[part.to], part.height, {part.feature});
    } else {
      rest.push_back({part.from, part.to, {part.feature}});
    }
  }
  if (rest.empty()) return;
  rest = without_overlaps(std::move(rest), flat.points, hierarchy);
  for (const Index i : random_rounds(static_cast<Index>(rest.size()), hierarchy.random_seed())) {
    hierarchy.insert_segment(sites[rest[i].from], sites[rest[i].to], hierarchy.random_height(), rest[i].features);
  }
}

}  // namespace geomlib::detail::segments
