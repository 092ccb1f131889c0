#pragma once

#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

#include "geomlib/combinatorial/detail/slot_store.hpp"
#include "geomlib/combinatorial/priority_queue.hpp"

namespace geomlib {

/// A priority queue as a binary heap. Edits are O(log n).
///
///     HeapPriorityQueue<double, std::string> jobs;
///     Entry wash = jobs.insert(5, "wash");
///     jobs.replace_key(wash, 1);
///     auto [time, job] = jobs.remove_min();
template <class Key, class Value, class Less = std::less<Key>>
class HeapPriorityQueue final : public PriorityQueue<Key, Value> {
 public:
  /// Empty, with an order of keys.
  explicit HeapPriorityQueue(Less less = Less()) : less_(std::move(less)) {}

  /// \cond
  std::size_t size() const override { return heap_.size(); }
  const Key& key(Entry e) const override { return heap_[records_[e].place].key; }
  const Value& value(Entry e) const override { return records_[e].value; }
  Entry first() const override { return entry_at(0); }
  Entry after(Entry e) const override { return entry_at(records_[e].place + 1); }
  Entry min() const override { return entry_at(0); }

  Entry insert(Key key, Value value) override {
    const Entry e = records_.add({std::move(value), heap_.size()});
    heap_.push_back({std::move(key), e});
    restore(heap_.size() - 1);
    return e;
  }
  std::pair<Key, Value> remove(Entry e) override {
    const std::size_t place = records_[records_.require(e)].place;
    exchange(place, heap_.size() - 1);
    std::pair<Key, Value> removed(std::move(heap_.back().key), records_.take(e).value);
    heap_.pop_back();
    if (place < heap_.size()) restore(place);
    return removed;
  }
  Key replace_key(Entry e, Key key) override {
    const std::size_t place = records_[records_.require(e)].place;
    Key old = std::exchange(heap_[place].key, std::move(key));
    restore(place);
    return old;
  }
  Value& mutable_value(Entry e) override { return records_[records_.require(e)].value; }
  void clear() override {
    heap_.clear();
    records_.clear();
  }
  /// \endcond

 private:
  // The standard heap algorithms do not say where they move things, which entries need to know.
  struct Keyed {
    Key key;
    Entry entry;
  };
  struct Record {
    Value value;
    std::size_t place;
  };

  Entry entry_at(std::size_t place) const { return place < heap_.size() ? heap_[place].entry : Entry(); }
  bool precedes(std::size_t a, std::size_t b) const { return a < heap_.size() && less_(heap_[a].key, heap_[b].key); }
  std::size_t exchange(std::size_t from, std::size_t to) {
    if (from != to) std::swap(heap_[from], heap_[to]);
    records_[heap_[from].entry].place = from;
    return records_[heap_[to].entry].place = to;
  }
  void restore(std::size_t place) {
    while (place > 0 && precedes(place, (place - 1) / 2)) place = exchange(place, (place - 1) / 2);
    for (std::size_t child = 2 * place + 1;; child = 2 * place + 1) {
      if (precedes(child + 1, child)) ++child;
      if (!precedes(child, place)) return;
      place = exchange(place, child);
    }
  }

  std::vector<Keyed> heap_;
  detail::SlotStore<Entry, Record> records_{"entry"};
  [[no_unique_address]] Less less_;
};

}  // namespace geomlib
