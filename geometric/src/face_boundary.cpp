#include "geomlib/geometric/face_boundary.hpp"

#include <algorithm>

namespace geomlib {

FaceBoundary2D::FaceBoundary2D(const InspectablePlanarSubdivision& subdivision, Face face)
    : subdivision_(&subdivision), face_(face) {
  detail::require_handle(subdivision, face, "face");
}

std::vector<Dart> FaceBoundary2D::darts() const {
  const Dart outer = subdivision_->outer_boundary(face_);
  const auto around = subdivision_->boundary_darts(outer);
  std::vector<Dart> all(around.begin(), around.end());
  for (const Dart first : subdivision_->boundaries(face_)) {
    const auto walk = subdivision_->boundary_darts(first);
    if (std::find(walk.begin(), walk.end(), outer) == walk.end()) all.insert(all.end(), walk.begin(), walk.end());
  }
  return all;
}

Box FaceBoundary2D::box() const {
  Box box = Box::empty();
  for (const Dart d : darts()) box = hull(box, subdivision_->edge_box(edge_of(d)));
  return box;
}

void FaceBoundary2D::monotone_pieces(std::vector<AnyMonotoneCurve>& pieces) const {
  for (const Dart d : darts()) {
    if (is_forward(d) || subdivision_->right_face(d) != face_) pieces.push_back(edge_curve(*subdivision_, edge_of(d)));
  }
}

}  // namespace geomlib
