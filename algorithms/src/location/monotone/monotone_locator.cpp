#include <utility>

#include "location/monotone/monotone_index.hpp"

namespace geomlib {

MonotoneLocator::MonotoneLocator(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester,
                                 std::unique_ptr<const detail::MonotoneIndex> index)
    : PartitionLocator(subdivision, tester), index_(std::move(index)) {}

MonotoneLocator::~MonotoneLocator() = default;

Cell MonotoneLocator::search(const SearchQuery& query) const { return index_->search(query); }
std::size_t MonotoneLocator::num_nodes() const { return index_->num_nodes(); }
std::size_t MonotoneLocator::memory_bytes() const { return index_->memory_bytes(); }

void MonotoneLocator::sketch(Sketch& sketch) const {
  require_current();
  index_->sketch(subdivision(), sketch);
}

}  // namespace geomlib
