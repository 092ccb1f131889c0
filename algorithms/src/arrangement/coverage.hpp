#pragma once

#include <memory>
#include <vector>

#include "arrangement/key_sets.hpp"
#include "arrangement/spare_curves.hpp"
#include "arrangement/swept_geometry.hpp"
#include "geomlib/algorithms/arrangement/matches.hpp"
#include "geomlib/geometric/observer.hpp"
#include "support/large_vector.hpp"

namespace geomlib::detail {

/// The KeySets of edges and vertices as a sweep leaves them. Most are empty, or the same all along a curve.
struct PackedKeys {
  std::shared_ptr<const SweptGeometry> geometry;
  RunTable<0> curves;    ///< By the number of a curve: the pieces that it was given as.
  RunTable<0> overlaps;  ///< By edge: the pieces along it, where those are not just the ones of its curve.
  RunTable<0> points;    ///< By vertex.
};

/// Which features cover each cell. Every point and x-monotone piece of the input has a key of its own, and a feature's
/// keys are consecutive. Polygons have keys too, counted apart, since no set holds both kinds. A cell stores only what
/// does not follow from the cells round it. In particular an edge has no keys if all its pieces are whole sides of
/// different polygons, as nearly all are on a map of countries: those are the polygons that hold just one of its faces.
///
/// Edits need the *owner form* instead. There a key is a feature's number, and an edge or vertex stores the features
/// that need it: those that run along the edge, and those that have a point, a corner or an end at the vertex.
class Coverage {
 public:
  /// In the owner form, the owner of what was inserted outside any feature. It is greater than every feature's number.
  static constexpr Index unlabelled = (Index{1} << 31) - 1;

  KeySets sets;
  SpareCurves spares;
  std::vector<Index> first_key{0};      ///< For each feature, and then the number of keys.
  std::vector<Index> polygon_features;  ///< By the keys of polygons. Empty in the owner form.
  TightVector<KeySet> faces;            ///< The polygons that hold the face.
  TightVector<KeySet> edges;            ///< The pieces that run along the edge.
  TightVector<KeySet> vertices;         ///< The points at the vertex.
  /// Until the first edit, this stands in for `edges` and `vertices`.
  std::shared_ptr<const PackedKeys> packed;

  /// Replaces `numbers` by the features that cover the cell, ascending.
  void features(const InspectablePlanarSubdivision& subdivision, Cell cell, std::vector<Index>& numbers) const;
  /// The same for many cells.
  void features(const InspectablePlanarSubdivision& subdivision, std::span<const Cell> cells, Matches& matches) const;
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
  Index feature_of_polygon(Index key) const { return is_by_owner() ? key : polygon_features[key]; }
  /// The polygons of a face, or null for any other cell, and for a face that an edit may have removed.
  const KeySet* polygons_of(Cell cell) const {
    const auto bits = std::bit_cast<Index>(cell);  // a face's are its number
    return bits < faces.size() && (!is_by_owner() || faces[bits] != KeySet::empty) ? &faces[bits] : nullptr;
  }
  void turn_into_features(std::vector<Index>& polygons) const;
  KeySet pieces_along(Edge e) const;
  KeySet points_at(Vertex v) const;
  void append_features(const InspectablePlanarSubdivision& subdivision, Edge e, std::vector<Index>& numbers) const;
  void unpack();
  void rebuild_sets();

  std::size_t nodes_in_use_ = 0;  // when the sets were last rebuilt
};

}  // namespace geomlib::detail
