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

/// Allocates on cache lines, and large arrays on whole huge pages.
template <class T>
struct HugePageAllocator {
  using value_type = T;

  HugePageAllocator() = default;
  template <class Other>
  HugePageAllocator(HugePageAllocator<Other> /*other*/) {}

  T* allocate(std::size_t count) {
    const std::size_t unit = alignment(count), bytes = (count * sizeof(T) + unit - 1) / unit * unit;
    void* memory = ::operator new(bytes, std::align_val_t(unit));
    advise_huge_pages(memory, bytes);
    return static_cast<T*>(memory);
  }
  void deallocate(T* memory, std::size_t count) { ::operator delete(memory, std::align_val_t(alignment(count))); }
  friend bool operator==(HugePageAllocator, HugePageAllocator) = default;

 private:
  static std::size_t alignment(std::size_t count) { return count * sizeof(T) >= huge_page / 4 * 3 ? huge_page : 64; }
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
