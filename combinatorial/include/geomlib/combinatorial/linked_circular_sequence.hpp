#pragma once

#include <cstddef>
#include <utility>

#include "geomlib/combinatorial/circular_sequence.hpp"
#include "geomlib/combinatorial/detail/ring.hpp"

namespace geomlib {

/// A circular sequence as a doubly linked list. Edits are amortised O(1) and move no other element.
///
///     LinkedCircularSequence<char> letters;
///     letters.insert_after(letters.insert_after({}, 'a'), 'b');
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
