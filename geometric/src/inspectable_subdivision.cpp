#include "geomlib/geometric/inspectable_subdivision.hpp"

#include "geomlib/geometric/tester.hpp"
#include "observer_list.hpp"

namespace geomlib {

InspectablePlanarSubdivision::InspectablePlanarSubdivision()
    : observer_list_(std::make_shared<detail::ObserverList>()) {}

InspectablePlanarSubdivision::InspectablePlanarSubdivision(const InspectablePlanarSubdivision& /*other*/)
    : InspectablePlanarSubdivision() {}

InspectablePlanarSubdivision::InspectablePlanarSubdivision(InspectablePlanarSubdivision&& other) noexcept
    : InspectablePlanarSubdivision() {
  ++other.observer_list_->number;
}

InspectablePlanarSubdivision& InspectablePlanarSubdivision::operator=(const InspectablePlanarSubdivision& other) {
  if (this != &other) ++observer_list_->number;
  return *this;
}

InspectablePlanarSubdivision::~InspectablePlanarSubdivision() {
  observer_list_->alive = false;
  ++observer_list_->number;
}

std::shared_ptr<const detail::Revision> detail::revision_of(const InspectablePlanarSubdivision& subdivision) {
  return subdivision.observer_list_;
}

void detail::outdate_locators(InspectablePlanarSubdivision& subdivision) { ++subdivision.observer_list_->number; }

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
