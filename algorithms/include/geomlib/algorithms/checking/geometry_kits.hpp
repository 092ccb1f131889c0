#pragma once

/// \file
/// The conformance kits for points, curves, testers and subdivisions.
///
///     CHECK(certify_tester(MyTester()));
///     CHECK(certify_subdivision(MyGrid(4, 3)));

#include <concepts>
#include <functional>
#include <vector>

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

/// The same, and then every test on a user's points, alone and mixed with the library's. A tester that has a way of its
/// own for some kind of point needs this form, since the first never shows it that kind.
Verdict certify_tester(const GeomTester2D& tester, const PointFactory& make, const KitOptions& options);
/// The same, with the default options.
template <std::convertible_to<PointFactory> Make>  // a template, so that `{}` still means the options
Verdict certify_tester(const GeomTester2D& tester, const Make& make) {
  return certify_tester(tester, make, {});
}

/// Checks some curves of a family: each method of each x-monotone piece against the others, and then each piece with
/// itself, with straight curves through its points, and with the other pieces. The message starts with the name of the
/// method at fault, and says what it gave and what was expected. Include curves that cross, touch and overlap.
///
///     CHECK(certify_curve({Circle2D(DoublePoint2D(0, 0), 25), Circle2D(DoublePoint2D(2, 0), 9)}));
Verdict certify_curve(const std::vector<AnyCurve>& curves, const KitOptions& options = {});
/// The same for one curve.
template <std::convertible_to<AnyCurve> Curve>
Verdict certify_curve(const Curve& curve, const KitOptions& options = {}) {
  return certify_curve(std::vector<AnyCurve>{curve}, options);
}

/// Certifies one read-only subdivision: the promises of its points, those of up to `rounds` of its curves as in
/// `certify_curve`, `check_subdivision`, and the answers that the naive locator finds through it.
Verdict certify_subdivision(const InspectablePlanarSubdivision& subdivision, const KitOptions& options = {});

/// Certifies a subdivision with edits. After each random edit it must pass `check_subdivision`, equal a fresh build,
/// and have told its observers.
Verdict certify_subdivision(const Factory<PlanarSubdivision>& make, const KitOptions& options = {});

}  // namespace geomlib
