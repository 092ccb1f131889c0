#include "arrangement/crossing_limit.hpp"

#include <algorithm>
#include <string>

#include "arrangement/crossing_counter.hpp"
#include "arrangement/slab_counter.hpp"
#include "geomlib/algorithms/arrangement/too_many_crossings.hpp"

namespace geomlib::detail {

CrossingLimit::CrossingLimit(const SweepInput& input, const SweptGeometry& geometry, std::size_t limit)
    : input_(input),
      geometry_(geometry),
      limit_(limit),
      straight_count_at_(std::clamp<std::size_t>(input.num_curves() / 8, 8192, 1 << 18)),
      curved_count_at_(std::max<std::size_t>({input.num_curves(), limit / 64, 1024})) {}

// The count in slabs takes about an eighth of the time of the sweep. So it waits until the limit is in danger, were the
// crossings to grow with the square of the stops that are passed, and is then made once.
bool CrossingLimit::do_curves_exceed(Index next_stop) {
  const double passed = (next_stop + 1.0) / (input_.num_stops() + 1.0);
  if (static_cast<double>(count_) < static_cast<double>(limit_) * passed * passed) {
    curved_count_at_ *= 2;
    return false;
  }
  const auto is_curved = [&](const Piece& piece) {
    return piece.has_curve() && geometry_.numbered_curve(piece.curve).as_linear() == nullptr;
  };
  return std::ranges::any_of(input_.pieces(), is_curved) && slabs_hold_more_crossings(input_, geometry_, limit_);
}

std::size_t CrossingLimit::look_ahead(Index next_stop) {
  const auto refuse_if = [this](bool exceeds) {
    if (exceeds) throw TooManyCrossings("the map's curves cross more than " + std::to_string(limit_) + " times");
  };
  refuse_if(count_ > limit_);
  refuse_if(count_ == curved_count_at_ && do_curves_exceed(next_stop));
  if (count_ != straight_count_at_) return 0;
  const CrossingCounter counter(input_, geometry_);
  const double estimate = counter.estimate(), limit = static_cast<double>(limit_);
  refuse_if(estimate > limit && counter.exceeds(limit_));
  return static_cast<std::size_t>(1.03 * std::min(estimate, limit));  // too little room would cost a copy
}

}  // namespace geomlib::detail
