#pragma once

#include <vector>

#include "geomlib/algorithms/sweep/sweep_line.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib::detail {

/// The next crossing of each curve on the sweep line with the one above it, leftmost first. It forgets a crossing when
/// the two stop being neighbours, so it is never larger than the line. A binary heap that knows each slot's place.
class CrossingQueue {
 public:
  using Slot = SweepLine::Slot;

  explicit CrossingQueue(const GeomTester2D& tester) : tester_(tester) {}

  bool empty() const { return heap_.empty(); }
  /// The lower curve of the leftmost crossing.
  Slot first_slot() const { return heap_.front().slot; }
  const AnyPoint& first_point() const { return points_[first_slot().index()]; }

  /// Whether the leftmost crossing is left of a point, whose x is in the given range.
  bool has_one_left_of(const Point2D& point, Interval x) const {
    if (heap_.empty() || heap_.front().x.lo > x.hi) return false;
    return heap_.front().x.hi < x.lo || tester_.compare_xy(first_point(), point) == Sign::negative;
  }

  /// The slot must have no crossing in the queue.
  void push(Slot slot, const AnyPoint& point) {
    if (slot.index() >= places_.size()) {
      places_.resize(slot.index() + 1, no_index);
      points_.resize(slot.index() + 1);
    }
    points_[slot.index()] = point;
    heap_.emplace_back();
    rise(heap_.size() - 1, {point->box().x, slot});
  }

  /// Removes the slot's crossing, if it has one.
  void erase(Slot slot) {
    if (slot.index() >= places_.size() || places_[slot.index()] == no_index) return;
    std::size_t hole = places_[slot.index()];
    places_[slot.index()] = no_index;
    const Entry last = heap_.back();
    heap_.pop_back();
    if (hole == heap_.size()) return;
    for (std::size_t child = 2 * hole + 1; child < heap_.size(); hole = child, child = 2 * hole + 1) {
      if (child + 1 < heap_.size()) child += static_cast<std::size_t>(is_left_of(heap_[child + 1], heap_[child]));
      put(hole, heap_[child]);
    }
    rise(hole, last);
  }

 private:
  struct Entry {
    Interval x;
    Slot slot;
  };

  bool is_left_of(const Entry& a, const Entry& b) const {
    const bool left = a.x.hi < b.x.lo, right = b.x.hi < a.x.lo;
    if (left != right) [[likely]] {
      return left;
    }
    return tester_.compare_xy(points_[a.slot.index()], points_[b.slot.index()]) == Sign::negative;
  }

  void put(std::size_t place, const Entry& entry) {
    heap_[place] = entry;
    places_[entry.slot.index()] = static_cast<Index>(place);
  }

  void rise(std::size_t hole, const Entry& entry) {
    for (; hole > 0 && is_left_of(entry, heap_[(hole - 1) / 2]); hole = (hole - 1) / 2)
      put(hole, heap_[(hole - 1) / 2]);
    put(hole, entry);
  }

  const GeomTester2D& tester_;
  std::vector<Entry> heap_;
  std::vector<Index> places_;
  std::vector<AnyPoint> points_;
};

}  // namespace geomlib::detail
