#pragma once

#include <string>
#include <vector>

#include "geomlib/algorithms/surface/surface.hpp"
#include "surface/perimeter.hpp"

namespace geomlib::detail {

/// What the flat map no longer shows, and an arrangement needs to hide the seams.
struct FlatteningLog {
  PointList bends;               ///< The points of paths between the images of an edge's ends.
  PointList contacts;            ///< The places where a path is on a seam, on both sides of that.
  std::vector<PointList> along;  ///< The pieces of paths that run along the outline.
};

/// Lays the features of a map into a surface's outline.
class Flattener {
 public:
  /// Keeps references to all.
  Flattener(const Surface& surface, const SurfaceOutline& outline, const SurfaceWarning& warn,
            FlatteningLog* log = nullptr)
      : surface_(surface), perimeter_(outline), warn_(warn), log_(log) {}

  Map flatten(const Map& map) const;

 private:
  /// Sets `has_lost_ring` if a ring with an area in the plane has none on the surface.
  Feature flatten(const Feature& feature, bool& has_lost_ring) const;
  SurfacePath follow(const PointList& chain, bool is_ring) const;
  void log_bends(const SurfacePath& path, std::size_t piece, std::size_t point) const;
  void log_contacts(const PointList& points, bool is_polyline) const;
  bool has_lost_area(const PointList& ring, const SurfacePath& path) const;

  const Surface& surface_;
  Perimeter perimeter_;
  const SurfaceWarning& warn_;
  FlatteningLog* log_;
};

}  // namespace geomlib::detail
