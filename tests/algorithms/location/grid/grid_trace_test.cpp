#include <doctest/doctest.h>

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/generation/generate.hpp"
#include "geomlib/algorithms/location/adaptive_grid.hpp"
#include "geomlib/geometric/counting_tester.hpp"

using namespace geomlib;

namespace {

struct StepLog final : SearchTracer {
  void enter(const SearchQuery& query, const Region& region) override {
    lines += region.describe(query) + '\n';
    last = region.cell();
  }
  void tested(const SearchQuery& query, const Separator& separator, Discrimination outcome) override {
    lines += std::string(separator.side_name(outcome.side)) + ' ' + separator.name(query) + '\n';
  }
  bool has(const char* words) const { return lines.find(words) != std::string::npos; }
  std::string lines;
  Cell last;
};

}  // namespace

TEST_CASE("a trace of the default locator shows its levels and its leaf's edges, and ends as a query does") {
  Map map = generate_map(MapKind::lattice, 40);
  for (int i = 0; i < 400; ++i)
    map.push_back(
        {.polylines = {{{1.25 + i % 20 * 1e-3, 1.25 + i * 5e-5}, {1.2505 + i % 20 * 1e-3, 1.25 + i * 5e-5}}}});
  const Arrangement arrangement(map);
  const AdaptiveGridLocator locator(arrangement);
  StepLog log;
  for (const Vertex v : arrangement.vertices()) {
    const XY at = arrangement.point(v)->approximate();
    for (const XY p : {at, XY{at.x + 1e-4, at.y}, XY{at.x - 1e-5, at.y + 1e-6}}) {
      REQUIRE(locator.trace(p, log) == locator.query(p));
      REQUIRE(log.last == locator.query(p));
    }
  }
  CHECK(log.has("within this cell of the grid"));
  CHECK(log.has("finer grid at level 1"));
  CHECK(log.has("\ncut off from the landmark by edge"));
  CHECK(log.has("\non edge"));
}

TEST_CASE("the default locator asks a user's tester about the edges near a point, also in a batch") {
  const Arrangement triangle({{.polygons = {{{{0, 0}, {8, 1}, {3, 7}}}}}});
  const CountingTester2D counter;
  const AdaptiveGridLocator locator(triangle, counter), fast(triangle);
  const std::vector<XY> beside_an_edge{{4, 0.51}};
  const auto built = counter.count(TestKind::above_below);
  CHECK(locator.query(beside_an_edge[0]) == fast.query(beside_an_edge[0]));
  const auto each = counter.count(TestKind::above_below) - built;
  CHECK(each > 0);
  std::vector<Cell> cells(1);
  locator.query_all(beside_an_edge, cells);
  CHECK(counter.count(TestKind::above_below) == built + 2 * each);
}
