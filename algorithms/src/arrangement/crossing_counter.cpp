#include "arrangement/crossing_counter.hpp"

#include <boost/sort/pdqsort/pdqsort.hpp>
#include <numeric>
#include <random>
#include <tuple>

#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib::detail {

class CrossingCounter::Search {
 public:
  /// Below `whole_depth`, it goes into only one half of a cell, picked at random, and scales its count up. That is
  /// Knuth's estimate of the size of a search tree.
  Search(std::span<const RoundedSegment> segments, int whole_depth, double enough)
      : segments_(segments), whole_depth_(whole_depth), enough_(enough) {}

  double run() {
    std::vector<Index> all(segments_.size());
    std::iota(all.begin(), all.end(), 0);
    visit({Interval::whole(), Interval::whole()}, all, 0, 1);
    return count_;
  }

 private:
  static constexpr std::size_t few_segments = 48;
  static constexpr int deepest = 48, pixels_across = 1021;

  /// The work is limited to a constant for each segment and each crossing, so the count never costs more than the
  /// sweep.
  bool is_done() const {
    return count_ > enough_ || work_ > 1e6 + 64 * static_cast<double>(segments_.size()) + 48 * count_;
  }

  void visit(Box cell, std::span<const Index> list, int depth, double weight) {
    if (list.size() < 2 || is_done()) return;
    cell = shrunk(cell, list);
    if (list.size() <= few_segments) return count_in(cell, list, weight);
    if (depth == deepest) return;

    // An odd fraction keeps the sides off the round coordinates that maps are fond of.
    std::array<Box, 2> halves{cell, cell};
    const auto side = cell.x.hi - cell.x.lo > cell.y.hi - cell.y.lo ? &Box::x : &Box::y;
    (halves[0].*side).hi = (halves[1].*side).lo = (cell.*side).lo + ((cell.*side).hi - (cell.*side).lo) * 0.4937;
    const std::array lists{meeting(halves[0], list), meeting(halves[1], list)};
    work_ += static_cast<double>(list.size());
    if (depth < whole_depth_) {
      for (std::size_t i = 0; i < 2; ++i) visit(halves[i], lists[i], depth + 1, weight);
      return;
    }
    const double low_share =
        static_cast<double>(lists[0].size() + 1) / static_cast<double>(lists[0].size() + lists[1].size() + 2);
    const std::size_t pick = static_cast<double>(random_()) < low_share * std::minstd_rand::max() ? 0 : 1;
    visit(halves[pick], lists[pick], depth + 1, weight / (pick == 0 ? low_share : 1 - low_share));
  }

  /// The part of a cell that the segments' box covers, with uneven margins that keep its sides off their ends.
  Box shrunk(const Box& cell, std::span<const Index> list) const {
    Box extent = Box::empty();
    for (const Index i : list)
      extent = hull(extent, hull(Box{segments_[i].a.x, segments_[i].a.y}, {segments_[i].b.x, segments_[i].b.y}));
    const auto common = [](Interval own, Interval all) {
      const double margin = (all.hi - all.lo) * 0.0123;
      return Interval(std::max(own.lo, all.lo - margin), std::min(own.hi, all.hi + 0.7 * margin));
    };
    return {common(cell.x, extent.x), common(cell.y, extent.y)};
  }

  /// The segments that may meet a cell, by the separating axis test: a segment misses a box if their shadows are apart
  /// on the x-axis, on the y-axis or on the segment's normal.
  ///
  /// To lose a segment only lowers the count, unless its true end is in the cell, where it could turn a crossing into
  /// an input point. The margin prevents that: it is 16 times the error of an end, and 32 roundings of the cell's
  /// sides.
  std::vector<Index> meeting(const Box& cell, std::span<const Index> list) const {
    const XY centre = cell.middle();
    const double rounding = (cell.x.magnitude() + cell.y.magnitude()) * 0x1p-48;
    std::vector<Index> kept(list.size());
    std::size_t count = 0;
    for (const Index i : list) {
      const auto [a, b, error] = segments_[i];
      const double margin = 16 * error + rounding, dx = b.x - a.x, dy = b.y - a.y;
      const double wide = (cell.x.hi - cell.x.lo) / 2 + margin, high = (cell.y.hi - cell.y.lo) / 2 + margin;
      const double x = a.x + dx / 2 - centre.x, y = a.y + dy / 2 - centre.y;
      kept[count] = i;
      count += static_cast<std::size_t>((std::fabs(x) <= wide + std::fabs(dx) / 2) &
                                        (std::fabs(y) <= high + std::fabs(dy) / 2) &
                                        (std::fabs(dx * y - dy * x) <= std::fabs(dx) * high + std::fabs(dy) * wide));
    }
    kept.resize(count);
    return kept;
  }

