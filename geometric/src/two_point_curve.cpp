#include <cmath>
#include <tuple>
#include <utility>

#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/geometric/tester.hpp"
#include "point_predicates.hpp"

namespace geomlib {
namespace {

[[noreturn]] void throw_equal_points() { throw InvalidArgument("a segment, ray or line needs two distinct points"); }

std::pair<XY, XY> left_then_right(XY a, XY b) {
  if (DoublePoint2D(a).xy() == DoublePoint2D(b).xy()) throw_equal_points();
  if (b.x < a.x || (b.x == a.x && b.y < a.y)) std::swap(a, b);
  return {a, b};
}

}  // namespace

namespace detail {

TwoPointCurve::TwoPointCurve(XY a, XY b) : right_() { std::tie(left_, right_) = left_then_right(a, b); }

TwoPointCurve::TwoPointCurve(const AnyPoint& a, const AnyPoint& b, bool may_borrow) : right_() {
  const Box a_box = a->box(), b_box = b->box();
  if (a_box.is_exact() && b_box.is_exact()) {
    std::tie(left_, right_) = left_then_right(a_box.middle(), b_box.middle());
    return;
  }
  const Sign order = exact_tester().compare_xy(a, b);
  if (order == Sign::zero) throw_equal_points();
  using Ends = std::array<AnyPoint, 2>;
  const auto own = [may_borrow](const AnyPoint& p) { return p.is_borrowed() && !may_borrow ? detached_copy(p) : p; };
  std::construct_at(
      &others_, std::make_shared<const Ends>(order == Sign::negative ? Ends{own(a), own(b)} : Ends{own(b), own(a)}));
  left_.x = NAN;
}

void TwoPointCurve::copy(const TwoPointCurve& other) {
  left_ = other.left_;
  if (has_doubles()) {
    std::construct_at(&right_, other.right_);
  } else {
    std::construct_at(&others_, other.others_);
  }
}

TwoPointCurve& TwoPointCurve::operator=(const TwoPointCurve& other) {
  if (this == &other) return *this;
  if (!has_doubles()) std::destroy_at(&others_);
  copy(other);
  return *this;
}

TwoPointCurve::~TwoPointCurve() {
  if (!has_doubles()) std::destroy_at(&others_);
}

AnyPoint TwoPointCurve::defining_point(Direction which) const {
  const std::size_t i = which == Direction::left ? 0 : 1;
  if (!has_doubles()) return AnyPoint::borrow(*(*others_)[i]);
  return DoublePoint2D(i == 0 ? left_ : right_);
}

std::array<Box, 2> TwoPointCurve::defining_boxes() const {
  if (!has_doubles()) return {(*others_)[0]->box(), (*others_)[1]->box()};
  return {Box{left_.x, left_.y}, Box{right_.x, right_.y}};
}

Sign TwoPointCurve::side_of(const Point2D& p) const {
  const Box box = p.box();
  if (!has_doubles() || !box.is_exact()) return LinearCurve2D::side_of(p);
  const XY a = left_, b = right_;
  return determinant_sign(b.x, a.x, box.y.lo, a.y, b.y, a.y, box.x.lo, a.x);
}

}  // namespace detail

Box Segment2D::box() const {
  const auto [left, right] = defining_boxes();
  return hull(left, right);
}

Ray2D::Ray2D(const AnyPoint& source, const AnyPoint& through)
    : TwoPointCurve(source, through),
      source_end_(exact_tester().compare_xy(source, through) == Sign::negative ? Direction::left : Direction::right) {}

}  // namespace geomlib
