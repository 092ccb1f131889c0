// Insertion into a trapezoidal map, and removal from it. Both only turn leaves into inner nodes.

#include <algorithm>

#include "geomlib/combinatorial/error.hpp"
#include "location/ric/trapezoidal_map.hpp"

namespace geomlib::detail {

void TrapezoidalMap::reset_dag() {
  nodes_.assign(1, DagNode::leaf({no_index, no_index, no_index, no_index}));
  for (Site& site : sites_) site = {site.vertex};
  depth_ = 0;
  faces_noted_ = false;
}

Index TrapezoidalMap::insert_vertex(Vertex v) {
  faces_noted_ = false;
  const auto site = static_cast<Index>(sites_.size());
  sites_.push_back({v});
  insert_site(site);
  return site;
}

Index TrapezoidalMap::insert_edge(Edge e, Index left_site, Index right_site) {
  faces_noted_ = false;
  const auto arc = static_cast<Index>(arcs_.size());
  if (left_site == no_index) left_site = add_falling_site(e, Direction::left);
  if (right_site == no_index) right_site = add_falling_site(e, Direction::right);
  arcs_.push_back({e, left_site, right_site});
  insert_arc(arc);
  return arc;
}

// Gives `no_index` unless the edge has a falling end on that side. The site enters the map with its arc.
Index TrapezoidalMap::add_falling_site(Edge e, Direction which) {
  if (!falls_at(*subdivision_, e, which)) return no_index;
  has_falling_ = true;
  const auto site = static_cast<Index>(sites_.size());
  sites_.emplace_back();
  const FallingEnd end(subdivision_->curve(e), which);
  falling_sites_.emplace(site, end);
  if (which == Direction::right) falling_right_.insert({e, end});
  return site;
}

void TrapezoidalMap::retire_site(Index site, const AnyPoint& point) {
  faces_noted_ = false;
  retired_points_.emplace(site, point);
  sites_[site].vertex = {};
}

void TrapezoidalMap::retire_arc(Index arc, const AnyMonotoneCurve& curve) {
  faces_noted_ = false;
  retired_curves_.emplace(arc, curve);
  arcs_[arc].edge = {};
  for (const Index site : {arcs_[arc].left, arcs_[arc].right}) {
    auto falling = falling_sites_.extract(site);
    if (!falling) continue;
    if (const auto entry = falling_right_.find(*falling.mapped()); entry != falling_right_.end())
      falling_right_.erase(entry);
    retired_points_.insert(std::move(falling));
  }
}

void TrapezoidalMap::erase_site(Index site) {
  erased_sites_.push_back(site);
  merge_across_site(site);
}

void TrapezoidalMap::erase_arc(Index arc) {
  erased_arcs_.push_back(arc);
  merge_across_arc(arc);
  for (const Index site : {arcs_[arc].left, arcs_[arc].right}) {
    if (has_falling_ && site != no_index && !sites_[site].vertex && is_falling_end(point_of(site))) erase_site(site);
  }
}

Index TrapezoidalMap::add_leaf(const Trapezoid& trapezoid) {
  if (nodes_.size() >= Cell::index_limit) throw LimitExceeded("a trapezoidal map has at most 2^30 nodes");
  const auto leaf = static_cast<Index>(nodes_.size());
  nodes_.push_back(DagNode::leaf(trapezoid));
  link_to_wall(leaf, trapezoid);
  return leaf;
}

// The children must be leaves that this edit made.
void TrapezoidalMap::branch(Index leaf, DagNode test, Index negative, Index positive) {
  if (!nodes_[leaf].is_leaf()) throw_contradiction();
  if (!checkpoints_.empty()) note_loss(leaf);
  const Index depth = nodes_[leaf].depth + 1;
  for (const Index child : {negative, positive}) nodes_[child].depth = std::max(nodes_[child].depth, depth);
  depth_ = std::max(depth_, depth);
  test.child[0] = negative;
  test.child[1] = positive;
  nodes_[leaf] = test;
}

void TrapezoidalMap::cut(Index leaf, Index site) {
  const Trapezoid old = nodes_[leaf].trapezoid;
  const Index left = add_leaf({old.left, site, old.bottom, old.top});
  const Index right = add_leaf({site, old.right, old.bottom, old.top});
  branch(leaf, DagNode::site(site, rounded(site)), left, right);
  sites_[site].node = leaf;
}

void TrapezoidalMap::insert_site(Index site) {
  if (sites_[site].node == no_index) cut(leaf_at_site(0, site, Sign::positive), site);
}

DagNode TrapezoidalMap::arc_test(Index arc) const {
  const auto [edge, left, right] = arcs_[arc];
  if (left == no_index || right == no_index || (!all_straight_ && subdivision_->curve(edge)->as_linear() == nullptr)) {
    return DagNode::arc_within(arc, subdivision_->edge_box(edge).y);
  }
  return DagNode::straight_arc(arc, rounded(left), rounded(right));
}

// Walks through the trapezoids that the arc crosses. A wall that it meets survives on one side only, so the new
// trapezoid on the other side grows on.
void TrapezoidalMap::insert_arc(Index arc) {
  const Index start = arcs_[arc].left, end = arcs_[arc].right;
  if (start != no_index) insert_site(start);
  const DagNode test = arc_test(arc);
  const std::size_t old_size = nodes_.size();
  Index below = no_index, above = no_index;
  for (Index leaf = first_leaf_along(arc, Sign::positive);;) {
    Trapezoid old = nodes_[leaf].trapezoid;
    if (end != no_index && sites_[end].node == no_index &&
        (old.right == no_index ||
         side_of_site(DagNode::site(old.right, rounded(old.right)), end, rounded(end)) != Sign::positive)) {
      cut(leaf, end);
      leaf = nodes_[leaf].child[0];
      old.right = end;
    }
    if (below == no_index) below = add_leaf({old.left, end, old.bottom, arc});
    if (above == no_index) above = add_leaf({old.left, end, arc, old.top});
    branch(leaf, test, below, above);
    if (old.right == end) return;

    const bool wall_is_above =
        old.right != no_index && side_of_site(test, old.right, rounded(old.right)) != Sign::negative;
    Index& closed = wall_is_above ? above : below;
    nodes_[closed].trapezoid.right = old.right;
    closed = no_index;
    leaf = leaf_beyond(old.right, wall_is_above ? Sign::negative : Sign::positive);
    if (leaf >= old_size) throw_contradiction();  // it goes in circles
  }
}

// Sends the points of an old leaf on to the new leaves that cover it, given from left to right, through a balanced
// tree of their walls.
void TrapezoidalMap::reroute(Index leaf, std::span<const Index> targets) {
  if (targets.size() == 1) return branch(leaf, DagNode::jump(), targets[0], targets[0]);
  const std::size_t half = targets.size() / 2;
  const std::span<const Index> parts[2] = {targets.first(half), targets.subspan(half)};
  Index children[2];
  for (const int i : {0, 1}) {
    children[i] = parts[i].size() == 1 ? parts[i][0] : add_leaf({no_index, no_index, no_index, no_index});
  }
  const Index wall = nodes_[targets[half]].trapezoid.left;
  branch(leaf, DagNode::site(wall, rounded(wall)), children[0], children[1]);
  for (const int i : {0, 1}) {
    if (parts[i].size() > 1) reroute(children[i], parts[i]);  // at most 30 deep
  }
}

void TrapezoidalMap::merge_across_site(Index site) {
  const Index left = leaf_at_site(nodes_[sites_[site].node].child[0], site, Sign::negative);
  const Index right = leaf_beyond(site, Sign::positive);
  Trapezoid merged = nodes_[left].trapezoid;
  merged.right = nodes_[right].trapezoid.right;
  const Index leaf = add_leaf(merged);
  reroute(left, {&leaf, 1});
  reroute(right, {&leaf, 1});
}

// Merges the row of trapezoids below the arc with the row above it: the walls of each now reach through the other.
void TrapezoidalMap::merge_across_arc(Index arc) {
  const Index end = arcs_[arc].right;
  std::vector<Index> merged;
  Index row[2] = {first_leaf_along(arc, Sign::negative), first_leaf_along(arc, Sign::positive)};
  std::size_t first_target[2] = {0, 0};
  const auto finish = [&](int side) {
    reroute(row[side], std::span(merged).subspan(first_target[side]));
    first_target[side] = merged.size();
  };
  const std::size_t old_size = nodes_.size();
  for (Index wall = arcs_[arc].left;;) {
    const Trapezoid below = nodes_[row[0]].trapezoid, above = nodes_[row[1]].trapezoid;
    const bool above_ends_first =
        below.right == end || below.right == no_index ||
        (above.right != end && above.right != no_index && compare_sites(above.right, below.right) == Sign::negative);
    const Index next_wall = above_ends_first ? above.right : below.right;
    merged.push_back(add_leaf({wall, next_wall, below.bottom, above.top}));
    if (next_wall == end) break;
    const int side = above_ends_first ? 1 : 0;
    finish(side);
    row[side] = leaf_beyond(next_wall, above_ends_first ? Sign::negative : Sign::positive);
    if (row[side] >= old_size) throw_contradiction();  // it goes in circles
    wall = next_wall;
  }
  finish(0);
  finish(1);
}

}  // namespace geomlib::detail
