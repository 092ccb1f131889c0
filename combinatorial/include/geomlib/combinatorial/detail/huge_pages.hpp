#pragma once

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <new>
#include <utility>

/// Filling a large fresh array is mostly page faults, and reading it at random mostly misses of the address cache. Huge
/// pages make both 512 times rarer.
namespace geomlib::detail {

inline constexpr std::size_t huge_page = std::size_t{2} << 20;

/// Asks the system to back untouched memory with huge pages. It is only advice, and does nothing for small arrays.
void advise_huge_pages(void* memory, std::size_t bytes);

/// Memory that starts on a huge page, with that advice. Throws std::bad_alloc.
void* allocate_huge_pages(std::size_t bytes);
/// Frees it, given the same size.
void free_huge_pages(void* memory, std::size_t bytes) noexcept;

/// Whether an array is worth a huge page of its own.
constexpr bool is_huge(std::size_t bytes) { return bytes >= huge_page / 4 * 3; }

/// Allocates on cache lines, and large arrays on whole huge pages.
template <class T>
struct HugePageAllocator {
  using value_type = T;

  HugePageAllocator() = default;
  template <class Other>
  HugePageAllocator(HugePageAllocator<Other> /*other*/) {}

  T* allocate(std::size_t count) {
    const std::size_t bytes = bytes_for(count);
    return static_cast<T*>(is_huge(count * sizeof(T)) ? allocate_huge_pages(bytes)
                                                      : ::operator new(bytes, std::align_val_t(cache_line)));
  }
  void deallocate(T* memory, std::size_t count) {
    if (is_huge(count * sizeof(T))) return free_huge_pages(memory, bytes_for(count));
    ::operator delete(memory, std::align_val_t(cache_line));
  }
  friend bool operator==(HugePageAllocator, HugePageAllocator) = default;

 private:
  static constexpr std::size_t cache_line = 64;

  static std::size_t bytes_for(std::size_t count) {
    const std::size_t unit = is_huge(count * sizeof(T)) ? huge_page : cache_line;
    return (count * sizeof(T) + unit - 1) / unit * unit;
  }
};

/// `reserve`, with that advice.
template <class Vector>
void reserve_large(Vector& vector, std::size_t count) {
  if (count <= vector.capacity()) return;
  Vector larger;
  larger.reserve(count);
  advise_huge_pages(larger.data(), count * sizeof(typename Vector::value_type));
  larger.insert(larger.end(), std::make_move_iterator(vector.begin()), std::make_move_iterator(vector.end()));
  vector.swap(larger);
}

/// `assign`, with that advice.
template <class Vector>
void assign_large(Vector& vector, std::size_t count, const typename Vector::value_type& value) {
  vector.clear();
  reserve_large(vector, count);
  vector.assign(count, value);
}

/// `push_back`, with that advice.
template <class Vector>
void push_large(Vector& vector, typename Vector::value_type&& value) {
  if (vector.size() == vector.capacity()) [[unlikely]] {
    reserve_large(vector, std::max<std::size_t>(16, 2 * vector.size()));
  }
  vector.push_back(std::move(value));
}

/// Gives back unused room, unless it is too little to be worth a copy.
template <class Vector>
void trim_large(Vector& vector) {
  if (vector.capacity() <= vector.size() + vector.size() / 5) return;
  Vector exact;
  reserve_large(exact, vector.size());
  exact.assign(vector.begin(), vector.end());
  vector.swap(exact);
}

}  // namespace geomlib::detail
