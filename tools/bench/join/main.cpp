// From points to features: FeatureIndex against GEOS.
#include <cstdio>
#include <iostream>
#include <optional>

#include "fresh_process.hpp"
#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/join/feature_index.hpp"
#include "geomlib/algorithms/location/registry.hpp"
#include "location/geos_index.hpp"
#include "timing.hpp"
#include "workloads.hpp"

namespace bench {
namespace {

using namespace geomlib;

const char* const usage = R"(usage: bench_join [--cells] WORKLOAD... | --bad-shapes
  WORKLOAD   buildings, buffers, heap, or a file of polygons as PATH or PATH:LAYER
  --cells    time Arrangement::features, or its refusal, in place of the index
)";

double nanoseconds_each(double seconds, const std::vector<XY>& points) {
  return seconds * 1e9 / static_cast<double>(points.size());
}

/// Five builds of each side, in turns, and each in a new process.
void compare_builds(const Map& map, GeosIndex& geos) {
  std::array<double, 5> ours{}, theirs{};
  for (std::size_t run = 0; run < ours.size(); ++run) {
    ours[run] = in_fresh_process([&] {
      std::optional<FeatureIndex> index;
      return seconds([&] { index.emplace(map); });
    });
    theirs[run] = in_fresh_process([&] { return seconds([&] { geos.build(); }); });
  }
  std::ranges::sort(ours);
  std::ranges::sort(theirs);
  report("build, median", ours[2], "GEOS", theirs[2], "s");
  report("build, best", ours[0], "GEOS", theirs[0], "s");
}

/// Returns the number of answers that differ.
std::size_t compare_with_geos(const JoinWorkload& work) {
  GeosIndex geos(work.map);
  compare_builds(work.map, geos);
  geos.build();
  const FeatureIndex index(work.map);
  const auto bytes = static_cast<double>(index.memory_bytes()), edges = static_cast<double>(count_edges(work.map));
  std::printf("%.0f edges, %.1f MB, %.1f bytes an edge\n", edges, bytes / 1e6, bytes / edges);

  std::size_t differences = 0;
  for (const JoinWorkload::Queries& queries : work.queries) {
    const std::vector<XY>& points = queries.points;
    Matches matches;
    std::vector<Index> found, all_found;
    std::vector<std::size_t> ends(points.size());
    const double theirs = seconds([&] {
      for (std::size_t i = 0; i < points.size(); ++i) {
        geos.locate(points[i], found);
        all_found.insert(all_found.end(), found.begin(), found.end());
        ends[i] = all_found.size();
      }
    });
    const double batch = best_seconds(5, [&] { index.query_all(points, matches); });
    const double single = best_seconds(5, [&] {
      for (const XY point : points) index.query(point, found);
    });
    std::vector<Index> firsts(points.size());
    const double first = best_seconds(
        5, [&] { std::ranges::transform(points, firsts.begin(), [&](XY point) { return index.first(point); }); });
    report(queries.kind + ", query_all", nanoseconds_each(batch, points), "GEOS", nanoseconds_each(theirs, points),
           "ns");
    report(queries.kind + ", query", nanoseconds_each(single, points), "GEOS", nanoseconds_each(theirs, points), "ns");
    report(queries.kind + ", first", nanoseconds_each(first, points), "GEOS", nanoseconds_each(theirs, points), "ns");
    for (std::size_t i = 0; i < points.size(); ++i) {
      found.assign(all_found.data() + (i == 0 ? 0 : ends[i - 1]), all_found.data() + ends[i]);
      std::ranges::sort(found);
      found.erase(std::unique(found.begin(), found.end()), found.end());
      differences += std::ranges::equal(found, matches[i]) ? 0 : 1;
    }
    const std::vector<XY> few(points.begin(), points.begin() + 10'000);
    std::vector<NearestFeature> nearest(few.size());
    const double search = seconds([&] { index.nearest_all(few, 1e300, nearest); });
    std::printf("%.2f matches a point; the nearest feature takes %.0f ns\n",
                static_cast<double>(matches.features().size()) / static_cast<double>(points.size()),
                nanoseconds_each(search, few));
  }
  std::printf("%zu answers differ from GEOS's\n", differences);
  return differences;
}

void time_cells(const JoinWorkload& work) {
  std::optional<Arrangement> arrangement;
  const double build = seconds([&] {
    try {
      arrangement.emplace(work.map);
    } catch (const LimitExceeded& error) {
      std::printf("refused: %s\n", error.what());
    }
  });
  std::printf("the arrangement: %.3f s\n", build);
  if (!arrangement) return;
  const auto locator = make_locator(*arrangement);
  for (const JoinWorkload::Queries& queries : work.queries) {
    std::vector<Cell> cells(queries.points.size());
    std::vector<Index> found;
    Matches matches;
    const double locating = best_seconds(3, [&] { locator->query_all(queries.points, cells); });
    const double single = best_seconds(3, [&] {
      for (const Cell cell : cells) arrangement->features(cell, found);
    });
    const double batch = best_seconds(3, [&] { arrangement->features(cells, matches); });
    std::printf("%s: the cell %.1f ns; its features %.1f ns, in a batch %.1f ns\n", queries.kind.c_str(),
                nanoseconds_each(locating, queries.points), nanoseconds_each(single, queries.points),
                nanoseconds_each(batch, queries.points));
  }
}

void time_bad_shapes() {
  for (const char* name : {"fan", "slivers", "crossing-slivers", "identical", "nested", "outlier"}) {
    for (const std::size_t n : {10'000, 100'000}) {
      const JoinWorkload work = bad_shape(name, n);
      const std::vector<XY>& points = work.queries[0].points;
      std::optional<FeatureIndex> index;
      const double build = seconds([&] { index.emplace(work.map); });
      Matches matches;
      const double query = best_seconds(2, [&] { index->query_all(points, matches); });
      const std::vector<XY> few(points.begin(), points.begin() + 500);
      std::vector<NearestFeature> nearest(few.size());
      const double search = seconds([&] { index->nearest_all(few, 1e300, nearest); });
      std::printf("%-16s %6zu polygons: build %.3f s, %4.0f bytes an edge, query %6.0f ns, nearest %8.0f ns\n", name, n,
                  build, static_cast<double>(index->memory_bytes()) / static_cast<double>(count_edges(work.map)),
                  nanoseconds_each(query, points), nanoseconds_each(search, few));
    }
  }
}

}  // namespace
}  // namespace bench

int main(int argc, char** argv) {
  std::size_t differences = 0;
  bool cells = false;
  if (argc < 2) std::cerr << bench::usage;
  for (const std::string word : std::span(argv, static_cast<std::size_t>(argc)).subspan(1)) {
    if (word == "--cells") {
      cells = true;
    } else if (word == "--bad-shapes") {
      bench::time_bad_shapes();
    } else {
      std::printf("== %s\n", word.c_str());
      const bench::JoinWorkload work = bench::join_workload(word);
      if (cells) bench::time_cells(work);
      if (!cells) differences += bench::compare_with_geos(work);
    }
  }
  return argc < 2 ? 2 : differences == 0 ? 0 : 1;
}