  /// The pixels that a point may be in, as a box of their numbers. Within the cell those are below 2^10 and take four
  /// roundings, so 2^-30 covers the arithmetic many times over.
  static Box pixels_round(const Box& cell, XY point, double error) {
    const auto range = [error](Interval side, double t) {
      const double scale = pixels_across / (side.hi - side.lo), blur = error * scale + 0x1p-30,
                   middle = (t - side.lo) * scale;
      return Interval(middle - blur, middle + blur);
    };
    return {range(cell.x, point.x), range(cell.y, point.y)};
  }

  bool mark(double column, double row) {
    const std::size_t pixel = static_cast<std::size_t>(column) * 1024 + static_cast<std::size_t>(row);
    if (is_marked_[pixel]) return false;
    is_marked_[pixel] = true;
    marked_.push_back(pixel);
    return true;
  }

  /// Marks the pixels round the input points, and then counts the crossings that are first in an unmarked pixel.
  void count_in(const Box& cell, std::span<const Index> list, double weight) {
    if (!(cell.x.hi - cell.x.lo > 0x1p-500 && cell.y.hi - cell.y.lo > 0x1p-500)) return;
    for (const std::size_t pixel : marked_) is_marked_[pixel] = false;
    marked_.clear();
    work_ += static_cast<double>(list.size() * list.size()) / 8;
    constexpr Box all{{0, pixels_across - 0.5}, {0, pixels_across - 0.5}};
    for (const Index i : list) {
      for (const XY end : {segments_[i].a, segments_[i].b}) {
        const Box near = pixels_round(cell, end, 4 * segments_[i].error);
        if (!near.meets(all)) continue;
        if (near.x.hi - near.x.lo > 1 || near.y.hi - near.y.lo > 1) return;
        for (const double column : {near.x.lo, near.x.hi}) {
          for (const double row : {near.y.lo, near.y.hi}) mark(std::max(column, 0.0), std::max(row, 0.0));
        }
      }
    }
    for (std::size_t i = 0; i < list.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const Box near = crossing_pixels(cell, segments_[list[i]], segments_[list[j]]);
        if (near.is_empty() || !all.holds(near)) continue;
        const bool is_one_pixel = static_cast<int>(near.x.lo) == static_cast<int>(near.x.hi) &&
                                  static_cast<int>(near.y.lo) == static_cast<int>(near.y.hi);
        if (is_one_pixel && mark(near.x.lo, near.y.lo)) count_ += weight;
      }
    }
  }

  // The pixels that a certain crossing of two segments may be in, or none. This is a floating-point filter with a
  // forward error bound, and needs no exact fallback, since a crossing in doubt is just left out.
  //
  // The crossing is p.a + t r = q.a + u s, where t and u are quotients of cross products of r, s and g = q.a - p.a.
  // With e the greater error, each of those vectors is off by 3e in a coordinate, so a product is off by 3e times the
  // sum L of their lengths, by 18e² and by its rounding, which is under 4eL. The bound below exceeds that. Where t is
  // well within (0, 1) it is then off by under 4 bound / area.
  static Box crossing_pixels(const Box& cell, const RoundedSegment& p, const RoundedSegment& q) {
    const XY r{p.b.x - p.a.x, p.b.y - p.a.y}, s{q.b.x - q.a.x, q.b.y - q.a.y}, g{q.a.x - p.a.x, q.a.y - p.a.y};
    const auto length = [](XY v) { return std::fabs(v.x) + std::fabs(v.y); };
    const double signed_area = r.x * s.y - r.y * s.x, sign = std::copysign(1.0, signed_area), area = signed_area * sign;
    const double t = (g.x * s.y - g.y * s.x) * sign, u = (g.x * r.y - g.y * r.x) * sign, e = std::max(p.error, q.error);
    const double bound = 16 * e * (length(r) + length(s) + length(g) + 2 * e) + 0x1p-1000;
    if (!(std::min(t, u) > 2 * bound && std::max(t, u) < area - 2 * bound)) return Box::empty();
    return pixels_round(cell, {p.a.x + t / area * r.x, p.a.y + t / area * r.y},
                        4 * bound / area * (length(r) + 6 * e) + 16 * e);
  }

  std::span<const RoundedSegment> segments_;
  int whole_depth_;
  double enough_, count_ = 0, work_ = 0;
  std::minstd_rand random_;
  std::vector<bool> is_marked_ = std::vector<bool>(std::size_t{1024} * 1024);
  std::vector<std::size_t> marked_;
};

