#pragma once

#include <doctest/doctest.h>
#include <hwy/targets.h>

#include <string>

namespace geomlib::testing {

/// Calls `work` once for each instruction set that Highway offers on this processor, with the library held to that set.
/// A check that fails meanwhile names the set.
template <class Work>
void on_each_instruction_set(Work work) {
  struct Restore {
    ~Restore() { hwy::SetSupportedTargetsForTest(0); }
  } restore;
  const auto targets = hwy::SupportedAndGeneratedTargets();
  REQUIRE_FALSE(targets.empty());
  for (const auto target : targets) {
    const std::string instruction_set = hwy::TargetName(target);
    CAPTURE(instruction_set);
    hwy::SetSupportedTargetsForTest(target);
    work();
  }
}

}  // namespace geomlib::testing
