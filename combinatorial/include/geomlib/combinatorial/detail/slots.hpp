#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "geomlib/combinatorial/handle.hpp"

namespace geomlib::detail {

/// Gives out the indices of a container, reuses the freed ones, and knows which handles are good.
class Slots {
 public:
  /// `noun` names a position in error messages.
  explicit Slots(const char* noun) : noun_(noun) {}
  Slots(const Slots&) = default;
  Slots& operator=(const Slots&) = default;
  Slots(Slots&& other) noexcept;
  Slots& operator=(Slots&& other) noexcept;
  ~Slots() = default;

  Index bound() const { return static_cast<Index>(used_.size()); }
  std::size_t size() const { return used_.size() - free_.size(); }
  bool is_used(Index i) const { return i < bound() && used_[i]; }

  /// Makes exactly the indices below `count` used. All earlier handles become stale.
  void reset(std::size_t count = 0);
  /// An unused index, at most the old bound. Throws LimitExceeded at 2^30.
  Index acquire();
  void release(Index i);

  std::uint32_t stamp([[maybe_unused]] Index i) const {
#if GEOMLIB_CHECKED
    return stamps_[i];
#else
    return 0;
#endif
  }
  /// The handle of a used index, or none for `no_index`.
  template <class H>
  H handle(Index i) const {
    return GEOMLIB_CHECKED && i == no_index ? H() : H(i, stamp(i));
  }
  /// The handle of any index, or none if it is unused.
  template <class H>
  H at(Index i) const {
    return is_used(i) ? H(i, stamp(i)) : H();
  }

  /// The handle's index. Throws InvalidHandle if it is not good. For edits.
  template <class H>
  Index require(H h) const {
    if (!is_used(h.index()) || (h.stamp() != 0 && h.stamp() != stamp(h.index()))) refuse_handle(noun_, h.index());
    return h.index();
  }
  /// The same with GEOMLIB_CHECKED, and otherwise just the index. For navigation.
  template <class H>
  Index check(H h) const {
    return GEOMLIB_CHECKED ? require(h) : h.index();
  }

  std::size_t memory_bytes() const;

 private:
  const char* noun_;
  std::vector<bool> used_;
  std::vector<Index> free_;
  std::vector<std::uint32_t> stamps_;  // empty without GEOMLIB_CHECKED
};

/// The element at an index, after growing the array to hold it.
template <class T>
T& grown_at(std::vector<T>& array, std::size_t i) {
  if (i >= array.size()) array.resize(i + 1);
  return array[i];
}

/// The heap memory of some arrays, in bytes.
template <class... Vectors>
std::size_t capacity_bytes(const Vectors&... arrays) {
  return ((arrays.capacity() * sizeof(typename Vectors::value_type)) + ...);
}

}  // namespace geomlib::detail
