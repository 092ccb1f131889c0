#include "ring_groups.hpp"

#include <algorithm>
#include <numeric>

#include "geomlib/arithmetic/determinant.hpp"
#include "indexed_ring.hpp"

namespace geomlib::io {
namespace {

template <class Value>
Value twice_area(std::span<const XY> ring) {
  Value sum(0.0);
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const XY a = ring[i], b = ring[(i + 1) % ring.size()];
    sum = sum + (Value(a.x) - Value(b.x)) * (Value(a.y) + Value(b.y));
  }
  return sum;
}

bool is_clockwise(std::span<const XY> ring) {
  const auto rough = twice_area<Interval>(ring).sign();
  return (rough ? *rough : sign(twice_area<Rational>(ring))) == Sign::negative;
}

bool is_smaller(const IndexedRing& a, const IndexedRing& b) {
  return abs(twice_area<Rational>(a.corners())) < abs(twice_area<Rational>(b.corners()));
}

/// For rings that do not cross. The first corner that is not on the outer ring decides. An island may touch every
/// corner of its lake, and then the middle of an edge decides, or at last the area.
bool encloses(const IndexedRing& outer, const IndexedRing& inner) {
  const std::span<const XY> corners = inner.corners();
  for (const XY corner : corners) {
    if (const Sign side = outer.side_of(corner); side != Sign::zero) return side == Sign::positive;
  }
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const XY a = corners[i], b = corners[(i + 1) % corners.size()];
    if (a == b) continue;
    const auto [before, after] =
        outer.inside_beside({(Rational(a.x) + b.x) / 2, (Rational(a.y) + b.y) / 2}, a.x != b.x);
    if (before == after) return before;
  }
  return is_smaller(inner, outer);
}

/// Whether a hole has parts on both sides of a ring.
bool sticks_out(const IndexedRing& hole, const IndexedRing& outer) {
  const auto turn = [](XY a, XY b, XY p) {
    return static_cast<int>(determinant_sign(b.x, a.x, p.y, a.y, b.y, a.y, p.x, a.x));
  };
  bool crosses = false, touches = false;
  outer.for_each_edge(hole.box(), [&](XY a, XY b) {
    hole.for_each_edge(box_round(a, b), [&](XY c, XY d) {
      const int most = std::max(turn(a, b, c) * turn(a, b, d), turn(c, d, a) * turn(c, d, b));
      crosses = crosses || most < 0;
      touches = touches || most == 0;
    });
  });
  const auto any_corner = [&](Sign side) {
    return std::ranges::any_of(hole.corners(), [&](XY p) { return outer.side_of(p) == side; });
  };
  return crosses || (touches && any_corner(Sign::negative) && any_corner(Sign::positive));
}

class RingGrouper {
 public:
  explicit RingGrouper(const Rings& rings) : owner_(rings.size()), cutting_(rings.size()) {
    std::iota(owner_.begin(), owner_.end(), 0);
    for (const PointList& ring : rings) {
      (is_clockwise(ring.coordinates()) ? outers_ : holes_).push_back(rings_.size());
      rings_.emplace_back(ring.coordinates());
    }
    for_each_with_neighbours(holes_, outers_,
                             [&](std::size_t hole, const RingNumbers& near) { place_hole(hole, near); });
    // A hole in nothing is taken for an outer ring that is wound the wrong way. Then the winding means nothing inside
    // it, and the even-odd rule is the best guide.
    RingNumbers roots = outers_;
    roots.insert(roots.end(), strays_.begin(), strays_.end());
    for_each_with_neighbours(roots, strays_, [&](std::size_t root, const RingNumbers& near) {
      const auto largest = std::find_if(near.rbegin(), near.rend(), [&](std::size_t stray) {
        return stray != root && box(stray).holds(box(root)) && encloses(rings_[stray], rings_[root]);
      });
      if (largest != near.rend() && root_of(*largest) != root) owner_[root] = *largest;
    });
  }

