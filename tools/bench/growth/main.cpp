// Runs each builder, edit and query on hostile shapes at the sizes n and 10 n, and prints how its time and memory grow
// beside the growth that its stated bound allows. The exit status is 1 if any grows faster.
//
// usage: bench_growth [N] [WORD...]    Only the rows that have all the words are run.
#include <sys/resource.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <cstdio>
#include <ctime>

#include "fresh_process.hpp"
#include "geomlib/combinatorial/detail/system.hpp"
#include "growth/study.hpp"

namespace bench {
namespace {

constexpr rlim_t seconds_allowed = 10;
/// Smaller amounts are mostly noise.
constexpr double least_seconds = 0.02, least_bytes = 16e6;

struct Cost {
  double seconds = -1, bytes = 0;

  bool is_measured() const { return seconds >= 0; }
};

/// The clock of the process would only advance in ticks, because it has a limit.
double thread_seconds() {
  timespec now{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

/// The processor time of the work, and how far it raises the resident memory.
Cost cost_of(const std::function<void()>& work) {
  geomlib::detail::reset_peak_resident_bytes();
  const auto before = static_cast<double>(geomlib::detail::peak_resident_bytes());
  const double start = thread_seconds();
  work();
  const double seconds = thread_seconds() - start;
  return {seconds, static_cast<double>(geomlib::detail::peak_resident_bytes()) - before};
}

/// In a process of its own, so that it starts with fresh memory and can be stopped. It is not measured if it fails.
Cost run_apart(const Trial& trial, int n) {
  const auto run = [&](const auto& finish) {
    const rlimit limit{seconds_allowed, seconds_allowed};
    setrlimit(RLIMIT_CPU, &limit);
    trial.run(n, [&](const std::function<void()>& work) { finish(cost_of(work)); });
  };
  return try_in_fresh_process<Cost>(run).value_or(Cost());
}

/// What the bound allows when n grows by a factor.
double growth_of(const Bound& bound, double n, double factor = 10) {
  return std::pow(factor, bound.power) * std::pow(std::log(factor * n) / std::log(n), bound.logs);
}

/// Caches make even linear work grow by more than its bound, so it allows half a power of n more.
bool grows_too_fast(const Trial& trial, int n, int factor, const Cost& small, const Cost& large) {
  const double slack = std::sqrt(factor);
  return !large.is_measured() ||
         large.seconds > std::max(least_seconds, slack * growth_of(trial.time, n, factor) * small.seconds) ||
         large.bytes > std::max(least_bytes, slack * growth_of(trial.memory, n, factor) * small.bytes);
}

/// Prints the trial's row, and tells whether it keeps its bounds.
bool report(const Trial& trial, int size) {
  const int n = std::max(size / trial.divisor, 4);
  const Cost small = run_apart(trial, n), large = small.is_measured() ? run_apart(trial, 10 * n) : small;
  std::printf("%-38s %-28s %7d ", trial.operation.c_str(), trial.shape.c_str(), 10 * n);
  if (!large.is_measured()) {
    std::printf("failed, or ran out of time  OVER\n");
    return false;
  }
  const double time = large.seconds / std::max(small.seconds, 1e-6), allowed_time = growth_of(trial.time, n);
  const double memory = large.bytes / std::max(small.bytes, 4096.0), allowed_memory = growth_of(trial.memory, n);
  // A change of method or of cache is a single step. A broken bound goes on growing, so a third size tells them apart.
  const bool jumps = grows_too_fast(trial, n, 10, small, large);
  const bool is_over = jumps && grows_too_fast(trial, 10 * n, 3, large, run_apart(trial, 30 * n));
  std::printf("%9.1f %7.1f %5.1f %-10s %7.1f %7.1f %5.1f %-8s%s\n", 1e3 * large.seconds, time, allowed_time,
              trial.time.text, large.bytes / 1e6, memory, allowed_memory, trial.memory.text,
              is_over ? " OVER"
              : jumps ? " step"
                      : "");
  return !is_over;
}

}  // namespace
}  // namespace bench

int main(int argc, char** argv) {
  std::vector<std::string> words(argv + 1, argv + argc);
  int size = 1000;
  if (!words.empty() && std::isdigit(static_cast<unsigned char>(words[0][0])) != 0) {
    size = std::stoi(words[0]);
    words.erase(words.begin());
  }
  std::vector<bench::Trial> trials;
  bench::add_map_trials(trials);
  bench::add_point_trials(trials);
  bench::add_edit_trials(trials);
  bench::add_reader_trials(trials);

  std::printf("%-38s %-28s %7s %9s %7s %-16s %7s %7s %s\n", "operation", "shape", "10 n", "ms", "growth", "  allowed",
              "MB", "growth", "  allowed");
  int rows = 0, over = 0;
  for (const bench::Trial& trial : trials) {
    const std::string name = trial.operation + ' ' + trial.shape;
    if (!std::ranges::all_of(words, [&](const std::string& word) { return name.find(word) != std::string::npos; }))
      continue;
    std::fflush(stdout);
    ++rows;
    over += bench::report(trial, size) ? 0 : 1;
  }
  std::printf("%d rows, of which %d grow faster than their bounds\n", rows, over);
  return over == 0 ? 0 : 1;
}
