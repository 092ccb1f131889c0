#pragma once

#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <stdexcept>

namespace bench {

/// The plain value that `work()` returns in a process of its own, where it finds no memory that an earlier run has
/// freed.
template <class Work>
auto in_fresh_process(Work work) {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw std::runtime_error("cannot make a pipe");
  decltype(work()) result{};
  if (fork() == 0) {
    result = work();
    _exit(write(ends[1], &result, sizeof result) == sizeof result ? 0 : 1);
  }
  close(ends[1]);
  const bool is_whole = read(ends[0], &result, sizeof result) == sizeof result;
  close(ends[0]);
  wait(nullptr);
  if (!is_whole) throw std::runtime_error("a run failed");
  return result;
}

}  // namespace bench
