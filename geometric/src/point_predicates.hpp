#pragma once

#include <optional>

#include "geomlib/arithmetic/determinant.hpp"
#include "geomlib/geometric/point.hpp"

/// The exact tests that the tester and the straight curves share.
namespace geomlib::detail {

/// The sign of (a1 - a0) x (b1 - b0), if the boxes decide it.
inline std::optional<Sign> rough_cross_sign(const Box& a0, const Box& a1, const Box& b0, const Box& b1) {
  return determinant_sign(a1.x, a0.x, b1.y, b0.y, a1.y, a0.y, b1.x, b0.x);
}

/// The sign of (a1 - a0) x (b1 - b0), without a filter.
Sign exact_cross_sign(const Point2D& a0, const Point2D& a1, const Point2D& b0, const Point2D& b1);

}  // namespace geomlib::detail
