#pragma once

#include <memory>

#include "arrangement/coverage.hpp"
#include "arrangement/swept_geometry.hpp"
#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/topological/detail/graph_arrays.hpp"

namespace geomlib::detail {

/// The subdivision that a sweep has found.
struct SweptMap {
  GraphArrays graph{};
  std::shared_ptr<SweptGeometry> geometry = std::make_shared<SweptGeometry>();
  Vertex infinite_vertex{};
};

/// Builds the arrangement of a map by Bentley and Ottmann's sweep, and fills an empty coverage.
SweptMap sweep_arrangement(const Map& map, const ArrangementOptions& options, Coverage& coverage);

}  // namespace geomlib::detail
