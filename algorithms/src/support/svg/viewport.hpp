#pragma once

#include <span>
#include <string>
#include <vector>

#include "geomlib/geometric/geom_object.hpp"

namespace geomlib::detail::drawing {

/// A polyline or polygon in pixels, with y growing downward.
using Outline = std::vector<XY>;

/// Maps the plane to pixels, and outlines to SVG path data.
///
/// Whatever lies beyond a border round the view is pressed flat onto that border, coordinate by coordinate. That keeps
/// the numbers small, gives rays an end, and does not change which points inside the border a polygon winds round.
class Viewport {
 public:
  /// The view's longer side gets `size` pixels. Paths are in whole `units` to the pixel.
  Viewport(const Box& view, int size, int units, double margin);

  double width() const { return width_; }
  double height() const { return height_; }
  int units() const { return units_; }
  /// How far, in pixels, an outline may be off.
  double tolerance() const;

  /// The part of the plane that is inside the border, roughly.
  Box reach() const;
  /// The pixel of a point, which may be far outside. An infinite coordinate gives the border.
  XY pixel(XY point) const;
  /// Whether a pixel is inside the border.
  bool shows(XY pixel) const;
  /// The corners of the border, counterclockwise in the plane from the bottom right.
  XY corner(int number) const;

  /// Appends the course of a segment between two points of the plane.
  void add_segment(XY from, XY to, Outline& outline) const;
  /// Appends the course of a ray, given by points of the plane, from its source outward.
  void add_ray(XY source, XY tail, XY head, Outline& outline) const;

  /// Appends path data for an outline, without the corners that make no difference.
  void add_path(std::span<const XY> outline, bool closed, std::string& path) const;
  /// Appends path data for a dot, unless it is outside. It shows where lines have round caps.
  void add_dot(XY point, std::string& path) const;

 private:
  XY pressed(XY pixel) const;
  void add_course(XY start, XY step, double steps, Outline& outline) const;

  XY top_left_;
  double extent_;  // half the view's longer side; halves do not overflow
  double size_, width_, height_, margin_;
  int units_;
};

}  // namespace geomlib::detail::drawing
