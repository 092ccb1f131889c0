#include "voronoi/segments/editor.hpp"

#include <algorithm>
#include <stdexcept>

namespace geomlib::detail::segments {
namespace {

std::array<Index, 3> corners_from(Index corner) { return {corner, Dual::next(corner), Dual::previous(corner)}; }

}  // namespace

void Editor::take(Dual& dual, Index corner) {
  dual.set_marked(corner, true);
  taken_.push_back(corner);
}

void Editor::insert_point(Dual& dual, Index point, Index nearest) {
  dual.admit(tests_.sites, point);
  if (nearest == no_index) return;
  if (dual.any_corner(nearest) == no_index) {  // one line, with a node at either end
    const Index left = dual.add_triangle({infinite_site, nearest, point}, {});
    const Index right = dual.add_triangle({infinite_site, point, nearest}, {});
    dual.link(left, right);
    dual.link(left + 1, right + 2);
    dual.link(left + 2, right + 1);
    dual.finish_edit(tests_);
    return;
  }

  // The point is in conflict with the place where its spoke leaves the nearest site's cell. Conflict tests are cheaper
  // than finding that place, so a small cell has all its nodes tried first.
  taken_.clear();
  const auto try_corner = [&](Index corner) {
    if (!dual.node(corner).marked && tests_.conflicts(dual.node(corner), point)) take(dual, corner);
  };
  if (!dual.is_large(nearest)) {
    Index corner = dual.any_corner(nearest);
    do {
      try_corner(corner);
      corner = dual.counterclockwise(corner);
    } while (taken_.empty() && corner != dual.any_corner(nearest));
  }
  if (taken_.empty()) {
    const Site& site = tests_.sites[nearest];
    const Sign side = site.is_segment() ? tests_.side(site.piece.support, point) : Sign::zero;
    const Index after = dual.locate(tests_, {nearest, tests_.sites.position(point), side});
    try_corner(after);
    if (taken_.empty()) try_corner(dual.clockwise(after));
    if (taken_.empty()) {  // the whole tree is inside that edge
      rim_.clear();
      add_to_rim(dual, Dual::previous(after));
      add_to_rim(dual, dual.across(Dual::previous(after)));
      fill(dual, point);
      return;
    }
  }
  for (std::size_t i = 0; i < taken_.size(); ++i) {
    for (const Index corner : corners_from(taken_[i])) try_corner(dual.across(corner));
  }
  trace_rim(dual, point);
  fill(dual, point);
}

/// The search starts where the piece's spoke leaves the cell of its first end. The tree of the stretch up to the first
/// obstacle is connected, and reaches that obstacle's cell. So the search meets an obstacle if there is one.
Obstacle Editor::explore(Dual& dual, const Piece& piece) {
  taken_.clear();
  Obstacle found;
  const auto is_blocked_at = [&](Index corner) {
    found = tests_.obstacle(piece, dual.site(corner));
    return found.kind != Obstacle::Kind::none;
  };
  const Index after = dual.locate(tests_, {piece.ends[0], tests_.sites.position(piece.ends[1])});
  const Index before = dual.clockwise(after);
  if (is_blocked_at(Dual::next(after)) || is_blocked_at(Dual::previous(after)) || is_blocked_at(Dual::next(before))) {
    return found;
  }
  for (const Index corner : {after, before}) {
    if (tests_.conflicts(dual.node(corner), piece)) take(dual, corner);
  }
  for (std::size_t i = 0; i < taken_.size(); ++i) {
    for (const Index corner : corners_from(taken_[i])) {
      const Index beyond = dual.across(corner);
      if (dual.node(beyond).marked || !tests_.conflicts(dual.node(beyond), piece)) continue;
      if (is_blocked_at(beyond)) {
        for (const Index marked : taken_) dual.set_marked(marked, false);
        return found;
      }
      take(dual, beyond);
    }
  }
  return found;
}

void Editor::insert_segment(Dual& dual, Index segment) {
  const Piece& piece = tests_.sites[segment].piece;
  dual.admit(tests_.sites, piece.ends[0]);
  trace_rim(dual, piece);
  fill(dual, segment);
}

void Editor::add_to_rim(const Dual& dual, Index corner) {
  const Index from = Dual::next(corner), to = Dual::previous(corner);
  rim_.push_back({corner, dual.across(corner), dual.site(from), dual.site(to), dual.side(from), dual.side(to)});
}

/// Lists, counterclockwise, the places where the tree of the marked nodes ends.
template <class NewSite>
void Editor::trace_rim(const Dual& dual, const NewSite& site) {
  const auto is_between_marked = [&](Index corner) { return dual.node(dual.across(corner)).marked; };
  std::size_t inner_corners = 0;
  for (const Index first : taken_) {
    for (const Index corner : corners_from(first)) inner_corners += is_between_marked(corner);
  }
  // If the edges between marked nodes close no cycle, the tree needs them all, and none has to be tested.
  surviving_.clear();
  if (inner_corners + 2 != 2 * taken_.size()) {
    for (const Index first : taken_) {
      for (const Index corner : corners_from(first)) {
        const Index other = dual.across(corner);
        if (corner < other && is_between_marked(corner) &&
            tests_.survives(dual.node(corner), Dual::place_of(corner), dual.node(other), site)) {
          surviving_.insert(surviving_.end(), {corner, other});
        }
      }
    }
    std::sort(surviving_.begin(), surviving_.end());
  }
  if (inner_corners - surviving_.size() + 2 != 2 * taken_.size())
    throw std::logic_error("a conflict region is no tree");

  const auto rim_from = [&](Index corner) {
    while (is_between_marked(corner) && !std::binary_search(surviving_.begin(), surviving_.end(), corner)) {
      corner = Dual::next(dual.across(corner));
    }
    return corner;
  };
  rim_.clear();
  const Index start = rim_from(taken_.front());
  Index corner = start;
  do {
    add_to_rim(dual, corner);
    corner = rim_from(Dual::next(corner));
  } while (corner != start);
}

/// Replaces the marked triangles by a fan from the new site to the rim.
void Editor::fill(Dual& dual, Index site) {
  // Counterclockwise, a segment's neighbours are its first end, those on its right, its second end, those on its left.
  const Site& added = tests_.sites[site];
  const auto side_after = [&](Index end) { return end == added.piece.ends[0] ? Sign::negative : Sign::positive; };
  Sign side = Sign::zero;
  for (const RimEdge& edge : rim_) {
    if (added.ends_at(edge.from)) side = side_after(edge.from);
  }

  // An edge that is cut twice joins two new triangles. Its outer corner is about to go, so it is found by position.
  std::vector<std::pair<Index, Index>> cut_twice;
  for (Index i = 0; i < rim_.size(); ++i) {
    if (dual.node(rim_[i].outer).marked) cut_twice.emplace_back(std::min(rim_[i].inner, rim_[i].outer), i);
  }
  for (const Index corner : taken_) dual.remove_triangle(Dual::triangle_of(corner));

  fan_.clear();
  for (const RimEdge& edge : rim_) {
    if (added.ends_at(edge.from)) side = side_after(edge.from);
    fan_.push_back(dual.add_triangle({site, edge.from, edge.to}, {side, edge.from_side, edge.to_side}));
  }
  std::sort(cut_twice.begin(), cut_twice.end());
  for (std::size_t i = 0; i < cut_twice.size(); ++i) rim_[cut_twice[i].second].outer = fan_[cut_twice[i ^ 1U].second];
  for (std::size_t i = 0; i < fan_.size(); ++i) {
    dual.link(fan_[i], rim_[i].outer);
    dual.link(fan_[i] + 1, fan_[i + 1 == fan_.size() ? 0 : i + 1] + 2);
  }
  dual.finish_edit(tests_);
}

Editor::Cut Editor::find_cut(const Dual& dual, Index segment, const Position& point) const {
  return {dual.locate(tests_, {segment, point, Sign::negative}), dual.locate(tests_, {segment, point, Sign::positive})};
}

int Editor::smaller_part(const Dual& dual, const Cut& cut) {
  // The part at the second end runs from the right cut to the left one.
  for (Cut at = cut;; at = {dual.counterclockwise(at[0]), dual.counterclockwise(at[1])}) {
    if (at[0] == cut[1]) return 1;
    if (at[1] == cut[0]) return 0;
  }
}

void Editor::split_segment(Dual& dual, const Cut& cut, Index point, const std::array<Index, 2>& parts,
                           int moved_end) const {
  dual.admit(tests_.sites, point);
  for (Index corner = cut[1 - moved_end]; corner != cut[moved_end]; corner = dual.counterclockwise(corner)) {
    dual.relabel(corner, parts[moved_end]);
  }
  // On either side, two nodes appear at one place on the edge that the point's spoke meets.
  std::array<Index, 2> before{}, after{};
  for (int k = 0; k < 2; ++k) {
    const Index edge = Dual::previous(cut[k]), opposite = dual.across(edge), beyond = dual.site(Dual::next(cut[k]));
    const Sign side = dual.side(cut[k]), beyond_side = dual.side(Dual::next(cut[k]));
    before[k] = dual.add_triangle({parts[k], beyond, point}, {side, beyond_side, Sign::zero});
    after[k] = dual.add_triangle({parts[1 - k], point, beyond}, {side, Sign::zero, beyond_side});
    dual.link(before[k] + 2, opposite);
    dual.link(after[k] + 1, edge);
    dual.link(before[k], after[k]);
  }
  dual.link(before[0] + 1, after[1] + 2);
  dual.link(before[1] + 1, after[0] + 2);
  dual.finish_edit(tests_);
}

}  // namespace geomlib::detail::segments