CrossingCounter::CrossingCounter(const SweepInput& input, const SweptGeometry& geometry) {
  double extent = 0;
  std::vector<const MonotoneCurve2D*> unbounded;
  const auto box = [&](Index stop) { return geometry.numbered_point(stop).box(); };
  const auto add_piece = [&](const Piece& piece) {
    const bool is_bounded = std::max(piece.left, piece.right) != SortedEnds::at_infinity;
    const bool is_straight = !piece.has_curve() || geometry.numbered_curve(piece.curve).as_linear() != nullptr;
    if (is_straight && is_bounded) return add(box(piece.left), box(piece.right));
    for (const Index stop : {piece.left, piece.right}) {
      if (stop != SortedEnds::at_infinity) add(box(stop), box(stop));
    }
    if (!is_straight) return;
    unbounded.push_back(&geometry.numbered_curve(piece.curve));
    for (const Box& point : unbounded.back()->as_linear()->defining_boxes())
      extent = std::max({extent, point.x.magnitude(), point.y.magnitude()});
  };
  segments_.reserve(input.pieces().size() + input.unbounded_pieces().size());
  std::ranges::for_each(input.pieces(), add_piece);
  std::ranges::for_each(input.unbounded_pieces(), add_piece);
  for (const SweepInput::FallingPiece& falling : input.falling_pieces()) {
    if (falling.end.which() == Direction::left) add_piece(falling.piece);
  }
  for (const RoundedSegment& segment : segments_) extent = std::max(extent, segment.error * 0x1p51);
  for (const MonotoneCurve2D* curve : unbounded) add_unbounded(*curve, 16 * extent);
  if (std::ranges::any_of(segments_, [](const RoundedSegment& segment) { return !(segment.error < 0x1p400); }))
    segments_.clear();  // no overflow

  // Copies of a segment would never come apart. One whose true ends differ a little still has them within its error.
  const auto key = [](const RoundedSegment& segment) {
    return std::tie(segment.a.x, segment.a.y, segment.b.x, segment.b.y, segment.error);
  };
  boost::sort::pdqsort(segments_.begin(), segments_.end(),
                       [&](const RoundedSegment& a, const RoundedSegment& b) { return key(a) < key(b); });
  segments_.erase(std::ranges::unique(segments_, {}, key).begin(), segments_.end());
}

// The error of an end is the width of its box, and 2^-51 of its size for the rounding of a difference.
void CrossingCounter::add(const Box& a, const Box& b) {
  double error = 0;
  for (const Interval range : {a.x, a.y, b.x, b.y}) {
    error =
        std::max(error, range.is_bounded() ? range.hi - range.lo + range.magnitude() * 0x1p-51 : Interval::whole().hi);
  }
  const bool is_leftward = std::pair(b.x.lo, b.y.lo) < std::pair(a.x.lo, a.y.lo);
  const Box &left = is_leftward ? b : a, &right = is_leftward ? a : b;
  segments_.push_back({{left.x.lo, left.y.lo}, {right.x.lo, right.y.lo}, error});
}

// A long segment of a ray or line has only true crossings.
void CrossingCounter::add_unbounded(const MonotoneCurve2D& curve, double reach) {
  const auto [left, right] = curve.as_linear()->defining_boxes();
  const Box step{right.x - left.x, right.y - left.y};
  const double steps = reach / std::max(step.x.magnitude(), step.y.magnitude());
  const auto end = [&, from = left](Direction which, double times) {
    const AnyPoint own = curve.end(which);
    return own ? own->box() : Box{from.x + step.x * times, from.y + step.y * times};
  };
  add(end(Direction::left, -steps), end(Direction::right, steps));
}

double CrossingCounter::estimate() const { return Search(segments_, 8, Interval::whole().hi).run(); }

bool CrossingCounter::exceeds(std::size_t limit) const {
  const auto enough = static_cast<double>(limit);
  return Search(segments_, std::numeric_limits<int>::max(), enough).run() > enough;
}

}  // namespace geomlib::detail
