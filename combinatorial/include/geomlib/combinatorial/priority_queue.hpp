#pragma once

#include <utility>

#include "geomlib/combinatorial/key_based_container.hpp"

namespace geomlib {

/// A key-based container, read-only, that knows its smallest key.
template <class Key, class Value>
class InspectablePriorityQueue : public virtual InspectableKeyBasedContainer<Key, Value> {
 public:
  /// An entry with the smallest key, or none.
  virtual Entry min() const = 0;
};

/// A priority queue whose entries can be removed or given new keys at any time.
template <class Key, class Value>
class PriorityQueue : public virtual InspectablePriorityQueue<Key, Value>,
                      public virtual KeyBasedContainer<Key, Value> {
 public:
  /// Removes `min()`. Throws InvalidHandle if the queue is empty.
  std::pair<Key, Value> remove_min() { return this->remove(this->min()); }
};

}  // namespace geomlib
