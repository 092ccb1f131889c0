#pragma once

#include <vector>

#include "arrangement/key_sets.hpp"
#include "arrangement/spare_curves.hpp"
#include "geomlib/geometric/observer.hpp"
#include "support/large_vector.hpp"

namespace geomlib::detail {

/// Which features cover each cell. Every polygon, point and x-monotone piece of the input has a key of its own, and a
/// feature's keys are consecutive. A cell stores only what does not follow from the cells round it.
///
/// Edits need the *owner form* instead. There a key is a feature's number, and an edge or vertex stores the features
/// that need it: those that run along the edge, and those that have a point, a corner or an end at the vertex.
class Coverage {
 public:
  /// In the owner form, the owner of what was inserted outside any feature. It is greater than every feature's number.
  static constexpr Index unlabelled = (Index{1} << 31) - 1;

  KeySets sets;
  SpareCurves spares;
  std::vector<Index> first_key{0};  ///< For each feature, and then the number of keys.
  LargeVector<KeySet> faces;        ///< The polygons that hold the face.
  LargeVector<KeySet> edges;        ///< The pieces that run along the edge.
  LargeVector<KeySet> vertices;     ///< The points at the vertex.

  /// Replaces `numbers` by the features that cover the cell, ascending.
  void features(const InspectablePlanarSubdivision& subdivision, Cell cell, std::vector<Index>& numbers) const;
  std::size_t memory_bytes() const;

  /// Brings it into the owner form, and frees unused sets once they outnumber the cells. Amortised O(1) after the
  /// first.
  void prepare_for_edit(const InspectablePlanarSubdivision& subdivision);
  /// Follows an elementary change. Requires the owner form, unless a vertex or everything goes.
  void follow(const InspectablePlanarSubdivision& subdivision, const Edit& edit);
  /// Adds an owner to a set.
  void add(KeySet& set, Index owner) { set = sets.unite(set, KeySets::single(owner)); }

 private:
  bool is_by_owner() const { return first_key.empty(); }
  Index feature_of(Index key) const;
  void rebuild_sets();

  std::size_t nodes_in_use_ = 0;  // when the sets were last rebuilt
};

}  // namespace geomlib::detail