  bool any_stray() const { return !strays_.empty(); }
  bool any_sticking_out() const {
    return std::ranges::any_of(cutting_, [](auto& holes) { return !holes.empty(); });
  }

  std::vector<Rings> polygons(Rings& rings) const {
    std::vector<Rings> polygons(rings.size());
    for (std::size_t i = 0; i < rings.size(); ++i) {
      if (!cutting_[i].empty())
        std::ranges::move(subtract_holes(rings_[i], cutting_[i]), std::back_inserter(polygons[root_of(i)]));
    }
    for (std::size_t i = 0; i < rings.size(); ++i) {
      if (cutting_[i].empty() && owner_[i] != used_up) polygons[root_of(i)].push_back(std::move(rings[i]));
    }
    std::erase_if(polygons, [](const Rings& polygon) { return polygon.empty(); });
    return polygons;
  }

 private:
  using RingNumbers = std::vector<std::size_t>;
  static constexpr std::size_t used_up = static_cast<std::size_t>(-1);

  const Box& box(std::size_t ring) const { return rings_[ring].box(); }

  std::size_t root_of(std::size_t ring) const {
    while (owner_[ring] != ring) ring = owner_[ring];
    return ring;
  }

  /// Calls `visit(ring, near)` with those of the others whose boxes meet its own, from the smallest. A sweep from the
  /// left keeps the others whose boxes reach that far.
  template <class Visit>
  void for_each_with_neighbours(RingNumbers some, RingNumbers others, Visit visit) const {
    const auto left = [&](std::size_t ring) { return box(ring).x.lo; };
    std::ranges::stable_sort(some, {}, left);
    std::ranges::stable_sort(others, {}, left);
    RingNumbers open, near;
    auto next = others.begin();
    for (const std::size_t ring : some) {
      for (; next != others.end() && left(*next) <= box(ring).x.hi; ++next) open.push_back(*next);
      std::erase_if(open, [&](std::size_t other) { return box(other).x.hi < left(ring); });
      near.clear();
      std::ranges::copy_if(open, std::back_inserter(near),
                           [&](std::size_t other) { return box(other).meets(box(ring)); });
      std::ranges::sort(
          near, {}, [&](std::size_t i) { return std::tuple(box(i).x.hi - box(i).x.lo, box(i).y.hi - box(i).y.lo, i); });
      visit(ring, near);
    }
  }

  void place_hole(std::size_t hole, const RingNumbers& near) {
    const IndexedRing& ring = rings_[hole];
    for (const std::size_t outer : near) {
      if (!box(outer).holds(ring.box()) || !encloses(rings_[outer], ring) || sticks_out(ring, rings_[outer])) continue;
      owner_[hole] = outer;
      return;
    }
    for (const std::size_t outer : near) {
      if (!sticks_out(ring, rings_[outer]) || !is_smaller(ring, rings_[outer])) continue;
      cutting_[outer].push_back(&ring);
      owner_[hole] = used_up;
    }
    if (owner_[hole] == hole) strays_.push_back(hole);
  }

  std::vector<IndexedRing> rings_;
  RingNumbers outers_, holes_, strays_, owner_;
  std::vector<std::vector<const IndexedRing*>> cutting_;  // for each outer ring, the holes that stick out of it
};

}  // namespace

std::vector<Rings> group_rings(Rings rings, Layer& layer) {
  std::vector<Rings> polygons;
  if (rings.size() == 1) {
    polygons.push_back(std::move(rings));
    return polygons;
  }
  const RingGrouper grouper(rings);
  const auto warn_of = [&](const std::string& what) {
    layer.warn_once(what, "feature " + std::to_string(layer.size()) + " is the first with " + what);
  };
  if (grouper.any_sticking_out()) warn_of("a hole that sticks out of its outer ring; what sticks out is not covered");
  if (grouper.any_stray())
    warn_of("a hole that lies in no outer ring; it is taken for an outer ring that is wound the wrong way");
  return grouper.polygons(rings);
}

}  // namespace geomlib::io
