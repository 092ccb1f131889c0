#pragma once

#include <memory>

#include "geomlib/algorithms/location/monotone_locators.hpp"
#include "location/monotone/separator_table.hpp"

namespace geomlib::detail {

/// The data structure of one of the four locators. Its constructor is the builder, and `search` makes the status.
class MonotoneIndex {
 public:
  virtual ~MonotoneIndex() = default;
  virtual Cell search(const SearchQuery& query) const = 0;
  virtual std::size_t num_nodes() const = 0;
  virtual std::size_t memory_bytes() const = 0;
  virtual void sketch(const InspectablePlanarSubdivision& original, Sketch& sketch) const = 0;
};

/// Regularises the subdivision, and builds an index on the result.
template <class Structure, class... Options>
std::unique_ptr<const MonotoneIndex> build_monotone_index(const InspectablePlanarSubdivision& subdivision,
                                                          const GeomTester2D& tester, Options... options) {
  const MonotoneSubdivision monotone(subdivision, tester);
  return std::make_unique<Structure>(SeparatorTable(monotone), options...);
}

}  // namespace geomlib::detail
