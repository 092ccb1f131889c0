#include "ring_groups.hpp"

#include <algorithm>

#include "geomlib/arithmetic/determinant.hpp"
#include "geomlib/arithmetic/rational.hpp"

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

Box ring_box(std::span<const XY> ring) {
  Box box = Box::empty();
  for (const XY xy : ring) box = hull(box, Box{xy.x, xy.y});
  return box;
}

/// Positive inside the ring, zero on it.
Sign side_of_ring(XY p, std::span<const XY> ring) {
  bool inside = false;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const XY a = ring[i], b = ring[i + 1 == ring.size() ? 0 : i + 1];
    if (p.y < std::min(a.y, b.y) || p.y > std::max(a.y, b.y)) continue;
    const Sign turn = determinant_sign(b.x, a.x, p.y, a.y, b.y, a.y, p.x, a.x);
    if (turn == Sign::zero && p.x >= std::min(a.x, b.x) && p.x <= std::max(a.x, b.x)) return Sign::zero;
    if ((a.y > p.y) != (b.y > p.y) && (turn == Sign::positive) == (b.y > p.y)) inside = !inside;
  }
  return inside ? Sign::positive : Sign::negative;
}

/// The first corner that is not on the outer ring decides.
bool encloses(std::span<const XY> outer, std::span<const XY> hole) {
  for (const XY corner : hole) {
    if (const Sign side = side_of_ring(corner, outer); side != Sign::zero) return side == Sign::positive;
  }
  return true;
}

struct RingEntry {
  std::size_t ring;
  Box box;
  bool outer;
};

}  // namespace

std::vector<Rings> group_rings(Rings rings) {
  std::vector<RingEntry> entries;
  entries.reserve(rings.size());
  for (std::size_t i = 0; i < rings.size(); ++i) {
    entries.push_back({i, ring_box(rings[i].coordinates()), is_clockwise(rings[i].coordinates())});
  }
  // A sweep from the left keeps the outer rings whose boxes reach that far.
  std::stable_sort(entries.begin(), entries.end(), [](const RingEntry& a, const RingEntry& b) {
    return std::pair(a.box.x.lo, !a.outer) < std::pair(b.box.x.lo, !b.outer);
  });
  std::vector<const RingEntry*> open, round;
  std::vector<std::size_t> owner(rings.size());
  bool wound_wrongly = false;
  for (const RingEntry& entry : entries) {
    owner[entry.ring] = entry.ring;
    if (entry.outer) {
      open.push_back(&entry);
      continue;
    }
    std::erase_if(open, [&](const RingEntry* outer) { return outer->box.x.hi < entry.box.x.lo; });
    round.clear();
    std::copy_if(open.begin(), open.end(), std::back_inserter(round),
                 [&](auto* outer) { return outer->box.holds(entry.box); });
    std::sort(round.begin(), round.end(), [](const RingEntry* a, const RingEntry* b) {
      const auto size = [](const Box& box) { return std::pair(box.x.hi - box.x.lo, box.y.hi - box.y.lo); };
      return std::pair(size(a->box), a) < std::pair(size(b->box), b);
    });
    // The last needs no test: a ring that lies beside it is covered all the same.
    wound_wrongly = wound_wrongly || round.empty();
    if (!round.empty()) {
      owner[entry.ring] = (*std::find_if(round.begin(), round.end() - 1, [&](const RingEntry* outer) {
                            return encloses(rings[outer->ring].coordinates(), rings[entry.ring].coordinates());
                          }))->ring;
    }
  }
  // A hole in nothing shows that the winding means nothing here, and then the even-odd rule is the best guide.
  if (wound_wrongly) return std::vector<Rings>(1, rings);
  std::vector<Rings> polygons(rings.size());
  for (std::size_t i = 0; i < rings.size(); ++i) polygons[owner[i]].push_back(std::move(rings[i]));
  std::erase_if(polygons, [](const Rings& polygon) { return polygon.empty(); });
  return polygons;
}

}  // namespace geomlib::io
