#include "arrangement/slab_counter.hpp"

#include <algorithm>
#include <cmath>
#include <deque>
#include <functional>
#include <optional>
#include <vector>

namespace geomlib::detail {
namespace {

class SlabCounter {
 public:
  SlabCounter(const SweepInput& input, const SweptGeometry& geometry) {
    for (const Piece& piece : input.pieces()) {
      if (piece.curve == Piece::point || piece.right == SortedEnds::at_infinity) continue;
      const Interval x{geometry.numbered_point(piece.left).box().x.hi, geometry.numbered_point(piece.right).box().x.lo};
      if (!(x.lo < x.hi) || !x.is_bounded()) continue;
      if (!piece.has_curve())
        segments_.emplace_back(geometry.double_point(piece.left).xy(), geometry.double_point(piece.right).xy());
      waiting_.push_back({piece.has_curve() ? &geometry.numbered_curve(piece.curve) : &segments_.back(), x});
    }
    std::ranges::sort(waiting_, std::greater(), [](const Arc& arc) { return arc.x.lo; });
  }

  bool exceeds(std::size_t enough) {
    // The work is limited to a constant for each curve and each crossing.
    const std::size_t allowance = 100'000 + 64 * waiting_.size();
    double x = waiting_.empty() ? 0 : waiting_.back().x.lo, width = HUGE_VAL;
    while (count_ <= enough && work_ < allowance + 32 * count_) {
      admit_at(x);
      if (spanning_.empty() && waiting_.empty()) break;
      // A slab is no wider than its curves need, nor so wide that it passes many which it cannot count.
      const std::size_t few = 4 + spanning_.size() / 4;
      double end = waiting_.empty() ? x : waiting_[waiting_.size() - std::min(few, waiting_.size())].x.lo;
      if (waiting_.empty())
        end = std::ranges::max(spanning_, {}, [](const Arc& arc) { return arc.x.hi; }).x.hi / 2 + x / 2;
      end = std::max(std::min(end, x + width), std::nextafter(x, HUGE_VAL));
      // It is best with about one crossing for every two curves: with more, their ranges of height would overlap.
      const std::optional<std::size_t> inversions = cross({x, end});
      width = (end - x) * (!inversions ? 0.25 : *inversions > 2 * few ? 0.8 : 1.5);
      if (inversions) x = end;
    }
    return count_ > enough;
  }

 private:
  struct Arc {
    const MonotoneCurve2D* curve;
    Interval x;                       // certainly within its span
    Interval y{}, last_y{};           // at the slab's far side, and at its near side
    std::optional<Interval> reach{};  // its heights within the slab, once they are needed
  };

  /// Adds the curves that have begun by x, in their order there.
  void admit_at(double x) {
    const auto old = static_cast<std::ptrdiff_t>(spanning_.size());
    for (; !waiting_.empty() && waiting_.back().x.lo <= x; waiting_.pop_back()) advance(waiting_.back(), x, spanning_);
    const auto height = [](const Arc& arc) { return arc.y.lo; };
    std::ranges::sort(spanning_.begin() + old, spanning_.end(), {}, height);
    std::ranges::inplace_merge(spanning_, spanning_.begin() + old, {}, height);
  }

  /// Appends an arc as it is at x, unless it ends before.
  void advance(const Arc& arc, double x, std::vector<Arc>& arcs) {
    ++work_;
    if (x >= arc.x.hi) return;
    if (const Interval y = arc.curve->y_range(x); y.is_bounded()) arcs.push_back({arc.curve, arc.x, y, arc.y});
  }

  /// Goes across a slab, and returns the number of inversions. Nothing, with no change, if there are far too many.
  std::optional<std::size_t> cross(Interval slab) {
    beyond_.clear();
    heights_.clear();
    ++work_;
    for (const Arc& arc : spanning_) advance(arc, slab.hi, beyond_);
    std::size_t inversions = 0;
    for (std::size_t i = 1; i < beyond_.size(); ++i) {
      for (std::size_t j = i; j > 0 && beyond_[j].y.lo < beyond_[j - 1].y.lo; --j) {
        if (++inversions > 4 * beyond_.size()) return std::nullopt;
        Arc &falling = beyond_[j], &rising = beyond_[j - 1];
        if (rising.last_y.hi < falling.last_y.lo && falling.y.hi < rising.y.lo) {
          const Interval a = reach(falling, slab), b = reach(rising, slab),
                         both{std::max(a.lo, b.lo), std::min(a.hi, b.hi)};
          if (both.lo <= both.hi) heights_.push_back(both);
        }
        std::swap(falling, rising);
      }
    }
    count_disjoint_heights();
    spanning_.swap(beyond_);
    return inversions;
  }

  static Interval reach(Arc& arc, Interval slab) {
    if (!arc.reach) arc.reach = arc.curve->y_range(slab);
    return *arc.reach;
  }

  /// The greedy choice by upper ends gives the most intervals that are disjoint.
  void count_disjoint_heights() {
    std::ranges::sort(heights_, {}, &Interval::hi);
    double top = -HUGE_VAL;
    for (const Interval height : heights_) {
      if (height.lo <= top) continue;
      top = height.hi;
      ++count_;
    }
  }

  std::deque<Segment2D> segments_;
  std::vector<Arc> waiting_;            // from right to left
  std::vector<Arc> spanning_, beyond_;  // from bottom to top
  std::vector<Interval> heights_;
  std::size_t count_ = 0, work_ = 0;
};

}  // namespace

// Each input point can account for one of the crossings that are counted.
bool slabs_hold_more_crossings(const SweepInput& input, const SweptGeometry& geometry, std::size_t limit) {
  return SlabCounter(input, geometry).exceeds(limit + input.num_stops());
}

}  // namespace geomlib::detail
