#pragma once

/// \file
/// Times locators side by side, and checks them against each other.
///
///     auto results = compare_locators(map, generate_points(map.box(), 100'000), {find_locator("chain"), mine});
///     std::cout << comparison_table(results);

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/geometric/point_list.hpp"

namespace geomlib {

/// How a comparison is run.
struct CompareOptions {
  double seconds = 1;       ///< A locator gets about this long for each kind of timing, and then skips the rest.
  bool count_tests = true;  ///< Whether to build each locator a second time, with a tester that counts.
  std::uint64_t seed = 1;   ///< For randomised locators.
  std::function<void(const std::string&)> on_start{};  ///< Hears each locator's name before it is built.
};

/// What was measured of one locator.
struct LocatorResult {
  std::string name{};                       ///< As in its entry.
  double build_seconds = 0;                 ///< The time to build it.
  std::size_t bytes = 0;                    ///< The size of its index.
  double query_ns = 0;                      ///< The time for each point, with one virtual `query` call a point.
  double batch_ns = 0;                      ///< The time for each point in one call of `query_all`.
  std::optional<double> tests_per_query{};  ///< The mean calls of the tester, over at most 1000 points.
  std::size_t queries = 0;                  ///< How many points it answered in its time.
  std::size_t disagreements = 0;            ///< At how many of those it differs from another answer, and is wrong.
};

/// Builds each locator in turn, and times it on one thread with the points in their order. Where two answers differ,
/// AnswerChecker says which is wrong. `query_all` takes doubles, so it gets other points rounded, and is not checked
/// there. Throws Unsupported, before any work, if a locator does not take the subdivision.
std::vector<LocatorResult> compare_locators(const InspectablePlanarSubdivision& subdivision, const PointList& points,
                                            const std::vector<LocatorEntry>& entries,
                                            const CompareOptions& options = {});

/// The results as aligned text, with a header.
std::string comparison_table(const std::vector<LocatorResult>& results);

}  // namespace geomlib
