#pragma once

#include <ostream>
#include <string>
#include <vector>

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "picture/shapes.hpp"

namespace geomlib::detail::drawing {

/// Writes the layers that a picture and the explorer share, as SVG elements in a viewport's units.
class Layers {
 public:
  /// `features` may be null. `pixel` is the width of a stroke of one pixel.
  Layers(const Outlines& outlines, const Arrangement* features, double pixel, std::ostream& out)
      : outlines_(outlines), features_(features), pixel_(pixel), out_(out) {}

  /// Faces that the same features cover.
  struct Patch {
    std::string label;
    std::vector<Outline> rings;
  };

  /// Opens the group that turns units into pixels.
  void begin();
  void end();

  /// The coloured faces, with their labels as tooltips. Returns those that have a label.
  std::vector<Patch> faces();
  /// The edges, and the vertices if they are few or isolated.
  void edges_and_vertices();
  /// What a locator has sketched.
  void structure(const std::vector<Shape>& shapes);
  /// Lines or dots.
  void stroke(const std::string& path, std::string_view colour, double pixels);
  /// An area.
  void fill(const std::string& path, std::string_view colour, double opacity, std::string_view tooltip = {});

 private:
  void faces_by_number();

  const Outlines& outlines_;
  const Arrangement* features_;
  double pixel_;
  std::ostream& out_;
};

/// The labels of the features that cover a cell, joined; empty if `features` is null.
std::string labels_of(const Arrangement* features, Cell cell);

/// Whether the map is small enough to be drawn in full detail.
inline bool is_small(const InspectablePlanarSubdivision& subdivision) { return subdivision.num_edges() < 20'000; }

}  // namespace geomlib::detail::drawing
