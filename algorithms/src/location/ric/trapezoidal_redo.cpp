// Takes recent edits of a trapezoidal map back, and makes them again in a random order.
//
// Edits in a sorted order, as along a polyline, each add to the same path. Shuffled, k of them add O(log k) to it in
// expectation. What is shuffled together stays one run, and a run is shuffled again only with others that are at least
// an eighth as long, or if the depth demands it. So there are few runs, and an edit is made again only a few times.

#include <algorithm>
#include <cmath>
#include <random>

#include "location/ric/trapezoidal_map.hpp"
#include "support/shuffle.hpp"

namespace geomlib::detail {

TrapezoidalMap::Checkpoint TrapezoidalMap::now() const {
  const auto count = [](const auto& list) { return static_cast<Index>(list.size()); };
  return {count(nodes_),        count(lost_leaves_), count(sites_), count(arcs_),
          count(erased_sites_), count(erased_arcs_), depth_};
}

void TrapezoidalMap::note_loss(Index leaf) {
  if (leaf < checkpoints_.back().nodes) lost_leaves_.emplace_back(leaf, nodes_[leaf]);
}

bool TrapezoidalMap::restore_limits(std::uint64_t seed) {
  if (is_within_limits()) return true;
  if (nodes_.size() > size_limit()) return false;
  const std::size_t steps = now().steps();
  for (; !checkpoints_.empty(); checkpoints_.pop_back()) {
    const Checkpoint& from = checkpoints_.back();
    const std::size_t recent = steps - from.steps();
    if (2 * recent > num_live_items()) return false;
    if (checkpoints_.size() > 1 && from.steps() - checkpoints_.end()[-2].steps() <= 8 * recent) continue;

    undo_since(from);
    depth_ = 0;
    redo_since(from, seed + steps + recent);
    // Without room to spare, the next edit would break the limit again.
    const bool has_room = depth_ <= depth_limit() * 7 / 8;
    depth_ = std::max(depth_, from.depth);
    if (has_room) return is_within_limits();
  }
  return false;
}

// A site's leaf is replaced only when that leaf is lost, so the leaves that come back set all the links right.
void TrapezoidalMap::undo_since(const Checkpoint& from) {
  for (const auto& [leaf, node] : std::span(lost_leaves_).subspan(from.lost_leaves)) {
    if (leaf >= from.nodes) continue;
    nodes_[leaf] = node;
    link_to_wall(leaf, node.trapezoid);
  }
  lost_leaves_.resize(from.lost_leaves);
  nodes_.resize(from.nodes);
  for (Site& site : std::span(sites_).subspan(from.sites)) site = {site.vertex};
}

// What has both come and gone since is left out. All removals come first, so no two arcs in the map cross.
void TrapezoidalMap::redo_since(const Checkpoint& from, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  const auto older_shuffled = [&](const std::vector<Index>& erased, Index first, Index first_new) {
    std::vector<Index> items(erased.begin() + first, erased.end());
    std::erase_if(items, [&](Index item) { return item >= first_new; });
    detail::shuffle(items, random);
    return items;
  };
  for (const Index arc : older_shuffled(erased_arcs_, from.erased_arcs, from.arcs)) merge_across_arc(arc);
  for (const Index site : older_shuffled(erased_sites_, from.erased_sites, from.sites)) merge_across_site(site);

  std::vector<Index> arcs, sites;
  for (Index arc = from.arcs; arc < arcs_.size(); ++arc) {
    if (arcs_[arc].edge) arcs.push_back(arc);
  }
  for (Index site = from.sites; site < sites_.size(); ++site) {
    if (sites_[site].vertex) sites.push_back(site);
  }
  detail::shuffle(arcs, random);
  detail::shuffle(sites, random);
  for (const Index arc : arcs) insert_arc(arc);
  for (const Index site : sites) insert_site(site);
}

}  // namespace geomlib::detail
