#pragma once

#include <cstddef>
#include <iterator>
#include <string>
#include <type_traits>
#include <utility>

#include "geomlib/combinatorial/element_container.hpp"
#include "geomlib/combinatorial/error.hpp"

namespace geomlib {

/// A place in a sequence or a circular sequence.
using SequencePosition = Handle<struct SequencePositionTag>;

namespace detail {

/// A bidirectional iterator over the elements of a sequence, which it may change unless `Element` is const.
template <class Owner, class Element>
class SequenceIterator {
 public:
  using value_type = std::remove_const_t<Element>;
  using reference = Element&;
  using pointer = Element*;
  using difference_type = std::ptrdiff_t;
  using iterator_category = std::bidirectional_iterator_tag;

  SequenceIterator() = default;
  SequenceIterator(Owner& owner, SequencePosition at) : owner_(&owner), at_(at) {}

  reference operator*() const {
    if constexpr (std::is_const_v<Element>) {
      return owner_->element(at_);
    } else {
      return owner_->mutable_element(at_);
    }
  }
  pointer operator->() const { return &**this; }
  SequenceIterator& operator++() { return *this = {*owner_, owner_->after(at_)}; }
  SequenceIterator& operator--() { return *this = {*owner_, at_ ? owner_->before(at_) : owner_->last()}; }
  SequenceIterator operator++(int) { return std::exchange(*this, std::next(*this)); }
  SequenceIterator operator--(int) { return std::exchange(*this, std::prev(*this)); }
  bool operator==(const SequenceIterator& other) const { return at_ == other.at_; }

 private:
  Owner* owner_ = nullptr;
  SequencePosition at_;
};

inline void require_rank(std::size_t rank, std::size_t size) {
  if (rank >= size) throw InvalidArgument("no rank " + std::to_string(rank) + " among " + std::to_string(size));
}

}  // namespace detail

/// Elements in a row, read-only.
///
///     for (const T& element : sequence) use(element);
///     for (SequencePosition p : sequence.positions_in_order()) use(sequence.element(p));
template <class T>
class InspectableSequence : public virtual InspectableElementContainer<SequencePosition, T> {
 public:
  /// The first position, or none.
  virtual SequencePosition first() const = 0;
  /// The last position, or none.
  virtual SequencePosition last() const = 0;
  /// The next position, or none.
  virtual SequencePosition after(SequencePosition p) const = 0;
  /// The previous position, or none.
  virtual SequencePosition before(SequencePosition p) const = 0;

  /// The position with so many before it. Throws InvalidArgument if there is none. O(rank) by default.
  virtual SequencePosition at_rank(std::size_t rank) const {
    detail::require_rank(rank, this->size());
    SequencePosition p = first();
    for (; rank > 0; --rank) p = after(p);
    return p;
  }
  /// The number of positions before this one. O(rank) by default.
  virtual std::size_t rank_of(SequencePosition p) const {
    std::size_t rank = 0;
    for (p = before(p); p; p = before(p)) ++rank;
    return rank;
  }

  /// All positions, from first to last.
  auto positions_in_order() const {
    return Range(
        detail::LinkCursor<InspectableSequence, SequencePosition, &InspectableSequence::after>(*this, first()));
  }
  /// \name Iterators
  /// @{

  /// The elements, from first to last.
  auto begin() const { return detail::SequenceIterator<const InspectableSequence, const T>(*this, first()); }
  auto end() const { return detail::SequenceIterator<const InspectableSequence, const T>(*this, {}); }
  /// @}
};

/// Elements in a row. An edit throws InvalidHandle if it is given a position that is not there.
template <class T>
class Sequence : public virtual InspectableSequence<T>, public virtual ElementContainer<SequencePosition, T> {
 public:
  /// Adds an element just before a position, or last if that is none.
  virtual SequencePosition insert_before(SequencePosition next, T element) = 0;
  /// Removes a position, and returns its element.
  virtual T remove(SequencePosition p) = 0;

  /// Adds an element just after a position, or first if that is none.
  SequencePosition insert_after(SequencePosition previous, T element) {
    if (previous) detail::require_handle(*this, previous, "position");
    return insert_before(previous ? this->after(previous) : this->first(), std::move(element));
  }
  /// Adds an element before all others.
  SequencePosition insert_first(T element) { return insert_before(this->first(), std::move(element)); }
  /// Adds an element after all others.
  // NOLINTNEXTLINE(performance-unnecessary-value-param): it is moved
  SequencePosition insert_last(T element) { return insert_before({}, std::move(element)); }

  /// \name Iterators
  /// @{
  using InspectableSequence<T>::begin;
  using InspectableSequence<T>::end;

  /// The elements, from first to last, to change.
  auto begin() { return detail::SequenceIterator<Sequence, T>(*this, this->first()); }
  auto end() { return detail::SequenceIterator<Sequence, T>(*this, {}); }
  /// @}
};

}  // namespace geomlib
