#pragma once

#include "geomlib/algorithms/triangulation/triangulation.hpp"
#include "geomlib/geometric/point_list.hpp"

namespace geomlib {

/// The Delaunay triangulation of some points: no point is inside the circle through the corners of a triangle. Where
/// four or more points lie on an empty circle, the seed decides which of the possible triangulations it is.
///
///     DelaunayTriangulation delaunay({{0, 0}, {4, 0}, {0, 3}, {5, 5}});
///     Vertex added = delaunay.insert(DoublePoint2D(1, 1));
///     delaunay.remove(added);
class DelaunayTriangulation final : public Triangulation {
 public:
  /// Builds it by randomised incremental insertion, in rounds that each follow a Hilbert curve. It copies the points,
  /// of which there may be any number up to 2^28, also repeated or collinear ones.
  explicit DelaunayTriangulation(const PointList& points = {}, const TriangulationOptions& options = {});

  /// Adds the next input point, and returns its vertex, which is an old one if the point is a repeat. The search begins
  /// at `start`, or else at the last vertex. All handles stay valid, but edges and triangles near the point may have
  /// other corners afterwards, so observers hear `Edit::Kind::replace_all`.
  Vertex insert(const AnyPoint& point, Dart start = {});

  /// Removes a vertex, and leaves the Delaunay triangulation of the others, in expected O(k log k) time for a vertex
  /// with k edges. Throws InvalidHandle if there is no such vertex.
  ///
  /// The other vertices keep their numbers. The removed one's is not used again, and `vertex_of` refuses each input
  /// point that it stood for. Edges and triangles are always numbered without gaps, so besides those near the vertex,
  /// up to three edges and two triangles with the highest numbers get new ones. Observers hear
  /// `Edit::Kind::replace_all`.
  void remove(Vertex v);
};

}  // namespace geomlib
