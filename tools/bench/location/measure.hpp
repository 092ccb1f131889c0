#pragma once

#include <string>
#include <vector>

#include "cgal_arrangement.hpp"
#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/geometric/map.hpp"

namespace bench {

using Queries = std::vector<geomlib::XY>;

/// Uniform in the map's box.
Queries uniform_queries(const geomlib::InspectablePlanarSubdivision& map, std::size_t count);
/// Within one edge length of the midpoint of a random edge.
Queries border_queries(const geomlib::InspectablePlanarSubdivision& map, std::size_t count);

/// A map for both libraries.
struct Workload {
  geomlib::Map map;
  std::vector<ConicInput> conics{};  ///< The same curves again, if some are not straight.

  std::unique_ptr<CgalArrangement> in_cgal() const;
};

/// The bytes that the program has allocated and not freed.
double heap_bytes();

struct Cost {
  double build_seconds = 0;
  double bytes = 0;
  double query_ns = 0;  ///< One call a point.
  double batch_ns = 0;  ///< By query_all; 0 for a peer.
  std::size_t disagreements = 0;
};

/// Each runs through the queries for about a second at most, and checks its answers against `expected`.
Cost measure(const geomlib::InspectablePlanarSubdivision& map, const geomlib::LocatorFactory& make,
             const Queries& queries, const std::vector<geomlib::Cell>& expected);
Cost measure(const CgalArrangement& map, const std::string& name, unsigned landmarks, const Queries& queries,
             const std::vector<geomlib::Cell>& expected);

/// The default locator's answers.
std::vector<geomlib::Cell> answers(const geomlib::InspectablePlanarSubdivision& map, const Queries& queries);

}  // namespace bench
