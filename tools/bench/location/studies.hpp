#pragma once

#include <cstddef>

/// Measurements on generated maps. Each prints a table, and returns how many answers were wrong.
namespace bench {

/// The default locator inside the dense part of fans, thin parallels and a cluster with a far outlier.
std::size_t study_bad_shapes();

/// Build time and memory for random maps of ten times the edges, up to about 14 million.
std::size_t study_scaling();

/// Haran and Halperin's tables I to IV, beside CGAL, for their rows with at most so many edges.
std::size_t study_paper_tables(std::size_t most_edges);

}  // namespace bench
