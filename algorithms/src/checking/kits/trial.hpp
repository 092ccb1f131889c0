#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "checking/fault.hpp"
#include "geomlib/algorithms/checking/kit.hpp"
#include "geomlib/combinatorial/error.hpp"

namespace geomlib::checking {

/// Random choices that, unlike the standard distributions, are the same on every platform.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : state_(seed) {}

  /// SplitMix64: unlike the standard engines, it is both quick to seed and unrelated for nearby seeds.
  std::uint64_t bits() {
    std::uint64_t z = state_ += 0x9E3779B97F4A7C15U;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9U;
    z = (z ^ z >> 27) * 0x94D049BB133111EBU;
    return z ^ z >> 31;
  }
  std::size_t below(std::size_t bound) { return bits() % bound; }
  int between(int low, int high) { return low + static_cast<int>(below(static_cast<std::size_t>(high - low) + 1)); }
  bool one_in(std::size_t n) { return below(n) == 0; }
  template <class List>
  auto pick(const List& list) {
    return *std::next(list.begin(), static_cast<std::ptrdiff_t>(below(list.size())));
  }

 private:
  std::uint64_t state_;
};

/// The verdict of `attempt(steps)`. If that is a fault, it removes runs of steps, and at last single ones, for as long
/// as some fault remains, and gives the verdict on what is left.
template <class Step, class Attempt>
auto try_and_shrink(std::vector<Step> steps, Attempt attempt) {
  auto verdict = attempt(steps);
  if (verdict) return verdict;
  for (std::size_t run = (steps.size() + 1) / 2; run > 0;) {
    const std::size_t before = steps.size();
    for (std::size_t end = steps.size(); end > 0; end -= std::min(run, end)) {
      std::vector<Step> fewer;
      for (std::size_t i = 0; i < steps.size(); ++i) {
        if (i + run < end || i >= end) fewer.push_back(steps[i]);
      }
      if (auto smaller = attempt(fewer); !smaller) {
        verdict = std::move(smaller);
        steps = std::move(fewer);
      }
    }
    if (run > 1 || steps.size() == before) run /= 2;
  }
  return verdict;
}

template <class Refusal>
const char* refusal_name() {
  if (std::is_same_v<Refusal, InvalidArgument>) return "InvalidArgument";
  if (std::is_same_v<Refusal, InvalidHandle>) return "InvalidHandle";
  return std::is_same_v<Refusal, InvalidEdit> ? "InvalidEdit" : "StaleLocator";
}

/// Requires that the call throws the given error.
template <class Expected, class Call>
void require_refusal(const char* what, Call call) {
  try {
    call();
  } catch (const Expected&) {
    return;
  } catch (const std::exception& error) {
    fail(what, " threw another exception than ", refusal_name<Expected>(), ": ", error.what());
  }
  fail(what, " was not refused; expected ", refusal_name<Expected>());
}

/// Requires that a call gave what the model says.
template <class Value>
void require_result(const char* call, const Value& found, const Value& expected) {
  require(found == expected, call, " gives ", found, " instead of ", expected);
}

template <class Interface>
std::unique_ptr<Interface> made(const Factory<Interface>& make) {
  auto object = make();
  require(object != nullptr, "the factory gave nothing");
  return object;
}

/// The steps of a case, in words.
class Journal {
 public:
  template <class... Parts>
  void operator()(const Parts&... parts) {
    lines_ += "\n  ";
    ((lines_ += text(parts)), ...);
  }
  /// Adds what the last step returned.
  template <class Part>
  void result(const Part& part) {
    lines_ += " gives " + text(part);
  }
  const std::string& lines() const { return lines_; }

 private:
  std::string lines_;
};

/// Runs random cases on a container. A `Trial` owns a fresh one and a model of it; `step(dice, journal)` does one
/// operation that is valid in whatever state they are in, and `verify()` compares them. A case is a list of seeds, one
/// for each step, so any part of a case is a case too.
template <class Trial, class Make>
Verdict run_trials(const Make& make, const KitOptions& options) {
  const auto run = [&](const std::vector<std::uint64_t>& seeds) {
    Journal journal;
    Verdict verdict = verdict_of([&] {
      Trial trial(make);
      trial.verify();
      for (const std::uint64_t seed : seeds) {
        Dice dice(seed);
        trial.step(dice, journal);
        trial.verify();
      }
    });
    if (!verdict) verdict.message += journal.lines().empty() ? "\nwhen new" : "\nafter these steps:" + journal.lines();
    return verdict;
  };
  Dice dice(options.seed);
  for (int round = 0; round < options.rounds; ++round) {
    std::vector<std::uint64_t> seeds(10 + 10 * static_cast<std::size_t>(round % 10));
    for (std::uint64_t& seed : seeds) seed = dice.bits();
    if (Verdict verdict = try_and_shrink(seeds, run); !verdict) return verdict;
  }
  return {};
}

}  // namespace geomlib::checking
