#include "geomlib/geometric/inspectable_subdivision.hpp"

#include "audience.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib {

InspectablePlanarSubdivision::InspectablePlanarSubdivision() : audience_(std::make_shared<detail::Audience>()) {}

InspectablePlanarSubdivision::InspectablePlanarSubdivision(const InspectablePlanarSubdivision& /*other*/)
    : InspectablePlanarSubdivision() {}

InspectablePlanarSubdivision::InspectablePlanarSubdivision(InspectablePlanarSubdivision&& other) noexcept
    : InspectablePlanarSubdivision() {
  ++other.audience_->number;
}

InspectablePlanarSubdivision& InspectablePlanarSubdivision::operator=(const InspectablePlanarSubdivision& other) {
  if (this != &other) ++audience_->number;
  return *this;
}

InspectablePlanarSubdivision::~InspectablePlanarSubdivision() {
  audience_->alive = false;
  ++audience_->number;
}

std::shared_ptr<const detail::Revision> detail::revision_of(const InspectablePlanarSubdivision& subdivision) {
  return subdivision.audience_;
}

Dart InspectablePlanarSubdivision::outer_boundary(Face f) const {
  const Vertex infinite = infinite_vertex();
  if (!infinite && f == outer_face()) return {};
  if (num_boundaries(f) == 1) return boundary(f, 0);
  // No hole reaches as far left as the boundary round it.
  Dart outer;
  AnyPoint leftmost;
  for (const Dart first : boundaries(f)) {
    for (const Dart d : boundary_darts(first)) {
      if (tail(d) == infinite) return first;
      const AnyPoint p = point(tail(d));
      if (leftmost && exact_tester().compare_xy(p, leftmost) != Sign::negative) continue;
      leftmost = p;
      outer = first;
    }
  }
  return outer;
}

}  // namespace geomlib
