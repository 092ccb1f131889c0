#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "geomlib/algorithms/surface/outline.hpp"
#include "geomlib/geometric/map.hpp"

namespace geomlib {

/// Takes a sentence about input that is valid but probably not what was meant.
using SurfaceWarning = std::function<void(const std::string&)>;

/// A map of a surface, cut open and laid into the plane.
struct FlatMap {
  /// The same features under the same numbers. One covers `surface.project(p, window)` exactly if it covers p on the
  /// surface, on seams and at poles too.
  Map map;
  /// What `project` and `project_all` need to know of the map; see SurfaceOutline::window.
  Box window;
};

/// An orientable surface, such as the sphere: it turns a map into a planar one, and a point into a planar point.
///
///     const Sphere sphere;
///     const FlatMap flat = sphere.flatten(world);
///     const AnyPoint murmansk = sphere.project(DoublePoint2D(33.08, 68.97), flat.window);
///
/// The surface is cut along its *seams* and laid into a polygon, the SurfaceOutline, so that edges become polylines. A
/// point on a seam has several places on the outline, and one of them is its *image*. A new surface implements the
/// first four methods, and `certify_surface` tests it. Any number of threads may use a surface at once.
class Surface {
 public:
  virtual ~Surface() = default;

  /// \name What every surface implements
  /// @{

  /// A noun such as "sphere", for messages.
  virtual std::string name() const = 0;
  /// The polygon that holds the images of the map's points, and how its sides are glued.
  virtual SurfaceOutline outline(const Map& map) const = 0;
  /// The exact image of a point, as a value that depends on no other object. All coordinates of one point of the
  /// surface give one image. Throws InvalidArgument if they name no point.
  virtual AnyPoint image(const Point2D& point) const = 0;
  /// Continues a path, which has reached the image of `from`, along the edge to the image of `to`. The path must visit
  /// the image of every point of the edge, if only between two jumps. Throws InvalidArgument if there is no such edge.
  virtual void trace(const Point2D& from, const Point2D& to, SurfacePath& path) const = 0;
  /// @}

  /// \name What a surface may override
  /// @{

  /// Which of its two even-odd sides a ring encloses, given its closed path: true for the side that holds the outline's
  /// last side where that reaches the first corner. By default false. Throws InvalidArgument if it encloses neither.
  virtual bool encloses_corner(const SurfacePath& ring) const;
  /// The image of a curve that is not a segment. By default it throws InvalidArgument.
  virtual AnyCurve curve_image(const AnyCurve& curve) const;
  /// The coordinates that name points. By default all do.
  virtual Box coordinate_range() const;
  /// The numbers with which `make_surface` makes a built-in surface again. By default there are none.
  virtual std::vector<double> periods() const;
  /// For a point that `image` made and that remembers its coordinates, those coordinates. An index stores them in place
  /// of the image's long fractions. By default there are none.
  virtual std::optional<XY> exact_preimage(const Point2D& image) const;
  /// Rounded coordinates of a place within the outline. By default it throws Unsupported.
  virtual XY preimage(XY place) const;
  /// Appends rounded coordinates along a straight piece of a flat map, from one end to the other, close enough for
  /// straight lines between them to look right. By default the preimages of the ends.
  virtual void preimage_path(XY from, XY to, std::vector<XY>& coordinates) const;
  /// @}

  /// \name Distances
  /// They are rounded, and in metres on the sphere.
  /// @{

  /// The length of the shortest way from a point to what a straight piece of a flat map stands for. The piece's ends
  /// may be equal. By default it throws Unsupported.
  virtual double distance_to_piece(XY point, XY from, XY to) const;
  /// The length of the shortest way between two points. By default, that to the rounded image of the second.
  virtual double distance(XY a, XY b) const;
  /// Replaces `boxes` by a few that hold every place in the outline whose distance from the point is at most the
  /// radius, which may be infinite. By default one box, the whole plane.
  virtual void cover_disc(XY point, double radius, std::vector<Box>& boxes) const;
  /// Positive if a point is farther from a than from b. The built-in surfaces decide it exactly; the default compares
  /// rounded distances.
  virtual Sign compare_distances(const Point2D& point, const Point2D& a, const Point2D& b) const;
  /// @}

  /// Cuts a map at the seams, and closes its polygons along the outline, in O(n log n) time. Only a ring that fits no
  /// hemisphere, or seems to have lost its area, costs an arrangement of itself. Errors and warnings name the feature.
  FlatMap flatten(const Map& map, const SurfaceWarning& warn = {}) const;
  /// The exact place at which to look for a point in a flat map: its image, moved into the map's window.
  AnyPoint project(const Point2D& point, const Box& window) const;
  /// The same for many points, rounded. Returns a bound on the error of every coordinate: 2^-48 on the sphere, and 0 on
  /// the other built-in surfaces. Throws InvalidArgument if the sizes differ or some coordinates name no point.
  double project_all(Coordinates points, std::span<XY> places, const Box& window) const;

 protected:
  /// Rounds the images of points whose coordinates are not yet checked, and returns a bound on the errors. By default
  /// it calls `image` for each.
  virtual double rounded_images(Coordinates points, std::span<XY> images) const;
};

}  // namespace geomlib
