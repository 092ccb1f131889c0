#include "geomlib/combinatorial/detail/system.hpp"

#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>
#include <fstream>
#include <memory>
#include <new>
#include <string>

#if defined(__GLIBC__)
#include <malloc.h>
#elif defined(__APPLE__)
#include <malloc/malloc.h>
#endif

#include "geomlib/combinatorial/detail/huge_pages.hpp"

// AddressSanitizer guards only what comes from `new`. GCC and Clang announce it in different ways.
#if defined(MADV_HUGEPAGE) && !defined(__SANITIZE_ADDRESS__)
#define GEOMLIB_MAP_HUGE_PAGES
#ifdef __has_feature
#if __has_feature(address_sanitizer)
#undef GEOMLIB_MAP_HUGE_PAGES
#endif
#endif
#endif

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

#ifdef GEOMLIB_MAP_HUGE_PAGES
// Not from `malloc`: it writes a header before each block, which puts a small page there, and a later array that is
// given that stretch can no longer get a huge one. A mapping is made one huge page too long, and trimmed to a boundary.
void* allocate_huge_pages(std::size_t bytes) {
  const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  const std::size_t kept = (bytes + page - 1) / page * page;
  void* mapped = mmap(nullptr, kept + huge_page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (mapped == MAP_FAILED) throw std::bad_alloc();
  const std::size_t before = -reinterpret_cast<std::uintptr_t>(mapped) % huge_page;
  char* memory = static_cast<char*>(mapped) + before;
  if (before != 0) munmap(mapped, before);
  munmap(memory + kept, huge_page - before);
  advise_huge_pages(memory, kept);
  return memory;
}

void free_huge_pages(void* memory, std::size_t bytes) noexcept { munmap(memory, bytes); }
#else
void* allocate_huge_pages(std::size_t bytes) { return ::operator new(bytes, std::align_val_t(huge_page)); }

void free_huge_pages(void* memory, std::size_t /*bytes*/) noexcept {
  ::operator delete(memory, std::align_val_t(huge_page));
}
#endif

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
