// The four locators, each put together from the public parts in partition/.
#include "geomlib/algorithms/location/monotone_locators.hpp"

#include <utility>

#include "geomlib/algorithms/partition/layered_dag.hpp"
#include "geomlib/algorithms/partition/trapezoid_status.hpp"

namespace geomlib {

/// The data structure of one of the four locators. Its constructor is the builder, and `search` makes the status.
class detail::MonotoneIndex {
 public:
  virtual ~MonotoneIndex() = default;
  virtual Cell search(const SearchQuery& query) const = 0;
  virtual std::size_t num_nodes() const = 0;
  virtual std::size_t memory_bytes() const = 0;
  virtual void sketch(const InspectablePlanarSubdivision& original, Sketch& sketch) const = 0;
};

namespace {

/// The chains, with what a search by height needs: ChainLines or a LayeredDag.
template <class Heights, class Search>
class ChainIndex : public detail::MonotoneIndex {
 public:
  explicit ChainIndex(const MonotoneSubdivision& monotone) : chains_(monotone), heights_(monotone, chains_) {}

  Cell search(const SearchQuery& query) const override {
    Search by_height(heights_);
    ChainStatus status(chains_, by_height);
    return partition_search(status, query);
  }

  std::size_t num_nodes() const override { return chains_.edges().size() + heights_.size(); }
  std::size_t memory_bytes() const override { return chains_.memory_bytes() + heights_.memory_bytes(); }
  void sketch(const InspectablePlanarSubdivision& original, Sketch& sketch) const override {
    chains_.sketch(original, sketch);
  }

 protected:
  ChainTree chains_;
  Heights heights_;
};

using PlainChainIndex = ChainIndex<ChainLines, BinaryHeightSearch>;

class TrapezoidIndex final : public detail::MonotoneIndex {
 public:
  explicit TrapezoidIndex(const MonotoneSubdivision& monotone) : tree_(monotone) {}

  Cell search(const SearchQuery& query) const override {
    TrapezoidStatus status(tree_);
    return partition_search(status, query);
  }

  std::size_t num_nodes() const override { return tree_.size(); }
  std::size_t memory_bytes() const override { return tree_.memory_bytes(); }
  void sketch(const InspectablePlanarSubdivision& original, Sketch& sketch) const override {
    tree_.sketch(original, sketch);
  }

 private:
  TrapezoidTree tree_;
};

class MixedIndex final : public PlainChainIndex {
 public:
  MixedIndex(const MonotoneSubdivision& monotone, unsigned depth)
      : PlainChainIndex(monotone), trapezoids_(monotone, chains_, depth) {}

  Cell search(const SearchQuery& query) const override {
    BinaryHeightSearch by_height(heights_);
    MixedStatus status(chains_, by_height, trapezoids_);
    return partition_search(status, query);
  }

  std::size_t num_nodes() const override { return PlainChainIndex::num_nodes() + trapezoids_.size(); }
  std::size_t memory_bytes() const override { return PlainChainIndex::memory_bytes() + trapezoids_.memory_bytes(); }
  void sketch(const InspectablePlanarSubdivision& original, Sketch& sketch) const override {
    trapezoids_.sketch(original, sketch);
  }

 private:
  TrapezoidTree trapezoids_;
};

/// Regularises the subdivision, and builds an index on the result.
template <class Structure, class... Options>
std::unique_ptr<const detail::MonotoneIndex> build_monotone_index(const InspectablePlanarSubdivision& subdivision,
                                                                  const GeomTester2D& tester, Options... options) {
  return std::make_unique<Structure>(MonotoneSubdivision(subdivision, tester), options...);
}

}  // namespace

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

ChainLocator::ChainLocator(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester)
    : MonotoneLocator(subdivision, tester, build_monotone_index<PlainChainIndex>(subdivision, tester)) {}

CascadeLocator::CascadeLocator(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester)
    : MonotoneLocator(subdivision, tester,
                      build_monotone_index<ChainIndex<LayeredDag, CascadedHeightSearch>>(subdivision, tester)) {}

TrapezoidLocator::TrapezoidLocator(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester)
    : MonotoneLocator(subdivision, tester, build_monotone_index<TrapezoidIndex>(subdivision, tester)) {}

MixedLocator::MixedLocator(const InspectablePlanarSubdivision& subdivision, unsigned depth, const GeomTester2D& tester)
    : MonotoneLocator(subdivision, tester, build_monotone_index<MixedIndex>(subdivision, tester, depth)) {}

}  // namespace geomlib
