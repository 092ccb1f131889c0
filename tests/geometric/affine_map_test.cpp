#include "geomlib/geometric/affine_map.hpp"

#include <doctest/doctest.h>

#include <random>

#include "geomlib/algorithms/location/naive.hpp"
#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/conic_arc.hpp"
#include "geomlib/geometric/face_boundary.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "support/brute_force.hpp"

using namespace geomlib;

TEST_CASE("an affine map is Eigen's, without the rounding") {
  const Eigen::Affine2d transform = Eigen::Translation2d(5, 0.1) * Eigen::Rotation2Dd(0.3);
  const AffineMap2D turn(transform), shear({1, Rational(1, 3), 2, 0, -1, 0});
  const DoublePoint2D p(0.7, -2);
  const XY image = turn(p)->approximate();
  CHECK(Eigen::Vector2d(image.x, image.y).isApprox(transform * Eigen::Vector2d(0.7, -2)));
  CHECK(turn.approximate().matrix() == transform.matrix());
  CHECK(exact_tester().compare_xy(turn.inverse()(turn(p)), p) == Sign::zero);
  CHECK(exact_tester().compare_xy((shear * turn)(p), shear(turn(p))) == Sign::zero);
  CHECK((turn * turn.inverse()).coefficients() == AffineMap2D().coefficients());
  CHECK(shear.orientation() == Sign::negative);

  CHECK_THROWS_AS(AffineMap2D(Eigen::Affine2d(Eigen::Scaling(1.0, 0.0))), InvalidArgument);
  CHECK_THROWS_AS(AffineMap2D(Eigen::Affine2d(Eigen::Translation2d(HUGE_VAL, 0))), InvalidArgument);
  const Subdivision plane;
  CHECK_THROWS_AS(turn(FaceBoundary2D(plane, Face(0))), Unsupported);
}

TEST_CASE("an affine map takes a user's curve that knows its image") {
  struct Tick final : Curve2D {
    Segment2D stroke{XY{0, 0}, XY{1, 1}};
    Box box() const override { return stroke.box(); }
    void monotone_pieces(std::vector<AnyMonotoneCurve>& pieces) const override { stroke.monotone_pieces(pieces); }
    AnyCurve image(const AffineMap2D& map) const override { return map(stroke); }
  };
  CHECK(AffineMap2D({2, 0, 0, 0, 3, 1})(Tick())->box().y.hi == 4);
}

TEST_CASE("the image of a point is covered by the images of the same features") {
  std::mt19937 random(1);
  const AffineMap2D turn(Eigen::Affine2d(Eigen::Rotation2Dd(1))), mirror({Rational(1, 3), 2, 1, 1, -1, 0});
  for (const AffineMap2D& map : {turn, mirror}) {
    Map features = testing::lattice_map(random, {.segments = 3, .unbounded = 3});
    features.push_back({.curves = {Circle2D(DoublePoint2D(3, 2), 5)}});
    features.push_back({.curves = {ConicArc2D::over(Conic(1, 0, 0, 0, -1, 0), 0, 2, Branch::lower)}});
    const Arrangement before(features), after(map(features));
    CHECK(before.num_faces() == after.num_faces());
    const NaiveLocator in_before(before), in_after(after);
    for (const XY xy : testing::lattice_queries()) {
      const DoublePoint2D p(xy);
      REQUIRE(before.features(in_before.query(p)) == after.features(in_after.query(map(p))));
    }
  }
}
