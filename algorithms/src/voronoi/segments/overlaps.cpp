#include "voronoi/segments/overlaps.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib::detail::segments {
namespace {

/// Cuts the segments of one line at all their ends.
///
/// n nested segments cover n² pieces in all, so the pieces must share their lists of features. A segment tree does
/// that: a segment is listed at the O(log n) largest nodes that it covers, and each node's list goes on with its
/// parent's.
class LineCutter {
 public:
  LineCutter(Hierarchy& hierarchy, std::vector<CoveredSegment>& pieces) : hierarchy_(hierarchy), pieces_(pieces) {}

  void cut(std::span<const CoveredSegment> segments, const PointTable& points) {
    const auto is_left = [&](Index a, Index b) { return a != b && points.order(a, b) == Sign::negative; };
    ends_.clear();
    for (const CoveredSegment& segment : segments) ends_.insert(ends_.end(), {segment.from, segment.to});
    std::ranges::sort(ends_, is_left);
    ends_.erase(std::unique(ends_.begin(), ends_.end()), ends_.end());
    const auto rank = [&](Index end) {
      return static_cast<Index>(std::ranges::lower_bound(ends_, end, is_left) - ends_.begin());
    };
    std::vector<CoveredSegment> ranked;
    ranked.reserve(segments.size());
    for (const CoveredSegment& segment : segments)
      ranked.push_back({rank(segment.from), rank(segment.to), segment.features});
    visit_node(0, static_cast<Index>(ends_.size() - 1), ranked, {});
  }

 private:
  // The node between two ranks, with the segments that its ancestors did not take. At most 32 calls deep.
  void visit_node(Index low, Index high, const std::vector<CoveredSegment>& segments, FeatureGroup group) {
    std::vector<CoveredSegment> partial;
    for (const CoveredSegment& segment : segments) {
      if (segment.from <= low && high <= segment.to) {
        group = hierarchy_.extended(group, segment.features.lowest);
      } else if (segment.from < high && low < segment.to) {
        partial.push_back(segment);
      }
    }
    if (high - low > 1) {
      visit_node(low, (low + high) / 2, partial, group);
      visit_node((low + high) / 2, high, partial, group);
    } else if (group.lowest != no_index) {
      pieces_.push_back({ends_[low], ends_[high], group});
    }
  }

  Hierarchy& hierarchy_;
  std::vector<CoveredSegment>& pieces_;
  std::vector<Index> ends_;  // from left to right
};

}  // namespace

std::vector<CoveredSegment> without_overlaps(std::vector<CoveredSegment> segments, const PointTable& points,
                                             Hierarchy& hierarchy) {
  for (CoveredSegment& segment : segments) {
    if (points.order(segment.from, segment.to) == Sign::positive) std::swap(segment.from, segment.to);
  }
  const auto is_on_lower_line = [&](const CoveredSegment& a, const CoveredSegment& b) {
    const auto line = [&](const CoveredSegment& s) {
      return Segment2D::borrowing(points.point(s.from), points.point(s.to));
    };
    const Sign steeper = line(a).compare_slopes(line(b));
    return (steeper != Sign::zero ? steeper : points.turn(b.from, b.to, a.from)) == Sign::negative;
  };
  std::ranges::stable_sort(segments, is_on_lower_line);

  std::vector<CoveredSegment> pieces;
  LineCutter cutter(hierarchy, pieces);
  for (std::size_t first = 0, end = 1; first < segments.size(); first = end++) {
    while (end < segments.size() && !is_on_lower_line(segments[first], segments[end])) ++end;
    cutter.cut(std::span(segments).subspan(first, end - first), points);
  }
  return pieces;
}

}  // namespace geomlib::detail::segments
