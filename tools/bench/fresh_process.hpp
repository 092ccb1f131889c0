#pragma once

#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cstdio>
#include <optional>
#include <stdexcept>

namespace bench {

/// Runs `work(finish)` in a process of its own, where it finds no memory that an earlier run has freed. The work hands
/// a plain value to `finish`, which ends that process at once. There is no result if it throws, dies or returns first.
template <class Result, class Work>
std::optional<Result> try_in_fresh_process(Work work) {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw std::runtime_error("cannot make a pipe");
  const pid_t child = fork();
  if (child == 0) {
    try {
      work([&](const Result& result) { _exit(write(ends[1], &result, sizeof result) == sizeof result ? 0 : 1); });
    } catch (const std::exception& error) {  // which must not unwind the copy of the parent's stack
      std::fprintf(stderr, "%s\n", error.what());
    }
    _exit(1);
  }
  close(ends[1]);
  Result result{};
  const bool is_whole = read(ends[0], &result, sizeof result) == sizeof result;
  close(ends[0]);
  if (child > 0) waitpid(child, nullptr, 0);
  return is_whole ? std::optional(result) : std::nullopt;
}

/// The plain value that `work()` returns in such a process. Throws if there is none.
template <class Work>
auto in_fresh_process(Work work) {
  const auto result = try_in_fresh_process<decltype(work())>([&](const auto& finish) { finish(work()); });
  if (!result) throw std::runtime_error("a run failed");
  return *result;
}

}  // namespace bench
