#pragma once

#include <Eigen/Geometry>
#include <array>

#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/map.hpp"

namespace geomlib {

/// An invertible affine map of the plane, written with Eigen and applied exactly. A rounded image would bend straight
/// lines and open gaps; an exact one keeps every incidence, so a map's arrangement keeps its topology.
///
///     AffineMap2D turn(Eigen::Translation2d(5, 0) * Eigen::Rotation2Dd(0.3));
///     Map turned = turn(map);
///     AnyPoint back = turn.inverse()(turn(point));  // exactly the point
class AffineMap2D {
 public:
  /// The identity.
  AffineMap2D() : rows_{1, 0, 0, 0, 1, 0} {}
  /// Exactly the map that has these doubles as its coefficients. Throws InvalidArgument if one is not finite or the
  /// map is singular.
  explicit AffineMap2D(const Eigen::Affine2d& transform);
  /// The map (x, y) to (a x + b y + c, d x + e y + f), from a to f. Throws InvalidArgument if it is singular.
  explicit AffineMap2D(std::array<Rational, 6> coefficients);

  /// The coefficients a to f.
  const std::array<Rational, 6>& coefficients() const { return rows_; }
  /// The map with its coefficients rounded, for pictures and for arrays of points.
  Eigen::Affine2d approximate() const;
  /// Negative if the map mirrors, and so swaps left and right turns.
  Sign orientation() const;
  /// The exact inverse.
  AffineMap2D inverse() const;
  /// The map that applies `first` and then this one.
  AffineMap2D operator*(const AffineMap2D& first) const;

  /// The image of a point, which has double coordinates if they are exact.
  AnyPoint operator()(const Point2D& point) const;
  /// The image of each point.
  PointList operator()(const PointList& points) const;
  /// The image of a curve. A circle becomes an Ellipse2D. Throws Unsupported unless its class overrides
  /// `Curve2D::image`, as straight curves, polygons and conics do.
  AnyCurve operator()(const Curve2D& curve) const { return curve.image(*this); }
  /// The image of each feature.
  Map operator()(const Map& map) const;

 private:
  std::array<Rational, 6> rows_;
};

}  // namespace geomlib
