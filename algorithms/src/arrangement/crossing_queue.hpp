#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "geomlib/algorithms/sweep/sweep_line.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib::detail {

/// The next crossing of each curve on the sweep line with the one above it, leftmost first. It forgets a crossing when
/// the two stop being neighbours, so it is never larger than the line.
///
/// A crossing first waits in a *tournament tree*: a complete binary tree with a leaf for each slot, in which every node
/// holds the lesser key of its children. The key is an integer that grows with a lower bound of the crossing's x, so an
/// update has no branch that depends on the data. Only the crossings whose bounds are too close to tell them from the
/// leftmost move on to a binary heap, which compares exactly. That heap has one entry as a rule, and where many
/// crossings share an x it keeps each step to O(log n).
class CrossingQueue {
 public:
  using Slot = SweepLine::Slot;

  explicit CrossingQueue(const GeomTester2D& tester) : tester_(tester) {}

  bool empty() const { return heap_.empty() && tree_[1] == no_key; }
  /// The lower curve of the leftmost crossing.
  Slot first_slot();
  const AnyPoint& first_point() { return crossings_[first_slot().index()].point; }

  /// Whether the leftmost crossing is left of a point, whose x is in the given range.
  bool has_one_left_of(const Point2D& point, Interval x) {
    if (heap_.empty() && (tree_[1] == no_key || !may_wait_up_to(x.hi))) return false;
    const Crossing& first = crossings_[first_slot().index()];
    return first.x.lo <= x.hi && (first.x.hi < x.lo || tester_.compare_xy(first.point, point) == Sign::negative);
  }

  /// The slot must have no crossing in the queue.
  void push(Slot slot, const AnyPoint& point);
  /// Removes the slot's crossing, if it has one.
  void erase(Slot slot) {
    if (slot.index() < places_.size() && places_[slot.index()] != no_index) remove(slot.index());
  }

 private:
  using Key = std::uint64_t;
  static constexpr Key no_key = ~Key{0};
  static constexpr Index in_tree = no_index - 1;

  struct Crossing {
    Interval x;
    AnyPoint point;
  };

  /// The bits of a double as an integer in the same order, with the slot in place of the lowest ones.
  Key key(double x, Index slot) const {
    const auto bits = std::bit_cast<Key>(x + 0.0);  // the sum turns -0 into 0
    return ((bits ^ ((Key{0} - (bits >> 63)) | Key{1} << 63)) & ~slot_mask()) | slot;
  }
  Key slot_mask() const { return places_.size() - 1; }
  /// False only if all crossings in the tree are right of x.
  bool may_wait_up_to(double x) const { return tree_[1] <= (key(x, 0) | slot_mask()); }

  void grow(Index slot);
  void set_leaf(Index slot, Key leaf);
  void remove(Index slot);
  bool is_left_of(Index a, Index b) const;
  void put(std::size_t place, Index slot);
  void rise(std::size_t hole, Index slot);

  const GeomTester2D& tester_;
  std::vector<Crossing> crossings_{1};     // by slot; the length is a power of two
  std::vector<Index> places_{no_index};    // by slot: its place in the heap, `in_tree`, or `no_index`
  std::vector<Key> tree_{no_key, no_key};  // the root is node 1, and the children of node i are 2i and 2i + 1
  std::vector<Index> heap_;                // of slots
};

}  // namespace geomlib::detail
