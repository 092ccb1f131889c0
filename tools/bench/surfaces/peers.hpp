#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <span>
#include <vector>

#include "geomlib/combinatorial/handle.hpp"
#include "geomlib/geometric/map.hpp"

namespace bench {

/// S2's shape index over the polygons of a map in longitude and latitude.
class S2Index {
 public:
  explicit S2Index(const geomlib::Map& map);
  ~S2Index();

  /// The features of point i are those from `offsets[i]` up to `offsets[i + 1]`.
  void query_all(std::span<const geomlib::XY> points, std::vector<std::size_t>& offsets,
                 std::vector<geomlib::Index>& features) const;

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

/// The ends of a great-circle arc, as directions.
using Arc = std::array<std::array<double, 3>, 2>;

/// The time that CGAL's arrangement on the sphere takes, and its counts. It has a vertex of its own wherever an arc
/// crosses longitude 180.
struct CgalArcs {
  double seconds;
  std::size_t edges, faces;
};
CgalArcs cgal_arcs(const std::vector<Arc>& arcs);

}  // namespace bench
