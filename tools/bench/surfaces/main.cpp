// Surfaces against S2 and CGAL.
// usage: bench_surfaces arcs [COUNT]
//        bench_surfaces world MAP [LAYER]
#include <cmath>
#include <cstdio>
#include <numbers>
#include <random>
#include <string>

#include "geomlib/algorithms/surface/surface_locator.hpp"
#include "geomlib/algorithms/surface/surfaces.hpp"
#include "geomlib/io/read_map.hpp"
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
  const double ours = bench::best_seconds(3, [&] {
    const SurfaceArrangement cells(make_surface("sphere"), map);
    edges = cells.num_edges();
    faces = cells.num_faces();
  });
  bench::CgalArcs peer = bench::cgal_arcs(arcs);
  peer.seconds = std::min(peer.seconds, bench::cgal_arcs(arcs).seconds);
  bench::report("arcs, " + std::to_string(edges) + " edges", ours, "CGAL, " + std::to_string(peer.edges) + " edges",
                peer.seconds, "s");
  if (faces != peer.faces) std::printf("%zu faces, but CGAL has %zu\n", faces, peer.faces);
  return faces == peer.faces;
}

}  // namespace

int main(int argc, char** argv) try {
  const std::vector<std::string> words(argv + 1, argv + argc);
  if (!words.empty() && words[0] == "arcs") return compare_arcs(words.size() > 1 ? std::stoul(words[1]) : 1500) ? 0 : 1;
  std::fputs("usage: bench_surfaces arcs [COUNT] | world MAP [LAYER]\n", stderr);
  return 2;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
