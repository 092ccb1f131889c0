#include "arrangement/strands.hpp"

#include "geomlib/geometric/detail/filter.hpp"

namespace geomlib::detail {

Strands::Strands(const SweepInput& input, const ArrangementOptions& options, SweptGeometry& geometry, KeySets& sets)
    : may_skip_calls_(may_filter(*options.tester) && options.constructor == &exact_constructor()),
      geometry_(geometry),
      sets_(sets),
      first_ending_(input.num_stops(), no_index),
      num_curves_(input.num_curves()) {}

void Strands::lay_along_curve(Strand& strand) {
  const Piece& piece = strand.piece;
  strand.curve = &geometry_.numbered_curve(piece.curve);
  strand.y = strand.curve->box().y;
  const auto is_double = [&](Index stop) { return stop != SortedEnds::at_infinity && geometry_.is_double(stop); };
  strand.is_plain =
      may_skip_calls_ && is_double(piece.left) && is_double(piece.right) && strand.curve->as_linear() != nullptr;
  if (!strand.is_plain) return;
  strand.a = geometry_.double_point(piece.left).xy();
  strand.b = geometry_.double_point(piece.right).xy();
}

void Strands::list_keys(Strand& strand) {
  if (strand.own_keys != KeySet::empty) return;
  const Piece& piece = strand.piece;
  strand.led.pieces = strand.own_keys = KeySets::is_single(piece.twins)
                                            ? sets_.new_pair(piece.key, KeySets::only_key(piece.twins))
                                            : sets_.toggle(piece.twins, KeySets::single(piece.key));
  if (piece.has_curve()) record_keys(strand);
}

void Strands::record_keys(const Strand& strand) {
  if (curve_keys_.empty()) curve_keys_.resize(num_curves_);
  curve_keys_[strand.piece.curve] = static_cast<Index>(strand.own_keys);
}

KeySet Strands::start(std::span<const Piece> pieces, std::vector<Index>& started) {
  KeySet points{};
  started.clear();
  for (const Piece& piece : pieces) {
    if (piece.curve == Piece::point) {
      points = sets_.toggle(points, KeySets::single(piece.key));
      continue;
    }
    if (unused_.empty()) {
      unused_.push_back(static_cast<Index>(strands_.size()));
      strands_.emplace_back();
    }
    started.push_back(unused_.back());
    unused_.pop_back();
    lay(started.back(), piece);
  }
  return points;
}

SweepLine::Slot Strands::end_at(Index stop) {
  SweepLine::Slot through;
  for (Index index = first_ending_[stop]; index != no_index; index = strands_[index].next_ending) {
    const Strand& strand = strands_[index];
    Strand& leader = leader_of(index);
    if (leader.piece.right != stop) toggle(leader.led, {strand.own_keys, strand.piece.polygons});
    through = leader.slot;
    if (!strand.has_overlapped) unused_.push_back(index);  // only reused at a later stop
  }
  return through;
}

Strand& Strands::leader_of(Index strand) {
  while (strands_[strand].leader != strand) strand = strands_[strand].leader = strands_[strands_[strand].leader].leader;
  return strands_[strand];
}

// Returns the one that leads from now on.
Index Strands::join(Index leader, Index follower) {
  if (strands_[follower].piece.right > strands_[leader].piece.right) std::swap(leader, follower);
  list_keys(strands_[leader]);
  list_keys(strands_[follower]);
  strands_[follower].leader = leader;
  strands_[follower].has_overlapped = strands_[leader].has_overlapped = true;
  toggle(strands_[leader].led, strands_[follower].led);
  return leader;
}

}  // namespace geomlib::detail
