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
  Search(std::span<const Stick> sticks, int whole_depth, double enough)
      : sticks_(sticks), whole_depth_(whole_depth), enough_(enough) {}

  double run() {
    std::vector<Index> all(sticks_.size());
    std::iota(all.begin(), all.end(), 0);
    visit({Interval::whole(), Interval::whole()}, all, 0, 1);
    return count_;
  }

 private:
  static constexpr std::size_t few_sticks = 48;
  static constexpr int deepest = 48, pixels_across = 1021;

  bool is_done() const {
    return count_ > enough_ || work_ > 1e6 + 64 * static_cast<double>(sticks_.size()) + 48 * count_;
  }

  void visit(Box cell, std::span<const Index> list, int depth, double weight) {
    if (list.size() < 2 || is_done()) return;
    cell = shrunk(cell, list);
    if (list.size() <= few_sticks) return count_in(cell, list, weight);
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

  Box shrunk(const Box& cell, std::span<const Index> list) const {
    Box extent = Box::empty();
    for (const Index i : list)
      extent = hull(extent, hull(Box{sticks_[i].a.x, sticks_[i].a.y}, {sticks_[i].b.x, sticks_[i].b.y}));
    const auto common = [](Interval own, Interval all) {
      const double margin = (all.hi - all.lo) * 0.0123;
      return Interval(std::max(own.lo, all.lo - margin), std::min(own.hi, all.hi + 0.7 * margin));
    };
    return {common(cell.x, extent.x), common(cell.y, extent.y)};
  }

  /// To lose a stick only lowers the count, unless its true end is in the cell. The margin prevents that.
  std::vector<Index> meeting(const Box& cell, std::span<const Index> list) const {
    const XY centre = cell.middle();
    const double rounding = (cell.x.magnitude() + cell.y.magnitude()) * 0x1p-48;
    std::vector<Index> kept(list.size());
    std::size_t count = 0;
    for (const Index i : list) {
      const auto [a, b, error] = sticks_[i];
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

  /// The pixels that a point may be in, as a box of their numbers.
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

  void count_in(const Box& cell, std::span<const Index> list, double weight) {
    if (!(cell.x.hi - cell.x.lo > 0x1p-500 && cell.y.hi - cell.y.lo > 0x1p-500)) return;
    for (const std::size_t pixel : marked_) is_marked_[pixel] = false;
    marked_.clear();
    work_ += static_cast<double>(list.size() * list.size()) / 8;
    constexpr Box all{{0, pixels_across - 0.5}, {0, pixels_across - 0.5}};
    for (const Index i : list) {
      for (const XY end : {sticks_[i].a, sticks_[i].b}) {
        const Box near = pixels_round(cell, end, 4 * sticks_[i].error);
        if (!near.meets(all)) continue;
        if (near.x.hi - near.x.lo > 1 || near.y.hi - near.y.lo > 1) return;
        for (const double column : {near.x.lo, near.x.hi}) {
          for (const double row : {near.y.lo, near.y.hi}) mark(std::max(column, 0.0), std::max(row, 0.0));
        }
      }
    }
    for (std::size_t i = 0; i < list.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const Box near = crossing_pixels(cell, sticks_[list[i]], sticks_[list[j]]);
        if (near.is_empty() || !all.holds(near)) continue;
        const bool is_one_pixel = static_cast<int>(near.x.lo) == static_cast<int>(near.x.hi) &&
                                  static_cast<int>(near.y.lo) == static_cast<int>(near.y.hi);
        if (is_one_pixel && mark(near.x.lo, near.y.lo)) count_ += weight;
      }
    }
  }

  // The crossing is p.a + t r = q.a + u s, where t and u are quotients of cross products of r, s and g = q.a - p.a.
  // With e the greater error, each of those vectors is off by 3e in a coordinate, so a product is off by 3e times the
  // sum L of their lengths, by 18e² and by its rounding, which is under 4eL. The bound below exceeds that. Where t is
  // well within (0, 1) it is then off by under 4 bound / area.
  static Box crossing_pixels(const Box& cell, const Stick& p, const Stick& q) {
    const XY r{p.b.x - p.a.x, p.b.y - p.a.y}, s{q.b.x - q.a.x, q.b.y - q.a.y}, g{q.a.x - p.a.x, q.a.y - p.a.y};
    const auto length = [](XY v) { return std::fabs(v.x) + std::fabs(v.y); };
    const double signed_area = r.x * s.y - r.y * s.x, sign = std::copysign(1.0, signed_area), area = signed_area * sign;
    const double t = (g.x * s.y - g.y * s.x) * sign, u = (g.x * r.y - g.y * r.x) * sign, e = std::max(p.error, q.error);
    const double bound = 16 * e * (length(r) + length(s) + length(g) + 2 * e) + 0x1p-1000;
    if (!(std::min(t, u) > 2 * bound && std::max(t, u) < area - 2 * bound)) return Box::empty();
    return pixels_round(cell, {p.a.x + t / area * r.x, p.a.y + t / area * r.y},
                        4 * bound / area * (length(r) + 6 * e) + 16 * e);
  }

  std::span<const Stick> sticks_;
  int whole_depth_;
  double enough_, count_ = 0, work_ = 0;
  std::minstd_rand random_;
  std::vector<bool> is_marked_ = std::vector<bool>(std::size_t{1024} * 1024);
  std::vector<std::size_t> marked_;
};

CrossingCounter::CrossingCounter(const SweepInput& input) {
  double extent = 0;
  std::vector<const MonotoneCurve2D*> unbounded;
  sticks_.reserve(input.num_places());
  for (Index place = 1; place + 1 < input.num_places(); ++place) {
    const MonotoneCurve2D* curve = input.chain(place).curve;
    const bool goes_on = input.end(place + 1).chain == input.end(place).chain;
    const bool is_bounded = input.end(place).stop != SweepInput::at_infinity;
    const bool is_straight = curve == nullptr || curve->as_linear() != nullptr;
    const bool is_segment =
        goes_on && is_straight && is_bounded && input.end(place + 1).stop != SweepInput::at_infinity;
    if (goes_on && is_straight && !is_segment) {
      unbounded.push_back(curve);
      for (const Box& box : curve->as_linear()->defining_boxes())
        extent = std::max({extent, box.x.magnitude(), box.y.magnitude()});
    }
    const bool ends_segment = curve == nullptr && input.end(place - 1).chain == input.end(place).chain;
    if (is_bounded && (is_segment || !ends_segment))
      add(input.point(place)->box(), input.point(is_segment ? place + 1 : place)->box());
  }
  for (const Stick& stick : sticks_) extent = std::max(extent, stick.error * 0x1p51);
  for (const MonotoneCurve2D* curve : unbounded) add_unbounded(*curve, 16 * extent);
  if (std::ranges::any_of(sticks_, [](const Stick& stick) { return !(stick.error < 0x1p400); }))
    sticks_.clear();  // no overflow

  // Copies of a segment would never come apart. One whose true ends differ a little still has them within its error.
  const auto key = [](const Stick& stick) { return std::tie(stick.a.x, stick.a.y, stick.b.x, stick.b.y, stick.error); };
  boost::sort::pdqsort(sticks_.begin(), sticks_.end(), [&](const Stick& a, const Stick& b) { return key(a) < key(b); });
  sticks_.erase(std::ranges::unique(sticks_, {}, key).begin(), sticks_.end());
}

void CrossingCounter::add(const Box& a, const Box& b) {
  double error = 0;
  for (const Interval range : {a.x, a.y, b.x, b.y}) {
    error =
        std::max(error, range.is_bounded() ? range.hi - range.lo + range.magnitude() * 0x1p-51 : Interval::whole().hi);
  }
  const bool is_leftward = std::pair(b.x.lo, b.y.lo) < std::pair(a.x.lo, a.y.lo);
  const Box &left = is_leftward ? b : a, &right = is_leftward ? a : b;
  sticks_.push_back({{left.x.lo, left.y.lo}, {right.x.lo, right.y.lo}, error});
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

double CrossingCounter::estimate() const { return Search(sticks_, 8, Interval::whole().hi).run(); }

bool CrossingCounter::exceeds(std::size_t limit) const {
  const auto enough = static_cast<double>(limit);
  return Search(sticks_, std::numeric_limits<int>::max(), enough).run() > enough;
}

}  // namespace geomlib::detail
