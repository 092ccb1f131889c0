#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "geomlib/combinatorial/detail/tight_vector.hpp"
#include "geomlib/combinatorial/handle.hpp"

namespace geomlib::detail {

/// A set of numbers below 2^31, stored in a KeySets. Equal sets are equal values, unless `new_pair` had a part in
/// one; `copy_from` makes them so again.
enum class KeySet : Index { empty = 0 };

/// Immutable sets that share their parts, so that n nested polygons take O(n log n) memory and not O(n^2).
/// They are binary tries without one-way branches, known as Patricia or crit-bit trees. They are *hash-consed*: a node
/// is looked up by its children before it is made, so only `new_pair` stores one twice. A set of one key takes no
/// memory.
class KeySets {
 public:
  static KeySet single(Index key) { return static_cast<KeySet>(key | leaf_bit); }
  static bool is_single(KeySet set) { return (static_cast<Index>(set) & leaf_bit) != 0; }
  static bool has_several(KeySet set) { return static_cast<std::int32_t>(set) > 0; }
  /// The key of a set that has one, and 0 for the empty set.
  static Index only_key(KeySet set) { return static_cast<Index>(set) & ~leaf_bit; }

  /// The set of two keys, the lower first. It is quicker to make than any other, but equals no other value.
  KeySet new_pair(Index low, Index high) {
    nodes_.push_back({low, std::bit_floor(low ^ high), single(low), single(high)});
    return static_cast<KeySet>(nodes_.size() - 1);
  }

  /// The keys that are in exactly one of the sets. At most 31 steps for each key of the smaller one.
  KeySet toggle(KeySet a, KeySet b) {
    if (a == b) return KeySet::empty;
    if (a == KeySet::empty) return b;
    return b == KeySet::empty ? a : combine_tries<&KeySets::toggle>(a, b);
  }
  /// The keys that are in either set, at the same cost.
  KeySet unite(KeySet a, KeySet b);
  /// The set less one key.
  KeySet without(KeySet set, Index key) { return contains(set, key) ? toggle(set, single(key)) : set; }
  bool contains(KeySet set, Index key) const;

  /// Copies a set of another store, with each key renamed. `copies` remembers shared parts from call to call.
  KeySet copy_from(const KeySets& source, KeySet set, const std::function<Index(Index)>& rename,
                   std::vector<KeySet>& copies);
  /// Nodes are never freed: copying what is in use into a new store does that.
  std::size_t num_nodes() const { return nodes_.size(); }

  /// Appends the set's keys in ascending order.
  void append(KeySet set, std::vector<Index>& keys) const;
  /// Appends the keys that are in exactly one of the sets, in any order. It skips the parts that they share.
  void append_difference(KeySet a, KeySet b, std::vector<Index>& keys) const;

  /// Gives back unused room.
  void trim() { trim_tight(nodes_); }
  std::size_t memory_bytes() const { return allocated_bytes(nodes_, table_); }

 private:
  static constexpr Index leaf_bit = Index{1} << 31;

  /// The keys agree above `bit`; those of `low` have 0 there. A leaf has bit 0.
  struct Node {
    Index some_key, bit;
    KeySet low, high;
  };

  Node node(KeySet set) const;
  template <KeySet (KeySets::*Combine)(KeySet, KeySet)>
  KeySet combine_tries(KeySet a, KeySet b);
  KeySet join(KeySet low, KeySet high);
  KeySet& table_entry(KeySet low, KeySet high);

  TightVector<Node> nodes_{1};
  TightVector<KeySet> table_;  // the nodes by their children, with open addressing
  std::size_t in_table_ = 0;
};

}  // namespace geomlib::detail
