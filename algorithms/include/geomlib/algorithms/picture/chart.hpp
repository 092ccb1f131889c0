#pragma once

/// \file
/// The results of `compare_locators` as an SVG chart.
///
///     write_chart(file, {{small.num_edges(), small_results}, {large.num_edges(), large_results}});

#include <cstddef>
#include <iosfwd>
#include <vector>

#include "geomlib/algorithms/checking/compare.hpp"

namespace geomlib {

/// The locators' results on one map.
struct MapResults {
  std::size_t edges = 0;                 ///< The size of the map.
  std::vector<LocatorResult> results{};  ///< Matched by name with those on other maps.
};

/// Writes two plots with logarithmic axes. One has the time of a query against the size of the map. The other has, for
/// the largest map, the amortised cost of one of m queries: the build time divided by m, plus the time of a query. Its
/// lowest curve is the locator to choose for m queries. Throws InvalidArgument if there is no map.
void write_chart(std::ostream& out, std::vector<MapResults> maps);

}  // namespace geomlib
