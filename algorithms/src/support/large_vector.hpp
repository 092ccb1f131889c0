#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "geomlib/combinatorial/detail/huge_pages.hpp"
#include "geomlib/combinatorial/detail/slots.hpp"
#include "geomlib/combinatorial/detail/system.hpp"

namespace geomlib::detail {

/// A vector for an index that is read at random places.
template <class T>
using LargeVector = std::vector<T, HugePageAllocator<T>>;

/// The same, but `resize` leaves plain numbers unset, and so does not touch memory that is never used.
template <class T>
struct ScratchAllocator : HugePageAllocator<T> {
  using HugePageAllocator<T>::HugePageAllocator;
  template <class Object>
  void construct(Object* place) {
    new (place) Object;
  }
};
template <class T>
using ScratchVector = std::vector<T, ScratchAllocator<T>>;

/// Gives back a vector's unused room. A large one keeps the addresses, which spares it a copy.
template <class T>
void release_unused(LargeVector<T>& vector) {
  if (vector.size() * sizeof(T) < huge_page / 2) return trim_large(vector);
  release_pages(vector.data() + vector.size(), (vector.capacity() - vector.size()) * sizeof(T));
}

/// Starts to fetch all cache lines of some items. A few hundred bytes arrive as soon as one line does. Inlined by
/// force, since GCC drops a call that only prefetches.
template <class T>
[[gnu::always_inline]] inline void prefetch_all(std::span<const T> items) {
  const std::span<const std::byte> bytes = std::as_bytes(items);
  for (std::size_t i = 0; i < bytes.size(); i += 64) __builtin_prefetch(&bytes[i]);
}

}  // namespace geomlib::detail
