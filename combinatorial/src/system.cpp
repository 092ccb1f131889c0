#include "geomlib/combinatorial/detail/system.hpp"

#include <sys/mman.h>
#include <sys/resource.h>

#include <cstdlib>
#include <fstream>
#include <memory>
#include <string>

#if defined(__GLIBC__)
#include <malloc.h>
#elif defined(__APPLE__)
#include <malloc/malloc.h>
#endif

#include "geomlib/combinatorial/detail/huge_pages.hpp"

namespace geomlib::detail {
namespace {

[[maybe_unused]] void advise_whole_pages(void* memory, std::size_t bytes, int advice) {
  if (std::align(huge_page, huge_page, memory, bytes) != nullptr)
    madvise(memory, bytes / huge_page * huge_page, advice);
}

}  // namespace

void advise_huge_pages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  advise_whole_pages(memory, bytes, MADV_HUGEPAGE);
#endif
}

void release_pages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#if defined(__linux__)
  advise_whole_pages(memory, bytes, MADV_DONTNEED);
#elif defined(MADV_FREE)
  advise_whole_pages(memory, bytes, MADV_FREE);  // their MADV_DONTNEED keeps the contents
#endif
}

void keep_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 128 << 20);
#endif
}

std::size_t heap_bytes() {
#if defined(__GLIBC__) && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 33)
  const auto heap = mallinfo2();
  return heap.uordblks + heap.hblkhd;
#elif defined(__APPLE__)
  return mstats().bytes_used;
#else
  return 0;
#endif
}

std::size_t peak_resident_bytes(const rusage& usage) {
#ifdef __APPLE__
  return static_cast<std::size_t>(usage.ru_maxrss);
#else
  return static_cast<std::size_t>(usage.ru_maxrss) * 1024;
#endif
}

std::size_t peak_resident_bytes() {
#ifdef __linux__
  // Unlike `ru_maxrss`, this one can be reset.
  const std::string field = "VmHWM:";
  std::ifstream status("/proc/self/status");
  for (std::string line; std::getline(status, line);) {
    if (line.starts_with(field)) return std::stoull(line.substr(field.size())) * 1024;
  }
#endif
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return peak_resident_bytes(usage);
}

void reset_peak_resident_bytes() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
#ifdef __linux__
  std::ofstream("/proc/self/clear_refs") << "5";
#endif
}

}  // namespace geomlib::detail
