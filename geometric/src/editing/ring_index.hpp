#pragma once

#include <cstddef>
#include <functional>
#include <set>
#include <unordered_map>

#include "geomlib/geometric/inspectable_subdivision.hpp"

namespace geomlib::detail {

/// Search trees over the darts round vertices of high degree, so that an insertion there need not scan the ring.
///
/// A tree may lack some of the darts. A search that ends between two darts that are no neighbours in the ring first
/// adds all between them. So new darts need no notice, each is added once, and a search takes amortised O(log degree).
class RingIndex {
 public:
  RingIndex() = default;
  /// It can be moved but not copied, since it keeps iterators into its own trees.
  RingIndex(RingIndex&&) = default;
  RingIndex& operator=(RingIndex&&) = default;

  /// Positive if the dart comes after something in the order round its vertex, and zero if they overlap.
  using Order = std::function<Sign(Dart)>;

  /// The last dart of v that does not come after what is sought, or the last of all if there is none. `order_against`
  /// compares two darts of v.
  Dart find(const InspectablePlanarSubdivision& plane, Vertex v, const Order& order,
            const std::function<Sign(Dart, Dart)>& order_against);

  /// Must be called for each dart that leaves its vertex.
  void forget(Dart d);

  std::size_t memory_bytes() const;

 private:
  /// Darts all count as equivalent, so each stays where it is inserted. Only a search compares geometry.
  struct ByPlace {
    using is_transparent = void;
    bool operator()(Dart /*a*/, Dart /*b*/) const { return false; }
    bool operator()(const Order& order, Dart d) const { return order(d) == Sign::positive; }
  };
  using Ring = std::multiset<Dart, ByPlace>;
  struct Place {
    Index vertex;
    Ring::iterator at;
  };

  std::unordered_map<Index, Ring> rings_;    // by vertex
  std::unordered_map<Index, Place> places_;  // by dart
};

}  // namespace geomlib::detail
