#include <algorithm>
#include <array>

#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/geom_graph.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/geometric/tester.hpp"
#include "ray_along.hpp"

namespace geomlib {
namespace {

/// The part of a curve between two of its points, of which a missing one stands for the unbounded end.
class CurvePart final : public MonotoneCurve2D {
 public:
  CurvePart(const AnyMonotoneCurve& whole, const AnyPoint& left, const AnyPoint& right)
      : whole_(whole), ends_{left, right} {}

  AnyPoint end(Direction which) const override { return ends_[which == Direction::left ? 0 : 1]; }
  Box box() const override {
    const Interval all = whole_->box().x;
    const Interval x(ends_[0] ? ends_[0]->box().x.lo : all.lo, ends_[1] ? ends_[1]->box().x.hi : all.hi);
    return {x, whole_->y_range(x)};
  }
  Interval y_range(Interval x) const override { return whole_->y_range(x); }
  Sign side_of(const Point2D& p) const override { return exact_tester().above_below(p, whole_); }
  int degree() const override { return whole_->degree(); }

  Sign compare_near(const MonotoneCurve2D& other, const Point2D& p, Direction side) const override {
    return exact_tester().compare_near(whole_, whole_of(other), p, side);
  }
  VerticalAsymptote asymptote(Direction which) const override {
    return end(which) ? VerticalAsymptote() : whole_->asymptote(which);
  }
  Sign compare_at_infinity(const MonotoneCurve2D& other, Direction side) const override {
    return whole_->compare_at_infinity(whole_of(other), side);
  }
  void crossings(const MonotoneCurve2D& other, std::vector<AnyPoint>& points) const override {
    std::vector<AnyPoint> all;
    whole_->crossings(whole_of(other), all);
    std::ranges::copy_if(all, std::back_inserter(points),
                         [&](const AnyPoint& p) { return is_within(p, *this) && is_within(p, other); });
  }

 private:
  static const MonotoneCurve2D& whole_of(const MonotoneCurve2D& curve) {
    const auto* part = dynamic_cast<const CurvePart*>(&curve);
    return part != nullptr ? *part->whole_ : curve;
  }
  static bool is_within(const Point2D& p, const MonotoneCurve2D& curve) {
    const AnyPoint left = curve.end(Direction::left), right = curve.end(Direction::right);
    return (!left || exact_tester().compare_xy(left, p) == Sign::negative) &&
           (!right || exact_tester().compare_xy(p, right) == Sign::negative);
  }

  AnyMonotoneCurve whole_;
  std::array<AnyPoint, 2> ends_;
};

}  // namespace

AnyMonotoneCurve edge_curve(const InspectableGeomGraph2D& graph, Edge e) {
  const AnyMonotoneCurve whole = graph.curve(e);
  const AnyPoint left = graph.point(graph.end_vertex(e, Direction::left));
  const AnyPoint right = graph.point(graph.end_vertex(e, Direction::right));
  const LinearCurve2D* line = whole->as_linear();
  if (line == nullptr) return CurvePart(whole, left, right);
  if (left && right) return Segment2D(left, right);
  if (!left && !right) return whole;
  return left ? detail::ray_along(*line, *left, Direction::right) : detail::ray_along(*line, *right, Direction::left);
}

}  // namespace geomlib
