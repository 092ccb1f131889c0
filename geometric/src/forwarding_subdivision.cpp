#include "geomlib/geometric/forwarding_subdivision.hpp"

#include <utility>

#include "geomlib/topological/half_edge_graph.hpp"

namespace geomlib {

ForwardingSubdivision::ForwardingSubdivision(std::unique_ptr<EmbeddedPlanarGraph> topology, const GeomTester2D& tester,
                                             const GeomConstructor2D& constructor)
    : PlanarSubdivision(tester, constructor),
      topology_(topology ? std::move(topology) : std::make_unique<HalfEdgeGraph>()) {
  topology_->clear();
}

ForwardingSubdivision::ForwardingSubdivision(const ForwardingSubdivision& other)
    : InspectablePlanarSubdivision(other),
      PlanarSubdivision(other),
      topology_(other.topology_->clone_graph()),
      infinite_(other.infinite_ ? topology_->vertex_at(other.infinite_.index()) : Vertex()) {}

ForwardingSubdivision::ForwardingSubdivision(ForwardingSubdivision&& other) noexcept
    : PlanarSubdivision(static_cast<PlanarSubdivision&&>(other)),
      topology_(std::exchange(other.topology_, std::make_unique<HalfEdgeGraph>())),
      infinite_(std::exchange(other.infinite_, {})) {
  detail::outdate_locators(other);  // the virtual base is the most derived class's to move, and that may omit it
}

void ForwardingSubdivision::take_over(ForwardingSubdivision&& other, const std::function<void()>& move_tables) {
  replace_all(static_cast<PlanarSubdivision&&>(other), [&] {
    topology_.swap(other.topology_);
    infinite_ = other.infinite_;
    move_tables();
  });
}

std::size_t ForwardingSubdivision::memory_bytes() const {
  return PlanarSubdivision::memory_bytes() + topology_->memory_bytes();
}

}  // namespace geomlib
