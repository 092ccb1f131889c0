#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace geomlib::cli {

/// The output of recent features or cells, which many rows repeat. It is a direct-mapped cache: each key has one slot,
/// and takes it from the key that was there. So its size is bounded, however large the map is. Each thread has its own.
template <class Key, class Text = std::string>
class TextCache {
 public:
  /// For keys whose numbers are below this bound.
  explicit TextCache(std::size_t bound) : slots_(std::clamp<std::size_t>(bound, 1, most_slots)) {}

  /// The text of a key with this number, from `make()` unless it is there already. It is valid until the next call.
  template <class Make>
  const Text& get(Key key, std::size_t number, const Make& make) {
    Slot& slot = slots_[number % slots_.size()];
    if (slot.key != key) slot = {key, make()};
    return slot.text;
  }

 private:
  static constexpr std::size_t most_slots = 1 << 15;

  struct Slot {
    std::optional<Key> key;
    Text text;
  };

  std::vector<Slot> slots_;
};

}  // namespace geomlib::cli
