// Snap rounding (J. D. Hobby, "Practical segment intersection with finite precision output", 1999) calls each square of
// a grid that holds a vertex a hot pixel, and replaces each segment by the path through the centres of the hot pixels
// that it meets. That is a continuous deformation in which no vertex passes through an edge (L. Guibas and D. Marimont,
// "Rounding arrangements dynamically", 1998). The proof needs equal pixels, which the doubles are not. So the grid is
// that of the largest doubles, and every point of it is a double.
//
// Putting all vertices on that grid would spoil input such as 0.1 for no need. A vertex and an edge that are a few
// pixels apart cannot meet, whether they go to the grid or to the nearest doubles. So each edge forms a group with its
// ends and the pixels near it, groups that share a pixel unite, and a group goes to the grid only if one of its points
// is not doubles. Any two things that could meet are then either both snap rounded, or both stay where they are.
#include "geomlib/geometric/snap_rounding.hpp"

#include <boost/pending/disjoint_sets.hpp>
#include <limits>

#include "geomlib/geometric/exact_point.hpp"
#include "hot_pixels.hpp"

namespace geomlib {
namespace {

/// The multiples of a power of two. Pixel i is [i - 1/2, i + 1/2) in steps.
class GridAxis {
 public:
  explicit GridAxis(double largest)
      : step_(std::max(std::ldexp(1.0, std::ilogb(std::max(largest, 0x1p-1074)) - 52), 0x1p-1074)),
        exact_step_(step_),
        half_step_(exact_step_ / 2),
        minus_half_step_(-half_step_) {}

  double value(double pixel) const { return pixel * step_ + 0.0; }
  Real in_steps(const Real& value) const { return value / exact_step_; }

  /// The pixel of a double. The division is exact unless it underflows, and then the pixel is 0 anyway.
  double pixel(double value) const {
    const double steps = value / step_, below = std::floor(steps);
    return steps >= below + 0.5 && steps != below ? below + 1 : below;
  }

  /// The pixel of any number, given its nearest double, which is at most one pixel off.
  ///
  /// Within 2^52 steps of 0, the sides of the pixels are doubles, unless the step is the least double. Rounding to the
  /// nearest double is monotone, so it cannot take a number across such a side, though it may take it onto one.
  double pixel(const Real& value, double nearest) const {
    const double guess = pixel(nearest), steps = nearest / step_;
    if (step_ > 0x1p-1074 && std::abs(steps) < 0x1p52 && steps != guess - 0.5) return guess;
    const Real offset = value - Real(this->value(guess));
    return guess + (offset >= half_step_ ? 1 : offset < minus_half_step_ ? -1 : 0);
  }

 private:
  double step_;
  Real exact_step_, half_step_, minus_half_step_;
};

/// Whether a segment, in steps of the grid, meets a pixel. Each side of the pixel narrows the range of t in a + t (b -
/// a).
bool meets_pixel(const ExactXY& a, const ExactXY& b, XY centre) {
  std::pair<Real, int> low(0, 0), high(1, 0);  // the second is ±1 where the limit itself does not count
  for (const auto& [axis, middle] : {std::pair(&ExactXY::x, centre.x), std::pair(&ExactXY::y, centre.y)}) {
    const Real run = b.*axis - a.*axis, to_near = Real(middle) - a.*axis - Real(0.5), to_far = to_near + 1;
    if (sign(run) == Sign::zero) {
      if (sign(to_near) == Sign::positive || sign(to_far) != Sign::positive) return false;
    } else if (sign(run) == Sign::positive) {
      low = std::max(low, {to_near / run, 0});
      high = std::min(high, {to_far / run, -1});
    } else {
      low = std::max(low, {to_far / run, 1});
      high = std::min(high, {to_near / run, 0});
    }
  }
  return low <= high;
}

class SnapRounder {
 public:
  SnapRounder(const PointList& points, std::span<const std::array<Index, 2>> segments, const Box& extent)
      : points_(points), segments_(segments), x_(extent.x.magnitude()), y_(extent.y.magnitude()) {}

  /// Takes the nearest doubles of each point, and whether they are exact.
  void round(const std::vector<bool>& is_double, SnappedSegments& result) {
    find_pixels(is_double, result.points);
    const std::vector<std::pair<Index, Index>> misses = near_misses();
    const std::vector<bool> on_grid = choose_for_grid(is_double, misses);
    for (std::size_t i = 0; i < points_.size(); ++i) {
      if (on_grid[pixel_of_[i]]) result.points[i] = place(centres_[pixel_of_[i]]);
    }
    for (auto first = misses.begin(), last = first; first != misses.end(); first = last) {
      last = std::find_if(first, misses.end(), [&](const auto& miss) { return miss.first != first->first; });
      if (on_grid[first->second]) bend({first, last}, result);
    }
  }

 private:
  XY place(XY centre) const { return {x_.value(centre.x), y_.value(centre.y)}; }
  Index end_pixel(Index segment, int end) const { return pixel_of_[segments_[segment][end]]; }

