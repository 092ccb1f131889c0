#pragma once

#include <cstdint>
#include <memory>

#include "geomlib/geometric/cell.hpp"
#include "geomlib/geometric/geom_graph.hpp"
#include "geomlib/topological/embedded_planar_graph.hpp"

namespace geomlib {

struct Edit;
class InspectablePlanarSubdivision;
class SubdivisionObserver;

namespace detail {

/// The part of a subdivision that those who depend on it keep alive.
struct Revision {
  std::uint64_t number = 0;  ///< Grows with each edit, and when the subdivision is destroyed.
};
struct ObserverList;

/// A counter of edits that outlives the subdivision. By it, locators notice that they are stale.
std::shared_ptr<const Revision> revision_of(const InspectablePlanarSubdivision& subdivision);
/// Advances that counter, and tells no observer.
void outdate_locators(InspectablePlanarSubdivision& subdivision);

}  // namespace detail

/// A partition of the plane into faces, edges and vertices, read-only: an embedded planar graph whose geometry agrees
/// with its embedding. Edges meet only at their ends. This is all that a locator sees.
///
/// The face above an edge is the left face of its rightward dart. Round the infinite vertex, `next_dart` takes the
/// edges that come from the far left from bottom to top, then those from the far right from top to bottom. In
/// general it goes clockwise round the plane from the bottom right; `compare_round_infinity` gives that order.
///
/// A bounded, straight-edged representation implements `vertex_bound`, `edge_bound`, `face_bound`, `tail`,
/// `first_dart`, `next_dart`, `left_face`, `num_boundaries`, `boundary` and `point`.
class InspectablePlanarSubdivision : public virtual InspectableEmbeddedPlanarGraph,
                                     public virtual InspectableGeomGraph2D {
 public:
  /// \name Lifetime
  /// @{

  /// A copy starts with no observers. Assignment counts as an edit, and so does being moved from.
  InspectablePlanarSubdivision();
  InspectablePlanarSubdivision(const InspectablePlanarSubdivision& other);
  InspectablePlanarSubdivision(InspectablePlanarSubdivision&& other) noexcept;
  InspectablePlanarSubdivision& operator=(const InspectablePlanarSubdivision& other);
  ~InspectablePlanarSubdivision() override;
  /// @}

  /// The unbounded face at the bottom of the plane, right of all vertical lines and asymptotes that reach down there.
  /// In a bounded subdivision it is the only unbounded one. By default face 0.
  virtual Face outer_face() const { return face_at(0); }

  /// A dart of the boundary that goes round the face, or through the infinite vertex; its other boundaries are holes.
  /// None for the outer face of a bounded subdivision. O(size of the face) by default.
  virtual Dart outer_boundary(Face f) const;

  using InspectableEmbeddedPlanarGraph::has;
  /// Whether the face, edge or vertex is there.
  bool has(Cell cell) const { return has(cell.face()) || has(cell.edge()) || has(cell.vertex()); }
  /// The face just above the edge.
  Face face_above(Edge e) const { return left_face(rightward_dart(e)); }
  /// The face just below the edge.
  Face face_below(Edge e) const { return right_face(rightward_dart(e)); }

 protected:
  /// A representation that can change calls this before each change, once the change is sure to succeed.
  void notify_before(const Edit& edit);
  /// And this after it, once the subdivision is valid again.
  void notify_after(const Edit& edit);

 private:
  friend class SubdivisionObserver;
  friend std::shared_ptr<const detail::Revision> detail::revision_of(const InspectablePlanarSubdivision& subdivision);
  friend void detail::outdate_locators(InspectablePlanarSubdivision& subdivision);
  std::shared_ptr<detail::ObserverList> observer_list_;
};

}  // namespace geomlib
