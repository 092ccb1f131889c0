#include "geomlib/geometric/polygon.hpp"

#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib {

Polygon2D::Polygon2D(const PointList& corners) {
  const auto same = [&](std::size_t i, std::size_t j) {
    return exact_tester().compare_xy(corners[i], corners[j]) == Sign::zero;
  };
  std::size_t end = corners.size();
  while (end > 1 && same(end - 1, 0)) --end;
  for (std::size_t i = 0; i < end; ++i) {
    if (i > 0 && same(i - 1, i)) continue;
    corners_.push_back(corners[i]);
    box_ = hull(box_, corners[i]->box());
  }
  if (corners_.size() < 3) throw InvalidArgument("a polygon needs three corners");
}

Sign Polygon2D::inside_outside(const Point2D& p, const GeomTester2D& tester) const {
  bool inside = false;  // by the number of sides below the point
  AnyPoint from = corners_[corners_.size() - 1];
  Sign from_side = tester.compare_xy(from, p);
  for (std::size_t i = 0; i < corners_.size(); ++i) {
    const AnyPoint to = corners_[i];
    const Sign to_side = tester.compare_xy(to, p);
    if (to_side == Sign::zero) return Sign::zero;
    if (to_side == -from_side) {
      const Sign above = tester.left_right_turn(from, to, p) * to_side;
      if (above == Sign::zero) return Sign::zero;
      inside = inside != (above == Sign::positive);
    }
    from = to;
    from_side = to_side;
  }
  return inside ? Sign::positive : Sign::negative;
}

void Polygon2D::monotone_pieces(std::vector<AnyMonotoneCurve>& pieces) const {
  for (std::size_t i = 0; i < corners_.size(); ++i) {
    pieces.emplace_back(Segment2D(corners_[i], corners_[(i + 1) % corners_.size()]));
  }
}

}  // namespace geomlib
