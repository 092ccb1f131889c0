#include "arrangement/strands.hpp"

#include <utility>

#include "geomlib/geometric/detail/filter.hpp"

namespace geomlib::detail {

Strands::Strands(const SweepInput& input, const ArrangementOptions& options, GeometryStore& store, KeySets& sets)
    : input_(input),
      constructor_(*options.constructor),
      may_skip_calls_(may_filter(*options.tester) && options.constructor == &exact_constructor()),
      store_(store),
      sets_(sets),
      first_ending_(input.num_stops(), no_index) {}

void Strands::lay(Index index, std::span<const Piece> pieces) {
  const Piece piece = pieces[0];
  Strand& strand = strands_[index];
  const SweepInput::End &left = input_.end(piece.left), &right = input_.end(piece.right);
  const SweepInput::Chain& chain = input_.chain(piece.left);
  strand.a = left.xy;
  strand.b = right.xy;
  const bool has_double_ends = left.is_double() && right.is_double();
  if (chain.curve == nullptr && has_double_ends) [[likely]] {
    strand.curve = &store_.add_segment(left.xy, right.xy);
    strand.y = hull(left.xy.y, right.xy.y);
    strand.is_plain = may_skip_calls_;
  } else {
    strand.curve = chain.curve != nullptr
                       ? chain.curve
                       : &store_.add(constructor_.segment(input_.point(piece.left), input_.point(piece.right)));
    strand.y = strand.curve->box().y;
    strand.is_plain = may_skip_calls_ && has_double_ends && strand.curve->as_linear() != nullptr;
  }
  strand.right = right.stop;
  strand.next_ending =
      right.stop == SweepInput::at_infinity ? no_index : std::exchange(first_ending_[right.stop], index);
  strand.leader = index;
  strand.has_overlapped = false;
  strand.own = {KeySets::single(piece.key()), chain.polygon};
  if (pieces.size() > 1) {
    strand.own = {sets_.new_pair(piece.key(), pieces[1].key()),
                  sets_.toggle(chain.polygon, input_.chain(pieces[1].left).polygon)};
    for (const Piece more : pieces.subspan(2)) {
      toggle(strand.own, {KeySets::single(more.key()), input_.chain(more.left).polygon});
    }
  }
  strand.led = strand.own;
}

KeySet Strands::start(std::span<const Piece> pieces, std::vector<Index>& started) {
  KeySet points{};
  started.clear();
  for (std::size_t first = 0, end = 1; first < pieces.size(); first = end++) {
    if (pieces[first].left == pieces[first].right) {
      points = sets_.toggle(points, KeySets::single(pieces[first].key()));
      continue;
    }
    while (end < pieces.size() && are_twins(pieces[first], pieces[end])) ++end;
    if (unused_.empty()) {
      unused_.push_back(static_cast<Index>(strands_.size()));
      strands_.emplace_back();
    }
    started.push_back(unused_.back());
    unused_.pop_back();
    lay(started.back(), pieces.subspan(first, end - first));
  }
  return points;
}

SweepLine::Slot Strands::end_at(Index stop) {
  SweepLine::Slot through;
  for (Index strand = first_ending_[stop]; strand != no_index; strand = strands_[strand].next_ending) {
    Strand& leader = leader_of(strand);
    if (leader.right != stop) toggle(leader.led, strands_[strand].own);
    through = leader.slot;
    if (!strands_[strand].has_overlapped) unused_.push_back(strand);  // only reused at a later stop
  }
  return through;
}

Strand& Strands::leader_of(Index strand) {
  while (strands_[strand].leader != strand) strand = strands_[strand].leader = strands_[strands_[strand].leader].leader;
  return strands_[strand];
}

// Returns the one that leads from now on.
Index Strands::join(Index leader, Index follower) {
  if (strands_[follower].right > strands_[leader].right) std::swap(leader, follower);
  strands_[follower].leader = leader;
  strands_[follower].has_overlapped = strands_[leader].has_overlapped = true;
  toggle(strands_[leader].led, strands_[follower].led);
  return leader;
}

}  // namespace geomlib::detail
