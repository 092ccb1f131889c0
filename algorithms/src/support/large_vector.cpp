#include "support/large_vector.hpp"

#include <memory>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace geomlib::detail {

void release_pages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_DONTNEED
  if (std::align(huge_page, huge_page, memory, bytes) == nullptr) return;
  madvise(memory, bytes / huge_page * huge_page, MADV_DONTNEED);
#endif
}

}  // namespace geomlib::detail
