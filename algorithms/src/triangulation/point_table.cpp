#include "triangulation/point_table.hpp"

#include <string>

#include "geomlib/combinatorial/error.hpp"

namespace geomlib::detail {
namespace {

void require_table_size(std::size_t size) {
  if (size > PointTable::max_size) {
    throw LimitExceeded("a triangulation or Voronoi diagram takes at most " + std::to_string(PointTable::max_size) +
                        " points");
  }
}

}  // namespace

PointTable::PointTable(const GeomTester2D& tester) : tester_(&tester), plain_(may_filter(tester)) {}

PointTable::PointTable(const PointList& points, const GeomTester2D& tester) : PointTable(tester) {
  require_table_size(points.size());
  if (points.all_doubles()) {
    xy_.assign(points.coordinates().begin(), points.coordinates().end());
    return;
  }
  for (std::size_t i = 0; i < points.size(); ++i) push_back(points[i]);
}

void PointTable::push_back(const AnyPoint& point) {
  require_table_size(xy_.size() + 1);
  const Box box = point->box();
  if (!box.is_exact()) {
    if (!store_) store_ = std::make_shared<GeometryStore>();
    others_.resize(xy_.size());
    others_.push_back(&store_->add(point));
    plain_ = false;
  } else if (!others_.empty()) {
    others_.push_back(nullptr);
  }
  xy_.push_back(RoundedPoint(box).finite_xy());
}

PointTable PointTable::subset(std::span<const Index> numbers) const {
  PointTable part(*tester_);
  part.plain_ = plain_;
  part.store_ = store_;
  part.xy_.reserve(numbers.size());
  for (const Index i : numbers) part.xy_.push_back(xy_[i]);
  if (!others_.empty()) {
    part.others_.reserve(numbers.size());
    for (const Index i : numbers) part.others_.push_back(others_[i]);
  }
  return part;
}

std::size_t PointTable::memory_bytes() const {
  const auto sharers = static_cast<std::size_t>(store_.use_count());
  return capacity_bytes(xy_, others_) + (store_ ? store_->memory_bytes() / sharers : 0);
}

Sign PointTable::order(Index a, Index b) const {
  if (!plain_) return tester_->compare_xy(point(a), point(b));
  return xy_[a].x != xy_[b].x ? compare_numbers(xy_[a].x, xy_[b].x) : compare_numbers(xy_[a].y, xy_[b].y);
}

Sign PointTable::ask_turn(Index a, Index b, Index c) const {
  return tester_->left_right_turn(point(a), point(b), point(c));
}

Sign PointTable::ask_turn(Index a, Index b, const Probe& p) const {
  return p.tester->left_right_turn(point(a), point(b), *p.point);
}

Sign PointTable::ask_in_circle(Index a, Index b, Index c, Index p) const {
  return tester_->in_circle(point(a), point(b), point(c), point(p));
}

Sign PointTable::ask_farther(const Probe& p, Index a, Index b) const {
  return p.tester->compare_distances(*p.point, point(a), point(b));
}

}  // namespace geomlib::detail
