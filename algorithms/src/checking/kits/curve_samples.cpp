// The checks of one x-monotone piece by itself. The kit has no formula for a user's curve, but three methods each say
// where the curve is on a vertical line: `side_of`, `y_range`, and `crossings` with that line. Where they disagree, the
// one that the other two outvote is named.
#include "checking/kits/curve_samples.hpp"

#include <algorithm>
#include <cmath>

#include "checking/kits/promises.hpp"
#include "geomlib/geometric/detail/unbounded_ends.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib::checking {
namespace {

Line2D vertical_line(const Rational& x) { return {detail::point_at({x, 0}), detail::point_at({x, 1})}; }

class CurveSampler {
 public:
  CurveSampler(const MonotoneCurve2D& curve, const std::string& name) : curve_(curve), result_{&curve, name} {}

  SampledCurve run(Dice& dice, int count) {
    check_ends();
    if (curve_.degree() < 1) blame("degree", curve_.degree(), "at least 1");
    std::vector<double> xs;
    if (!result_.is_vertical()) xs = choose_xs(dice, count);
    for (const double x : xs) result_.points.push_back(checked_point_over(x));

    // The ends come last, since by now a `side_of` that is wrong everywhere has been found out.
    std::vector<AnyPoint> all = result_.points;
    if (result_.left) all.insert(all.begin(), result_.left);
    if (result_.right) all.push_back(result_.right);
    for (const AnyPoint& end : {result_.left, result_.right}) {
      if (!end) continue;
      const Sign side = curve_.side_of(end);
      if (side != Sign::zero) blame("end", *end, "a point on the curve, but side_of gives " + text(side) + " there");
    }
    for (const AnyPoint& p : all) {
      if (!encloses(curve_.box(), p->exact())) blame("box", curve_.box(), "a box that holds its point " + text(*p));
    }
    check_ranges(all);
    for (const Direction which : {Direction::left, Direction::right}) {
      if (!curve_.end(which) && !xs.empty()) check_unbounded_end(which);
    }
    return std::move(result_);
  }

 private:
  template <class Found>
  [[noreturn]] void blame(const std::string& call, const Found& found, const std::string& expected) const {
    fail(call, " gives ", found, " for ", result_.name, "; expected ", expected);
  }

  void check_ends() {
    for (const Direction which : {Direction::left, Direction::right}) {
      const AnyPoint end = curve_.end(which);
      if (const VerticalAsymptote line = curve_.asymptote(which); line && (end || line.way == Sign::zero)) {
        blame("asymptote", "a line", end ? "none on a side with an end" : "a way that is up or down");
      }
      if (!end) continue;
      if (!encloses(end->box(), end->exact())) blame("end", *end, "a point whose box holds it");
      (which == Direction::left ? result_.left : result_.right) = detached_copy(end);
    }
    detail::require_supported_ends(curve_);
    const auto place = [](const AnyPoint& p) { return p ? text(*p) : "infinity"; };
    result_.name += ", from " + place(result_.left) + " to " + place(result_.right);
    if (result_.left && result_.right && exact_tester().compare_xy(result_.left, result_.right) != Sign::negative) {
      blame("end(Direction::left)", *result_.left, "a point left of the other end, by x and then by y");
    }
  }

  /// Doubles strictly between the ends, ascending. Half are round numbers, where tangents and special points tend to
  /// be.
  std::vector<double> choose_xs(Dice& dice, int count) {
    const AnyPoint left = result_.stop(Direction::left), right = result_.stop(Direction::right);
    const double anchor = left ? left->box().x.hi : right ? right->box().x.lo : 0, reach = 8 + std::fabs(anchor);
    const double from = left ? anchor : anchor - reach, to = right ? right->box().x.lo : anchor + reach;
    half_span_ = to / 2 - from / 2;
    std::vector<double> xs;
    for (int i = 0; i < count && std::isfinite(half_span_) && half_span_ > 0; ++i) {
      const double t = (i + dice.between(1, 1023) / 1024.0) / count, unit = std::ldexp(1.0, std::ilogb(half_span_) - 1);
      double x = from * (1 - t) + to * t;
      if (i % 2 == 0 && unit > 0) x = std::round(x / unit) * unit;
      if (from < x && x < to) xs.push_back(x);
    }
    std::ranges::sort(xs);
    xs.erase(std::unique(xs.begin(), xs.end()), xs.end());
    return xs;
  }

