#pragma once

#include <cstddef>
#include <utility>

#include "geomlib/combinatorial/detail/ring.hpp"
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

/// A circular sequence as a doubly linked list. Edits are amortised O(1) and move no other element.
template <class T>
class LinkedCircularSequence final : public CircularSequence<T> {
 public:
  /// \cond
  std::size_t size() const override { return ring_.links.size(); }
  Index position_bound() const override { return ring_.links.bound(); }
  SequencePosition position_at(Index index) const override { return ring_.links.at(index); }
  const T& element(SequencePosition p) const override { return ring_.links[p].element; }
  SequencePosition any() const override { return ring_.first(); }
  SequencePosition after(SequencePosition p) const override { return ring_.links[p].after; }
  SequencePosition before(SequencePosition p) const override { return ring_.links[p].before; }

  T& mutable_element(SequencePosition p) override { return ring_.links[ring_.links.require(p)].element; }
  SequencePosition insert_before(SequencePosition next, T element) override {
    return ring_.insert_before(next, std::move(element));
  }
  T remove(SequencePosition p) override { return ring_.remove(p); }
  void clear() override { ring_.links.clear(); }
  /// \endcond

 private:
  detail::Ring<SequencePosition, T> ring_;
};

}  // namespace geomlib
