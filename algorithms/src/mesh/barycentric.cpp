#include "mesh/barycentric.hpp"

#include <algorithm>

#include "geomlib/geometric/exact_point.hpp"

namespace geomlib::detail {
namespace {

/// The barycentric weights of p, in the number type of the coordinates.
template <class Point>
auto barycentric(const Point& p, const Point& a, const Point& b, const Point& c) {
  const auto area = [&](const Point& q, const Point& r) {
    return (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
  };
  const auto opposite_a = area(b, c), opposite_b = area(c, a), opposite_c = area(a, b);
  const auto whole = opposite_a + opposite_b + opposite_c;
  return std::array{opposite_a / whole, opposite_b / whole, opposite_c / whole};
}

}  // namespace

void settle_signs(XY p, const std::array<XY, 3>& corners, Eigen::Vector3d& areas) {
  for (int k = 0; k < 3; ++k) {
    const XY q = corners[(k + 1) % 3], r = corners[(k + 2) % 3];
    areas[k] = std::fabs(areas[k]) * static_cast<int>(determinant_sign(q.x, p.x, r.y, p.y, q.y, p.y, r.x, p.x));
  }
}

Eigen::Vector3d careful_weights(const Point2D& point, const PointTable& points, std::array<Index, 3> corners) {
  const auto [a, b, c] = corners;
  auto weights = barycentric(point.box(), points.box(a), points.box(b), points.box(c));
  const auto is_sharp = [](Interval w) { return w.sign() && w.hi - w.lo < 0x1p-40; };
  if (!std::all_of(weights.begin(), weights.end(), is_sharp)) {
    const auto exact =
        barycentric(point.exact(), points.point(a)->exact(), points.point(b)->exact(), points.point(c)->exact());
    weights = {enclose(exact[0]), enclose(exact[1]), enclose(exact[2])};
  }
  const Eigen::Vector3d middles(weights[0].middle(), weights[1].middle(), weights[2].middle());
  return middles / middles.sum();
}

}  // namespace geomlib::detail
