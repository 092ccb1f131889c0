#include "arrangement/key_sets.hpp"

#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <utility>

namespace geomlib::detail {

KeySets::Node KeySets::node(KeySet set) const {
  const auto bits = static_cast<Index>(set);
  return (bits & leaf_bit) != 0 ? Node{bits & ~leaf_bit, 0, {}, {}} : nodes_[bits];
}

// Level by level, with each node giving way to its children in place. A large store is mostly out of the cache, and so
// all the nodes of a level are fetched at once.
void KeySets::append(KeySet set, std::vector<Index>& keys) const {
  if (set == KeySet::empty) return;
  if (is_single(set)) return keys.push_back(only_key(set));
  constexpr std::size_t widest = 128;
  std::array<std::array<KeySet, widest + 2>, 2> levels;
  KeySet *level = levels[0].data(), *next = levels[1].data();
  level[0] = set;
  std::size_t size = 1;
  for (std::size_t before = 0; size != before && 2 * size <= widest; std::swap(level, next)) {
    before = std::exchange(size, 0);
    for (const KeySet part : std::span(level, before)) {
      const auto is_inner = static_cast<Index>(!is_single(part));
      const Node& inner = nodes_[static_cast<Index>(part) * is_inner];  // node 0 has no children
      next[size] = static_cast<KeySet>(static_cast<Index>(inner.low) | static_cast<Index>(part) * (1 - is_inner));
      next[size + 1] = inner.high;
      size += 1 + is_inner;
    }
  }
  for (const KeySet part : std::span(level, size)) {
    if (is_single(part)) {
      keys.push_back(only_key(part));
    } else {
      append(part, keys);
    }
  }
}

void KeySets::append_difference(KeySet a, KeySet b, std::vector<Index>& keys) const {
  if (a == b) return;
  if (a != KeySet::empty && b != KeySet::empty) {
    if (node(a).bit < node(b).bit) std::swap(a, b);
    const Node wide = node(a), narrow = node(b);
    if (std::bit_floor(wide.some_key ^ narrow.some_key) <= wide.bit) {
      const bool is_alike = wide.bit == narrow.bit, is_low = (narrow.some_key & wide.bit) == 0;
      append_difference(wide.low, is_alike ? narrow.low : is_low ? b : KeySet::empty, keys);
      append_difference(wide.high, is_alike ? narrow.high : is_low ? KeySet::empty : b, keys);
      return;
    }
  }
  append(a, keys);
  append(b, keys);
}

bool KeySets::contains(KeySet set, Index key) const {
  if (set == KeySet::empty) return false;
  Node top = node(set);
  while (top.bit != 0) top = node((key & top.bit) == 0 ? top.low : top.high);
  return top.some_key == key;
}

template <KeySet (KeySets::*Combine)(KeySet, KeySet)>
KeySet KeySets::combine_tries(KeySet a, KeySet b) {
  const auto combine = [this](KeySet x, KeySet y) { return (this->*Combine)(x, y); };
  Node wide = node(a), narrow = node(b);
  if (wide.bit < narrow.bit) {
    std::swap(a, b);
    std::swap(wide, narrow);
  }
  if (std::bit_floor(wide.some_key ^ narrow.some_key) > wide.bit) {
    return wide.some_key < narrow.some_key ? join(a, b) : join(b, a);
  }
  if (wide.bit == narrow.bit) return join(combine(wide.low, narrow.low), combine(wide.high, narrow.high));
  return (narrow.some_key & wide.bit) == 0 ? join(combine(wide.low, b), wide.high)
                                           : join(wide.low, combine(wide.high, b));
}

template KeySet KeySets::combine_tries<&KeySets::toggle>(KeySet a, KeySet b);

KeySet KeySets::unite(KeySet a, KeySet b) {
  if (a == b || b == KeySet::empty) return a;
  return a == KeySet::empty ? b : combine_tries<&KeySets::unite>(a, b);
}

KeySet KeySets::copy_from(const KeySets& source, KeySet set, const std::function<Index(Index)>& rename,
                          std::vector<KeySet>& copies) {
  if (set == KeySet::empty) return set;
  const Node top = source.node(set);
  if (top.bit == 0) return single(rename(top.some_key));
  copies.resize(source.nodes_.size());
  KeySet& copy = copies[static_cast<Index>(set)];
  if (copy == KeySet::empty) {
    const KeySet low = copy_from(source, top.low, rename, copies);
    copy = unite(low, copy_from(source, top.high, rename, copies));
  }
  return copy;
}

KeySet KeySets::join(KeySet low, KeySet high) {
  if (low == KeySet::empty) return high;
  if (high == KeySet::empty) return low;
  if (table_.size() <= 2 * in_table_) {
    for (const KeySet set : std::exchange(table_, TightVector<KeySet>(std::bit_ceil(4 * in_table_ + 4)))) {
      if (set != KeySet::empty) table_entry(node(set).low, node(set).high) = set;
    }
  }
  KeySet& entry = table_entry(low, high);
  if (entry == KeySet::empty) {
    ++in_table_;
    const Index key = node(low).some_key;
    entry = static_cast<KeySet>(nodes_.size());
    nodes_.push_back({key, std::bit_floor(key ^ node(high).some_key), low, high});
  }
  return entry;
}

KeySet& KeySets::table_entry(KeySet low, KeySet high) {
  const std::uint64_t pair = static_cast<std::uint64_t>(low) << 32 | static_cast<std::uint64_t>(high);
  for (std::size_t i = pair * 0x9E3779B97F4A7C15ULL >> (64 - std::countr_zero(table_.size()));; ++i) {
    KeySet& entry = table_[i & (table_.size() - 1)];
    if (entry == KeySet::empty) return entry;
    const Node& found = nodes_[static_cast<Index>(entry)];
    if (found.low == low && found.high == high) return entry;
  }
}

}  // namespace geomlib::detail
