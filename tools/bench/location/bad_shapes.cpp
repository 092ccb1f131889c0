#include <random>

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/generation/generate.hpp"
#include "measure.hpp"
#include "studies.hpp"
#include "timing.hpp"

namespace bench {

using namespace geomlib;

namespace {

/// Points between a random edge and the one with the next number, which is beside it on these maps or in its cluster.
Queries dense_queries(const Arrangement& map, std::size_t count) {
  std::mt19937_64 random(3);
  std::uniform_real_distribution<double> unit(0, 1);
  const auto along = [&](Edge e, double t) {
    const XY a = map.point(map.origin(e))->approximate(), b = map.point(map.destination(e))->approximate();
    return XY{a.x + t * (b.x - a.x), a.y + t * (b.y - a.y)};
  };
  Queries queries(count);
  for (XY& q : queries) {
    const auto e = static_cast<Index>(random() % (map.edge_bound() - 2));  // the outlier is the last edge
    const double t = unit(random), s = unit(random);
    const XY a = along(Edge(e), t), b = along(Edge(e + 1), t);
    q = {a.x + s * (b.x - a.x), a.y + s * (b.y - a.y)};
  }
  return queries;
}

}  // namespace

std::size_t study_bad_shapes() {
  std::size_t wrong = 0;
  for (const auto& [kind, name] : map_kinds()) {
    if (kind != MapKind::fan && kind != MapKind::parallels && kind != MapKind::cluster) continue;
    std::array<Cost, 2> costs;
    for (std::size_t i = 0; i < 2; ++i) {
      std::unique_ptr<Arrangement> map;
      const Map features = generate_map(kind, i == 0 ? 10'000 : 100'000);
      const double build = seconds([&] { map = std::make_unique<Arrangement>(features); });
      const Queries queries = dense_queries(*map, 200'000);
      std::vector<Cell> expected(queries.size());
      make_locator(*map, "chain")->query_all(queries, expected);
      for (int run = 0; run < 5; ++run) {
        const Cost cost = measure(*map, find_locator(default_locator).make, queries, expected);
        if (run == 0 || cost.query_ns < costs[i].query_ns) costs[i] = cost;
        wrong += cost.disagreements;
      }
      std::printf(
          "%-10s %7zu edges: subdivision %.3f s, index %.3f s, %4.0f bytes an edge, %5.0f ns a query, "
          "%5.0f in a batch\n",
          std::string(name).c_str(), map->num_edges(), build, costs[i].build_seconds,
          costs[i].bytes / static_cast<double>(map->num_edges()), costs[i].query_ns, costs[i].batch_ns);
    }
    std::printf("%-10s a query takes %.2f times as long, and %.2f in a batch\n", std::string(name).c_str(),
                costs[1].query_ns / costs[0].query_ns, costs[1].batch_ns / costs[0].batch_ns);
  }
  return wrong;
}

}  // namespace bench
