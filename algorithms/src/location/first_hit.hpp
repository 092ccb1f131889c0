#pragma once

#include "geomlib/algorithms/location/point_location.hpp"
#include "geomlib/geometric/detail/unbounded_ends.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib::detail {

/// The surroundings of a point that was moved an infinitesimal step up or down, in the sheared plane of
/// MonotoneCurve2D. The step takes it off every vertex and edge. Any member but the face may be none.
struct VerticalNeighbours {
  Face face;    ///< The face that holds it.
  Edge ahead;   ///< The first edge that further steps would meet.
  Edge behind;  ///< The first edge the opposite way.
  /// The nearest vertex with the point's x that is not beyond `ahead`. If there is none, any with other x.
  Vertex next;
};

/// Whether the vertical line through the point misses the curve because of an asymptote.
inline bool is_beyond_either_asymptote(const GeomTester2D& tester, const Point2D& point, const MonotoneCurve2D& curve) {
  return is_beyond_asymptote(tester, point, curve, Direction::left) ||
         is_beyond_asymptote(tester, point, curve, Direction::right);
}

/// What a truly vertical ray from the point meets first. It differs from the sheared one, which passes the vertices
/// with the point's x and the edges between them, and meets far away the vertical rays, lines and asymptotes beside it.
inline Cell first_hit(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester, const Point2D& point,
                      const VerticalNeighbours& neighbours) {
  const auto is_vertical = [&](Edge e) {
    const AnyMonotoneCurve curve = subdivision.curve(e);
    return curve->as_linear() != nullptr && curve->as_linear()->is_vertical();
  };
  if (neighbours.behind && is_vertical(neighbours.behind) &&
      tester.above_below(point, subdivision.curve(neighbours.behind)) == Sign::zero) {
    return neighbours.behind;
  }
  if (neighbours.next && tester.compare_x(point, subdivision.point(neighbours.next)) == Sign::zero)
    return neighbours.next;
  if (neighbours.ahead && !is_vertical(neighbours.ahead) &&
      !is_beyond_either_asymptote(tester, point, subdivision.curve(neighbours.ahead)))
    return neighbours.ahead;
  return neighbours.face;
}

/// Shoots a vertical ray, up if `way` is positive, by locating the point and reading the face that the ray starts in.
Cell shoot_through_face(const PointLocation& locator, const Point2D& point, Sign way);

}  // namespace geomlib::detail
