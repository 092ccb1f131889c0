#pragma once

#include <cstddef>

#include "geomlib/combinatorial/decoration.hpp"
#include "geomlib/topological/embedded_planar_graph.hpp"

namespace geomlib {

namespace detail {
template <>
struct IndexBound<Face> {
  static std::size_t of(const InspectableEmbeddedPlanarGraph& graph) { return graph.face_bound(); }
};
}  // namespace detail

/// A value for each face.
///
///     FaceMap<int> colour(subdivision, -1);
template <class T>
using FaceMap = Decoration<Face, T>;

}  // namespace geomlib
