#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/geometric/point_list.hpp"

namespace geomlib {

/// Tells which of some numbered sites is nearest to a point. The answer is exact, and among equals it is the lowest
/// number. `make_nearest_site` gives one for points, and a SegmentVoronoi is one for the features of a map.
///
///     auto nearest = make_nearest_site(sites);
///     Index site = nearest->query(DoublePoint2D(2.35, 48.86));
///
/// As with a PointLocation, a new method implements `locate`, and any number of threads may query at once.
class NearestSite {
 public:
  NearestSite(const NearestSite&) = delete;
  NearestSite& operator=(const NearestSite&) = delete;
  virtual ~NearestSite() = default;

  /// The number of the nearest site; `no_index` if there is no site.
  Index query(const Point2D& point) const { return locate(point); }
  /// The same for plain coordinates. Throws InvalidArgument on NaN or infinity.
  Index query(XY point) const { return locate(DoublePoint2D(point)); }
  /// The nearest site of each point, on up to `threads` threads; 0 means one for each core. Throws InvalidArgument if
  /// the sizes differ or a coordinate is not finite.
  void query_all(Coordinates points, std::span<Index> sites, unsigned threads = 1) const;
  /// The heap memory in use, in bytes; 0 if unknown.
  virtual std::size_t memory_bytes() const { return 0; }

 protected:
  NearestSite() = default;
  /// Answers one query.
  virtual Index locate(const Point2D& point) const = 0;
  /// Answers many, whose coordinates are not yet checked. By default it calls `locate` for each.
  virtual void locate_all(Coordinates points, std::span<Index> sites) const;
};

/// The name of the method that suits most work.
inline constexpr std::string_view default_nearest_method = "bucket-grid";

/// The names of all methods for points, the default first:
///
/// - `bucket-grid`: the sites are sorted into the squares of a grid, and a query tries those around it. Sites that are
///   crowded together or border on empty space are left to `delaunay-grid`.
/// - `delaunay-grid`: a grid gives a start in a hierarchy of Delaunay graphs, and a greedy walk finishes.
/// - `voronoi`: the locator `ric` on the implicit Voronoi diagram. O(log n) for every query, but slow to build.
/// - `hierarchy`: Devillers's Delaunay hierarchy finds the point's triangle, and a greedy walk finishes.
/// - `fdh`: the full Delaunay hierarchy of Birn, Holtgrewe, Sanders and Singler.
/// - `kd-tree`: a kd-tree, which is quick to build on any sites.
std::vector<std::string> nearest_methods();

/// Builds a method by name, and copies the sites. Throws InvalidArgument if there is no site, or no such method.
std::unique_ptr<NearestSite> make_nearest_site(const PointList& sites, std::string_view method = default_nearest_method,
                                               const LocatorOptions& options = {});

}  // namespace geomlib
