#include "location/builtin_locators.hpp"

#include "geomlib/algorithms/location/adaptive_grid.hpp"
#include "geomlib/algorithms/location/jump_and_walk.hpp"
#include "geomlib/algorithms/location/landmarks.hpp"
#include "geomlib/algorithms/location/monotone_locators.hpp"
#include "geomlib/algorithms/location/naive.hpp"
#include "geomlib/algorithms/location/ric.hpp"
#include "geomlib/algorithms/location/sweep.hpp"
#include "geomlib/algorithms/location/triangulation_locators.hpp"
#include "geomlib/algorithms/location/walk.hpp"

namespace geomlib::detail {

std::vector<LocatorEntry> builtin_locators() {
  using Input = const InspectablePlanarSubdivision&;
  using Options = const LocatorOptions&;
  constexpr LocatorSupport bounded{}, straight{.unbounded = true},
      fixed{.curves = true, .unbounded = true, .asymptotes = true};
  constexpr LocatorSupport everything{.curves = true, .unbounded = true, .edits = true, .asymptotes = true};

  const auto mixed = [](Input map, Options options) {
    return std::make_unique<MixedLocator>(map, MixedLocator::default_depth, *options.tester);
  };
  const auto ric = [](Input map, Options options) {
    return std::make_unique<RicLocator>(map, RicOptions{options.tester, options.seed});
  };
  const auto landmarks = [](const AnyLandmarkGenerator& generator) {
    return [generator](Input map, Options options) {
      return std::make_unique<LandmarkLocator>(map, generator, *options.tester);
    };
  };
  const auto random_landmarks = [landmarks](Input map, Options options) {
    return landmarks(RandomLandmarks(0, options.seed))(map, options);
  };
  const auto hierarchy = [](Input map, Options options) {
    return std::make_unique<TriangulationLocator>(map, TriangulationOptions{options.tester, options.seed});
  };
  const auto jump_and_walk = [](Input map, Options options) {
    return std::make_unique<JumpAndWalkLocator>(map, TriangulationOptions{options.tester, options.seed});
  };
  const auto triangle_walk = [](WalkRule rule) {
    return [rule](Input map, Options options) {
      return std::make_unique<TriangleWalkLocator>(map, rule, TriangulationOptions{options.tester, options.seed},
                                                   options.walk_start ? options.walk_start() : nullptr);
    };
  };

  return {
      locator_entry<AdaptiveGridLocator>("adaptive-grid", "Landmarks on a grid that refines where it must", fixed),
      locator_entry<NaiveLocator>("naive", "Tests every vertex and edge", everything),
      locator_entry<ChainLocator>("chain", "Lee and Preparata's monotone chains", straight),
      locator_entry<TrapezoidLocator>("trapezoid", "Preparata's weight-balanced trapezoids", straight),
      locator_entry<CascadeLocator>("cascade", "Monotone chains with fractional cascading", straight),
      {"mixed", "Chains above, trapezoids below", straight, mixed},
      {"ric", "Randomised trapezoidal map, with guaranteed O(log n) queries", everything, ric},
      locator_entry<WalkLocator>("walk", "Walks along a vertical ray; no index", everything),
      locator_entry<SweepLocator>("sweep", "One plane sweep for each batch of points", everything),
      {"landmarks-vertices", "Walks from a near vertex", everything, landmarks(VertexLandmarks())},
      {"landmarks-midpoints", "Walks from a near midpoint of an edge", everything, landmarks(MidpointLandmarks())},
      {"landmarks-random", "Walks from a near one of many random points", everything, random_landmarks},
      {"landmarks-grid", "Walks from the nearest point of a grid", everything, landmarks(GridLandmarks())},
      {"landmarks-halton", "Walks from a near point of the Halton sequence", everything, landmarks(HaltonLandmarks())},
      {"triangulation", "Devillers's hierarchy over the constrained triangulation", bounded, hierarchy},
      {"walk-gs", "Guibas and Stolfi's walk in the triangulation", bounded, triangle_walk(WalkRule::guibas_stolfi)},
      {"walk-hg", "Heckbert and Garland's randomised walk", bounded, triangle_walk(WalkRule::heckbert_garland)},
      {"walk-bf", "Brown and Faigle's walk, which always ends", bounded, triangle_walk(WalkRule::brown_faigle)},
      {"jump-and-walk", "A short walk in the triangulation from a start that a grid gives", bounded, jump_and_walk},
  };
}

}  // namespace geomlib::detail
