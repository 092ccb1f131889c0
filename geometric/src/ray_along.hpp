#pragma once

#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib::detail {

/// The ray from any point of a line, along that line. It refers to neither.
inline Ray2D ray_along(const LinearCurve2D& line, const Point2D& source, Direction heading) {
  const Direction back = heading == Direction::right ? Direction::left : Direction::right;
  const ExactXY s = source.exact(), from = line.defining_point(back)->exact(),
                to = line.defining_point(heading)->exact();
  return Ray2D(detached_copy(source), point_at({s.x + (to.x - from.x), s.y + (to.y - from.y)}));
}

}  // namespace geomlib::detail
