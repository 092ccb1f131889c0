// Surfaces against S2 and CGAL.
// usage: bench_surfaces arcs [COUNT]
//        bench_surfaces world MAP:LAYER
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <numbers>
#include <optional>
#include <random>
#include <string>

#include "fresh_process.hpp"
#include "geomlib/algorithms/join/feature_index.hpp"
#include "geomlib/algorithms/surface/surface_locator.hpp"
#include "geomlib/algorithms/surface/surfaces.hpp"
#include "join/workloads.hpp"
#include "peers.hpp"
#include "timing.hpp"

namespace {

using namespace geomlib;

/// Great-circle arcs between uniform points of the sphere.
bool compare_arcs(std::size_t count) {
  std::mt19937_64 random(1);
  std::uniform_real_distribution<double> unit(-1, 1);
  std::vector<bench::Arc> arcs(count);
  Map map;
  for (bench::Arc& arc : arcs) {
    PointList& ends = map.emplace_back().polylines.emplace_back();
    for (auto& direction : arc) {
      const double longitude = std::numbers::pi * unit(random), latitude = std::asin(unit(random));
      direction = {std::cos(latitude) * std::cos(longitude), std::cos(latitude) * std::sin(longitude),
                   std::sin(latitude)};
      ends.push_back(XY{longitude * 180 / std::numbers::pi, latitude * 180 / std::numbers::pi});
    }
  }
  std::size_t edges = 0, faces = 0;
  double ours = HUGE_VAL;
  bench::CgalArcs peer{HUGE_VAL, 0, 0};
  for (int run = 0; run < 3; ++run) {
    std::optional<SurfaceArrangement> cells;  // destroyed after the clock has stopped, as CGAL's is
    ours = std::min(ours, bench::seconds([&] { cells.emplace(make_surface("sphere"), map); }));
    edges = cells->num_edges();
    faces = cells->num_faces();
    const bench::CgalArcs next = bench::cgal_arcs(arcs);
    if (next.seconds < peer.seconds) peer = next;
  }
  bench::report("arcs, " + std::to_string(edges) + " edges", ours, "CGAL, " + std::to_string(peer.edges) + " edges",
                peer.seconds, "s");
  if (faces != peer.faces) std::printf("%zu faces, but CGAL has %zu\n", faces, peer.faces);
  return faces == peer.faces;
}

/// The shortest of three builds, each in a fresh process.
template <class Build>
double build_seconds(Build build) {
  double best = HUGE_VAL;
  for (int run = 0; run < 3; ++run) {
    best = std::min(best, bench::in_fresh_process([&] {
                      decltype(build()) index;  // destroyed after the clock has stopped
                      return bench::seconds([&] { index = build(); });
                    }));
  }
  return best;
}

/// From longitudes and latitudes to features. True if S2 agrees at all but one point in 10,000: it has no points on
/// boundaries, and its own reading of rings that cross themselves.
bool compare_world(const std::string& name) {
  bench::JoinWorkload work = bench::join_workload(name);
  const auto on = [&](const char* surface) {
    return std::make_unique<FeatureIndex>(work.map, FeatureIndexOptions{.surface = make_surface(surface)});
  };
  bench::report("sphere, build", build_seconds([&] { return on("sphere"); }), "S2",
                build_seconds([&] { return std::make_unique<bench::S2Index>(work.map); }), "s");
  bench::report("cylinder, build", build_seconds([&] { return on("cylinder"); }), "the plane",
                build_seconds([&] { return on("plane"); }), "s");

  const auto sphere = on("sphere"), cylinder = on("cylinder"), plane = on("plane");
  const bench::S2Index s2(work.map);
  bool agree = true;
  for (auto& queries : work.queries) {
    std::vector<XY>& points = queries.points;
    for (XY& point : points) point = {std::remainder(point.x, 360), std::clamp(point.y, -90.0, 90.0)};  // for S2
    const double to_ns = 1e9 / static_cast<double>(points.size());
    Matches matches;
    const auto time = [&](const FeatureIndex& index) {
      return to_ns * bench::best_seconds(7, [&] { index.query_all(points, matches); });
    };
    const double on_cylinder = time(*cylinder), in_plane = time(*plane), on_sphere = time(*sphere);
    std::vector<std::size_t> offsets;
    std::vector<Index> features;
    const double in_s2 = to_ns * bench::best_seconds(3, [&] { s2.query_all(points, offsets, features); });
    bench::report("sphere, " + queries.kind, on_sphere, "S2", in_s2, "ns");
    bench::report("cylinder, " + queries.kind, on_cylinder, "the plane", in_plane, "ns");

    std::size_t differences = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
      const auto theirs = std::span(features).subspan(offsets[i], offsets[i + 1] - offsets[i]);
      differences += std::ranges::equal(matches[i], theirs) ? 0 : 1;
    }
    std::printf("S2 differs at %zu of %zu points\n", differences, points.size());
    agree = agree && differences * 10'000 <= points.size();
  }
  std::printf("the index takes %zu bytes on the sphere, %zu on the cylinder and %zu in the plane\n",
              sphere->memory_bytes(), cylinder->memory_bytes(), plane->memory_bytes());
  return agree;
}

}  // namespace

int main(int argc, char** argv) try {
  const std::vector<std::string> words(argv + 1, argv + argc);
  if (!words.empty() && words[0] == "arcs") return compare_arcs(words.size() > 1 ? std::stoul(words[1]) : 1500) ? 0 : 1;
  if (words.size() == 2 && words[0] == "world") return compare_world(words[1]) ? 0 : 1;
  std::fputs("usage: bench_surfaces arcs [COUNT] | world MAP:LAYER\n", stderr);
  return 2;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
