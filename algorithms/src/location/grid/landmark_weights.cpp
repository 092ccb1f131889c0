#include "location/grid/landmark_weights.hpp"

namespace geomlib::detail::grid {

WeightChange weight_change(const EdgeGeometry& geometry, Edge e, const Point2D& landmark, const Point2D& point) {
  using Contact = WeightChange::Contact;
  const GeomTester2D& tester = geometry.tester;
  // First the ends' share.
  int amount = 0, point_is_past = 0, landmark_is_past = 0;
  for (const auto& [which, jump] : {std::pair(Direction::left, -1), std::pair(Direction::right, 1)}) {
    const AnyPoint end = geometry.end(e, which);
    const Sign order = end ? tester.compare_xy(point, end) : compare_numbers(0, jump);
    if (order == Sign::zero) return {which == Direction::left ? Contact::left_end : Contact::right_end, 0};
    const int point_past = order == Sign::positive ? 1 : 0;
    const int landmark_past = !end ? point_past : tester.compare_xy(landmark, end) != Sign::negative ? 1 : 0;
    if (point_past != landmark_past && tester.compare_y(end, landmark) == Sign::negative) {
      amount += jump * (point_past - landmark_past);
    }
    point_is_past += point_past;
    landmark_is_past += landmark_past;
  }
  if (point_is_past != 1 && landmark_is_past != 1) return {Contact::none, amount};
  const AnyMonotoneCurve curve = geometry.curve(e);
  if (point_is_past == 1) {
    const Sign side = tester.above_below(point, curve);
    if (side == Sign::zero) return {Contact::interior, 0};
    if (side == Sign::positive) ++amount;
  }
  if (landmark_is_past == 1 && tester.above_below(landmark, curve) != Sign::negative) --amount;
  return {Contact::none, amount};
}

}  // namespace geomlib::detail::grid
