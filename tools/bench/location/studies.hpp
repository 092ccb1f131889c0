#pragma once

#include <cstddef>
#include <string_view>

#include "geomlib/geometric/map.hpp"

/// Measurements on generated maps. Each prints a table, and returns how many answers were wrong.
namespace bench {

/// The default locator inside the dense part of fans, thin parallels and a cluster with a far outlier.
std::size_t study_bad_shapes();

/// Build time and memory for random maps of ten times the edges, up to about 14 million.
std::size_t study_scaling();

/// Haran and Halperin's tables I to IV, beside CGAL, for their rows with at most so many edges.
std::size_t study_paper_tables(std::size_t most_edges);

/// The seconds that one side takes to build: "cells", "features" or "geos".
double time_one_build(const geomlib::Map& map, std::string_view side);
/// Runs this program once for each such build, and compares the sides.
void study_first_builds(const char* program, const char* map);

}  // namespace bench
