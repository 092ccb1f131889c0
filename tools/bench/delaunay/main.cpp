// Triangulations, walks, Voronoi diagrams and nearest sites. With no part named, all run.
//
//     bench_delaunay [build] [clusters] [mesh] [walks] [nearest] [scenarios] [forms] [--shrink N] [--no-peer]

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <string_view>
#include <utility>

#include "parts.hpp"

int main(int argc, char** argv) {
  using Part = std::pair<std::string_view, std::size_t (*)(const bench::DelaunaySetup&)>;
  const std::vector<Part> parts{{"build", bench::build_and_locate},
                                {"clusters", bench::build_and_locate_in_clusters},
                                {"mesh", bench::locate_in_mesh},
                                {"walks", bench::count_edges_visited},
                                {"nearest", bench::nearest_against_nanoflann},
                                {"scenarios", bench::nearest_scenarios},
                                {"forms", bench::compare_voronoi_forms}};
  bench::DelaunaySetup setup;
  std::vector<Part> chosen;
  for (int i = 1; i < argc; ++i) {
    const std::string_view word = argv[i];
    const auto part = std::find_if(parts.begin(), parts.end(), [&](const Part& p) { return p.first == word; });
    if (part != parts.end()) {
      chosen.push_back(*part);
    } else if (word == "--no-peer") {
      setup.with_peers = false;
    } else if (word == "--shrink" && i + 1 < argc) {
      setup.shrink = std::clamp(std::atoi(argv[++i]), 1, 1000);
    } else {
      std::fputs(
          "usage: bench_delaunay [build] [clusters] [mesh] [walks] [nearest] [scenarios] [forms] [--shrink N] "
          "[--no-peer]\n",
          stderr);
      return 2;
    }
  }
  std::size_t disagreements = 0;
  for (const Part& part : chosen.empty() ? parts : chosen) disagreements += part.second(setup);
  std::printf("\n%zu disagreements\n", disagreements);
  return disagreements == 0 ? 0 : 1;
}
