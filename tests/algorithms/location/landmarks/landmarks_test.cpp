#include "geomlib/algorithms/location/landmarks.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <numbers>

#include "geomlib/algorithms/location/naive.hpp"
#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/geometric/counting_tester.hpp"
#include "support/brute_force.hpp"
#include "support/scribbler.hpp"

using namespace geomlib;

namespace {

std::vector<AnyLandmarkGenerator> all_generators() {
  return {VertexLandmarks(), MidpointLandmarks(),
          RandomLandmarks(), GridLandmarks(),
          HaltonLandmarks(), VertexLandmarks(2),
          GridLandmarks(1),  LandmarkUnion({VertexLandmarks(), MidpointLandmarks(5), GridLandmarks(9)})};
}

std::vector<XY> places_from(const LandmarkGenerator& generator, const InspectablePlanarSubdivision& subdivision) {
  std::vector<Landmark> landmarks;
  generator.generate(subdivision, landmarks);
  std::vector<XY> places;
  places.reserve(landmarks.size());
  for (const Landmark& landmark : landmarks) places.push_back(landmark.at);
  return places;
}

// The worst search there is: it gives the farthest landmark.
class FarthestLandmark final : public NearestLandmark {
 public:
  explicit FarthestLandmark(int& assignments) : assignments_(assignments) {}
  void assign(std::span<const XY> landmarks) override {
    ++assignments_;
    places_.clear();
    for (Index i = 0; i < landmarks.size(); ++i) places_[i] = landmarks[i];
  }
  void insert(Index number, XY at) override { CHECK(places_.emplace(number, at).second); }
  void erase(Index number, XY at) override { CHECK(places_.extract(number).mapped() == at); }
  Index nearest(XY p) const override {
    const auto distance = [&](const auto& entry) { return std::hypot(entry.second.x - p.x, entry.second.y - p.y); };
    return std::ranges::max_element(places_, {}, distance)->first;
  }
  void within(const Box& /*box*/, std::vector<Index>& numbers) const override {
    for (const auto& entry : places_) numbers.push_back(entry.first);
  }

 private:
  int& assignments_;
  std::map<Index, XY> places_;
};

// Another generator's landmarks, with the structure that `make` gives.
struct WithNearest final : LandmarkUnion {
  using Make = std::function<std::unique_ptr<NearestLandmark>()>;
  WithNearest(const AnyLandmarkGenerator& generator, Make make) : LandmarkUnion({generator}), make(std::move(make)) {}
  std::unique_ptr<NearestLandmark> make_nearest() const override { return make(); }
  Make make;
};

WithNearest with_farthest(const AnyLandmarkGenerator& generator, int& assignments) {
  return {generator, [&assignments] { return std::make_unique<FarthestLandmark>(assignments); }};
}

// Only what a structure must have.
struct FirstLandmark final : NearestLandmark {
  void assign(std::span<const XY> /*landmarks*/) override {}
  Index nearest(XY /*point*/) const override { return 0; }
};

struct GivenLandmarks final : LandmarkGenerator {
  explicit GivenLandmarks(std::vector<Landmark> given) : given(std::move(given)) {}
  void generate(const InspectablePlanarSubdivision& /*subdivision*/, std::vector<Landmark>& landmarks) const override {
    landmarks.insert(landmarks.end(), given.begin(), given.end());
  }
  std::vector<Landmark> given;
};

Map jagged_island(int corners) {
  std::vector<XY> ring;
  for (int i = 0; i < corners; ++i) {
    const double angle = 2 * std::numbers::pi * i / corners, radius = 100 + 0.05 * (i % 3);
    ring.push_back({radius * std::cos(angle), radius * std::sin(angle)});
  }
  return {{.polygons = {{ring}}}};
}

}  // namespace

