#pragma once

#include "geomlib/geometric/inspectable_subdivision.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib::detail {

/// The surroundings of a point that was moved an infinitesimal step up or down, in the plane that leans to the right.
/// The step takes it off every vertex and edge. Any member but the face may be none.
struct Clearing {
  Face face;    ///< The face that holds it.
  Edge ahead;   ///< The first edge that further steps would meet.
  Edge behind;  ///< The first edge the opposite way.
  /// The nearest vertex with the point's x that is not beyond `ahead`. If there is none, any with other x.
  Vertex next;
};

/// What a truly vertical ray from the point meets first. It differs from the leaning one, which passes the vertices
/// with the point's x and the edges between them, and meets far away the vertical rays and lines beside it.
inline Cell first_hit(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester, const Point2D& point,
                      const Clearing& clearing) {
  const auto is_vertical = [&](Edge e) {
    const AnyMonotoneCurve curve = subdivision.curve(e);
    return curve->as_linear() != nullptr && curve->as_linear()->is_vertical();
  };
  if (clearing.behind && is_vertical(clearing.behind) &&
      tester.above_below(point, subdivision.curve(clearing.behind)) == Sign::zero) {
    return clearing.behind;
  }
  if (clearing.next && tester.compare_x(point, subdivision.point(clearing.next)) == Sign::zero) return clearing.next;
  if (clearing.ahead && !is_vertical(clearing.ahead)) return clearing.ahead;
  return clearing.face;
}

}  // namespace geomlib::detail
