#pragma once

#include <Eigen/Core>
#include <array>
#include <cmath>

#include "triangulation/point_table.hpp"

/// Barycentric weights, as accurate as MeshPosition promises. The weight of a corner is the area between the point and
/// the opposite side, over the sum of the three areas.
namespace geomlib::detail {

/// For any kinds of point: from intervals if those are narrow enough, and otherwise from rationals.
Eigen::Vector3d careful_weights(const Point2D& point, const PointTable& points, std::array<Index, 3> corners);

/// Gives each of the three rounded areas its exact sign, and makes it 0 if the true one is.
void settle_signs(XY p, const std::array<XY, 3>& corners, Eigen::Vector3d& areas);

/// The same as `careful_weights`, behind a floating-point filter.
///
/// With the point as the origin, an area is the difference of two products. Those carry three roundings each, and the
/// difference one more. So with u = 2^-53, the three areas together are off by less than E: 8u times the sum of the six
/// products' sizes, plus a little for underflow. If their sum is W, a weight is off by at most 2 E / W and three more
/// roundings, and E < 2^-42 W keeps that below 5 x 10^-13. It fails only in a sliver, or after an overflow, which makes
/// E infinite or NaN. If an area is within E of zero, the signs are found exactly. So no weight is negative, a point on
/// a side gets one of exactly 0, and a point at a corner one of exactly 1.
[[gnu::always_inline]] inline void set_weights(const DoublePoint2D& point, const PointTable& points,
                                               std::array<Index, 3> corners, Eigen::Vector3d& weights) {
  const XY p = point.xy();
  const auto from_point = [&](int k) -> Eigen::Array2d {
    return Eigen::Array2d::Map(&points.xy(corners[k]).x) - Eigen::Array2d(p.x, p.y);
  };
  const Eigen::Array2d a = from_point(0), b = from_point(1), c = from_point(2);
  const Eigen::Array2d bc = b * c.reverse(), ca = c * a.reverse(), ab = a * b.reverse();
  const double error = (bc.abs() + ca.abs() + ab.abs()).sum() * 0x1p-50 + 0x1p-1000;
  double to_a = bc[0] - bc[1], to_b = ca[0] - ca[1], to_c = ab[0] - ab[1];
  if (std::min(std::min(std::fabs(to_a), std::fabs(to_b)), std::fabs(to_c)) <= error) [[unlikely]] {
    weights = {to_a, to_b, to_c};
    settle_signs(p, {points.xy(corners[0]), points.xy(corners[1]), points.xy(corners[2])}, weights);
    to_a = weights[0], to_b = weights[1], to_c = weights[2];
  }
  const double whole = to_a + to_b + to_c;
  if (const double size = std::fabs(whole); points.all_doubles() && error < size * 0x1p-42 && size < HUGE_VAL)
      [[likely]] {
    weights = {to_a / whole + 0.0, to_b / whole + 0.0, to_c / whole + 0.0};  // the sums turn -0 into 0
  } else {
    weights = careful_weights(point, points, corners);
  }
}

}  // namespace geomlib::detail
