#pragma once

#include <array>
#include <vector>

#include "geomlib/algorithms/voronoi/segment_voronoi.hpp"
#include "geomlib/geometric/exact_point.hpp"

namespace geomlib::testing {

/// The nearest feature of a straight-edged map, by trying every segment in plain rationals.
class NearestOracle {
 public:
  explicit NearestOracle(const Map& map);

  struct Answer {
    Index feature = no_index;
    Rational squared_distance;
  };
  Answer nearest(const Point2D& point) const;

  /// How many of the points get a wrong feature, or a distance that is off by more than a few ulps.
  int count_wrong(const SegmentVoronoi& voronoi, const std::vector<XY>& points) const;

  /// A segment of the map. A point has equal ends.
  struct Part {
    AnyPoint from, to;
    Index feature;
  };
  const std::vector<Part>& parts() const { return parts_; }

 private:
  std::vector<Part> parts_;
  std::vector<std::array<Rational, 4>> coordinates_;
};

/// A map with one feature for each segment x1, y1, x2, y2.
Map segment_map(const std::vector<std::array<double, 4>>& segments);

}  // namespace geomlib::testing
