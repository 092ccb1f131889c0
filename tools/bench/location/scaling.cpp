#include <sys/resource.h>

#include "fresh_process.hpp"
#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/generation/generate.hpp"
#include "geomlib/combinatorial/detail/system.hpp"
#include "measure.hpp"
#include "studies.hpp"
#include "timing.hpp"

namespace bench {

using namespace geomlib;

namespace {

struct BuildCost {
  double edges = 0, seconds = 0, user_seconds = 0, bytes = 0, peak_bytes = 0;
};

BuildCost build_once(std::size_t segments) {
  const Map features = generate_map(MapKind::random, segments);
  std::unique_ptr<Arrangement> map;
  std::unique_ptr<PointLocation> locator;
  const double time = seconds([&] {
    map = std::make_unique<Arrangement>(features);
    locator = make_locator(*map);
  });
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return {static_cast<double>(map->num_edges()), time,
          static_cast<double>(usage.ru_utime.tv_sec) + static_cast<double>(usage.ru_utime.tv_usec) / 1e6,
          static_cast<double>(map->memory_bytes() + locator->memory_bytes()),
          static_cast<double>(geomlib::detail::peak_resident_bytes(usage))};
}

}  // namespace

std::size_t study_scaling() {
  // The sizes take turns, so that a slow minute of the machine falls on all of them.
  constexpr std::size_t rounds = 5;
  constexpr std::array<std::size_t, 3> sizes{775, 2450, 7650};
  std::array<std::array<BuildCost, rounds>, sizes.size()> costs;
  for (std::size_t round = 0; round < rounds; ++round) {
    for (std::size_t i = 0; i < sizes.size(); ++i)
      costs[i][round] = in_fresh_process([&] { return build_once(sizes[i]); });
  }
  BuildCost last;
  for (auto& runs : costs) {
    std::ranges::sort(runs, {}, &BuildCost::seconds);
    const BuildCost median = runs[rounds / 2];
    std::printf("%9.0f edges: %6.3f s (%.3f to %.3f), %6.3f s outside the kernel, %5.0f MB, %5.0f MB at the peak\n",
                median.edges, median.seconds, runs.front().seconds, runs.back().seconds, median.user_seconds,
                median.bytes / 1e6, median.peak_bytes / 1e6);
    if (last.edges > 0) {
      std::printf("%9.1f times the edges: %.1f the time, %.1f outside the kernel, %.1f the memory, %.1f at the peak\n",
                  median.edges / last.edges, median.seconds / last.seconds, median.user_seconds / last.user_seconds,
                  median.bytes / last.bytes, median.peak_bytes / last.peak_bytes);
    }
    last = median;
  }
  return 0;
}

}  // namespace bench
