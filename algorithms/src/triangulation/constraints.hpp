#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>

#include "triangulation/half_edge_arrays.hpp"

namespace geomlib::detail {

/// A segment between two vertices that must consist of edges, with the marks for the darts along it.
struct Constraint {
  Index from, to;
  Index forward_mark = no_index, backward_mark = no_index;
};

/// The marks of two constraints that cross, or that both mark one dart.
using Conflict = std::array<Index, 2>;

/// Makes a Delaunay triangulation the constrained one. A constraint is split at the vertices that lie on it. It stops
/// at the first conflict.
std::optional<Conflict> insert_constraints(HalfEdgeArrays& mesh, std::span<const Constraint> constraints,
                                           std::uint64_t seed);

}  // namespace geomlib::detail
