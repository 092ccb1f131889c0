#pragma once

#include "geomlib/geometric/cell.hpp"
#include "geomlib/geometric/point.hpp"

namespace geomlib {

class PointLocation;

/// Finds what is directly above or below a point. RicLocator and WalkLocator implement it, and the free
/// functions `shoot_up` and `shoot_down` take any locator.
///
///     RicLocator locator(subdivision);
///     if (Edge roof = locator.shoot_up(DoublePoint2D(1, 2)).edge()) visit(roof);
///
/// The ray is truly vertical and leaves out the point itself, so a ray from a vertex or an edge finds what lies beyond.
/// The answer is the first vertex or edge on the ray, which is a vertical edge if the ray starts along one. A ray that
/// meets nothing gives the unbounded face that it stays in.
class VerticalRayShooter {
 public:
  virtual ~VerticalRayShooter() = default;

  /// The first vertex or edge above the point, or else a face.
  Cell shoot_up(const Point2D& point) const { return shoot(point, Sign::positive); }
  /// The first vertex or edge below the point, or else a face.
  Cell shoot_down(const Point2D& point) const { return shoot(point, Sign::negative); }
  /// `shoot_up` from plain coordinates.
  Cell shoot_up(XY point) const { return shoot_up(DoublePoint2D(point)); }
  /// `shoot_down` from plain coordinates.
  Cell shoot_down(XY point) const { return shoot_down(DoublePoint2D(point)); }

 protected:
  /// Shoots up if `way` is positive, and down if it is negative.
  virtual Cell shoot(const Point2D& point, Sign way) const = 0;
};

/// The first vertex or edge above the point, or else a face, as from a VerticalRayShooter, but with any locator:
///
///     Cell roof = shoot_up(*make_locator(subdivision, "ric"), XY{1, 2});
///
/// A locator that is a VerticalRayShooter answers by itself, `ric` in O(log n) time. Any other locates the point, and
/// then the one face that the ray starts in is read, in time linear in that face's size.
Cell shoot_up(const PointLocation& locator, const Point2D& point);
/// The first vertex or edge below the point, or else a face. See `shoot_up`.
Cell shoot_down(const PointLocation& locator, const Point2D& point);
/// `shoot_up` from plain coordinates.
inline Cell shoot_up(const PointLocation& locator, XY point) { return shoot_up(locator, DoublePoint2D(point)); }
/// `shoot_down` from plain coordinates.
inline Cell shoot_down(const PointLocation& locator, XY point) { return shoot_down(locator, DoublePoint2D(point)); }

}  // namespace geomlib