  Sign side_at(double x, const Real& y) const { return curve_.side_of(ExactPoint2D(x, y)); }

  /// Whether `side_of` puts the curve within the range of heights, widened by a little.
  bool side_of_agrees(double x, Interval y) const {
    if (!y.is_bounded()) return false;
    const Real margin = (Real(y.magnitude()) + half_span_) * 0x1p-30;
    return side_at(x, y.lo - margin) == Sign::negative && side_at(x, y.hi + margin) == Sign::positive;
  }

  AnyPoint checked_point_over(double x) const {
    std::vector<AnyPoint> found;
    const Line2D line = vertical_line(x);
    curve_.crossings(line, found);
    const std::string crossings = "crossings with the vertical line at x = " + text(Real(x));
    if (found.size() != 1) blame(crossings, text(found.size()) + " points", "1");
    if (!encloses(found[0]->box(), found[0]->exact())) blame(crossings, *found[0], "a point whose box holds it");
    const AnyPoint p = detached_copy(found[0]);
    const ExactXY xy = p->exact();
    if (xy.x != x) blame(crossings, *p, "a point on that line");

    const Sign side = curve_.side_of(p);
    if (side != Sign::zero && !side_of_agrees(x, p->box().y)) {
      const Interval range = curve_.y_range(x);
      if (side_of_agrees(x, range)) blame(crossings, *p, "a point on the curve, with y in " + text(range));
      blame("side_of" + text(*p), side, "0, since crossings gives that point");
    }
    if (side != Sign::zero) {
      // They differ by a rounding. Only a crossing that is a double can have been rounded.
      if (p->box().is_exact()) blame(crossings, *p, "the exact point, but side_of gives " + text(side) + " there");
      blame("side_of" + text(*p), side, "exactly 0, since crossings gives that point");
    }
    if (!p->box().is_bounded()) return p;
    const Real size = Real(p->box().y.magnitude()) + half_span_;
    for (const double distance : {4.0, 0x1p-10, 0x1p-100}) {
      for (const Sign way : {Sign::positive, Sign::negative}) {
        const Real y = xy.y + size * (static_cast<int>(way) * distance);
        if (side_at(x, y) == way) continue;
        blame("side_of" + text(ExactPoint2D(x, y)), side_at(x, y),
              text(way) + ", since that is " + (way == Sign::positive ? "above" : "below") + " its point " + text(*p));
      }
    }
    return p;
  }

  /// Follows the curve outwards from its outermost point, and keeps the last point.
  void check_unbounded_end(Direction which) {
    const int outwards = which == Direction::right ? 1 : -1;
    const AnyPoint& outermost = which == Direction::right ? result_.points.back() : result_.points.front();
    const Rational start = outermost->exact().x.rational();
    const VerticalAsymptote line = curve_.asymptote(which);
    AnyPoint far;
    if (line) {
      far = approach(line, start, outwards);
    } else {
      const Rational x = (abs(start) + 1) * Rational(outwards * 0x1p60);
      std::vector<AnyPoint> found;
      const Line2D vertical = vertical_line(x);
      curve_.crossings(vertical, found);
      if (found.empty()) blame("asymptote", "no line", "one, since the curve does not reach x = " + text(Real(x)));
      far = detached_copy(found[0]);
    }
    if (!encloses(curve_.box(), far->exact())) blame("box", curve_.box(), "a box that holds its point " + text(*far));
    const Interval all = curve_.box().x, x = hull(outermost->box().x, which == Direction::right ? all.hi : all.lo);
    if (const Interval y = curve_.y_range(x); !encloses(y, far->exact().y)) {
      blame("y_range(" + text(x) + ")", y, "a range that holds its point " + text(*far));
    }
    result_.far_points[which == Direction::right ? 1 : 0] = far;
  }

