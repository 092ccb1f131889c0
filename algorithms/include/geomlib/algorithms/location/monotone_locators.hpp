#pragma once

/// \file
/// Four locators that make a subdivision monotone and then search it on the partition pattern.
///
///     Cell cell = ChainLocator(subdivision).query(DoublePoint2D(2.35, 48.86));
///
/// Each builds its index in O(n log n) time, with no randomness, and keeps references to the subdivision and the
/// tester. Edges may be unbounded; a curved one throws Unsupported. Their data structures and statuses are public, in
/// `algorithms/partition/`, for those who want a variant.

#include <cstddef>
#include <memory>

#include "geomlib/algorithms/location/partition_locator.hpp"

namespace geomlib {

namespace detail {
class MonotoneIndex;
}

/// What the four have in common.
class MonotoneLocator : public PartitionLocator {
 public:
  ~MonotoneLocator() override;

  /// The number of edges and horizontal lines that the index stores.
  std::size_t num_nodes() const;
  std::size_t memory_bytes() const final;
  void sketch(Sketch& sketch) const final;

 protected:
  /// \cond
  MonotoneLocator(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester,
                  std::unique_ptr<const detail::MonotoneIndex> index);
  /// \endcond

 private:
  Cell search(const SearchQuery& query) const final;

  std::unique_ptr<const detail::MonotoneIndex> index_;
};

/// The chain method of Lee and Preparata: a binary search among monotone chains that divide the faces into left and
/// right, with a binary search by height in each chain. O(n) space, O(log² n) a query.
class ChainLocator final : public MonotoneLocator {
 public:
  /// Builds the chains.
  explicit ChainLocator(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester = exact_tester());
};

/// The layered DAG of Edelsbrunner, Guibas and Stolfi: the chain method, with the height found once and carried from
/// chain to chain by fractional cascading. O(n) space, O(log n) a query.
class CascadeLocator final : public MonotoneLocator {
 public:
  /// Builds the chains and the DAG.
  explicit CascadeLocator(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester = exact_tester());
};

/// Preparata's trapezoid method: a trapezoid is cut by the edges that span it, and each part by a horizontal line
/// through its median vertex. O(n log n) space, O(log n) a query.
class TrapezoidLocator final : public MonotoneLocator {
 public:
  /// Builds the tree of cuts.
  explicit TrapezoidLocator(const InspectablePlanarSubdivision& subdivision,
                            const GeomTester2D& tester = exact_tester());
};

/// Chains down to a chosen depth d, and the trapezoid method between neighbouring chains of that depth. O(n log n)
/// space, O((d + 1) log n) a query.
class MixedLocator final : public MonotoneLocator {
 public:
  /// The depth of the locator `mixed`.
  static constexpr unsigned default_depth = 3;

  /// Depth 0 gives trapezoids alone, and 32 chains alone.
  explicit MixedLocator(const InspectablePlanarSubdivision& subdivision, unsigned depth = default_depth,
                        const GeomTester2D& tester = exact_tester());
};

}  // namespace geomlib
