#include "against_geos.hpp"

#include <random>

#include "fresh_process.hpp"
#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geos_index.hpp"
#include "measure.hpp"
#include "timing.hpp"

namespace bench {

using namespace geomlib;

namespace {

/// The least that any index of this size could cost: one load at a place that the query sets.
double floor_seconds(const Queries& queries, std::size_t bytes, std::vector<Cell>& cells) {
  const std::vector<Cell> table(bytes / sizeof(Cell) + 1, Face(0));
  return best_seconds(5, [&] {
    for (std::size_t i = 0; i < queries.size(); ++i) {
      const auto bits = std::bit_cast<std::uint64_t>(queries[i].x) ^ std::bit_cast<std::uint64_t>(queries[i].y);
      cells[i] = table[(bits & 0xFFFFFFFF) * table.size() >> 32];
    }
  });
}

/// Nine builds of each side, in turns, and each in a new process. Returns how much longer ours takes, by the medians.
double compare_first_builds(const Map& map, GeosIndex& geos) {
  std::array<double, 9> ours{}, theirs{};
  for (std::size_t run = 0; run < ours.size(); ++run) {
    ours[run] = in_fresh_process([&] {
      std::unique_ptr<Arrangement> arrangement;
      std::unique_ptr<PointLocation> locator;
      return seconds([&] {
        arrangement = std::make_unique<Arrangement>(map);
        locator = make_locator(*arrangement);
      });
    });
    theirs[run] = in_fresh_process([&] { return seconds([&] { geos.build(); }); });
  }
  std::ranges::sort(ours);
  std::ranges::sort(theirs);
  report("subdivision and index, forked, median", ours[4], "GEOS index", theirs[4], "s");
  report("subdivision and index, forked, slowest", ours.back(), "GEOS index", theirs.back(), "s");
  return ours[4] - theirs[4];
}

/// One thread and two in turns, on ten times the queries.
void compare_threads(const PointLocation& locator, const Queries& queries, const std::string& kind) {
  Queries many;
  for (int copy = 0; copy < 10; ++copy) many.insert(many.end(), queries.begin(), queries.end());
  std::vector<Cell> cells(many.size());
  std::array<double, 2> best{1e9, 1e9};
  for (unsigned run = 0; run < 14; ++run) {
    best[run % 2] = std::min(best[run % 2], seconds([&] { locator.query_all(many, cells, 1 + run % 2); }));
  }
  const double to_ns = 1e9 / static_cast<double>(many.size());
  report(kind + ", query_all on two threads", best[1] * to_ns, "one thread", best[0] * to_ns, "ns");
}

}  // namespace

std::size_t against_geos(const Map& map, std::size_t num_queries) {
  GeosIndex geos(map);
  const double first_lag = compare_first_builds(map, geos);
  std::unique_ptr<Arrangement> arrangement;
  std::unique_ptr<PointLocation> locator;
  double geos_build = 1e9, subdivision_build = 1e9, index_build = 1e9;
  for (int run = 0; run < 5; ++run) {
    locator.reset();
    arrangement.reset();
    geos_build = std::min(geos_build, seconds([&] { geos.build(); }));
    subdivision_build = std::min(subdivision_build, seconds([&] { arrangement = std::make_unique<Arrangement>(map); }));
    index_build = std::min(index_build, seconds([&] { locator = make_locator(*arrangement); }));
  }
  const double build = subdivision_build + index_build;
  const auto edges = static_cast<double>(arrangement->num_edges());
  std::printf("subdivision %.3f s, %.0f bytes an edge; index %.3f s, %.0f bytes an edge; %.1f MB in all\n",
              subdivision_build, static_cast<double>(arrangement->memory_bytes()) / edges, index_build,
              static_cast<double>(locator->memory_bytes()) / edges,
              static_cast<double>(arrangement->memory_bytes() + locator->memory_bytes()) / 1e6);
  report("subdivision and index, best of five", build, "GEOS index", geos_build, "s");

  std::size_t disagreements = 0;
  for (const std::string kind : {"uniform", "border"}) {
    const Queries queries = (kind == "uniform" ? uniform_queries : border_queries)(*arrangement, num_queries);
    const double to_ns = 1e9 / static_cast<double>(queries.size());
    std::vector<Cell> cells(queries.size()), singly(queries.size());
    std::vector<unsigned> found;
    const double floor = floor_seconds(queries, locator->memory_bytes(), cells);
    const double theirs = best_seconds(2, [&] {
      for (const XY q : queries) geos.locate(q, found);
    });
    const double single = best_seconds(5, [&] {
      for (std::size_t i = 0; i < queries.size(); ++i) singly[i] = locator->query(DoublePoint2D(queries[i]));
    });
    const double batch = best_seconds(5, [&] { locator->query_all(queries, cells); });
    report(kind + ", query_all", batch * to_ns, "GEOS", theirs * to_ns, "ns");
    report(kind + ", query", single * to_ns, "GEOS", theirs * to_ns, "ns");
    compare_threads(*locator, queries, kind);
    const auto break_even = [&](double lag) { return std::max(0.0, lag * 1e9 / ((theirs - batch) * to_ns)); };
    std::printf("%s: one random load takes %.2f ns; we lead from %.0f queries on, or %.0f with the first builds\n",
                kind.c_str(), floor * to_ns, break_even(build - geos_build), break_even(first_lag));

    for (std::size_t i = 0; i < queries.size(); ++i) {
      geos.locate(queries[i], found);
      std::sort(found.begin(), found.end());
      found.erase(std::unique(found.begin(), found.end()), found.end());
      disagreements += found != arrangement->features(cells[i]) || cells[i] != singly[i] ? 1 : 0;
    }
  }
  std::printf("%zu answers differ from GEOS's\n", disagreements);
  return disagreements;
}

}  // namespace bench
