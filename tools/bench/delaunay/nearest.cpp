#include <bit>
#include <cmath>
#include <cstdio>
#include <nanoflann.hpp>
#include <numbers>
#include <optional>
#include <string>

#include "geomlib/algorithms/voronoi/nearest_site.hpp"
#include "parts.hpp"
#include "timing.hpp"

using namespace geomlib;

namespace bench {
namespace {

struct Scenario {
  std::string name;
  std::vector<XY> sites, queries;
};

Scenario uniform_scenario(std::size_t sites, std::size_t queries) {
  return {"uniform", uniform_points(sites, 1), uniform_points(queries, 2)};
}

Scenario clustered_scenario(std::size_t sites, std::size_t queries) {
  return {"clustered", clustered_points(sites, 1), clustered_points(queries, 2)};
}

std::vector<XY> on_circle(std::size_t count, std::vector<XY> others) {
  for (std::size_t i = 0; i < count; ++i) {
    const double angle = 2 * std::numbers::pi * static_cast<double>(i) / static_cast<double>(count);
    others.push_back({std::cos(angle), std::sin(angle)});
  }
  return others;
}

Scenario outlier_scenario(std::size_t sites, std::size_t queries) {
  const std::size_t outliers = std::bit_width(sites) - 1;
  return {"circle and outliers", on_circle(sites - outliers, uniform_points(outliers, 1)), uniform_points(queries, 2)};
}

Scenario centre_scenario(std::size_t sites, std::size_t queries) {
  std::vector<XY> inside = uniform_points(2 * queries, 2);
  std::erase_if(inside, [](XY p) { return std::hypot(p.x, p.y) >= 1; });
  inside.resize(queries);
  return {"circle and centre", on_circle(sites, {{0, 0}}), inside};
}

struct PeerCloud {
  PlainPoints points;
  std::size_t kdtree_get_point_count() const { return points.size(); }
  double kdtree_get_pt(std::size_t i, std::size_t axis) const { return points[i][axis]; }
  template <class Bounds>
  bool kdtree_get_bbox(Bounds& /*bounds*/) const {
    return false;
  }
};
using PeerTree = nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, PeerCloud>, PeerCloud, 2>;

/// The time from the sites to the answers of the first 100,000 queries.
void build_and_query(const Scenario& scenario) {
  const std::size_t count = std::min<std::size_t>(100'000, scenario.queries.size());
  const auto ours = [&] {
    const PointList sites(scenario.sites);
    std::vector<Index> found(count);
    std::unique_ptr<NearestSite> nearest;
    return seconds([&] {
      nearest = make_nearest_site(sites);
      nearest->query_all(Coordinates(scenario.queries).slice(0, count), found);
    });
  };
  const auto theirs = [&] {
    const PeerCloud cloud{plain_points(scenario.sites)};
    const PlainPoints queries = plain_points(scenario.queries);
    std::vector<std::uint32_t> found(count);
    std::optional<PeerTree> tree;
    return seconds([&] {
      tree.emplace(2, cloud);
      double square = 0;
      for (std::size_t i = 0; i < count; ++i) tree->knnSearch(queries[i].data(), 1, &found[i], &square);
    });
  };
  const auto [time, peer_time] = medians_in_fresh_processes(ours, theirs);
  report(scenario.name + ", build and " + std::to_string(count) + " queries", time, "nanoflann", peer_time, "s");
}

/// nanoflann rounds, so only an answer that is clearly nearer or farther counts as a disagreement.
std::size_t against_nanoflann(const Scenario& scenario, bool with_peer) {
  if (with_peer) build_and_query(scenario);
  const auto& [name, sites, queries] = scenario;
  const double to_ns = 1e9 / static_cast<double>(queries.size());
  std::unique_ptr<NearestSite> nearest;
  const double build = seconds([&] { nearest = make_nearest_site(scenario.sites); });
  std::vector<Index> found(queries.size());
  const double single = seconds([&] {
    for (std::size_t i = 0; i < found.size(); ++i) found[i] = nearest->query(scenario.queries[i]);
  });
  const double batch = best_seconds(2, [&] { nearest->query_all(scenario.queries, found); }) * to_ns;
  std::printf("%s, %zu sites: build %.3f s, %zu MB, query %.1f ns, batch %.1f ns\n", name.c_str(), sites.size(), build,
              nearest->memory_bytes() >> 20, single * to_ns, batch);
  if (!with_peer) return 0;

  const PeerCloud cloud{plain_points(sites)};
  const PlainPoints plain_queries = plain_points(queries);
  std::optional<PeerTree> tree;
  const double peer_build = seconds([&] { tree.emplace(2, cloud); });
  std::vector<double> squares(queries.size());
  const double peer_batch = best_seconds(2, [&] {
    std::uint32_t site = 0;
    for (std::size_t i = 0; i < squares.size(); ++i) tree->knnSearch(plain_queries[i].data(), 1, &site, &squares[i]);
  });
  report(name + ", build", build, "nanoflann", peer_build, "s");
  report(name + ", batch", batch, "nanoflann", peer_batch * to_ns, "ns");
  std::size_t disagreements = 0;
  for (std::size_t i = 0; i < queries.size(); ++i) {
    const double distance = std::hypot(sites[found[i]].x - queries[i].x, sites[found[i]].y - queries[i].y);
    disagreements += std::fabs(distance - std::sqrt(squares[i])) > 1e-12 * distance;
  }
  return disagreements;
}

/// Each method answers the queries in parts, until a second has passed.
std::size_t compare_methods(const Scenario& scenario, bool with_peer) {
  constexpr std::size_t part = 500;
  const auto row = [&](const std::string& method, double build, double query_seconds, std::size_t done) {
    std::printf("%-20s %8zu %-15s %10.3f %10.0f\n", scenario.name.c_str(), scenario.sites.size(), method.c_str(), build,
                query_seconds * 1e9 / static_cast<double>(done));
    std::fflush(stdout);
  };
  std::vector<Index> expected, found(scenario.queries.size());
  std::size_t disagreements = 0;
  for (const std::string& method : nearest_methods()) {
    std::unique_ptr<NearestSite> nearest;
    const double build = seconds([&] { nearest = make_nearest_site(scenario.sites, method); });
    std::size_t done = 0;
    double time = 0;
    for (; done + part <= found.size() && (time < 1 || expected.empty()); done += part) {
      const Coordinates queries = Coordinates(scenario.queries).slice(done, part);
      time += seconds([&] { nearest->query_all(queries, std::span(found).subspan(done, part)); });
    }
    row(method, build, time, done);
    if (expected.empty()) expected = found;
    disagreements += found != expected;
  }
  if (with_peer) {
    PlainPoints some = plain_points(scenario.queries);
    some.resize(4 * part);
    const CgalHierarchy peer = cgal_hierarchy(plain_points(scenario.sites), {}, some);
    row("CGAL hierarchy", peer.build_seconds, peer.nearest_seconds, some.size());
  }
  return disagreements;
}

}  // namespace

std::size_t nearest_against_nanoflann(const DelaunaySetup& setup) {
  std::puts("\nThe default nearest-site method");
  const std::size_t million = 1'000'000 / setup.shrink;
  std::size_t disagreements = against_nanoflann(uniform_scenario(million, million), setup.with_peers);
  disagreements += against_nanoflann(clustered_scenario(million, million), setup.with_peers);
  disagreements += against_nanoflann({"between clusters", clustered_points(million, 1), uniform_points(million / 2, 2)},
                                     setup.with_peers);
  return disagreements + against_nanoflann(centre_scenario(65'536 / setup.shrink, million / 2), setup.with_peers);
}

std::size_t nearest_scenarios(const DelaunaySetup& setup) {
  std::printf("\nNearest sites in Kleinbort's scenarios\n%-20s %8s %-15s %10s %10s\n", "scenario", "sites", "method",
              "build s", "query ns");
  const std::size_t queries = std::max<std::size_t>(500'000 / setup.shrink, 2000);
  std::size_t disagreements = 0;
  for (const auto make : {uniform_scenario, outlier_scenario, centre_scenario}) {
    for (const std::size_t sites : {1 << 10, 1 << 16}) {
      disagreements += compare_methods(make(sites / setup.shrink, queries), setup.with_peers);
    }
  }
  return disagreements;
}

}  // namespace bench
