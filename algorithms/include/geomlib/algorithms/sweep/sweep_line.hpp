#pragma once

#include <memory>
#include <utility>
#include <vector>

#include "geomlib/combinatorial/handle.hpp"

namespace geomlib {

/// The status of a plane sweep: the curves that the line meets, in order from first (bottom) to last (top). It stores
/// one number for each, and knows no geometry. Neighbours cost O(1), edits amortised O(1), and a search O(log n).
class SweepLine {
 public:
  /// A place on the line. Its index is below the largest size that the line has had.
  using Slot = Handle<struct SweepSlotTag>;

  SweepLine();
  ~SweepLine();

  /// Adds an item just before a slot, or last if the slot is none.
  Slot insert_before(Slot next, Index item);
  /// Removes a slot.
  void erase(Slot slot);
  /// The item in a slot; `no_index` in none.
  Index item(Slot slot) const { return at(slot).item; }

  /// Puts the items in place of all between two slots, and calls `placed(item, slot)` for each. It keeps the slots
  /// that it can.
  template <class Items, class Placed>
  void replace_between(Slot before, Slot after, const Items& items, Placed placed) {
    Slot slot = next(before);
    for (const Index item : items) {
      if (slot == after) {
        placed(item, insert_before(after, item));
      } else {
        at(slot).item = item;
        placed(item, std::exchange(slot, next(slot)));
      }
    }
    while (slot != after) erase(std::exchange(slot, next(slot)));
  }

  /// The slot after this one, or none. After none comes the first.
  Slot next(Slot slot) const { return at(slot).next; }
  /// The slot before this one, or none. Before none comes the last.
  Slot previous(Slot slot) const { return at(slot).previous; }

  /// The first slot for which `is_before(item)` is false, or none. It must be true for a prefix of the line.
  template <class Predicate>
  Slot partition_point(Predicate is_before) const {
    Slot found;
    for (const Node* node = header_.parent; node != nullptr;) {
      const bool before = is_before(item(node->slot));
      found = before ? found : node->slot;
      node = node->children[before ? 1 : 0];
    }
    return found;
  }

 private:
  // A red-black tree for the searches, and a list for the neighbours.
  struct Node {
    Node* parent = nullptr;
    Node* children[2] = {};
    Slot slot;
    bool is_red = false;
  };
  struct Entry {
    Index item = no_index;
    Slot previous, next;
    Node* node = nullptr;
  };
  struct Tree;

  // The index of none wraps round to entry 0, which closes the list.
  Entry& at(Slot slot) { return entries_[static_cast<Index>(slot.index() + 1)]; }
  const Entry& at(Slot slot) const { return entries_[static_cast<Index>(slot.index() + 1)]; }

  Node header_;
  std::vector<Entry> entries_;
  std::unique_ptr<Tree> tree_;
};

}  // namespace geomlib
