#include "support/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <future>
#include <thread>
#include <vector>

namespace geomlib::detail {

void in_parallel(std::size_t size, unsigned threads, const std::function<void(std::size_t, std::size_t)>& work) {
  // A part is large enough to hide a fixed cost of each call, such as a sweep's.
  constexpr std::size_t worth_a_thread = 4096, large_part = 1 << 18;
  if (threads == 0) threads = std::thread::hardware_concurrency();
  const std::size_t workers = std::min<std::size_t>(threads, size / worth_a_thread);
  if (workers < 2) {
    if (size > 0) work(0, size);
    return;
  }

  // Each takes the next part when it is free, so a core that others slow down holds up nobody.
  const std::size_t parts = std::max<std::size_t>(1, size / workers / large_part) * workers;
  const auto start = [&](std::size_t part) { return size / parts * part + std::min(part, size % parts); };
  std::vector<std::exception_ptr> failures(parts);
  std::atomic<std::size_t> next = 0;
  const auto take_parts = [&] {
    for (std::size_t part = next++; part < parts; part = next++) {
      try {
        work(start(part), start(part + 1) - start(part));
      } catch (...) {
        failures[part] = std::current_exception();
        next = parts;
      }
    }
  };
  std::vector<std::future<void>> others;  // their destructors wait, also if a thread cannot be started
  while (others.size() + 1 < workers) others.push_back(std::async(std::launch::async, take_parts));
  take_parts();
  for (const std::future<void>& other : others) other.wait();
  for (const std::exception_ptr& failure : failures) {
    if (failure) std::rethrow_exception(failure);
  }
}

}  // namespace geomlib::detail
