#pragma once

#include <cstddef>

#include "geomlib/combinatorial/handle.hpp"
#include "geomlib/combinatorial/range.hpp"

namespace geomlib {

/// The root of all containers, read-only. Const methods of every container may be called from many threads at once.
class InspectableContainer {
 public:
  virtual ~InspectableContainer() = default;
  /// The number of elements.
  virtual std::size_t size() const = 0;
  /// Whether there are none.
  bool empty() const { return size() == 0; }
};

/// The root of all containers that can be edited.
class Container : public virtual InspectableContainer {
 public:
  /// Removes everything. All handles become stale.
  virtual void clear() = 0;
};

/// A container whose elements stand at positions: the nodes of a sequence or tree, the vertices of a graph.
template <class Position>
class InspectablePositionalContainer : public virtual InspectableContainer {
 public:
  /// Every position's index is below this. After removals, some indices below it are unused.
  virtual Index position_bound() const = 0;
  /// The position with this index below `position_bound()`, or none if the index is unused.
  virtual Position position_at(Index index) const = 0;

  /// Whether the position is there: not none, not out of range and not removed. Any handle may be asked about. A stale
  /// one whose index is in use again is told apart only with GEOMLIB_CHECKED.
  bool has(Position p) const { return p.index() < position_bound() && detail::names(p, position_at(p.index())); }
  /// All positions, by ascending index.
  auto positions() const {
    using Self = InspectablePositionalContainer;
    return Range(detail::SlotCursor<Self, &Self::position_at>(*this, position_bound()));
  }
};

}  // namespace geomlib
