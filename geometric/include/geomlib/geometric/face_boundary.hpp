#pragma once

#include <vector>

#include "geomlib/geometric/inspectable_subdivision.hpp"

namespace geomlib {

/// All edges that bound a face, holes included, as one curve. It is a view: it and its pieces are valid until the
/// subdivision is edited.
///
///     Box extent = FaceBoundary2D(subdivision, face).box();
class FaceBoundary2D final : public Curve2D {
 public:
  /// Keeps a reference to the subdivision. Throws InvalidHandle if it has no such face.
  FaceBoundary2D(const InspectablePlanarSubdivision& subdivision, Face face);

  /// The face.
  Face face() const { return face_; }
  /// The darts that have the face on their left, in order along each boundary; the outer boundary comes first.
  std::vector<Dart> darts() const;

  /// A box that holds all the edges; empty if there are none. Linear time.
  Box box() const override;
  /// Appends the `edge_curve` of each edge, once, in the order of `darts()`.
  void monotone_pieces(std::vector<AnyMonotoneCurve>& pieces) const override;

 private:
  const InspectablePlanarSubdivision* subdivision_;
  Face face_;
};

}  // namespace geomlib