TEST_CASE("walks through vertices and along edges agree with brute force") {
  std::mt19937 random(11);
  for (int round = 0; round < 12; ++round) {
    const testing::LatticeShape shape{.size = 4, .segments = round % 6, .polygons = round % 2, .unbounded = round % 3};
    const Arrangement arrangement(testing::lattice_map(random, shape));
    const std::vector<XY> queries = testing::lattice_queries(shape);
    for (const AnyLandmarkGenerator& generator : {all_generators()[round % 8], all_generators()[7]}) {
      int assignments = 0;
      const LandmarkLocator locator(arrangement, with_farthest(generator, assignments));
      CHECK(testing::count_wrong_answers(locator, queries) == 0);
    }
    const GivenLandmarks one({queries[random() % queries.size()]});
    CHECK(testing::count_wrong_answers(LandmarkLocator(arrangement, one), queries) == 0);
  }
}

TEST_CASE("landmarks follow edits of large faces") {
  for (unsigned seed = 0; seed < 2; ++seed) {
    Subdivision plane;
    const NaiveLocator naive(plane);
    std::vector<std::unique_ptr<LandmarkLocator>> locators;
    for (const auto& generator : all_generators())
      locators.push_back(std::make_unique<LandmarkLocator>(plane, generator));
    testing::Scribbler scribbler(plane, 12, seed);
    for (int step = 0; step < 900; ++step) {
      scribbler.edit(step % 600 < 300 ? 70 : 5, static_cast<int>(4 * seed));
      for (int i = 0; i < 5; ++i) {
        const DoublePoint2D p = scribbler.query();
        const Cell right = naive.query(p);
        for (const auto& locator : locators) REQUIRE(locator->query(p) == right);
      }
    }
  }
}

TEST_CASE("a nearest-neighbour structure that cannot follow edits is filled anew") {
  Subdivision plane;
  const NaiveLocator naive(plane);
  const LandmarkLocator locator(plane,
                                WithNearest(VertexLandmarks(), [] { return std::make_unique<FirstLandmark>(); }));
  testing::Scribbler scribbler(plane, 4, 1);
  for (int step = 0; step < 80; ++step) {
    scribbler.edit(60, 10);
    const DoublePoint2D p = scribbler.query();
    REQUIRE(locator.query(p) == naive.query(p));
  }
}

TEST_CASE("a generator that fails during an edit leaves the locator stale until a later one") {
  struct Moody final : VertexLandmarks {
    void generate(const InspectablePlanarSubdivision& plane, std::vector<Landmark>& landmarks) const override {
      if (plane.num_vertices() == 1) throw Error("not now");
      VertexLandmarks::generate(plane, landmarks);
    }
  };
  Subdivision plane;
  const LandmarkLocator locator(plane, Moody());
  const Vertex first = plane.insert_point(DoublePoint2D(1, 1));
  CHECK_THROWS_AS(locator.query(DoublePoint2D(1, 1)), StaleLocator);
  plane.insert_point(DoublePoint2D(2, 2));
  CHECK(locator.query(DoublePoint2D(1, 1)) == Cell(first));
}

TEST_CASE("a long walk crosses each edge once") {
  std::vector<XY> zigzag;
  for (double x = 0; x < 300; ++x) zigzag.insert(zigzag.end(), {{x, 1}, {x + 0.5, -1}});
  zigzag.insert(zigzag.end(), {{300, -2}, {-1, -2}});
  const Arrangement comb(Map{{.polygons = {{zigzag}}}});
  CountingTester2D tester;
  const LandmarkLocator locator(comb, GivenLandmarks({XY{-5, 0}}), tester);
  tester.reset();
  const DoublePoint2D far(299, 0);
  CHECK(locator.query(far) == NaiveLocator(comb).query(far));
  CHECK(tester.total() < 20 * comb.num_edges());
}

TEST_CASE("neither a query nor an edit looks at a whole coastline") {
  Arrangement island(jagged_island(6000));
  for (const AnyLandmarkGenerator& generator : {all_generators()[0], all_generators()[3]}) {
    CountingTester2D tester;
    const LandmarkLocator locator(island, generator, tester);
    tester.reset();
    for (int i = 0; i < 200; ++i) {
      const double radius = i % 2 == 0 ? 99.9 : 100.2;
      const Cell cell = locator.query(DoublePoint2D(radius * std::cos(i), radius * std::sin(i)));
      REQUIRE(island.features(cell).size() == (i % 2 == 0 ? 1 : 0));
    }
    CHECK(tester.total() < 200 * 100);
  }

  int assignments = 0;
  CountingTester2D tester;
  const LandmarkLocator grid(island, GridLandmarks(), tester);
  const LandmarkLocator vertices(island, with_farthest(VertexLandmarks(), assignments));
  tester.reset();
  const std::vector<XY> lake{{0, 0}, {9, 0}, {0, 9}, {0, 0}};
  for (int i = 0; i < 3; ++i) island.insert_curve(Segment2D(lake[i], lake[i + 1]));
  CHECK(tester.total() < 1000);
  CHECK(assignments == 1);
  CHECK(vertices.num_landmarks() == 6003);
  CHECK(grid.query(DoublePoint2D(2, 2)) == NaiveLocator(island).query(DoublePoint2D(2, 2)));
}

