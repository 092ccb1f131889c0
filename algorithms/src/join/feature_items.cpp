#include "join/feature_items.hpp"

namespace geomlib::detail::join {
namespace {

/// Finds the earlier edge of a ring with the same ends as a new one. To miss one costs only a lane, so the hash table
/// looks at two slots and then forgets, and no input can make it slow.
class TwinFinder {
 public:
  TwinFinder(const ShapeTable& shapes, bool is_wanted)
      : shapes_(shapes),
        place_bits_(static_cast<int>(std::bit_width(shapes.num_points()))),
        bits_(is_wanted ? std::max(4, place_bits_) : 4),
        slots_(std::size_t{1} << bits_) {}

  [[gnu::always_inline]] void prefetch(Index place) const {
    if (place + 1 < shapes_.num_points()) __builtin_prefetch(&slots_[shapes_.hash(Edge(place)) >> (64 - bits_)]);
  }

  /// The place of an earlier twin, which is then forgotten. If there is none: `no_index`, and this edge is remembered.
  Index take_twin_or_add(Index place) {
    // A slot holds a place plus 1, and in the bits that are left some more of its hash.
    const std::uint64_t code = shapes_.hash(Edge(place));
    const Index place_mask = (Index{1} << place_bits_) - 1,
                tag = static_cast<Index>(code >> (32 - bits_)) & ~place_mask;
    const std::size_t first = code >> (64 - bits_);
    for (const std::size_t i : {first, first ^ 1}) {
      const Index other = (slots_[i] & place_mask) - 1;
      if ((slots_[i] & ~place_mask) != tag || slots_[i] == 0 || !shapes_.are_same(Edge(place), Edge(other))) continue;
      slots_[i] = 0;
      return other;
    }
    slots_[first ^ static_cast<std::size_t>(slots_[first] != 0)] = tag | (place + 1);
    return no_index;
  }

 private:
  const ShapeTable& shapes_;
  int place_bits_, bits_;
  LargeVector<Index> slots_;
};

/// The left and the right end of the segment that starts at a place.
std::pair<Index, Index> ordered_ends(const ShapeTable& shapes, const grid::Items& items, Index place) {
  if (shapes.all_doubles()) {
    const XY a = shapes.corners[place], b = shapes.corners[place + 1];
    const auto is_leftward = static_cast<Index>((b.x < a.x) | ((b.x == a.x) & (b.y < a.y)));  // as good as random
    return {place + is_leftward, place + 1 - is_leftward};
  }
  const Interval from = items.box_of(place).x, to = items.box_of(place + 1).x;
  const auto is_leftward =
      static_cast<Index>(from.meets(to) ? shapes.compare(place, place + 1) == Sign::positive : to.hi < from.lo);
  return {place + is_leftward, place + 1 - is_leftward};
}

}  // namespace

ItemPolygons add_feature_items(const ShapeTable& shapes, grid::Items& items) {
  const bool may_share = std::ranges::count_if(shapes.chains, &ShapeTable::Chain::is_ring) > 1;
  TwinFinder finder(shapes, may_share);
  ItemPolygons polygons;
  polygons.twins.resize(may_share ? shapes.num_points() : 0);  // until an edge has a twin, the number of its item
  items.reserve(shapes.num_points() + shapes.pieces.size());

  for (Index i = 0; i < shapes.chains.size(); ++i) {
    const ShapeTable::Chain chain = shapes.chains[i];
    const Index last = shapes.chain_end(i) - 1, rise = chain.is_ring() ? chain.polygon + 1 : 0;
    if (chain.first == last) items.add_straight(last, last, Vertex(last), 0);
    for (Index place = chain.first; place < last; ++place) {
      if (may_share && chain.is_ring()) {
        finder.prefetch(place + 16);
        // Twins within one polygon keep their own lanes: their toggles cancel, but the polygon still covers them.
        const Index twin = finder.take_twin_or_add(place);
        if (twin < shapes.chains[chain.polygon].first) {
          items.add_to_rise(std::exchange(polygons.twins[twin], chain.polygon), ItemPolygons::shared);
          continue;
        }
        polygons.twins[place] = items.size();
      }
      const auto [left, right] = ordered_ends(shapes, items, place);
      items.add_straight(left, right, Edge(place), rise);
    }
  }
  for (Index i = 0; i < shapes.pieces.size(); ++i) {
    const MonotoneCurve2D& piece = shapes.pieces[i].first;
    items.add_curve(piece.box(), piece.as_linear() != nullptr, Edge(shapes.num_points() + i), 0);
  }
  return polygons;
}

}  // namespace geomlib::detail::join
