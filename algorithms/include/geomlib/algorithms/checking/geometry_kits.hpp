#pragma once

/// \file
/// The conformance kits for points, testers and subdivisions.
///
///     CHECK(certify_tester(MyTester()));
///     CHECK(certify_subdivision(MyGrid(4, 3)));

#include <functional>

#include "geomlib/algorithms/checking/kit.hpp"
#include "geomlib/geometric/planar_subdivision.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib {

/// Makes one of a user's points from two integers of magnitude below 2^31, in any way; say as fixed-point numbers.
using PointFactory = std::function<AnyPoint(int x, int y)>;

/// Checks that each point's box holds its exact value, that what it claims to know is true, and that all tests are
/// exact on it, also mixed with the library's points.
Verdict certify_point(const PointFactory& make, const KitOptions& options = {});

/// Compares every test with its formula in rational arithmetic, on points of all the library's kinds that are equal,
/// collinear or cocircular, or miss that by one rounding, and at magnitudes where products overflow or underflow.
Verdict certify_tester(const GeomTester2D& tester, const KitOptions& options = {});

/// Certifies one read-only subdivision: `check_subdivision`, the promises of its points and curves, and the answers
/// that the naive locator finds through it.
Verdict certify_subdivision(const InspectablePlanarSubdivision& subdivision, const KitOptions& options = {});

/// Certifies a subdivision with edits. After each random edit it must pass `check_subdivision`, equal a fresh build,
/// and have told its observers.
Verdict certify_subdivision(const Factory<PlanarSubdivision>& make, const KitOptions& options = {});

}  // namespace geomlib
