#include "geomlib/algorithms/sweep/sweep_line.hpp"
#include "join/trapezoid_tree.hpp"

namespace geomlib::detail::join {
namespace {

/// Sweeps over the corners of a polygon, and keeps the edges on the sweep line in pairs. A pair makes a trapezoid for
/// as long as it lasts.
///
/// A point is inside if an odd number of edges are below it, and so if it lies between the edges of an odd number of
/// pairs, *whichever* edges are paired. Pairing neighbours makes this the usual vertical decomposition. But the sweep
/// need not notice where the polygon crosses itself: the order of the line is then wrong, and the parity still right.
class TrapezoidCutter {
 public:
  TrapezoidCutter(const ShapeTable& shapes, Index polygon, const std::function<void(const Trapezoid&)>& take)
      : shapes_(shapes), polygon_(polygon), first_(shapes.chains[polygon].first), take_(take) {}

  void run() {
    std::vector<Corner> corners;
    for (Index ring = polygon_; ring < shapes_.chains.size() && shapes_.chains[ring].polygon == polygon_; ++ring) {
      const Index first = shapes_.chains[ring].first, last = shapes_.chain_end(ring) - 1;
      for (Index place = first; place < last; ++place) corners.push_back({place, (place == first ? last : place) - 1});
      edges_.resize(last - first_);
    }
    std::ranges::sort(corners, [this](Corner a, Corner b) {
      const Sign order = shapes_.compare(a.place, b.place);
      return order != Sign::zero ? order == Sign::negative : a.place < b.place;
    });
    for (const Corner corner : corners) pass(corner);
  }

 private:
  /// Its own place is that of the edge that leaves it.
  struct Corner {
    Index place, arriving;
  };
  struct EdgeState {
    SweepLine::Slot slot;  // none unless it is on the line
    Index partner = 0, since = 0;
  };

  EdgeState& at(Index edge) { return edges_[edge - first_]; }

  void pass(Corner corner) {
    here_ = corner.place;
    Index one = corner.place, other = corner.arriving;
    if (at(other).slot) std::swap(one, other);
    if (!at(one).slot) return start_both(corner);

    const Index partner = finish_pair(one);
    if (!at(other).slot) {
      at(other).slot = line_.insert_before(at(one).slot, other);
      make_pair(other, partner);
    } else {
      if (partner != other) make_pair(partner, finish_pair(other));
      line_.erase(at(other).slot);
    }
    line_.erase(at(one).slot);
  }

  void start_both(Corner corner) {
    const AnyPoint point = shapes_.point(here_);
    const auto is_above = [&](const Point2D& p, Index edge) {
      return shapes_.tester.above_below(p, shapes_.curve(Edge(edge)));
    };
    Index lower = corner.place, upper = corner.arriving;
    if (is_above(shapes_.point(corner.place + 1), upper) == Sign::positive) std::swap(lower, upper);
    const SweepLine::Slot above = line_.partition_point([&](Index edge) {
      const Sign side = is_above(point, edge);
      return (side != Sign::zero ? side : is_above(shapes_.end(Edge(lower), Direction::right), edge)) == Sign::positive;
    });
    const SweepLine::Slot below = line_.previous(above);
    at(lower).slot = line_.insert_before(above, lower);
    at(upper).slot = line_.insert_before(above, upper);
    if (!above || !below || at(line_.item(below)).partner != line_.item(above)) return make_pair(lower, upper);
    finish_pair(line_.item(below));
    make_pair(line_.item(below), lower);
    make_pair(upper, line_.item(above));
  }

  void make_pair(Index a, Index b) {
    at(a).partner = b;
    at(b).partner = a;
    at(a).since = at(b).since = here_;
  }

  /// Ends the trapezoid of an edge, and returns its other edge.
  Index finish_pair(Index edge) {
    const EdgeState state = at(edge);
    if (shapes_.compare(state.since, here_) != Sign::zero)
      take_({Edge(edge), Edge(state.partner), state.since, here_, polygon_});
    return state.partner;
  }

  const ShapeTable& shapes_;
  Index polygon_, first_, here_ = 0;
  const std::function<void(const Trapezoid&)>& take_;
  std::vector<EdgeState> edges_;
  SweepLine line_;
};

}  // namespace

void cut_into_trapezoids(const ShapeTable& shapes, Index polygon, const std::function<void(const Trapezoid&)>& take) {
  TrapezoidCutter(shapes, polygon, take).run();
}

}  // namespace geomlib::detail::join
