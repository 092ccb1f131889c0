#include <algorithm>
#include <cmath>
#include <limits>
#include <tuple>

#include "conics/conic_crossings.hpp"
#include "conics/rough_roots.hpp"
#include "geomlib/geometric/linear_curve.hpp"

// An interval filter for the crossings of two conics. Eliminating y from their equations gives the *resultant*, a
// polynomial of degree 4 at most whose roots are the x of the crossings. `rough_roots` isolates those, a rational
// function of x gives each y, and one step of the *interval Newton method* narrows the box. All of that happens in a
// LocalFrame centred on the smaller curve. A tangency, or two crossings with one x, makes a double root, which
// intervals cannot isolate; the filter then gives up, and the caller solves the equations exactly.
//
// Every number here is an interval that holds the exact one, so what is decided is decided rightly. The constants only
// choose when to give up in favour of exact arithmetic.

namespace geomlib::detail {
namespace {

double width_of(Interval range) { return range.hi - range.lo; }

/// A step of Newton's method in the plane, for a box that holds a common zero z. By the mean value theorem,
/// (f, g)(middle) = J (middle - z) for a matrix J whose rows are gradients somewhere in the box.
Box narrowed_zero(const Equation<Interval>& f, const Equation<Interval>& g, const Box& box) {
  const Interval x = box.x.middle(), y = box.y.middle();
  const Interval fx = f.by_x(box.x, box.y), fy = f.by_y(box.x, box.y);
  const Interval gx = g.by_x(box.x, box.y), gy = g.by_y(box.x, box.y);
  const Interval u = f.value(x, y), v = g.value(x, y), determinant = fx * gy - fy * gx;
  return {intersection(box.x, x - (u * gy - v * fy) / determinant),
          intersection(box.y, y - (v * fx - u * gx) / determinant)};
}

bool is_bounded(const Box& box) { return std::isfinite(width_of(box.x)) && std::isfinite(width_of(box.y)); }

/// Whether a box is small enough, for the curve's size or for its own coordinates, to stand for its point.
bool is_tight(const Box& box, const LocalFrame& frame) {
  const auto is_narrow = [](Interval range, double unit) {
    return width_of(range) <= unit * 0x1p-38 + range.magnitude() * 0x1p-48;
  };
  return is_bounded(box) && is_narrow(box.x, frame.unit().x) && is_narrow(box.y, frame.unit().y);
}

/// Ranges for one coordinate of the ends of a curve, or of the stretch that two curves share.
struct EndRanges {
  Interval first = -std::numeric_limits<double>::infinity();
  Interval last = std::numeric_limits<double>::infinity();

