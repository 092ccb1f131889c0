#include "geomlib/combinatorial/detail/huge_pages.hpp"

#include <doctest/doctest.h>

#include <cstdint>
#include <numeric>
#include <vector>

#include "geomlib/combinatorial/detail/tight_vector.hpp"

namespace geomlib::detail {
namespace {

TEST_CASE_TEMPLATE("a large array starts on a huge page, and keeps all its elements as it grows and shrinks", Allocator,
                   HugePageAllocator<std::uint64_t>, TightAllocator<std::uint64_t>) {
  constexpr std::size_t in_page = huge_page / sizeof(std::uint64_t);
  std::vector<std::uint64_t, Allocator> array;
  for (const std::size_t size : {in_page / 4 * 3 - 1, in_page / 4 * 3, in_page + 1, 2 * in_page - 1, std::size_t{5}}) {
    const std::size_t kept = std::min(size, array.size());
    array.resize(size);
    array.shrink_to_fit();
    std::iota(array.begin() + static_cast<std::ptrdiff_t>(kept), array.end(), kept);
    CHECK(std::accumulate(array.begin(), array.end(), std::uint64_t{0}) == size * (size - 1) / 2);
    if (size >= in_page / 4 * 3) CHECK(reinterpret_cast<std::uintptr_t>(array.data()) % huge_page == 0);
  }
}

}  // namespace
}  // namespace geomlib::detail
