#include "editing/ring_index.hpp"

#include <algorithm>
#include <iterator>
#include <vector>

namespace geomlib::detail {

Dart RingIndex::find(const InspectablePlanarSubdivision& plane, Vertex v, const Order& order,
                     const std::function<Sign(Dart, Dart)>& order_against) {
  Ring& ring = rings_[v.index()];
  const auto add = [&](Ring::iterator before, Dart d) { places_[d.index()] = {v.index(), ring.insert(before, d)}; };
  if (ring.empty()) add(ring.end(), plane.first_dart(v));
  while (true) {
    const auto after = ring.upper_bound(order);
    const bool wraps = after == ring.begin() || after == ring.end();
    const auto next = wraps ? ring.begin() : after;
    const Dart last = *std::prev(wraps ? ring.end() : after);

    std::vector<Dart> missing;
    for (Dart d = plane.next_dart(last); d != *next; d = plane.next_dart(d)) missing.push_back(d);
    if (missing.empty()) return last;
    // Where the order starts over, the greatest darts are followed by the least.
    const auto is_great = [&](Dart d) { return wraps && order_against(d, *next) == Sign::positive; };
    const auto least = std::partition_point(missing.begin(), missing.end(), is_great);
    for (auto d = missing.begin(); d != missing.end(); ++d) add(d < least ? ring.end() : next, *d);
  }
}

void RingIndex::forget(Dart d) {
  const auto place = places_.find(d.index());
  if (place == places_.end()) return;
  const auto ring = rings_.find(place->second.vertex);
  ring->second.erase(place->second.at);
  if (ring->second.empty()) rings_.erase(ring);
  places_.erase(place);
}

std::size_t RingIndex::memory_bytes() const {
  constexpr std::size_t per_dart = 88, per_ring = 80;  // the nodes and buckets of the standard containers
  return places_.size() * per_dart + rings_.size() * per_ring;
}

}  // namespace geomlib::detail
