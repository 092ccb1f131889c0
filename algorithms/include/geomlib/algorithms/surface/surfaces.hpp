#pragma once

/// \file
/// The built-in surfaces.
///
///     const std::shared_ptr<const Surface> earth = make_surface("sphere");
///     const Torus board(8, 8);

#include <array>
#include <memory>
#include <string_view>

#include "geomlib/algorithms/surface/surface.hpp"

namespace geomlib {

/// The plane, on which every point and curve is its own image.
class Plane final : public Surface {
 public:
  /// \cond
  std::string name() const override { return "plane"; }
  SurfaceOutline outline(const Map& /*map*/) const override { return {}; }
  AnyPoint image(const Point2D& point) const override { return detached_copy(point); }
  void trace(const Point2D& /*from*/, const Point2D& to, SurfacePath& path) const override { path.line_to(image(to)); }
  AnyCurve curve_image(const AnyCurve& curve) const override { return curve; }
  XY preimage(XY place) const override { return place; }
  double distance_to_piece(XY point, XY from, XY to) const override;
  void cover_disc(XY point, double radius, std::vector<Box>& boxes) const override;
  Sign compare_distances(const Point2D& point, const Point2D& a, const Point2D& b) const override;
  /// \endcond
};

/// The sphere, with longitude and latitude in degrees. An edge is the shorter great-circle arc. A ring encloses the
/// smaller of its two even-odd sides; of two that differ by less than 10^-12 of the sphere, the left one.
///
/// Answers are exact for the direction (cos φ cos λ, cos φ sin λ, sin φ), in which each sine and cosine is rounded to a
/// double, the same on every platform, and the products are not. So meridians, the equator and the poles are exact. A
/// Direction3D gives a direction without any rounding.
///
/// The sphere is projected from its centre onto the octahedron |x| + |y| + |z| = 1, which keeps arcs straight within
/// each octant. That is cut along longitude 180 and laid into the rhombus with the corners (0, ±1) and (±2, 0).
class Sphere final : public Surface {
 public:
  /// The mean radius of the Earth in metres, on which distances are measured.
  static constexpr double radius = 6'371'008.8;

  /// \cond
  std::string name() const override { return "sphere"; }
  SurfaceOutline outline(const Map& map) const override;
  AnyPoint image(const Point2D& point) const override;
  void trace(const Point2D& from, const Point2D& to, SurfacePath& path) const override;
  bool encloses_corner(const SurfacePath& ring) const override;
  Box coordinate_range() const override { return {Interval::whole(), {-90, 90}}; }
  std::optional<XY> exact_preimage(const Point2D& image) const override;
  XY preimage(XY place) const override;
  void preimage_path(XY from, XY to, std::vector<XY>& coordinates) const override;
  double distance_to_piece(XY point, XY from, XY to) const override;
  double distance(XY a, XY b) const override;
  void cover_disc(XY point, double metres, std::vector<Box>& boxes) const override;
  Sign compare_distances(const Point2D& point, const Point2D& a, const Point2D& b) const override;

 private:
  double rounded_images(Coordinates points, std::span<XY> images) const override;
  /// \endcond
};

/// A point of the Sphere, given exactly by a direction from the centre. It serves in maps and as a query. Anything but
/// the sphere sees its rounded longitude and latitude.
///
///     ring.push_back(Direction3D(1, 1, 0));  // longitude 45 on the equator
class Direction3D final : public Point2D {
 public:
  /// The x axis points to longitude 0, y to longitude 90 and z to the North Pole. The length does not matter. Throws
  /// InvalidArgument if all are zero or one is not finite.
  Direction3D(double x, double y, double z);

  /// The three numbers, as they were given.
  const std::array<double, 3>& xyz() const { return xyz_; }
  Box box() const override;
  ExactXY exact() const override;

 private:
  std::array<double, 3> xyz_;
  XY degrees_;
};

namespace detail {

/// What the cylinder and the torus share. A coordinate with period P has its image above -P/2 and up to P/2.
class PeriodicSurface : public Surface {
 public:
  SurfaceOutline outline(const Map& map) const override;
  AnyPoint image(const Point2D& point) const final;
  void trace(const Point2D& from, const Point2D& to, SurfacePath& path) const final;
  XY preimage(XY place) const final { return place; }
  double distance_to_piece(XY point, XY from, XY to) const final;
  void cover_disc(XY point, double radius, std::vector<Box>& boxes) const final;
  Sign compare_distances(const Point2D& point, const Point2D& a, const Point2D& b) const final;

 protected:
  /// A coordinate that does not repeat has an infinite period.
  explicit PeriodicSurface(XY period) : period_(period) {}
  XY period() const { return period_; }

 private:
  double rounded_images(Coordinates points, std::span<XY> images) const final;
  XY period_;
};

}  // namespace detail

/// The cylinder, on which x repeats. An edge is straight and takes the shorter way round. A ring that goes round the
/// cylinder encloses the end on its side of y = 0. If it is on both sides, its mean height decides, and if that is 0,
/// it encloses the end on its left.
class Cylinder final : public detail::PeriodicSurface {
 public:
  /// Throws InvalidArgument unless the period is between 10^-300 and 10^300.
  explicit Cylinder(double period = 360);

  /// \cond
  std::string name() const override { return "cylinder"; }
  SurfaceOutline outline(const Map& map) const override;
  bool encloses_corner(const SurfacePath& ring) const override;
  std::vector<double> periods() const override { return {period().x}; }
  /// \endcond
};

/// The flat torus, on which x and y repeat. An edge is straight and takes the shorter way round in each. A ring that
/// goes round the torus is refused, though a polyline may.
class Torus final : public detail::PeriodicSurface {
 public:
  /// Throws InvalidArgument unless the periods are between 10^-300 and 10^300.
  Torus(double x_period, double y_period);

  /// \cond
  std::string name() const override { return "torus"; }
  bool encloses_corner(const SurfacePath& ring) const override;
  std::vector<double> periods() const override { return {period().x, period().y}; }
  /// \endcond
};

/// A built-in surface from its `name()` and its `periods()`; a cylinder without one gets 360. Throws InvalidArgument if
/// there is no such surface, or if it takes another number of periods.
std::shared_ptr<const Surface> make_surface(std::string_view name, std::span<const double> periods = {});

}  // namespace geomlib
