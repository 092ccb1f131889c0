// The searches in a trapezoidal map.

#include "location/ric/trapezoidal_map.hpp"

#include "geomlib/combinatorial/error.hpp"

namespace geomlib::detail {

TrapezoidalMap::TrapezoidalMap(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester)
    : subdivision_(&subdivision), tester_(&tester), filtered_(may_filter(tester)) {
  reset_dag();
}

TrapezoidalMap::Location TrapezoidalMap::locate(const Point2D& point) const {
  const DagNode& last = search(point, Sign::zero);
  return last.is_leaf() ? Location{{}, face_of(last, point)} : Location{cell_of(last), {}};
}

const DagNode& TrapezoidalMap::search(const Point2D& point, Sign way) const {
  const RoundedPoint at = filtered_ ? RoundedPoint(point.box()) : RoundedPoint();
  return nodes_[descend<true>(0, [&](const DagNode& node) {
    Sign side = node.side(at);
    if (side == Sign::zero) side = exact_side(node, point);
    return side == Sign::zero ? way : side;
  })];
}

Index TrapezoidalMap::leaf_at_site(Index from, Index site, Sign way) const {
  const RoundedPoint at = rounded(site);
  return descend(from, [&](const DagNode& node) {
    const Sign side = side_of_site(node, site, at);
    return side == Sign::zero ? way : side;
  });
}

// Seeks a point on the arc just after its left end, and then a far smaller step up or down as `way` says.
Index TrapezoidalMap::first_leaf_along(Index arc, Sign way) const {
  const Index start = arcs_[arc].left;
  if (start == no_index) {
    return descend(0, [&](const DagNode& node) {
      if (node.kind() == DagNode::Kind::site) return Sign::negative;
      const Sign side = tester_->compare_at_infinity(curve_of(arc), curve_of(node.item()), Direction::left);
      return side == Sign::zero ? way : side;
    });
  }
  // That point was right beside the site when the site cut a trapezoid, so the search can begin there.
  const RoundedPoint at = rounded(start);
  return descend(nodes_[sites_[start].node].child[1], [&](const DagNode& node) {
    Sign side = side_of_site(node, start, at);
    if (side != Sign::zero) return side;
    if (node.kind() == DagNode::Kind::site) return Sign::positive;
    // Only an arc that overlaps this one shares a falling end with it.
    if (node.item() == arc || (has_falling_ && is_falling_end(point_of(start)))) return way;
    side = tester_->compare_near(curve_of(arc), curve_of(node.item()), point_of(start), Direction::right);
    return side == Sign::zero ? way : side;
  });
}

// The leaf right of the upper or lower part of a site's wall, on a walk along an arc that must meet that wall.
Index TrapezoidalMap::leaf_beyond(Index wall, Sign part) const {
  if (wall != no_index) {
    const Index next = part == Sign::positive ? sites_[wall].upper : sites_[wall].lower;
    if (next < nodes_.size() && nodes_[next].is_leaf()) return next;
  }
  throw_contradiction();
}

void TrapezoidalMap::throw_contradiction() {
  throw Error("cannot make a trapezoidal map: edges cross, or the tester contradicts itself");
}

Sign TrapezoidalMap::side_of_site(const DagNode& node, Index site, const RoundedPoint& at) const {
  const Sign side = node.side(at);
  if (side != Sign::zero) [[likely]] {
    return side;
  }
  const Index item = node.item();
  if (node.kind() == DagNode::Kind::arc) {
    return arcs_[item].left == site || arcs_[item].right == site ? Sign::zero : exact_side(node, point_of(site));
  }
  if (item == site) return Sign::zero;
  const RoundedPoint other = rounded(item);
  if (at.radius == 0 && other.radius == 0 && at.x == other.x) return compare_numbers(at.y, other.y);
  return exact_side(node, point_of(site));
}

Sign TrapezoidalMap::exact_side(const DagNode& node, const Point2D& point) const {
  if (has_falling_) [[unlikely]] {
    return node.kind() == DagNode::Kind::site ? compare_places(*tester_, point, point_of(node.item()))
                                              : side_of_place(*tester_, point, curve_of(node.item()));
  }
  return node.kind() == DagNode::Kind::site ? tester_->compare_xy(point, point_of(node.item()))
                                            : tester_->above_below(point, curve_of(node.item()));
}

Cell TrapezoidalMap::cell_of(const DagNode& node) const {
  if (node.kind() == DagNode::Kind::site) {
    const Vertex v = sites_[node.item()].vertex;
    return v ? Cell(v) : Cell();
  }
  const Edge e = arcs_[node.item()].edge;
  return e ? Cell(e) : Cell();
}

AnyPoint TrapezoidalMap::point_of(Index site) const {
  const Vertex v = sites_[site].vertex;
  if (v) return subdivision_->point(v);
  const auto falling = falling_sites_.find(site);
  return AnyPoint::borrow(falling != falling_sites_.end() ? *falling->second : *retired_points_.at(site));
}

AnyMonotoneCurve TrapezoidalMap::curve_of(Index arc) const {
  const Edge e = arcs_[arc].edge;
  return e ? subdivision_->curve(e) : AnyMonotoneCurve::borrow(*retired_curves_.at(arc));
}

RoundedPoint TrapezoidalMap::rounded(Index site) const {
  if (!filtered_) return {};
  if (site < rounded_sites_.size()) return rounded_sites_[site];
  const AnyPoint point = point_of(site);
  if (!has_falling_ || !is_falling_end(point)) return RoundedPoint(point->box());
  // Its x can decide tests. With no y and a radius that is not zero, no tie is taken to be exact.
  const RoundedPoint at(Box{point->box().x, 0.0});
  return {{at.x, RoundedPoint().y}, at.radius + 0x1p-1000};
}

Face TrapezoidalMap::find_face(const Trapezoid& trapezoid) const {
  const bool may_see_bottom = trapezoid.bottom == no_index || arcs_[trapezoid.bottom].left == no_index;
  if (may_see_bottom && !falling_right_.empty()) return {};
  return face_over(*subdivision_, *tester_, edge_of(trapezoid.bottom), {});
}

Face TrapezoidalMap::find_face_at_bottom(const Trapezoid& trapezoid, const Point2D& point) const {
  const auto next = falling_right_.upper_bound(point);
  return face_over(*subdivision_, *tester_, edge_of(trapezoid.bottom),
                   next == falling_right_.end() ? Edge() : next->edge);
}

void TrapezoidalMap::note_faces() {
  for (DagNode& node : nodes_) {
    if (!node.is_leaf()) continue;
    const Face face = find_face(node.trapezoid);
    node.set(DagNode::Kind::leaf, face ? face.index() : face_not_noted);
  }
  faces_noted_ = true;
}

std::size_t TrapezoidalMap::num_live_items() const {
  return sites_.size() + arcs_.size() - retired_points_.size() - retired_curves_.size();
}

// A random order gives about 3.5 nodes for each vertex and edge, and a depth near 4 log2 n. The limits are far enough
// above that for a build to fail seldom, and for many edits to pass between rebuilds.
std::size_t TrapezoidalMap::size_limit() const { return 10 * num_live_items() + 64; }
double TrapezoidalMap::depth_limit() const { return 8 * std::log2(static_cast<double>(num_live_items() + 1)) + 16; }

std::size_t TrapezoidalMap::memory_bytes() const {
  return capacity_bytes(nodes_, sites_, arcs_, checkpoints_, lost_leaves_, erased_sites_, erased_arcs_) +
         (retired_points_.size() + falling_sites_.size()) * (sizeof(AnyPoint) + 24) +
         2 * falling_sites_.size() * sizeof(FallingEdge) + retired_curves_.size() * (sizeof(AnyMonotoneCurve) + 24);
}

}  // namespace geomlib::detail
