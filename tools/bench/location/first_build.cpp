// The first build of a program that has just read its map. Unlike a forked copy of the benchmark, such a program can
// reuse what its reader has freed, which helps a peer that makes many small allocations.
#include <sys/wait.h>
#include <unistd.h>

#include <optional>
#include <stdexcept>

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/join/feature_index.hpp"
#include "geos_index.hpp"
#include "measure.hpp"
#include "studies.hpp"
#include "timing.hpp"

namespace bench {
namespace {

/// Starts the benchmark anew to make one build, and reads the seconds that it prints.
double seconds_in_new_program(const char* program, const char* map, const char* side) {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw std::runtime_error("cannot make a pipe");
  if (fork() == 0) {
    dup2(ends[1], STDOUT_FILENO);
    execlp(program, program, "--first-build", map, side, nullptr);
    _exit(1);
  }
  close(ends[1]);
  std::array<char, 64> text{};
  const bool has_result = read(ends[0], text.data(), text.size() - 1) > 0;
  close(ends[0]);
  wait(nullptr);
  if (!has_result) throw std::runtime_error("a run failed");
  return std::stod(text.data());
}

}  // namespace

double time_one_build(const geomlib::Map& map, std::string_view side) {
  if (side == "geos") {
    GeosIndex geos(map);
    return seconds([&] { geos.build(); });
  }
  std::optional<geomlib::FeatureIndex> index;
  if (side == "features") return seconds([&] { index.emplace(map); });
  if (side != "cells") throw std::runtime_error("the side must be cells, features or geos");
  std::optional<geomlib::Arrangement> arrangement;
  std::unique_ptr<geomlib::PointLocation> locator;
  return seconds([&] { locator = make_locator(arrangement.emplace(map)); });
}

void study_first_builds(const char* program, const char* map) {
  constexpr std::size_t runs = 15;
  constexpr std::array sides{"cells", "features", "geos"};
  std::array<std::array<double, runs>, sides.size()> times{};
  for (std::size_t run = 0; run < runs; ++run) {
    for (std::size_t i = 0; i < sides.size(); ++i) times[i][run] = seconds_in_new_program(program, map, sides[i]);
  }
  for (auto& row : times) std::ranges::sort(row);
  for (const auto& [rank, name] : {std::pair(runs / 2, "median"), std::pair(std::size_t{0}, "best")}) {
    report(std::string("subdivision and index, ") + name, times[0][rank], "GEOS index", times[2][rank], "s");
    report(std::string("FeatureIndex, ") + name, times[1][rank], "GEOS index", times[2][rank], "s");
  }
}

}  // namespace bench
