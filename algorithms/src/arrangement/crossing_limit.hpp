#pragma once

#include <cstddef>

#include "arrangement/sweep_input.hpp"

namespace geomlib::detail {

/// Holds a sweep to its limit of crossings. Once the sweep has met enough of them for a count to be worth its time, it
/// counts ahead, so that a map far beyond the limit is refused before it has taken seconds and gigabytes.
class CrossingLimit {
 public:
  CrossingLimit(const SweepInput& input, const SweptGeometry& geometry, std::size_t limit);

  /// Notes one more crossing, left of the given stop, or throws TooManyCrossings. Returns how many to make room for,
  /// which is 0 as a rule.
  std::size_t add_crossing(Index next_stop) {
    ++count_;
    return count_ > limit_ || count_ == straight_count_at_ || count_ == curved_count_at_ ? look_ahead(next_stop) : 0;
  }

 private:
  std::size_t look_ahead(Index next_stop);
  bool do_curves_exceed(Index next_stop);

  const SweepInput& input_;
  const SweptGeometry& geometry_;
  const std::size_t limit_, straight_count_at_;
  std::size_t curved_count_at_, count_ = 0;
};

}  // namespace geomlib::detail