  void restrict_to(const MonotoneCurve2D& curve, Interval Box::* coordinate) {
    if (const AnyPoint end = end_or_asymptote(curve, Direction::left)) {
      const Interval at = end->box().*coordinate;
      first = {std::max(first.lo, at.lo), std::max(first.hi, at.hi)};
    }
    if (const AnyPoint end = end_or_asymptote(curve, Direction::right)) {
      const Interval at = end->box().*coordinate;
      last = {std::min(last.lo, at.lo), std::min(last.hi, at.hi)};
    }
  }
  bool surely_between(Interval value) const { return first.hi < value.lo && value.hi < last.lo; }
  bool surely_not_between(Interval value) const { return value.hi <= first.lo || last.hi <= value.lo; }
};

std::optional<CrossingBoxes> vertical_crossing(const ConicPiece& arc, const LinearCurve2D& line) {
  const Interval x = line.defining_boxes()[0].x;
  EndRanges across, along;
  across.restrict_to(arc, &Box::x);
  if (across.surely_not_between(x)) return CrossingBoxes();
  const Box box{x, arc.y_range(x)};
  along.restrict_to(line, &Box::y);
  if (along.surely_not_between(box.y)) return CrossingBoxes();
  if (!across.surely_between(x) || !along.surely_between(box.y) || !is_tight(box, arc.frame())) return std::nullopt;
  return CrossingBoxes{{box}, 1};
}

/// A range that holds all roots, by Cauchy's bound. It is what lets the filter work on curves without ends.
Interval root_range(const std::array<Interval, 5>& polynomial) {
  std::size_t degree = polynomial.size() - 1;
  while (degree > 0 && polynomial[degree].magnitude() == 0) --degree;
  double largest = 0;
  for (std::size_t i = 0; i < degree; ++i) largest = std::max(largest, polynomial[i].magnitude());
  const double bound = (Interval(largest) / polynomial[degree]).magnitude() * 1.125 + 1.125;
  return {-bound, bound};
}

/// `g` is the other curve's polynomial in the arc's frame.
std::optional<CrossingBoxes> slanted_crossings(const ConicPiece& arc, const MonotoneCurve2D& other,
                                               const Equation<Interval>& g, bool has_square) {
  EndRanges ends;
  ends.restrict_to(arc, &Box::x);
  ends.restrict_to(other, &Box::x);
  CrossingBoxes found;
  if (ends.first.lo >= ends.last.hi) return found;
  const LocalFrame& frame = arc.frame();
  const Equation<Interval>& f = arc.local();
  const Elimination<Interval> pair(f, g, has_square);
  Interval within = root_range(pair.resultant);
  if (std::isfinite(ends.first.lo)) within.lo = std::max(within.lo, frame.local_x(ends.first.lo).lo);
  if (std::isfinite(ends.last.hi)) within.hi = std::min(within.hi, frame.local_x(ends.last.hi).hi);
  if (within.lo > within.hi) return found;
  const auto roots = rough_roots(pair.resultant, within);
  if (!roots) return std::nullopt;
  for (std::size_t i = 0; i < roots->count; ++i) {
    const Interval x = roots->ranges[i];
    Box zero{x, evaluate(pair.numerator, x) / evaluate(pair.denominator, x)};
    if (!is_bounded(zero)) return std::nullopt;
    const Interval f_rise = f.by_y(zero.x, zero.y), g_rise = g.by_y(zero.x, zero.y);
    if (f_rise.hi < 0 || g_rise.hi < 0) continue;  // on the other branch
    zero = narrowed_zero(f, g, zero);
    Box box = frame.global(zero);
    if (ends.surely_not_between(box.x)) continue;
    if (!(f_rise.lo > 0 && g_rise.lo > 0 && ends.surely_between(box.x))) return std::nullopt;
    box.y = intersection(box.y, other.box().y);
    if (!is_tight(box, frame) || (found.count > 0 && found.boxes[found.count - 1].x.hi >= box.x.lo)) {
      return std::nullopt;
    }
    found.boxes[found.count++] = box;
  }
  return found;
}

/// The smaller arc lends its frame. Ties are broken so that a pair gets the same boxes in either order.
auto frame_preference(const ConicPiece& arc) {
  const Box box = arc.box();
  return std::tuple(arc.frame().unit().x + arc.frame().unit().y, box.x.lo, box.x.hi, box.y.lo, box.y.hi);
}

}  // namespace

std::optional<CrossingBoxes> filtered_crossings(const ConicPiece& arc, const MonotoneCurve2D& other) {
  if (const LinearCurve2D* line = other.as_linear()) {
    if (line->is_vertical()) return vertical_crossing(arc, *line);
    const auto [left, right] = line->defining_boxes();
    const Equation<Interval> g = line_equation(arc.frame().local(left), arc.frame().local(right));
    return slanted_crossings(arc, other, g, arc.has_square());
  }
  const ConicPiece *small = &arc, *large = as_conic_piece(other);
  if (frame_preference(*large) < frame_preference(*small)) std::swap(small, large);
  return slanted_crossings(*small, *large, small->frame().local(large->local(), large->frame()),
                           small->has_square() || large->has_square());
}

}  // namespace geomlib::detail
