#include <doctest/doctest.h>

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/algorithms/checking/locator_kit.hpp"
#include "geomlib/algorithms/checking/walk_kits.hpp"
#include "geomlib/algorithms/location/triangulation_locators.hpp"
#include "geomlib/algorithms/triangulation/delaunay_triangulation.hpp"
#include "geomlib/geometric/counting_tester.hpp"
#include "geomlib/topological/quad_edge_graph.hpp"
#include "small_meshes.hpp"
#include "support/brute_force.hpp"

using namespace geomlib;
using namespace geomlib::testing;

namespace {

struct ByCoin final : WalkStrategy {
  WalkStep choose(const WalkFork& at) const override {
    return at.random_bits >> 31 != 0 ? WalkStep::onext : WalkStep::dprev;
  }
};

struct OneWay final : WalkStrategy {
  explicit OneWay(WalkStep step) : way(step) {}
  WalkStep choose(const WalkFork& /*at*/) const override { return way; }
  WalkStep way;
};

/// A start that does not override `start_in`.
struct OnlyInTriangulations final : WalkStart {
  Dart start(const Triangulation& triangulation) override { return forward_dart(triangulation.edge_at(0)); }
};

/// The sides of a triangulation as quad-edges. With `ragged`, some triangles along the outline are taken away.
Arrangement redrawn(const Triangulation& triangulation, bool ragged, std::mt19937& random) {
  Feature sides;
  for (const Edge e : triangulation.edges())
    sides.curves.push_back(
        Segment2D(triangulation.point(triangulation.origin(e)), triangulation.point(triangulation.destination(e))));
  Arrangement map({sides}, {.topology = std::make_unique<QuadEdgeGraph>()});
  for (int i = 0; ragged && i < 8 && map.num_edges() > 0; ++i) {
    const std::vector outline(map.darts(map.outer_face()).begin(), map.darts(map.outer_face()).end());
    map.remove_edge(edge_of(outline[random() % outline.size()]));
  }
  return map;
}

struct TestCounter final : SearchTracer {
  void enter(const SearchQuery& query, const Region& region) override { region.describe(query); }
  void tested(const SearchQuery& /*query*/, const Separator& /*separator*/, Discrimination /*outcome*/) override {
    ++tests;
  }
  std::size_t tests = 0;
};

}  // namespace

TEST_CASE("Walks run in any subdivision of triangles, also with bays, loose edges and unused indices") {
  std::mt19937 random(3);
  const ByCoin coin;
  const std::vector<AnyWalkRule> rules{WalkRule::guibas_stolfi, WalkRule::heckbert_garland, WalkRule::brown_faigle,
                                       coin};
  for (int round = 0; round < 16; ++round) {
    const Arrangement map =
        redrawn(DelaunayTriangulation(lattice_points(random, 1 + 2 * round, 4)), round % 4 != 0, random);
    FixedStart fixed;
    LastInsertedStart last;
    MostLocatedStart most;
    int wrong = 0;
    for (const XY xy : lattice_queries({.size = 4})) {
      for (WalkStart* start : std::initializer_list<WalkStart*>{&fixed, &last, &most}) {
        const DoublePoint2D point(xy);
        wrong += !check_answer(map, point, walk_to(map, point, rules[random() % rules.size()], *start).cell);
      }
    }
    CHECK(wrong == 0);
  }
}

TEST_CASE("A walk refuses a face that is no triangle") {
  const Arrangement square({{.polygons = {{{{0, 0}, {2, 0}, {2, 2}, {0, 2}}}}}});
  const Arrangement dotted({{.polygons = {{{{0, 0}, {4, 0}, {0, 4}}}}}, {.points = {{1, 1}}}});
  FixedStart start;
  CHECK_THROWS_AS(walk_to(square, DoublePoint2D(1, 1), WalkRule::brown_faigle, start), Unsupported);
  CHECK_THROWS_AS(walk_to(dotted, DoublePoint2D(1, 1), WalkRule::brown_faigle, start), Unsupported);
}

TEST_CASE("The walking locators copy only what is not a convex triangulation, and take a rule and a start") {
  std::mt19937 random(4);
  const DelaunayTriangulation delaunay(lattice_points(random, 40, 9));
  const Arrangement convex = redrawn(delaunay, false, random), ragged = redrawn(delaunay, true, random);
  const OneWay stubborn(WalkStep::dprev);
  for (const auto* map : std::initializer_list<const InspectablePlanarSubdivision*>{&delaunay, &convex, &ragged}) {
    const auto by_name = make_locator(*map, "walk-bf", {.walk_start = make_default<MostLocatedStart>});
    CHECK((by_name->memory_bytes() > 0) == (map == &ragged));
    CHECK(certify_locator(*by_name, {.rounds = 4}));
    CHECK(certify_locator(TriangleWalkLocator(*map, stubborn), {.rounds = 4}));
    CHECK(
        certify_locator(TriangleWalkLocator(*map, stubborn, {}, make_default<OnlyInTriangulations>()), {.rounds = 2}));

    const Vertex home = *map->vertices().begin();
    TestCounter counter;
    TriangleWalkLocator(*map, WalkRule::brown_faigle, {}, std::make_unique<VertexStart>(home))
        .trace(map->point(home), counter);
    CHECK(counter.tests <= 3);  // the sides of one triangle
  }
}

TEST_CASE("A walk's trace shows every test, also on a line and at a lone vertex") {
  for (const int count : {1, 2, 500}) {
    Feature line;
    for (int i = 0; i < count; ++i) line.points.push_back(XY{2.0 * i, 1.0 * i});
    const Arrangement map({line});
    for (const char* name : {"walk-gs", "walk-hg", "walk-bf", "triangulation"}) {
      CountingTester2D tester;
      const auto locator = make_locator(map, name, {.tester = &tester});
      for (const XY p : {XY{0, 0}, XY{1, 0.5}, XY{-2, -1}, XY{2000, 1000}, XY{3, 3}}) {
        TestCounter counter;
        const auto before = tester.total();
        CHECK(check_answer(map, DoublePoint2D(p), dynamic_cast<const PartitionLocator&>(*locator).trace(p, counter)));
        CHECK(counter.tests == tester.total() - before);
      }
    }
  }
}

TEST_CASE("The kits for walks pass sound rules and starts, and reject planted faults") {
  CHECK(certify_walk_strategy(ByCoin(), {.rounds = 8}));
  for (const WalkStep way : {WalkStep::onext, WalkStep::dprev}) {
    CHECK(certify_walk_strategy(OneWay(way), {.rounds = 0}).message.find("has not ended") != std::string::npos);
  }

  struct KeepsLastDart final : WalkStart {  // which a removal may take away
    Dart start_in(const InspectablePlanarSubdivision& /*triangles*/) override { return last; }
    void visit(Dart d) override { last = d; }
    Dart last{0};
  };
  CHECK(certify_walk_start(make_default<KeepsLastDart>).message.starts_with("the start gives dart"));
  CHECK(certify_walk_start([] { return std::make_unique<FixedStart>(Dart(0)); }, {.rounds = 1})
            .message.ends_with("no edge 0"));
  CHECK(certify_walk_start(make_default<FixedStart>, {.rounds = 5}));
  CHECK(certify_walk_start(make_default<LastInsertedStart>, {.rounds = 5}));
  CHECK(certify_walk_start(make_default<MostLocatedStart>, {.rounds = 10}));
  CHECK(certify_walk_start(make_default<OnlyInTriangulations>, {.rounds = 2}));
}
