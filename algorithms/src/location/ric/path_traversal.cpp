// The longest query path, by following every path of the DAG while some point can still take it.
//
// The thesis keeps only the range of x that is left, since an arc that is tested always runs between the arcs that were
// tested before. That no longer holds for a retired arc, which later ones may cross. So a path also keeps the arcs
// below and above its points, and is cut in two where a retired one of them crosses the arc that is tested.

#include <algorithm>
#include <deque>
#include <map>

#include "geomlib/geometric/constructor.hpp"
#include "location/ric/path_length.hpp"

namespace geomlib::detail {
namespace {

// A wall is a site, one of the two infinities, or a crossing, numbered in this order.
class PathTraversal {
 public:
  explicit PathTraversal(const TrapezoidalMap& map)
      : map_(map), tester_(map.tester()), rank_(rank_sites(map)), far_left_(static_cast<Index>(rank_.size())) {
    rank_.insert(rank_.end(), {0, no_index});
  }

  std::size_t longest() {
    std::size_t longest = 0;
    for (paths_ = {{0, {far_left_, far_left_ + 1, no_index, no_index}, 0}}; !paths_.empty();) {
      const Path path = paths_.back();
      paths_.pop_back();
      const DagNode& node = map_.nodes()[path.node];
      if (node.is_leaf()) longest = std::max(longest, path.tests);
      if (node.kind() == DagNode::Kind::jump) paths_.push_back({node.child[0], path.points, path.tests});
      if (node.kind() == DagNode::Kind::site) pass_site(path, node);
      if (node.kind() == DagNode::Kind::arc) pass_arc(path, node);
    }
    return longest;
  }

 private:
  struct Path {
    Index node;
    Trapezoid points;  // those that can get there this way
    std::size_t tests;
  };

  // How one arc runs beside another: from each wall on, it is on this side.
  struct ArcOrder {
    AnyMonotoneCurve curve, other;  // the crossings refer to them
    std::vector<std::pair<Index, Sign>> turns;
  };

  void pass_site(const Path& path, const DagNode& node) {
    const auto [left, right, bottom, top] = path.points;
    const Index wall = node.item();
    const bool has_left = is_left(left, wall), has_right = is_left(wall, right);
    if (has_left) paths_.push_back({node.child[0], {left, has_right ? wall : right, bottom, top}, path.tests + 1});
    if (has_right) paths_.push_back({node.child[1], {has_left ? wall : left, right, bottom, top}, path.tests + 1});
  }

  void pass_arc(const Path& path, const DagNode& node) {
    const auto [left, right, bottom, top] = path.points;
    const Index arc = node.item();
    Index end = right;
    const bool has_below = runs_on_side(arc, bottom, Sign::positive, left, end);
    const bool has_above = runs_on_side(arc, top, Sign::negative, left, end);
    if (end != right) paths_.push_back({path.node, {end, right, bottom, top}, path.tests});
    if (has_below) paths_.push_back({node.child[0], {left, end, bottom, has_above ? arc : top}, path.tests + 1});
    if (has_above) paths_.push_back({node.child[1], {left, end, has_below ? arc : bottom, top}, path.tests + 1});
  }

  // Whether the arc is on this side of an earlier one, from `left` to `end`, which is moved to their next crossing.
  bool runs_on_side(Index arc, Index earlier, Sign side, Index left, Index& end) {
    if (earlier == no_index || !map_.has_retired() || map_.edge_of(earlier)) return true;
    const auto& turns = order_of(arc, earlier).turns;
    const auto next = std::ranges::find_if(turns, [&](const auto& turn) { return is_left(left, turn.first); });
    if (next != turns.end() && is_left(next->first, end)) end = next->first;
    return next[-1].second == side;
  }

  const ArcOrder& order_of(Index arc, Index earlier) {
    auto& order = arc_orders_[{arc, earlier}];
    if (!order.turns.empty()) return order;
    const MonotoneCurve2D &a = *(order.curve = map_.curve_of(arc)), &b = *(order.other = map_.curve_of(earlier));
    order.turns.emplace_back(far_left_, first_side(a, b));
    std::vector<AnyPoint> crossings;
    exact_constructor().crossings(a, b, crossings);
    for (const AnyPoint& p : crossings) {
      order.turns.emplace_back(rank_.size() + crossings_.size(), tester_.compare_near(a, b, p, Direction::right));
      crossings_.push_back(p);
    }
    return order;
  }

  // The side of b that a is on, just after the later of their starts.
  Sign first_side(const MonotoneCurve2D& a, const MonotoneCurve2D& b) const {
    const auto start = [](const MonotoneCurve2D& curve) -> AnyPoint {
      if (!falls_at(curve, Direction::left)) return curve.end(Direction::left);
      return FallingEnd(AnyMonotoneCurve::borrow(curve), Direction::left);
    };
    const AnyPoint p = start(a), q = start(b);
    if (!p && !q) return tester_.compare_at_infinity(a, b, Direction::left);
    const bool a_is_later = !q || (p && compare_places(tester_, p, q) == Sign::positive);
    const Sign side = a_is_later ? side_of_place(tester_, p, b) : -side_of_place(tester_, q, a);
    const AnyPoint& later = a_is_later ? p : q;
    return side != Sign::zero || is_falling_end(later) ? side : tester_.compare_near(a, b, later, Direction::right);
  }

  bool is_left(Index a, Index b) const {
    if (std::max(a, b) < rank_.size()) return rank_[a] < rank_[b];
    if (a == b || b == far_left_ || a == far_left_ + 1) return false;
    if (a == far_left_ || b == far_left_ + 1) return true;
    const auto point = [&](Index wall) {
      return wall < far_left_ ? map_.point_of(wall) : AnyPoint::borrow(crossings_[wall - rank_.size()]);
    };
    return compare_places(tester_, point(a), point(b)) == Sign::negative;
  }

  const TrapezoidalMap& map_;
  const GeomTester2D& tester_;
  std::vector<Index> rank_;  // of the sites and the infinities
  Index far_left_;
  std::map<std::pair<Index, Index>, ArcOrder> arc_orders_;
  std::deque<AnyPoint> crossings_;
  std::vector<Path> paths_;
};

}  // namespace

std::size_t longest_path_by_traversal(const TrapezoidalMap& map) { return PathTraversal(map).longest(); }

}  // namespace geomlib::detail