TEST_CASE("generators give the points and counts that they promise") {
  const Arrangement box(Map{{.polygons = {{{{0, 0}, {8, 0}, {8, 9}, {0, 9}}}}}});
  CHECK(places_from(GridLandmarks(3), box) == std::vector<XY>{{2, 2.25}, {6, 2.25}, {2, 6.75}, {6, 6.75}});
  const std::vector<XY> halton = places_from(HaltonLandmarks(5), box), expected{{0, 0}, {4, 3}, {2, 6}, {6, 1}, {1, 4}};
  for (int i = 0; i < 5; ++i) CHECK(std::hypot(halton[i].x - expected[i].x, halton[i].y - expected[i].y) < 1e-12);
  CHECK(places_from(RandomLandmarks(7, 1), box) == places_from(RandomLandmarks(7, 1), box));
  CHECK(places_from(RandomLandmarks(7, 1), box) != places_from(RandomLandmarks(7, 2), box));

  const auto count = [&](const AnyLandmarkGenerator& generator) {
    return LandmarkLocator(box, generator).num_landmarks();
  };
  CHECK(count(VertexLandmarks()) == 4);
  CHECK(count(VertexLandmarks(3)) == 3);
  CHECK(count(MidpointLandmarks(2)) == 2);
  CHECK(count(RandomLandmarks()) == 4);
  CHECK(count(LandmarkUnion({MidpointLandmarks(), HaltonLandmarks(10)})) == 14);
  CHECK(count(LandmarkUnion({})) == 1);
}

TEST_CASE("the kd-tree finds exactly what is in a box, through sorted insertions and removals") {
  const auto tree = VertexLandmarks().make_nearest();
  tree->assign({});
  const auto place = [](Index i) { return XY{std::floor(i / 20.0), 1.0 * (i % 2)}; };  // each ten times
  for (Index i = 0; i < 3000; ++i) tree->insert(i, place(i));
  for (Index i = 0; i < 3000; ++i) {
    if (i < 2000 || i % 3 == 0) tree->erase(i, place(i));
  }
  std::vector<Index> found, expected;
  tree->within({{90, 120}, {0.5, 2}}, found);
  std::ranges::sort(found);
  for (Index i = 2000; i < 121 * 20; ++i) {
    if (i % 3 != 0 && i % 2 == 1) expected.push_back(i);
  }
  CHECK(found == expected);
  CHECK(place(tree->nearest({-50, 0})).x <= 101);
}

TEST_CASE("bad generators and searches get clear errors") {
  const Arrangement segment(Map{{.polylines = {{{0, 0}, {1, 1}}}}});
  CHECK_THROWS_AS(LandmarkLocator(segment, {}), InvalidArgument);
  CHECK_THROWS_AS(LandmarkLocator(segment, GivenLandmarks({XY{0, HUGE_VAL}})), InvalidArgument);
  CHECK_THROWS_AS(LandmarkLocator(segment, GivenLandmarks({Vertex(2)})), InvalidArgument);
  CHECK_THROWS_AS(LandmarkLocator(segment, GivenLandmarks({Edge()})), InvalidArgument);
  const WithNearest no_grid(HaltonLandmarks(4), [] { return GridLandmarks().make_nearest(); });
  CHECK_THROWS_AS(LandmarkLocator(segment, no_grid), Unsupported);
  CHECK_THROWS_AS(LandmarkLocator(segment, WithNearest(VertexLandmarks(), [] { return nullptr; })), InvalidArgument);
}
