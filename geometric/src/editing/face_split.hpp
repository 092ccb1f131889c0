#pragma once

#include <vector>

#include "editing/corners.hpp"

namespace geomlib::detail {

/// What a new edge does to its face.
struct FaceSplit {
  bool splits = false;           ///< Whether both of its corners are on one boundary.
  NewFace side = NewFace::left;  ///< The side that becomes a new face. It never holds the bottom right of the plane.
  /// For an edge whose two ends share a corner at infinity: whether its right end comes first in that corner.
  bool is_reversed = false;
  std::vector<Dart> holes;       ///< The boundaries that belong in the new face.
  std::vector<Vertex> isolated;  ///< And the isolated vertices.
};

/// Plans the insertion of an edge along the curve, from one corner rightwards to another. It walks the shorter side,
/// or the enclosed one where a hole is closed, and looks once at each hole and isolated vertex of the face.
FaceSplit plan_face_split(const EditContext& context, const MonotoneCurve2D& curve, Face face, Corner from, Corner to);

}  // namespace geomlib::detail