  void find_pixels(const std::vector<bool>& is_double, const std::vector<XY>& nearest) {
    std::vector<std::tuple<double, double, Index>> sorted;
    sorted.reserve(points_.size());
    for (Index i = 0; i < points_.size(); ++i) {
      if (is_double[i]) {
        sorted.emplace_back(x_.pixel(nearest[i].x), y_.pixel(nearest[i].y), i);
      } else {
        const ExactXY xy = points_[i]->exact();
        sorted.emplace_back(x_.pixel(xy.x, nearest[i].x), y_.pixel(xy.y, nearest[i].y), i);
      }
    }
    std::ranges::sort(sorted);
    pixel_of_.resize(sorted.size());
    for (const auto& [x, y, i] : sorted) {
      if (!centres_.empty() && centres_.back() == XY{x, y}) {
        is_shared_.back() = true;
      } else {
        centres_.push_back({x, y});
        is_shared_.push_back(false);
      }
      pixel_of_[i] = static_cast<Index>(centres_.size() - 1);
    }
  }

  /// Each segment with the pixels near it, but not with those of its ends unless they hold other points too.
  std::vector<std::pair<Index, Index>> near_misses() const {
    const detail::HotPixels tree(centres_);
    std::vector<std::pair<Index, Index>> misses;
    for (Index segment = 0; segment < segments_.size(); ++segment) {
      const Index a = end_pixel(segment, 0), b = end_pixel(segment, 1);
      if (a == b) continue;
      tree.for_each_near(centres_[a], centres_[b], [&](Index pixel) {
        if ((pixel != a && pixel != b) || is_shared_[pixel]) misses.emplace_back(segment, pixel);
      });
    }
    return misses;
  }

  std::vector<bool> choose_for_grid(const std::vector<bool>& is_double,
                                    const std::vector<std::pair<Index, Index>>& misses) const {
    boost::disjoint_sets_with_storage<> groups(centres_.size());
    std::vector<bool> crowded = is_shared_;
    for (const auto& [segment, pixel] : misses) {
      for (const int end : {0, 1}) {
        groups.union_set(pixel, end_pixel(segment, end));
        crowded[pixel] = crowded[end_pixel(segment, end)] = true;
      }
    }
    // Both ends of a level or upright edge go together, so that it stays so, and a box stays a box.
    for (Index segment = 0; segment < segments_.size(); ++segment) {
      const XY a = centres_[end_pixel(segment, 0)], b = centres_[end_pixel(segment, 1)];
      if (a.x == b.x || a.y == b.y) groups.union_set(end_pixel(segment, 0), end_pixel(segment, 1));
    }
    std::vector<bool> on_grid(centres_.size());
    for (std::size_t i = 0; i < points_.size(); ++i) {
      if (!is_double[i] && crowded[pixel_of_[i]]) on_grid[groups.find_set(pixel_of_[i])] = true;
    }
    for (Index pixel = 0; pixel < centres_.size(); ++pixel) on_grid[pixel] = on_grid[groups.find_set(pixel)];
    return on_grid;
  }

  /// Leads one segment through those of its near pixels that it meets.
  void bend(std::span<const std::pair<Index, Index>> misses, SnappedSegments& result) const {
    const Index segment = misses[0].first, a = end_pixel(segment, 0), b = end_pixel(segment, 1);
    const auto in_steps = [&](int end) {
      const ExactXY xy = points_[segments_[segment][end]]->exact();
      return ExactXY{x_.in_steps(xy.x), y_.in_steps(xy.y)};
    };
    const ExactXY from = in_steps(0), to = in_steps(1);
    std::vector<XY> corners;
    for (const auto& miss : misses) {
      const Index pixel = miss.second;
      if (pixel != a && pixel != b && meets_pixel(from, to, centres_[pixel])) corners.push_back(place(centres_[pixel]));
    }
    // The pixels that a segment meets are monotone in x and in y.
    const double right = centres_[a].x <= centres_[b].x ? 1 : -1, up = centres_[a].y <= centres_[b].y ? 1 : -1;
    std::ranges::sort(corners, {}, [&](XY p) { return std::pair(right * p.x, up * p.y); });
    if (!corners.empty()) result.bends.emplace(segment, std::move(corners));
  }

  const PointList& points_;
  std::span<const std::array<Index, 2>> segments_;
  GridAxis x_, y_;
  std::vector<XY> centres_;      // of the hot pixels, in steps
  std::vector<bool> is_shared_;  // by several points
  std::vector<Index> pixel_of_;
};

}  // namespace

SnappedSegments snap_round(const PointList& points, std::span<const std::array<Index, 2>> segments) {
  for (const auto& [a, b] : segments) {
    if (std::max(a, b) >= points.size()) throw InvalidArgument("a segment names a point that is not there");
  }
  SnappedSegments result{{points.coordinates().begin(), points.coordinates().end()}};
  if (points.all_doubles()) return result;
  std::vector<bool> is_double(points.size(), true);
  Box extent = Box::empty();
  for (std::size_t i = 0; i < points.size(); ++i) {
    XY& nearest = result.points[i];
    if (!points[i]->box().is_exact()) {
      const ExactXY xy = points[i]->exact();
      nearest = {approximate(xy.x) + 0.0, approximate(xy.y) + 0.0};
      if (!is_finite(nearest)) throw LimitExceeded("a vertex is beyond the range of doubles");
      is_double[i] = xy.x == Real(nearest.x) && xy.y == Real(nearest.y);
    }
    extent = hull(extent, Box{nearest.x, nearest.y});
  }
  SnapRounder(points, segments, extent).round(is_double, result);
  return result;
}

}  // namespace geomlib
