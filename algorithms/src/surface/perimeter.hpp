#pragma once

#include <vector>

#include "geomlib/algorithms/surface/outline.hpp"
#include "geomlib/geometric/map.hpp"

namespace geomlib::detail {

/// The exact geometry of the places on an outline.
class Perimeter {
 public:
  /// Keeps a reference. Throws InvalidArgument unless the sides are glued in pairs.
  explicit Perimeter(const SurfaceOutline& outline);

  Index num_sides() const { return static_cast<Index>(outline_.corners.size()); }
  /// Corners are counted round and round.
  DoublePoint2D corner(Index i) const { return DoublePoint2D(outline_.corners[i % num_sides()]); }
  Index glued_to(Index side) const { return outline_.glued_to[side]; }

  /// Whether a place is on a side, its ends included.
  bool is_on(Index side, const Point2D& place) const;
  /// The side that holds a place, with its start but without its end, or `no_index`.
  Index side_of(const Point2D& place) const;
  /// The place that is glued to one on a side which is not open.
  AnyPoint across(Index side, const Point2D& place) const;

  /// The rings of the planar polygon that some closed paths bound together with stretches of the outline. Of the two
  /// such polygons, `holds_corner` chooses the one that has the stretch which leads up to the first corner.
  Rings close(std::vector<SurfacePath> paths, bool holds_corner) const;

 private:
  void join_up(const std::vector<PointList>& arcs, bool holds_corner, Rings& rings) const;

  const SurfaceOutline& outline_;
};

}  // namespace geomlib::detail
