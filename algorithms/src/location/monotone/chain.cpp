#include "location/monotone/chain_status.hpp"
#include "location/monotone/monotone_index.hpp"

namespace geomlib {

using namespace detail;

namespace {

class ChainIndex final : public MonotoneIndex {
 public:
  explicit ChainIndex(const SeparatorTable& table) : chains_(table), lines_(lines_between_edges(chains_, table)) {}

  Cell search(const SearchQuery& query) const override {
    ChainStatus status(chains_, lines_);
    return partition_search(status, query);
  }

  std::size_t num_nodes() const override { return chains_.edges().size() + lines_.size(); }
  std::size_t memory_bytes() const override { return chains_.memory_bytes() + lines_.capacity() * sizeof(Height); }
  void sketch(const InspectablePlanarSubdivision& original, Sketch& sketch) const override {
    sketch_chains(original, chains_, 0, sketch);
  }

 private:
  Chains chains_;
  LargeVector<Height> lines_;
};

}  // namespace

ChainLocator::ChainLocator(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester)
    : MonotoneLocator(subdivision, tester, build_monotone_index<ChainIndex>(subdivision, tester)) {}

}  // namespace geomlib
