#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "geomlib/algorithms/sweep/sweep_order.hpp"

namespace geomlib {

/// An edge of a MonotoneSubdivision. It runs upward: by y and, where y is equal, by x.
struct MonotoneEdge {
  /// Where an edge comes from.
  enum class Kind : std::uint8_t {
    original,  ///< It is `edge`.
    diagonal,  ///< A helper: the segment between two vertices that see each other.
    escape,    ///< A helper from a vertex to infinity. It goes left to `edge` and then along that edge's right side,
               ///< so it needs no direction of its own. If `edge` is none it runs left of everything.
  };

  Kind kind = Kind::original;  ///< An original edge or a helper.
  Edge edge;                   ///< See Kind.
  Vertex bottom;               ///< The lower end, or none if it comes from infinity.
  Vertex top;                  ///< The upper end, or none if it goes to infinity.
  Index left = 0;              ///< The number of the face to its left.
  Index right = 0;             ///< The number of the face to its right, which is the greater.
};

/// A straight-edged subdivision made regular: helper edges give every vertex an edge up and an edge down, so that a
/// horizontal line meets each face in one piece. The faces are numbered so that, along any such line, the numbers grow
/// from left to right. The original is not changed, and may have holes, dangling edges, isolated vertices, rays and
/// lines. RegularSubdivision presents the result as a subdivision, and monotone_separators.hpp has the separators.
///
///     MonotoneSubdivision monotone(subdivision);
///     for (const MonotoneEdge& e : monotone.edges()) Face to_the_left = monotone.original_face(e.left);
class MonotoneSubdivision {
 public:
  /// One sweep, in O(n log n) time, which adds at most two helpers for each vertex. It refers to the subdivision, which
  /// must not change, and to the tester. Throws Unsupported if an edge is curved.
  explicit MonotoneSubdivision(const InspectablePlanarSubdivision& original,
                               const GeomTester2D& tester = exact_tester());

  /// The subdivision that it refines.
  const InspectablePlanarSubdivision& original() const { return order_.subdivision(); }
  /// The vertices from bottom to top.
  const SweepOrder& order() const { return order_; }
  /// The original edges and the helpers, in the order of their upper ends.
  std::span<const MonotoneEdge> edges() const { return edges_; }
  /// The number of faces.
  Index num_faces() const { return static_cast<Index>(faces_.size()); }
  /// The original face that the face with this number is a part of.
  Face original_face(Index number) const { return faces_[number]; }

 private:
  SweepOrder order_;
  std::vector<MonotoneEdge> edges_;
  std::vector<Face> faces_;
};

}  // namespace geomlib
