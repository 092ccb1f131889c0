#include "arrangement/crossing_queue.hpp"

#include <algorithm>
#include <utility>

namespace geomlib::detail {

CrossingQueue::Slot CrossingQueue::first_slot() {
  while (heap_.empty() || may_wait_up_to(crossings_[heap_.front()].x.hi)) {
    const auto slot = static_cast<Index>(tree_[1] & slot_mask());
    set_leaf(slot, no_key);
    heap_.push_back(slot);
    rise(heap_.size() - 1, slot);
  }
  return Slot(heap_.front());
}

void CrossingQueue::push(Slot slot, const AnyPoint& point) {
  if (slot.index() >= places_.size()) grow(slot.index());
  Crossing& crossing = crossings_[slot.index()];
  crossing.x = point->box().x;
  crossing.point = point;
  places_[slot.index()] = in_tree;
  set_leaf(slot.index(), key(crossing.x.lo, slot.index()));
}

// The keys change too, since the slots take more of their bits.
void CrossingQueue::grow(Index slot) {
  const std::size_t leaves = std::bit_ceil(std::size_t{slot} + 1);
  crossings_.resize(leaves);
  places_.resize(leaves, no_index);
  tree_.assign(2 * leaves, no_key);
  for (Index i = 0; i < leaves; ++i) {
    if (places_[i] == in_tree) set_leaf(i, key(crossings_[i].x.lo, i));
  }
}

void CrossingQueue::set_leaf(Index slot, Key leaf) {
  Key* const tree = tree_.data();
  std::size_t node = places_.size() + slot;
  for (Key least = tree[node] = leaf; node > 1; node /= 2) tree[node / 2] = least = std::min(least, tree[node ^ 1]);
}

void CrossingQueue::remove(Index slot) {
  const Index place = std::exchange(places_[slot], no_index);
  if (place == in_tree) return set_leaf(slot, no_key);
  const Index last = heap_.back();
  heap_.pop_back();
  if (place == heap_.size()) return;
  std::size_t hole = place;
  for (std::size_t child = 2 * hole + 1; child < heap_.size(); hole = child, child = 2 * hole + 1) {
    if (child + 1 < heap_.size() && is_left_of(heap_[child + 1], heap_[child])) ++child;
    put(hole, heap_[child]);
  }
  rise(hole, last);
}

bool CrossingQueue::is_left_of(Index a, Index b) const {
  const Crossing &p = crossings_[a], &q = crossings_[b];
  return p.x.meets(q.x) ? tester_.compare_xy(p.point, q.point) == Sign::negative : p.x.hi < q.x.lo;
}

void CrossingQueue::put(std::size_t place, Index slot) {
  heap_[place] = slot;
  places_[slot] = static_cast<Index>(place);
}

void CrossingQueue::rise(std::size_t hole, Index slot) {
  for (; hole > 0 && is_left_of(slot, heap_[(hole - 1) / 2]); hole = (hole - 1) / 2) put(hole, heap_[(hole - 1) / 2]);
  put(hole, slot);
}

}  // namespace geomlib::detail
