// Seeded degenerate maps on each surface, against brute force in rationals.
#include <doctest/doctest.h>

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <random>

#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/algorithms/join/feature_index.hpp"
#include "geomlib/algorithms/surface/surfaces.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "oracle.hpp"
#include "support/instruction_sets.hpp"

namespace geomlib::testing {
namespace {

/// One point, as the library and as the oracle take it.
struct Sample {
  AnyPoint point;
  Vector3 exact;
};
using Sampler = std::function<Sample(std::mt19937&)>;

int between(std::mt19937& random, int low, int high) { return low + static_cast<int>(random() % (high - low + 1)); }

Sample small_direction(std::mt19937& random) {
  const int x = between(random, -2, 2), y = between(random, -2, 2) * between(random, 0, 1), z = between(random, -2, 2);
  if (x == 0 && y == 0 && z == 0) return small_direction(random);
  return {Direction3D(x, y, z), {x, y, z}};
}

/// The direction is read back from the exact image, which another test holds against the sine and cosine of libm.
Sample round_degrees(std::mt19937& random) {
  const DoublePoint2D point(45 * between(random, -8, 8) + (random() % 4 == 0 ? 10 : 0), 30 * between(random, -3, 3));
  const ExactXY place = Sphere().image(point)->exact();
  const Rational &x = place.x.rational(), &y = place.y.rational(), reach = 1 - abs(y), front = reach - abs(x);
  return {point, {front, sgn(x) * (reach - abs(front)), y}};
}

/// Whole numbers, and sometimes fractions, in several periods.
Sample lattice_point(std::mt19937& random) {
  const int denominator = random() % 4 == 0 ? between(random, 2, 3) : 1;
  const Rational x = Rational(between(random, -9, 9)) / denominator, y = Rational(between(random, -4, 4)) / denominator;
  return {ExactPoint2D(x, y), {x, y, 1}};
}

Map random_map(const Surface& surface, const Sampler& sample, std::mt19937& random, Oracle& oracle) {
  Map map;
  for (const std::size_t size = 1 + random() % 4; map.size() < size;) {
    const bool is_polygon = random() % 2 == 0;
    const Vector3 centre = sample(random).exact;
    std::vector<Chain> chains(is_polygon ? 1 + random() % 2 : 1);
    Rings lists;
    for (Chain& chain : chains) {
      PointList& list = lists.emplace_back();
      for (const std::size_t length = (is_polygon ? 3 : 1) + random() % 3; chain.size() < length;) {
        const Sample corner = sample(random);
        if (is_polygon && surface.periods().empty() && dot(corner.exact, centre) < Rational(1, 1000)) continue;
        chain.push_back(corner.exact);
        list.push_back(corner.point);
      }
    }
    const Feature feature = is_polygon ? Feature{.polygons = {lists}} : Feature{.polylines = lists};
    if (is_polygon ? oracle.add_polygon(chains, centre) : oracle.add_chain(chains[0])) {
      map.push_back(feature);
    } else {
      CHECK_THROWS_AS(surface.flatten({feature}), InvalidArgument);
    }
  }
  oracle.finish();
  return map;
}

void check_against_brute_force(const std::shared_ptr<const Surface>& surface, const Sampler& sample) {
  const std::vector<LocatorEntry> kinds = locators();
  const std::vector<double> periods = surface->periods();
  const char* const wanted = std::getenv("GEOMLIB_SURFACE_SEEDS");
  for (unsigned seed = 0; seed < (wanted != nullptr ? std::stoul(wanted) : 2 * kinds.size()); ++seed) {
    CAPTURE(seed);
    std::mt19937 random(seed);
    Oracle oracle({periods.begin(), periods.end()});
    const Map map = random_map(*surface, sample, random, oracle);
    const SurfaceArrangement cells(surface, map);
    REQUIRE(std::array{cells.num_vertices(), cells.num_edges(), cells.num_faces()} == oracle.counts());
    REQUIRE((periods.size() == 2 ? check_graph(cells) : check_embedding(cells)));
    const SurfaceLocator locator(cells, kinds[seed % kinds.size()].name);
    const FeatureIndex index(map, {.surface = surface});

    PointList queries;
    std::vector<Cell> answers;
    for (Vector3 last; queries.size() < 30;) {
      const Sample query = sample(random);
      const Cell cell = locator.query(query.point);
      const std::vector<Index> features = oracle.features_at(query.exact);
      REQUIRE(cell.kind() == oracle.kind_at(query.exact));
      REQUIRE(cells.features(cell) == features);
      REQUIRE(index.query(query.point) == features);
      if (cell.face() && !answers.empty() && answers.back().face() && cell != answers.back()) {
        REQUIRE_FALSE(oracle.is_clear_between(last, query.exact));
      }
      last = query.exact;
      queries.push_back(query.point);
      answers.push_back(cell);
    }
    std::vector<Cell> batch(queries.size());
    locator.query_all(queries, batch);
    REQUIRE(batch == answers);
    on_each_instruction_set([&] {
      locator.query_all(queries.coordinates(), batch);
      Matches matches;
      index.query_all(queries.coordinates(), matches);
      for (std::size_t i = 0; i < batch.size(); ++i) {
        REQUIRE(batch[i] == locator.query(queries.coordinates()[i]));
        REQUIRE(std::ranges::equal(matches[i], cells.features(batch[i])));
      }
    });
  }
}

TEST_CASE("directions on the sphere agree with brute force") {
  check_against_brute_force(make_surface("sphere"), small_direction);
}

TEST_CASE("longitudes and latitudes on the sphere agree with brute force") {
  check_against_brute_force(make_surface("sphere"), round_degrees);
}

TEST_CASE("the cylinder agrees with brute force") {
  check_against_brute_force(std::make_shared<Cylinder>(6), lattice_point);
}

TEST_CASE("the torus agrees with brute force") {
  check_against_brute_force(std::make_shared<Torus>(6, 4), lattice_point);
}

}  // namespace
}  // namespace geomlib::testing
