#pragma once

#include <functional>
#include <string>
#include <vector>

#include "geomlib/geometric/map.hpp"

namespace bench {

/// A map of size n whose arrangement has size O(n), unless it says otherwise.
struct MapShape {
  enum class Edges { segments, unbounded, curved };

  std::string name;
  std::function<geomlib::Map(int n)> make;
  Edges edges = Edges::segments;
  bool overlaps = false;  ///< A point may be covered by a good share of the features.
};
std::vector<MapShape> map_shapes();

/// About n points, in the order in which they are given to a builder.
struct PointShape {
  std::string name;
  std::function<std::vector<geomlib::XY>(int n)> make;
};
std::vector<PointShape> point_shapes();

/// Points on a circle of radius 10^6 round the origin.
geomlib::XY on_circle(int i, int n);

/// Queries of three kinds in turn: close to one of the given points, anywhere in their box, and outside it.
std::vector<geomlib::XY> queries_round(const std::vector<geomlib::XY>& points, int count);

}  // namespace bench
