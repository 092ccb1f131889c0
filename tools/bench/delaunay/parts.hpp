#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <random>
#include <vector>

#include "cgal_delaunay.hpp"
#include "fresh_process.hpp"
#include "geomlib/geometric/geom_object.hpp"

namespace bench {

/// Each part's sizes are divided by `shrink`. It returns the number of answers that disagree.
struct DelaunaySetup {
  std::size_t shrink = 1;
  bool with_peers = true;
};

std::size_t build_and_locate(const DelaunaySetup& setup);
std::size_t build_and_locate_in_clusters(const DelaunaySetup& setup);
std::size_t locate_in_mesh(const DelaunaySetup& setup);
std::size_t count_edges_visited(const DelaunaySetup& setup);
std::size_t nearest_against_nanoflann(const DelaunaySetup& setup);
std::size_t nearest_scenarios(const DelaunaySetup& setup);
std::size_t compare_voronoi_forms(const DelaunaySetup& setup);

/// Uniform in the square from -1 to 1.
inline std::vector<geomlib::XY> uniform_points(std::size_t count, unsigned seed) {
  std::mt19937_64 random(seed);
  std::uniform_real_distribution<double> place(-1, 1);
  std::vector<geomlib::XY> points(count);
  for (geomlib::XY& p : points) p = {place(random), place(random)};
  return points;
}

/// In 300 normally distributed clusters in the same square. The k-th has 1/k of the points of the first, and of its
/// area. Every seed gives the same clusters.
inline std::vector<geomlib::XY> clustered_points(std::size_t count, unsigned seed) {
  const std::vector<geomlib::XY> centres = uniform_points(300, 7);
  std::vector<double> shares(centres.size());
  for (std::size_t k = 0; k < shares.size(); ++k) shares[k] = 1 / (static_cast<double>(k) + 1);
  std::mt19937_64 random(seed);
  std::discrete_distribution<std::size_t> cluster(shares.begin(), shares.end());
  std::normal_distribution<double> offset(0, 0.02);
  std::vector<geomlib::XY> points(count);
  for (geomlib::XY& p : points) {
    const std::size_t k = cluster(random);
    p = {centres[k].x + offset(random) * std::sqrt(shares[k]), centres[k].y + offset(random) * std::sqrt(shares[k])};
  }
  return points;
}

/// The medians of five times that each of two sides measures, in turns and each in a new process.
template <class Ours, class Theirs>
std::array<double, 2> medians_in_fresh_processes(Ours ours, Theirs theirs) {
  std::array<double, 5> first{}, second{};
  for (std::size_t run = 0; run < first.size(); ++run) {
    first[run] = in_fresh_process(ours);
    second[run] = in_fresh_process(theirs);
  }
  std::ranges::sort(first);
  std::ranges::sort(second);
  return {first[first.size() / 2], second[second.size() / 2]};
}

inline PlainPoints plain_points(const std::vector<geomlib::XY>& points) {
  PlainPoints plain;
  plain.reserve(points.size());
  for (const geomlib::XY p : points) plain.push_back({p.x, p.y});
  return plain;
}

}  // namespace bench
