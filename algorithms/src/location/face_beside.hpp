#pragma once

#include "geomlib/geometric/inspectable_subdivision.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib::detail {

/// The face that a point in the cell enters with an infinitesimal step up, if `way` is positive, or down, in the
/// sheared plane of MonotoneCurve2D.
Face face_beside(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester, Cell cell, Sign way);

/// Whether that step from a finite vertex enters the corner that starts at one of its darts. O(1).
bool corner_opens(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester, Dart d, Sign way);

}  // namespace geomlib::detail
