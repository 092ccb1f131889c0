#include "arrangement/sorted_ends.hpp"

#include <algorithm>
#include <boost/sort/pdqsort/pdqsort.hpp>
#include <limits>
#include <numeric>

#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/detail/filter.hpp"
#include "geomlib/geometric/detail/unbounded_ends.hpp"

namespace geomlib::detail {
namespace {

constexpr XY not_doubles{std::numeric_limits<double>::quiet_NaN(), std::numeric_limits<double>::quiet_NaN()};
constexpr SortedEnds::End no_end{not_doubles, SortedEnds::at_infinity, no_index};

std::size_t count_ends(const Map& map) {
  std::size_t count = 0;
  for (const Feature& feature : map) {
    for (const Rings& polygon : feature.polygons) {
      for (const PointList& ring : polygon) count += ring.size() + 1;
    }
    for (const PointList& polyline : feature.polylines) count += polyline.size();
    count += feature.points.size() + 2 * feature.curves.size();
  }
  if (count >= Cell::index_limit / 2) throw LimitExceeded("the map has more than 500 million points");
  return count;
}

}  // namespace

SortedEnds::SortedEnds(const Map& map, const GeomTester2D& tester, GeometryStore& store, Coverage& coverage)
    : tester_(tester) {
  ends_.reserve(count_ends(map) + 2);
  ends_.push_back(no_end);
  for (const Feature& feature : map) {
    add(feature, store, coverage);
    coverage.first_key.push_back(static_cast<Index>(ends_.size()));
  }
  ends_.push_back(no_end);
  if (others_.empty()) {
    sort_doubles();
  } else {
    sort_any();
  }
}

void SortedEnds::add(const Feature& feature, GeometryStore& store, Coverage& coverage) {
  for (const Rings& polygon : feature.polygons) {
    const KeySet key = KeySets::single(static_cast<Index>(coverage.polygon_features.size()));
    coverage.polygon_features.push_back(static_cast<Index>(coverage.first_key.size() - 1));
    for (const PointList& ring : polygon) add_chain(ring, 0, ring.size(), key, store);
  }
  for (const PointList& polyline : feature.polylines) add_chain(polyline, 0, polyline.size(), KeySet::empty, store);
  for (std::size_t i = 0; i < feature.points.size(); ++i) add_chain(feature.points, i, 1, KeySet::empty, store);

  std::vector<AnyMonotoneCurve> pieces;
  for (const AnyCurve& curve : feature.curves) {
    if (!curve) throw InvalidArgument("a feature has an empty AnyCurve");
    store.add_whole(curve).monotone_pieces(pieces);
  }
  for (const AnyMonotoneCurve& piece : pieces) {
    const MonotoneCurve2D& stored = store.add(piece);
    require_supported_ends(stored);
    const auto left = static_cast<Index>(ends_.size());
    chains_.push_back({KeySet::empty, &stored});
    add_end(stored.end(Direction::left), store);
    add_end(stored.end(Direction::right), store);
    if (ends_[left].stop == at_infinity || ends_[left + 1].stop == at_infinity) unbounded_.push_back(left);
  }
}

// Leaves out a point that repeats the one before it, and closes a ring.
void SortedEnds::add_chain(const PointList& list, std::size_t first, std::size_t count, KeySet polygon,
                           GeometryStore& store) {
  if (count == 0) return;
  const auto chain = static_cast<Index>(chains_.size()), start = static_cast<Index>(ends_.size());
  chains_.push_back({polygon, nullptr});
  const auto add_any = [&](const AnyPoint& point) {
    const auto place = static_cast<Index>(ends_.size());
    add_end(point, store);
    if (place != start && compare(place - 1, place) == Sign::zero) ends_.pop_back();
  };
  if (list.all_doubles()) {
    Interval x = x_;
    XY last = not_doubles;
    for (const XY xy : list.coordinates().subspan(first, count)) {
      x = hull(x, xy.x);
      if (((xy.x != last.x) | (xy.y != last.y)) != 0) ends_.push_back({xy, 0, chain});
      last = xy;
    }
    x_ = x;
  } else {
    for (std::size_t i = first; i < first + count; ++i) add_any(list[i]);
  }
  if (polygon != KeySet::empty) add_any(point(start));
}

void SortedEnds::add_end(const AnyPoint& point, GeometryStore& store) {
  End& end = ends_.emplace_back(End{not_doubles, point ? 0 : at_infinity, static_cast<Index>(chains_.size() - 1)});
  if (!point) return;
  if (const Box box = point->box(); box.is_exact()) {
    end.xy = box.middle();
    x_ = hull(x_, end.xy.x);
  } else {
    others_.resize(ends_.size());
    others_.back() = &store.add(point);
  }
}

Sign SortedEnds::compare(Index a, Index b) const {
  if (!ends_[a].is_double() || !ends_[b].is_double()) return tester_.compare_xy(point(a), point(b));
  const XY p = ends_[a].xy, q = ends_[b].xy;
  return p.x != q.x ? compare_numbers(p.x, q.x) : compare_numbers(p.y, q.y);
}

// The ranges of x settle most comparisons without a visit to the points.
void SortedEnds::sort_any() {
  struct Key {
    Interval x;
    Index place;
  };
  LargeVector<Key> keys;
  keys.reserve(ends_.size());
  order_.reserve(ends_.size());
  for (Index place = 0; place < ends_.size(); ++place) {
    if (ends_[place].stop != at_infinity)
      keys.push_back({may_filter(tester_) ? point(place)->box().x : Interval::whole(), place});
  }
  const auto is_left = [this](const Key& a, const Key& b) {
    return a.x.meets(b.x) ? compare(a.place, b.place) == Sign::negative : a.x.hi < b.x.lo;
  };
  std::stable_sort(keys.begin(), keys.end(), is_left);
  for (std::size_t i = 0; i < keys.size(); ++i) {
    if (i == 0 || is_left(keys[i - 1], keys[i])) ++num_stops_;
    ends_[keys[i].place].stop = num_stops_ - 1;
    order_.push_back(keys[i].place);
  }
}

// A bucket sort: it deals the ends into buckets of equal width, which leaves little to compare on most maps. The
// rounded arithmetic is monotone, so an end never gets an earlier bucket than one to its left.
void SortedEnds::sort_doubles() {
  const std::size_t count = ends_.size() / 4 + 1, size = ends_.size();
  const double left = x_.lo / 2;
  const double per_unit = std::min(static_cast<double>(count - 1) / (x_.hi / 2 - left + 0x1p-900), 0x1p1000);
  order_.resize(size + count + 1);  // the buckets' limits follow the order, where they need no pages of their own
  const std::span<Index> limits = std::span(order_).subspan(size);
  std::ranges::fill(limits, 0);
  for (End& end : ends_) {
    if (end.stop == at_infinity) continue;
    end.stop = static_cast<Index>((end.xy.x / 2 - left) * per_unit);  // its bucket, for now
    ++limits[end.stop + 1];
  }
  std::partial_sum(limits.begin(), limits.end(), limits.begin());
  for (Index place = 0; place < size; ++place) {
    if (ends_[place].stop != at_infinity) order_[limits[ends_[place].stop]++] = place;
  }
  sort_buckets(limits);
  order_.resize(limits.back());
}

// The limits are where the buckets end.
void SortedEnds::sort_buckets(std::span<const Index> limits) {
  struct Key {
    XY xy;
    Index place;
  };
  const auto is_left = [](const Key& a, const Key& b) { return a.xy.x != b.xy.x ? a.xy.x < b.xy.x : a.xy.y < b.xy.y; };
  const std::size_t total = limits.back();
  std::vector<Key> keys;
  XY last = not_doubles;
  for (std::size_t from = 0; from < total;) {
    const std::size_t to = limits[ends_[order_[from]].stop];
    if (keys.size() < to - from) keys.resize(to - from);
    for (std::size_t i = from; i < to; ++i) {
      __builtin_prefetch(&ends_[order_[std::min(i + 32, total - 1)]]);
      keys[i - from] = {ends_[order_[i]].xy, order_[i]};
    }
    boost::sort::pdqsort(keys.data(), keys.data() + (to - from), is_left);
    for (const Key& key : std::span(keys).first(to - from)) {
      num_stops_ += static_cast<Index>((key.xy.x != last.x) | (key.xy.y != last.y));
      last = key.xy;
      ends_[key.place].stop = num_stops_ - 1;
      order_[from++] = key.place;
    }
  }
}

}  // namespace geomlib::detail
