#include "geomlib/geometric/point_list.hpp"

namespace geomlib {

PointList::PointList(std::vector<XY> coordinates) : coordinates_(std::move(coordinates)) {
  for (const XY xy : coordinates_) {
    if (!is_finite(xy)) detail::throw_not_finite(xy);
  }
}

PointList PointList::from(Coordinates coordinates) {
  std::vector<XY> copy(coordinates.size());
  for (std::size_t i = 0; i < copy.size(); ++i) copy[i] = coordinates[i];
  return copy;
}

// The two numbers arrive in two registers. To make one vector of them, GCC would store both and load them together, and
// that load stalls for a tenth of the time that a row of a table takes.
#if defined(__GNUC__) && !defined(__clang__)
[[gnu::optimize("no-tree-slp-vectorize")]]
#endif
void PointList::push_back(XY xy) {
  const DoublePoint2D checked(xy);
  if (!all_doubles()) points_.emplace_back(checked);
  coordinates_.push_back(xy);
}

void PointList::push_back(const AnyPoint& point) {
  const Box box = point->box();
  if (box.is_exact()) return push_back(box.middle());
  if (points_.empty()) points_.reserve(coordinates_.capacity());
  while (points_.size() < coordinates_.size()) points_.emplace_back(DoublePoint2D(coordinates_[points_.size()]));
  if (point.is_borrowed()) {
    points_.push_back(detached_copy(point));
  } else {
    points_.push_back(point);
  }
  coordinates_.push_back(box.middle());
}

void PointList::reserve(std::size_t count) {
  coordinates_.reserve(count);
  if (!all_doubles()) points_.reserve(count);
}

void PointList::clear() {
  coordinates_.clear();
  points_.clear();
}

}  // namespace geomlib
