#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/generation/generate.hpp"
#include "measure.hpp"
#include "studies.hpp"
#include "timing.hpp"

namespace bench {

using namespace geomlib;

std::size_t study_scaling() {
  double last_seconds = 0, last_bytes = 0, last_edges = 0;
  for (const std::size_t count : {775, 2450, 7750}) {
    const Map features = generate_map(MapKind::random, count);
    double best = 1e9, bytes = 0, edges = 0;
    for (int run = 0; run < 2; ++run) {
      std::unique_ptr<Arrangement> map;
      std::unique_ptr<PointLocation> locator;
      best = std::min(best, seconds([&] {
                        map = std::make_unique<Arrangement>(features);
                        locator = make_locator(*map);
                      }));
      bytes = static_cast<double>(map->memory_bytes() + locator->memory_bytes());
      edges = static_cast<double>(map->num_edges());
    }
    std::printf("%9.0f edges: subdivision and index %7.2f s, %5.0f MB", edges, best, bytes / 1e6);
    if (last_edges > 0)
      std::printf("; %.1f times the edges, %.1f the time, %.1f the memory", edges / last_edges, best / last_seconds,
                  bytes / last_bytes);
    std::puts("");
    last_seconds = best;
    last_bytes = bytes;
    last_edges = edges;
  }
  return 0;
}

}  // namespace bench
