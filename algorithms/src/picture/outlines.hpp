#pragma once

#include <string>
#include <vector>

#include "geomlib/algorithms/surface/surface_arrangement.hpp"
#include "geomlib/geometric/inspectable_subdivision.hpp"
#include "support/svg/viewport.hpp"

namespace geomlib::detail::drawing {

/// The cells of a subdivision, in pixels.
class Outlines {
 public:
  /// With a surface, the subdivision is its flat arrangement, and the viewport is in the surface's coordinates.
  Outlines(const InspectablePlanarSubdivision& subdivision, const Viewport& viewport,
           const SurfaceArrangement* surface = nullptr)
      : subdivision_(subdivision), viewport_(viewport), surface_(surface) {}

  const InspectablePlanarSubdivision& subdivision() const { return subdivision_; }
  const Viewport& viewport() const { return viewport_; }

  /// The cell that a cell is drawn as: itself, or the surface's cell that it is a part of.
  Cell whole(Cell cell) const { return surface_ != nullptr ? surface_->cell_of(cell) : cell; }
  /// Whether a vertex, which is drawn as one, has no edges.
  bool is_isolated(Vertex v) const {
    return !(surface_ != nullptr ? surface_->first_dart(whole(v).vertex()) : subdivision_.first_dart(v));
  }
  /// The coordinates at which a vertex is drawn, which must have a point.
  XY place(Vertex v) const;

  /// Appends the course of a dart.
  void add_dart(Dart dart, Outline& outline) const;
  /// The boundaries of a face, which together enclose its points an odd number of times.
  std::vector<Outline> of_face(Face face) const;
  /// Path data for all edges, joined into long strokes.
  std::string all_edges() const;

 private:
  void add_arc(const MonotoneCurve2D& curve, XY left, XY right, Outline& outline) const;
  void add_unbounded_arc(const MonotoneCurve2D& curve, const AnyPoint& left, const AnyPoint& right,
                         Outline& outline) const;
  void add_way_round_infinity(Dart out, Dart in, Outline& outline) const;
  int place_at_infinity(Dart out) const;
  Dart straight_on(Dart dart) const;

  const InspectablePlanarSubdivision& subdivision_;
  const Viewport& viewport_;
  const SurfaceArrangement* surface_;
};

/// The box, in a surface's coordinates, of its vertices, its edges and its covered faces.
Box box_on_surface(const SurfaceArrangement& arrangement);

}  // namespace geomlib::detail::drawing