  /// Comes closer to an asymptote by bisection. Each stage has twice the steps of the last, so a curve that runs off
  /// as fast as a logarithm, or faster, in the end gains more height in each. One that has a limit gains less.
  AnyPoint approach(const VerticalAsymptote& line, Rational inside, int outwards) const {
    const Real at = line.through->exact().x;
    Rational outside = inside;
    for (Rational step = outwards; (at - outside) * outwards > 0; step *= 2) outside += step;
    const Rational beyond = outside + outwards;
    const int way = static_cast<int>(line.way);
    std::vector<AnyPoint> points;
    const auto gain = [&](std::ptrdiff_t back) {
      return (points.end()[-1 - back]->exact().y - points.end()[-2 - back]->exact().y) * way;
    };
    for (int steps = 20; points.size() < 3 || !(gain(0) > gain(1) && gain(1) > 0); steps *= points.size() > 1 ? 2 : 1) {
      if (steps > 3000) {  // closer than any two doubles
        blame("asymptote", (way > 0 ? "the way up at x = " : "the way down at x = ") + text(at),
              "a line that the curve runs along that way, but beside it the curve is at y = " +
                  text(Real(std::clamp(approximate(points[1]->exact().y), -1e300, 1e300))));
      }
      for (int i = 0; i < steps; ++i) {
        const Rational middle = (inside + outside) / 2;
        ((at - middle) * outwards > 0 ? inside : outside) = middle;
      }
      points.push_back(result_.point_over(inside));
    }
    for (const Real& x : {at, Real(beyond)}) {
      for (const double y : {-0x1p70, 0.0, 0x1p70}) {
        const ExactPoint2D p(x, y);
        if (const Sign side = curve_.side_of(p); side != -line.way) {
          blame("side_of" + text(p), side, text(-line.way) + ", since that is on or beyond its asymptote");
        }
      }
    }
    return points.back();
  }

  /// The points are on the curve, from left to right.
  void check_ranges(const std::vector<AnyPoint>& points) const {
    Box all = Box::empty();
    for (const AnyPoint& p : points) all = hull(all, p->box());
    for (std::size_t i = 0; i < points.size(); ++i) {
      for (std::size_t j = i; j < points.size(); ++j) {
        const Interval x = hull(points[i]->box().x, points[j]->box().x), y = curve_.y_range(x);
        for (std::size_t k = i; k <= j; ++k) {
          if (!encloses(y, points[k]->exact().y)) {
            blame("y_range(" + text(x) + ")", y, "a range that holds its point " + text(*points[k]));
          }
        }
      }
    }
    // A piece that is only a few doubles wide leaves a range no room to shrink in.
    if (result_.points.empty() || half_span_ < all.x.magnitude() * 0x1p-20 + 0x1p-1000) return;
    const double allowed = (half_span_ + all.y.magnitude()) * 0x1p-8;
    const auto is_narrow = [&](const AnyPoint& p) {
      const Interval y = curve_.y_range(p->box().x);
      return !(y.hi - y.lo > allowed);
    };
    for (const AnyPoint& p : result_.points) {
      if (!is_narrow(p))
        blame("y_range(" + text(p->box().x) + ")", curve_.y_range(p->box().x),
              "a range close to " + text(p->exact().y));
    }
  }

  const MonotoneCurve2D& curve_;
  SampledCurve result_;
  double half_span_ = 0;
};

}  // namespace

AnyPoint SampledCurve::stop(Direction which) const {
  const AnyPoint& end = which == Direction::left ? left : right;
  return end ? end : curve->asymptote(which).through;
}

bool SampledCurve::is_vertical() const {
  if (left && right) return exact_tester().compare_x(left, right) == Sign::zero;
  return curve->as_linear() != nullptr && curve->as_linear()->is_vertical();
}

bool SampledCurve::spans(const Point2D& p) const {
  for (const Direction which : {Direction::left, Direction::right}) {
    if (detail::is_beyond_asymptote(exact_tester(), p, *curve, which)) return false;
  }
  return (!left || exact_tester().compare_xy(left, p) == Sign::negative) &&
         (!right || exact_tester().compare_xy(p, right) == Sign::negative);
}

AnyPoint SampledCurve::point_over(const Rational& x) const {
  std::vector<AnyPoint> found;
  const Line2D line = vertical_line(x);
  curve->crossings(line, found);
  require(found.size() == 1, "crossings with the vertical line at x = ", Real(x), " gives ", found.size(),
          " points for ", name, "; expected 1");
  return detached_copy(found[0]);
}

SampledCurve sample_curve(const MonotoneCurve2D& curve, const std::string& name, Dice& dice, int count) {
  return CurveSampler(curve, name).run(dice, count);
}

}  // namespace geomlib::checking
