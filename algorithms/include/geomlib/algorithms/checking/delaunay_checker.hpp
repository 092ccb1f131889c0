#pragma once

#include <functional>

#include "geomlib/algorithms/checking/verdict.hpp"
#include "geomlib/algorithms/triangulation/triangulation.hpp"

/// \file
/// A checker of the Delaunay property, which sees only the interfaces and shares no code with the builders.
///
///     if (const Verdict verdict = check_delaunay(triangulation); !verdict) std::cerr << verdict << '\n';

namespace geomlib {

/// Checks that a subdivision is valid, that its bounded faces are triangles that fill the convex hull of its vertices,
/// and that no edge but a constrained one has the far corner of one triangle inside the circle of the other. By
/// Delaunay's lemma, all circles are then empty of the vertices that can be seen past the constrained edges. With no
/// function, no edge is constrained. O(n log n) tests.
Verdict check_delaunay(const InspectablePlanarSubdivision& subdivision,
                       const std::function<bool(Edge)>& is_constrained = {},
                       const GeomTester2D& tester = exact_tester());

/// The same for a triangulation, with its own constrained edges.
Verdict check_delaunay(const Triangulation& triangulation);

}  // namespace geomlib
