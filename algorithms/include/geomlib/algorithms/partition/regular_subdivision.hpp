#pragma once

#include <memory>
#include <vector>

#include "geomlib/algorithms/partition/monotone_subdivision.hpp"
#include "geomlib/geometric/geometry_store.hpp"
#include "geomlib/geometric/observer.hpp"

namespace geomlib {

/// The result of regularisation as a subdivision of its own, which the checkers, the dual and every locator take.
/// Each vertex has an edge up and an edge down, and a horizontal line meets each face in one piece.
///
///     const RegularSubdivision regular(subdivision);
///     Cell cell = regular.original_cell(make_locator(regular)->query(XY{3, 4}));
///
/// - The vertices are the original's, with the same numbers. An infinite vertex is added if there is need.
/// - Edge i is `monotone().edges()[i]`, and runs forward from bottom to top, by y and then by x.
/// - Face i is face i of `monotone()`, so every forward dart has the lower number on its left. Face 0 is the leftmost,
///   and need not be `outer_face()`.
///
/// A helper between two vertices is a segment. A helper to infinity is here a true ray: parallel to the edge that goes
/// to infinity on its left, or else to the one on its right, or else vertical. So helpers are edges like any other, and
/// EdgeRegion and CurveRegion are their separators.
class RegularSubdivision final : public InspectablePlanarSubdivision {
 public:
  /// O(n log n) time. It refers to the tester and to the original, which must outlive it and must not change; if that
  /// does, the locators of this one throw StaleLocator. Throws Unsupported if an edge is curved.
  explicit RegularSubdivision(const InspectablePlanarSubdivision& original,
                              const GeomTester2D& tester = exact_tester());
  RegularSubdivision(const RegularSubdivision&) = delete;
  RegularSubdivision& operator=(const RegularSubdivision&) = delete;

  /// The same edges and faces as lists, from which the chain and trapezoid methods are built.
  const MonotoneSubdivision& monotone() const { return monotone_; }
  /// Whether regularisation added the edge.
  bool is_helper(Edge e) const { return source(e).kind != MonotoneEdge::Kind::original; }
  /// The cell of the original that holds this cell. For a helper, that is a face.
  Cell original_cell(Cell cell) const;

  /// \cond
  Index vertex_bound() const override { return static_cast<Index>(first_darts_.size()); }
  Index edge_bound() const override { return static_cast<Index>(monotone_.edges().size()); }
  Index face_bound() const override { return monotone_.num_faces(); }
  Vertex vertex_at(Index index) const override { return first_darts_[index] ? Vertex(index) : Vertex(); }
  std::size_t num_vertices() const override { return monotone_.order().vertices().size() + (infinite_ ? 1 : 0); }
  Vertex tail(Dart d) const override;
  Dart first_dart(Vertex v) const override { return first_darts_[v.index()]; }
  Dart next_dart(Dart d) const override { return twin(previous_in_face_[d.index()]); }
  Dart previous_dart(Dart d) const override { return next_in_face(twin(d)); }
  Dart next_in_face(Dart d) const override { return next_in_face_[d.index()]; }
  Face left_face(Dart d) const override;
  Index num_boundaries(Face f) const override { return boundaries_[f.index()] ? 1 : 0; }
  Dart boundary(Face f, Index /*i*/) const override { return boundaries_[f.index()]; }
  Face outer_face() const override { return outer_; }
  Vertex infinite_vertex() const override { return infinite_; }
  AnyPoint point(Vertex v) const override;
  AnyMonotoneCurve curve(Edge e) const override;
  Dart rightward_dart(Edge e) const override { return rises_[e.index()] ? forward_dart(e) : backward_dart(e); }
  bool is_straight() const override { return true; }
  /// \endcond

 private:
  const MonotoneEdge& source(Edge e) const { return monotone_.edges()[e.index()]; }
  void link_faces();
  void draw_helpers();

  MonotoneSubdivision monotone_;
  Vertex infinite_;
  Face outer_{0};
  std::vector<Dart> first_darts_, boundaries_, next_in_face_, previous_in_face_;
  std::vector<bool> rises_;  // for each edge: its top is right of its bottom
  GeometryStore store_;
  std::vector<const MonotoneCurve2D*> helpers_;  // for each edge; null for an original one
  std::unique_ptr<SubdivisionObserver> watcher_;
};

}  // namespace geomlib
