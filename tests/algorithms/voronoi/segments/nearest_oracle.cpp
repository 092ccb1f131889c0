#include "nearest_oracle.hpp"

#include <limits>

namespace geomlib::testing {

NearestOracle::NearestOracle(const Map& map) {
  for (Index f = 0; f < map.size(); ++f) {
    for (const Rings& polygon : map[f].polygons) {
      for (const PointList& ring : polygon) {
        for (std::size_t i = 0; i < ring.size(); ++i) parts_.push_back({ring[i], ring[(i + 1) % ring.size()], f});
      }
    }
    for (const PointList& line : map[f].polylines) {
      for (std::size_t i = line.size() > 1; i < line.size(); ++i) parts_.push_back({line[i - (i > 0)], line[i], f});
    }
    for (std::size_t i = 0; i < map[f].points.size(); ++i) parts_.push_back({map[f].points[i], map[f].points[i], f});
  }
  for (const Part& part : parts_) {
    const ExactXY a = part.from->exact(), b = part.to->exact();
    coordinates_.push_back({a.x.rational(), a.y.rational(), b.x.rational(), b.y.rational()});
  }
}

NearestOracle::Answer NearestOracle::nearest(const Point2D& point) const {
  const ExactXY q = point.exact();
  Answer best;
  for (std::size_t i = 0; i < parts_.size(); ++i) {
    const auto& [ax, ay, bx, by] = coordinates_[i];
    const Rational ux = bx - ax, uy = by - ay, along = (q.x.rational() - ax) * ux + (q.y.rational() - ay) * uy;
    const Rational length = ux * ux + uy * uy;
    const Rational t = along <= 0 ? Rational(0) : along >= length ? Rational(1) : Rational(along / length);
    const Rational dx = ax + t * ux - q.x.rational(), dy = ay + t * uy - q.y.rational(), squared = dx * dx + dy * dy;
    if (i == 0 || squared < best.squared_distance) best = {parts_[i].feature, squared};
  }
  return best;
}

int NearestOracle::count_wrong(const SegmentVoronoi& voronoi, const std::vector<XY>& points) const {
  int wrong = 0;
  for (const XY xy : points) {
    const NearestFeature got = voronoi.query_with_distance(DoublePoint2D(xy));
    const Answer expected = nearest(DoublePoint2D(xy));
    const Rational error = Rational(got.distance) * 0x1p-51 + std::numeric_limits<double>::denorm_min();
    const Rational low = got.distance - error, high = got.distance + error;
    wrong += got.feature != expected.feature || (low > 0 && low * low > expected.squared_distance) ||
             high * high < expected.squared_distance;
  }
  return wrong;
}

Map segment_map(const std::vector<std::array<double, 4>>& segments) {
  Map map;
  for (const auto& [x1, y1, x2, y2] : segments) map.push_back({.polylines = {{{x1, y1}, {x2, y2}}}});
  return map;
}

}  // namespace geomlib::testing
