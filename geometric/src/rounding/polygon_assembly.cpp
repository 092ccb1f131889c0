#include "polygon_assembly.hpp"

#include <algorithm>
#include <numeric>
#include <span>
#include <tuple>

#include "geomlib/arithmetic/determinant.hpp"
#include "geomlib/combinatorial/handle.hpp"

namespace geomlib::detail {
namespace {

std::pair<double, double> by_xy(XY p) { return {p.x, p.y}; }
Sign turn_of(XY a, XY b, XY c) { return determinant_sign(b.x, a.x, c.y, a.y, b.y, a.y, c.x, a.x); }

/// A simple closed ring.
struct Cycle {
  std::vector<XY> corners;
  Box box = Box::empty();

  /// At its leftmost corner it is convex, so the turn there is that of the whole.
  bool is_counterclockwise() const {
    const auto i = static_cast<std::size_t>(std::ranges::min_element(corners, {}, by_xy) - corners.begin());
    const std::size_t n = corners.size();
    return turn_of(corners[(i + n - 1) % n], corners[i], corners[(i + 1) % n]) == Sign::positive;
  }

  /// Whether it encloses a ring that it does not cross, by the point just after the start of that ring's first edge.
  bool encloses(const Cycle& other) const {
    const XY p = other.corners[0], towards = other.corners[1];
    const auto is_above = [&](XY c) { return c.y != p.y ? c.y > p.y : c.y > towards.y; };
    bool inside = false;
    for (std::size_t i = 0; i < corners.size(); ++i) {
      const XY a = corners[i], b = corners[i + 1 == corners.size() ? 0 : i + 1];
      if (is_above(a) == is_above(b)) continue;
      const Sign turn = turn_of(a, b, p);
      inside = inside != (((turn == Sign::zero ? turn_of(a, b, towards) : turn) == Sign::positive) == is_above(b));
    }
    return inside;
  }
};

class CycleFinder {
 public:
  explicit CycleFinder(const std::vector<DirectedSegment>& pieces)
      : pieces_(pieces), used_(pieces.size()), by_start_(pieces.size()) {
    const auto undirected = [&](Index i) {
      const auto a = by_xy(pieces[i].from), b = by_xy(pieces[i].to);
      return a < b ? std::pair(a, b) : std::pair(b, a);
    };
    std::iota(by_start_.begin(), by_start_.end(), 0);
    std::ranges::sort(by_start_, {}, [&](Index i) { return std::pair(undirected(i), i); });
    std::vector<Index> kept;
    kept.reserve(pieces.size());
    for (const Index i : by_start_) {
      if (!kept.empty() && pieces[kept.back()].from == pieces[i].to && pieces[kept.back()].to == pieces[i].from) {
        used_[i] = used_[kept.back()] = true;
        kept.pop_back();
      } else {
        kept.push_back(i);
      }
    }
    by_start_ = std::move(kept);
    std::ranges::sort(by_start_, {}, [&](Index i) { return std::pair(by_xy(pieces[i].from), i); });
    place_in_path_.assign(by_start_.size(), no_index);
  }

  /// Each walk keeps one connected part of the region on its left. Where it comes back to a point, the stretch since
  /// then is cut off as a ring of its own, so a hole that touches the outer ring is a hole and not a bay.
  std::vector<Cycle> find() {
    std::vector<Cycle> cycles;
    std::vector<std::pair<Index, Index>> path;  // each piece with its start
    path.reserve(pieces_.size());
    for (Index first = 0; first < pieces_.size(); ++first) {
      path.clear();
      for (Index i = first, start = used_[i] ? 0 : leaving(pieces_[i].from); !used_[i];) {
        used_[i] = true;
        place_in_path_[start] = static_cast<Index>(path.size());
        path.emplace_back(i, start);
        start = leaving(pieces_[i].to);
        if (const Index closed = place_in_path_[start]; closed != no_index) {
          cycles.push_back(cut_off(std::span(path).subspan(closed)));
          path.resize(closed);
        }
        i = next_piece(i, start);
      }
      for (const auto& step : path) place_in_path_[step.second] = no_index;  // only if pieces cross
    }
    std::erase_if(cycles, [](const Cycle& cycle) { return cycle.corners.size() < 3; });
    return cycles;
  }

 private:
  /// The place in `by_start_` of the first piece that leaves a point. It also stands for the point.
  Index leaving(XY p) const {
    const auto found =
        std::ranges::lower_bound(by_start_, by_xy(p), {}, [&](Index i) { return by_xy(pieces_[i].from); });
    return static_cast<Index>(found - by_start_.begin());
  }

  /// The sharpest turn to the left, which is the first piece clockwise from the way back.
  Index next_piece(Index arriving, Index start) const {
    const XY at = pieces_[arriving].to, back = pieces_[arriving].from;
    const auto in_first_half = [&](Index i) { return turn_of(at, back, pieces_[i].to) == Sign::negative; };
    Index best = by_start_[start];
    for (Index k = start + 1; k < by_start_.size() && pieces_[by_start_[k]].from == at; ++k) {
      const Index i = by_start_[k];
      const bool sooner = in_first_half(i) != in_first_half(best)
                              ? in_first_half(i)
                              : turn_of(at, pieces_[i].to, pieces_[best].to) == Sign::negative;
      if (sooner) best = i;
    }
    return best;
  }

  Cycle cut_off(std::span<std::pair<Index, Index>> steps) {
    std::ranges::rotate(steps, std::ranges::min_element(steps));
    Cycle cycle;
    cycle.corners.reserve(steps.size());
    for (const auto& [piece, start] : steps) {
      place_in_path_[start] = no_index;
      const XY corner = cycle.corners.emplace_back(pieces_[piece].from);
      cycle.box = hull(cycle.box, Box{corner.x, corner.y});
    }
    return cycle;
  }

  const std::vector<DirectedSegment>& pieces_;
  std::vector<bool> used_;
  std::vector<Index> by_start_, place_in_path_;
};

}  // namespace

std::vector<Rings> assemble_polygons(const std::vector<DirectedSegment>& boundary) {
  std::vector<Cycle> shells, holes;
  for (Cycle& cycle : CycleFinder(boundary).find())
    (cycle.is_counterclockwise() ? shells : holes).push_back(std::move(cycle));
  std::vector<Rings> polygons(shells.size());
  for (std::size_t i = 0; i < shells.size(); ++i) {
    // Among several shells, the corners are needed again to find the one round each hole.
    polygons[i].emplace_back(shells.size() == 1 ? std::move(shells[i].corners) : shells[i].corners);
  }
  for (Cycle& hole : holes) {
    // The shells round a hole lie within each other, and the innermost has it.
    std::size_t owner = shells.size() == 1 ? 0 : shells.size();
    for (std::size_t i = 0; i < shells.size() && shells.size() > 1; ++i) {
      const bool is_nearer = owner == shells.size() || shells[owner].box.holds(shells[i].box);
      if (is_nearer && shells[i].box.holds(hole.box) && shells[i].encloses(hole)) owner = i;
    }
    if (owner < shells.size()) polygons[owner].emplace_back(std::move(hole.corners));
  }
  return polygons;
}

}  // namespace geomlib::detail
