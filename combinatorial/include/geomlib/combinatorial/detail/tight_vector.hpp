#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <vector>

#include "geomlib/combinatorial/detail/huge_pages.hpp"

namespace geomlib::detail {

/// Allocates large arrays on huge pages, as HugePageAllocator does, but wastes less, for arrays that are kept for long.
/// An end that would fill under half of a huge page stays on ordinary pages.
template <class T>
struct TightAllocator {
  using value_type = T;

  TightAllocator() = default;
  template <class Other>
  TightAllocator(TightAllocator<Other> /*other*/) {}

  /// What an array of so many objects takes.
  static std::size_t bytes_for(std::size_t count) {
    const std::size_t bytes = count * sizeof(T);
    return is_large(count) ? std::max(bytes, (bytes + huge_page / 2) / huge_page * huge_page) : bytes;
  }

  T* allocate(std::size_t count) {
    if (!is_large(count)) return std::allocator<T>().allocate(count);
    return static_cast<T*>(allocate_huge_pages(bytes_for(count)));
  }
  void deallocate(T* memory, std::size_t count) {
    if (!is_large(count)) return std::allocator<T>().deallocate(memory, count);
    free_huge_pages(memory, bytes_for(count));
  }
  friend bool operator==(TightAllocator, TightAllocator) = default;

 private:
  static bool is_large(std::size_t count) { return is_huge(count * sizeof(T)); }
};

template <class T>
using TightVector = std::vector<T, TightAllocator<T>>;

/// The heap memory of some arrays, with the unused ends of their huge pages.
template <class... Items>
std::size_t allocated_bytes(const TightVector<Items>&... arrays) {
  return (TightAllocator<Items>::bytes_for(arrays.capacity()) + ...);
}

/// Gives back unused room, if that saves more than 4%.
template <class T>
void trim_tight(TightVector<T>& array) {
  const std::size_t needed = TightAllocator<T>::bytes_for(array.size());
  if (allocated_bytes(array) > needed + needed / 25) array.shrink_to_fit();
}

/// The element at an index, after growing the array to hold it.
template <class T>
T& grown_at(TightVector<T>& array, std::size_t i) {
  if (i >= array.size()) array.resize(i + 1);
  return array[i];
}

}  // namespace geomlib::detail
