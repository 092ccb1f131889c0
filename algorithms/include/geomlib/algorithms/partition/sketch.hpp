#pragma once

#include <span>

#include "geomlib/geometric/inspectable_subdivision.hpp"

namespace geomlib {

/// Where a locator, region or separator says what it looks like, for pictures. Nothing here decides anything, so
/// rounded coordinates will do. Shapes with the same group number get the same colour, and a
/// negative group is grey.
class Sketch {
 public:
  virtual ~Sketch() = default;

  /// A dot, such as a landmark.
  virtual void point(XY at, int group) = 0;
  /// A straight line between two points. An infinite coordinate stands for the edge of the picture.
  virtual void segment(XY from, XY to, int group) = 0;
  /// The outline of a box, which may be unbounded.
  virtual void box(const Box& box, int group) = 0;
  /// A face, edge or vertex of the subdivision.
  virtual void cell(Cell cell, int group) = 0;

  /// A filled polygon. An infinite coordinate stands for the edge of the picture. By default, its sides.
  virtual void polygon(std::span<const XY> corners, int group);
  /// The area left of the whole line from one point through another. By default nothing.
  virtual void half_plane(XY from, XY to, int group);
  /// The area above an edge, if `side` is positive, or else below it, between its ends. By default nothing.
  virtual void beyond(Edge edge, Sign side, int group);
};

}  // namespace geomlib
