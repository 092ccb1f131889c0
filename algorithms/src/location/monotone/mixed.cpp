#include <algorithm>

#include "location/monotone/chain_status.hpp"
#include "location/monotone/monotone_index.hpp"
#include "location/monotone/trapezoid_status.hpp"

namespace geomlib {

using namespace detail;

namespace {

/// Follows the chain method until one tree of trapezoids covers the faces that remain, and then that tree.
class MixedStatus final : public SearchStatus {
 public:
  MixedStatus(const Chains& chains, std::span<const Height> lines, const Trapezoids& trapezoids)
      : trapezoids_(trapezoids), upper_(chains, lines), lower_(trapezoids, chains.edges()) {}

  const Region& first_region() override { return hand_over(upper_.first_region()); }

  const Region& next_region(Discrimination outcome) override {
    return is_lower_ ? lower_.next_region(outcome) : hand_over(upper_.next_region(outcome));
  }

 private:
  const Region& hand_over(const Region& region) {
    is_lower_ = region.separator() != nullptr && trapezoids_.covers(upper_.faces());
    return is_lower_ ? lower_.enter(trapezoids_.root(upper_.faces().first)) : region;
  }

  const Trapezoids& trapezoids_;
  ChainStatus upper_;
  TrapezoidStatus lower_;
  bool is_lower_ = false;
};

/// The levels of the tree of chains that trapezoids replace.
unsigned levels_below(unsigned height, unsigned depth) { return height - std::min(height, depth); }

class MixedIndex final : public MonotoneIndex {
 public:
  MixedIndex(const SeparatorTable& table, unsigned depth)
      : chains_(table),
        lines_(lines_between_edges(chains_, table)),
        trapezoids_(table, chains_.edges(), levels_below(face_bits(table.monotone()), depth)) {}

  Cell search(const SearchQuery& query) const override {
    MixedStatus status(chains_, lines_, trapezoids_);
    return partition_search(status, query);
  }

  std::size_t num_nodes() const override { return chains_.edges().size() + lines_.size() + trapezoids_.size(); }
  std::size_t memory_bytes() const override {
    return chains_.memory_bytes() + lines_.capacity() * sizeof(Height) + trapezoids_.memory_bytes();
  }
  void sketch(const InspectablePlanarSubdivision& original, Sketch& sketch) const override {
    sketch_trapezoids(original, trapezoids_, chains_.edges(), &chains_, sketch);
    sketch_chains(original, chains_, trapezoids_.block_bits(), sketch);
  }

 private:
  Chains chains_;
  LargeVector<Height> lines_;
  Trapezoids trapezoids_;
};

}  // namespace

MixedLocator::MixedLocator(const InspectablePlanarSubdivision& subdivision, unsigned depth, const GeomTester2D& tester)
    : MonotoneLocator(subdivision, tester, build_monotone_index<MixedIndex>(subdivision, tester, depth)) {}

}  // namespace geomlib
