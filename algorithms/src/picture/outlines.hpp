#pragma once

#include <string>
#include <vector>

#include "geomlib/geometric/inspectable_subdivision.hpp"
#include "picture/frame.hpp"

namespace geomlib::detail::drawing {

/// The cells of a subdivision, in pixels.
class Outlines {
 public:
  Outlines(const InspectablePlanarSubdivision& subdivision, const Frame& frame)
      : subdivision_(subdivision), frame_(frame) {}

  const InspectablePlanarSubdivision& subdivision() const { return subdivision_; }
  const Frame& frame() const { return frame_; }

  /// Appends the course of a dart.
  void add_dart(Dart dart, Outline& outline) const;
  /// The boundaries of a face, which together enclose its points an odd number of times.
  std::vector<Outline> of_face(Face face) const;
  /// Path data for all edges, joined into long strokes.
  std::string all_edges() const;

 private:
  void add_arc(const MonotoneCurve2D& curve, XY left, XY right, Outline& outline) const;
  void add_way_round_infinity(Dart out, Dart in, Outline& outline) const;
  int place_at_infinity(Dart out) const;
  Dart straight_on(Dart dart) const;

  const InspectablePlanarSubdivision& subdivision_;
  const Frame& frame_;
};

}  // namespace geomlib::detail::drawing
