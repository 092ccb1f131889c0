#pragma once

#include <utility>

#include "geomlib/combinatorial/sequence.hpp"

namespace geomlib {

/// Elements in a cycle, read-only.
///
///     for (SequencePosition q : cycle.positions_from(p)) use(cycle.element(q));
template <class T>
class InspectableCircularSequence : public virtual InspectableElementContainer<SequencePosition, T> {
 public:
  /// Some position, or none if there is none.
  virtual SequencePosition any() const = 0;
  /// The next position; p itself if it is the only one.
  virtual SequencePosition after(SequencePosition p) const = 0;
  /// The previous position.
  virtual SequencePosition before(SequencePosition p) const = 0;

  /// All positions, once round from this one.
  auto positions_from(SequencePosition first) const { return Range(Cursor(*this, first)); }
  /// \name Iterators
  /// @{

  /// The elements, once round from `any()`.
  auto begin() const { return Elements(ElementCursor(*this, any())).begin(); }
  auto end() const { return typename Elements::Iterator(); }
  /// @}

 private:
  using Self = InspectableCircularSequence;
  using Cursor = detail::LinkCursor<Self, SequencePosition, &Self::after>;
  using ElementCursor = detail::OwnedCursor<Cursor, Self, &InspectableElementContainer<SequencePosition, T>::element>;
  using Elements = Range<ElementCursor>;
};

/// Elements in a cycle. An edit throws InvalidHandle if it is given a position that is not there.
template <class T>
class CircularSequence : public virtual InspectableCircularSequence<T>,
                         public virtual ElementContainer<SequencePosition, T> {
 public:
  /// Adds an element just before a position, which is none if and only if the cycle is empty.
  virtual SequencePosition insert_before(SequencePosition next, T element) = 0;
  /// Removes a position, and returns its element.
  virtual T remove(SequencePosition p) = 0;

  /// Adds an element just after a position, which is none if and only if the cycle is empty.
  SequencePosition insert_after(SequencePosition previous, T element) {
    if (previous) detail::require_handle(*this, previous, "position");
    return insert_before(previous ? this->after(previous) : previous, std::move(element));
  }
};

}  // namespace geomlib
