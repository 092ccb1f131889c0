#include "surface/perimeter.hpp"

#include <algorithm>
#include <numeric>

#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/tester.hpp"
#include "surface/wording.hpp"

namespace geomlib::detail {
namespace {

void append_points(const PointList& from, bool backwards, PointList& to) {
  for (std::size_t i = 0; i < from.size(); ++i) to.push_back(from[backwards ? from.size() - 1 - i : i]);
}

}  // namespace

Perimeter::Perimeter(const SurfaceOutline& outline) : outline_(outline) {
  bool is_valid = outline.glued_to.size() == num_sides() && (num_sides() == 0 || num_sides() >= 3);
  for (Index side = 0; is_valid && side < num_sides(); ++side) {
    const Index other = glued_to(side);
    is_valid = corner(side).xy() != corner(side + 1).xy() &&
               (other == no_index || (other < num_sides() && other != side && glued_to(other) == side));
  }
  if (!is_valid) throw InvalidArgument("an outline needs at least three sides, each open or glued to one other");
}

bool Perimeter::is_on(Index side, const Point2D& place) const {
  const DoublePoint2D start = corner(side), end = corner(side + 1);
  if (!hull(start.box(), end.box()).meets(place.box())) return false;
  const GeomTester2D& tester = exact_tester();
  return tester.left_right_turn(start, end, place) == Sign::zero &&
         tester.compare_xy(start, place) * tester.compare_xy(end, place) != Sign::positive;
}

Index Perimeter::side_of(const Point2D& place) const {
  for (Index side = 0; side < num_sides(); ++side) {
    if (is_on(side, place) && exact_tester().compare_xy(place, corner(side + 1)) != Sign::zero) return side;
  }
  return no_index;
}

AnyPoint Perimeter::across(Index side, const Point2D& place) const {
  const ExactXY p = place.exact(), a = corner(side).exact(), b = corner(side + 1).exact();
  const ExactXY c = corner(glued_to(side) + 1).exact(), d = corner(glued_to(side)).exact();
  const Real along = compare(a.x, b.x) != Sign::zero ? (p.x - a.x) / (b.x - a.x) : (p.y - a.y) / (b.y - a.y);
  return point_at({c.x + along * (d.x - c.x), c.y + along * (d.y - c.y)});
}

Rings Perimeter::close(std::vector<SurfacePath> paths, bool holds_corner) const {
  Rings rings;
  std::vector<PointList> arcs;  // each from the outline to the outline
  for (SurfacePath& path : paths) {
    std::vector<PointList> pieces = std::move(path).pieces();
    if (pieces.size() == 1) {
      rings.push_back(std::move(pieces[0]));
      continue;
    }
    append_points(pieces[0], false, pieces.back());
    std::move(pieces.begin() + 1, pieces.end(), std::back_inserter(arcs));
  }
  if (!arcs.empty()) {
    join_up(arcs, holds_corner, rings);
  } else if (holds_corner) {
    rings.emplace_back(outline_.corners);
  }
  return rings;
}

// The ends of the arcs cut the outline into stretches, which are in turn inside and outside the polygon. Every other
// stretch is taken, and arcs and stretches are strung into rings, as in the clipping of Weiler and Atherton. The arcs
// of all rings go in together: a stretch that a ring and its hole both took would be a boundary, and so be covered.
void Perimeter::join_up(const std::vector<PointList>& arcs, bool holds_corner, Rings& rings) const {
  const std::size_t count = 2 * arcs.size();  // arc i has the ends 2i and 2i + 1
  const auto place = [&](std::size_t end) { return arcs[end / 2][end % 2 == 0 ? 0 : arcs[end / 2].size() - 1]; };
  std::vector<Index> sides(count);
  for (std::size_t end = 0; end < count; ++end) {
    sides[end] = side_of(place(end));
    if (sides[end] == no_index) {
      throw InvalidArgument("a path jumps at " + shortest_text(place(end)->approximate()) + ", off the outline");
    }
  }
  std::vector<std::size_t> order(count), rank(count);
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
    if (sides[a] != sides[b]) return sides[a] < sides[b];
    const Sign onwards = exact_tester().compare_xy(corner(sides[a]), corner(sides[a] + 1));
    return exact_tester().compare_xy(place(a), place(b)) == onwards;
  });
  for (std::size_t i = 0; i < count; ++i) rank[order[i]] = i;

  std::vector<bool> is_used(arcs.size());
  for (std::size_t first = 0; first < arcs.size(); ++first) {
    if (is_used[first]) continue;
    PointList& ring = rings.emplace_back();
    for (std::size_t entry = 2 * first; !is_used[entry / 2];) {
      is_used[entry / 2] = true;
      append_points(arcs[entry / 2], entry % 2 == 1, ring);
      const std::size_t exit = rank[entry ^ 1U];
      const bool goes_onwards = (exit % 2 == 1) == holds_corner;
      const std::size_t start = goes_onwards ? exit : (exit + count - 1) % count, end = (start + 1) % count;
      const Index low = sides[order[start]] + 1, high = sides[order[end]] + (end == 0 ? num_sides() : 0);
      for (Index i = low; i <= high; ++i) ring.push_back(corner(goes_onwards ? i : low + high - i).xy());
      entry = order[goes_onwards ? end : start];
    }
  }
}

}  // namespace geomlib::detail
