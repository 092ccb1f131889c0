#include "conics/conic_piece.hpp"

#include <algorithm>
#include <cmath>

#include "conics/conic_at_infinity.hpp"
#include "conics/conic_crossings.hpp"
#include "conics/exact_conic.hpp"
#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/detail/unbounded_ends.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib::detail {
namespace {

/// The order of two different curves just to one side of a common point.
///
/// Where the tangents agree, let N be the common normal, upwards, and T the tangent, rightwards. At p + s T + h N each
/// polynomial is a positive multiple of h + A s² + B s h + C h², so its curve is
///     h = -A s² + A B s³ - (A B² + A² C) s⁴ + ...
/// and the first of A, B and C that differs gives the order. A is zero only for a line.
Sign exact_order_near(const Equation<Real>& f, const Equation<Real>& g, const ExactXY& p, Direction side) {
  const Sign onwards = side == Direction::right ? Sign::positive : Sign::negative;
  const Real fx = f.by_x(p.x, p.y), fy = f.by_y(p.x, p.y), gx = g.by_x(p.x, p.y), gy = g.by_y(p.x, p.y);
  if (const Sign slopes = compare(gx * fy, fx * gy); slopes != Sign::zero) return slopes * onwards;

  const Real f_scale = fx * fx + fy * fy, g_scale = fx * gx + fy * gy;
  if (sign(g_scale) == Sign::negative) return -sign(fx) * onwards;  // one leaves straight up, the other straight down

  const auto compare_terms = [&](const Real& ux, const Real& uy, const Real& vx, const Real& vy) {
    return compare(f.second(ux, uy, vx, vy) * g_scale, g.second(ux, uy, vx, vy) * f_scale);
  };
  const Real &tx = fy, ty = -fx;
  if (const Sign a = compare_terms(tx, ty, tx, ty); a != Sign::zero) return -a;
  if (const Sign b = compare_terms(tx, ty, fx, fy); b != Sign::zero) {
    return b * sign(f.second(tx, ty, tx, ty)) * onwards;
  }
  return -compare_terms(fx, fy, fx, fy);
}

}  // namespace

ConicPiece::ConicPiece(const Conic& conic, const PieceExtent& extent, const LocalFrame& frame,
                       const Equation<Interval>& local)
    : box_(extent.box()),
      frame_(frame),
      local_(extent.facing == Sign::positive ? local : local.negated()),
      square_sign_(sign(conic.coefficients()[2]) * extent.facing),
      extent_(extent),
      conic_(conic) {}

Equation<Real> ConicPiece::equation() const {
  return extent_.facing == Sign::positive ? equation_of(conic_) : equation_of(conic_).negated();
}

// Over p.x, F is a parabola in y with the arc on its rising half. There the sign of F tells the side; the falling half
// is all below the arc if the parabola opens upwards, else all above it.
Sign ConicPiece::side_of(const Point2D& p) const {
  const Box box = p.box();
  if (box.y.lo > box_.y.hi) return Sign::positive;
  if (box.y.hi < box_.y.lo) return Sign::negative;
  for (const Direction which : {Direction::left, Direction::right}) {
    const VerticalAsymptote& line = piece_end(which).asymptote;
    if (line && is_beyond_asymptote(exact_tester(), p, *this, which)) return -line.way;
  }

  // A semi-static floating-point filter, with u = 2^-53. It takes F and its derivative at a corner of the box. Local
  // coefficients are at most 1, and off by at most 2u. With coordinates of at most m >= 1, each of F's six terms is at
  // most m², and passes through two roundings of coordinates and six of operations: 60u m² in all, which 128u covers
  // with any underflow. Within the box F moves by at most 4m times its extent. The derivative's errors are smaller.
  // After an overflow nothing is decided.
  const auto [s, t] = frame_.rough_local({box.x.lo, box.y.lo});
  const double extent = frame_.rough_extent(box), m = std::max({std::fabs(s), std::fabs(t), 1.0}) + extent;
  const double error = (m * 0x1p-46 + 5 * extent) * m;
  const auto sure_sign = [error](double number) {
    return std::fabs(number) > error && std::isfinite(number) ? compare_numbers(number, 0.0) : Sign::zero;
  };
  const Equation<double> rough{local_.a.lo, local_.b.lo, local_.c.lo, local_.d.lo, local_.e.lo, local_.f.lo};
  const Sign value = sure_sign(rough.value(s, t)), rise = has_square() ? sure_sign(rough.by_y(s, t)) : Sign::positive;
  if (rise == Sign::negative) return -square_sign_;
  if (value != Sign::zero && (rise == Sign::positive || value == -square_sign_)) return value;

  if (&p == extent_.left.point.operator->() || &p == extent_.right.point.operator->() || p.known_on(*this))
    return Sign::zero;
  const ExactXY xy = p.exact();
  const Equation<Real> f = equation();
  if (rise == Sign::zero && sign(f.by_y(xy.x, xy.y)) == Sign::negative) return -square_sign_;
  return sign(f.value(xy.x, xy.y));
}

Box ConicPiece::gradient(const Box& at) const {
  const Box p = frame_.local(at);
  const Interval aspect = Interval(frame_.unit().y) / frame_.unit().x;
  return {local_.by_x(p.x, p.y) * aspect, local_.by_y(p.x, p.y)};
}

Sign ConicPiece::compare_near(const MonotoneCurve2D& other, const Point2D& p, Direction side) const {
  const Box at = p.box();
  Box theirs;
  if (const ConicPiece* arc = as_conic_piece(other)) {
    if (arc->conic_ == conic_) return arc->extent_.facing == extent_.facing ? Sign::zero : square_sign_;
    theirs = arc->gradient(at);
  } else {
    const auto [left, right] = other.as_linear()->defining_boxes();
    theirs = {left.y - right.y, right.x - left.x};
  }
  const Box ours = gradient(at);
  const auto slopes = (theirs.x * ours.y - ours.x * theirs.y).sign();
  if (slopes && *slopes != Sign::zero) return side == Direction::right ? *slopes : -*slopes;
  return exact_order_near(equation(), equation_of(other), p.exact(), side);
}

Sign ConicPiece::compare_at_infinity(const MonotoneCurve2D& other, Direction side) const {
  const ConicPiece* arc = as_conic_piece(other);
  if (arc != nullptr && arc->conic_ == conic_) return arc->extent_.facing == extent_.facing ? Sign::zero : square_sign_;
  return order_at_infinity(*this, other, side);
}

void ConicPiece::crossings(const MonotoneCurve2D& other, std::vector<AnyPoint>& points) const {
  const ConicPiece* arc = as_conic_piece(other);
  if (!box_.meets(other.box()) || (arc != nullptr && arc->conic_ == conic_)) return;
  append_crossings(*this, other, points);
}

// Where x may be just beyond an end, the result means nothing, and is only ever joined to that end's y.
Interval ConicPiece::y_at(double x) const {
  const Interval s = frame_.local_x(x);
  const Interval p = evaluate(local_.p(), s), q = evaluate(local_.q(), s);
  if (!has_square()) return frame_.global_y(-q / p);
  const Interval twice_c = local_.c + local_.c, twice_q = q + q;
  const Interval root = sqrt(p * p - twice_c * twice_q);
  // Two forms of one zero. The second keeps its digits where the first cancels.
  const Interval y = (root - p) / twice_c;
  if (p.lo <= 0) return frame_.global_y(y);
  const Interval other_form = -twice_q / (root + p);
  return frame_.global_y(y.meets(other_form) ? intersection(y, other_form) : y);
}

// The arc is convex, so y is monotone on either side of the peak.
Interval ConicPiece::y_range(Interval x) const {
  Interval y = Box::empty().y;
  for (const Box& known : {extent_.left.box, extent_.right.box, extent_.peak}) {
    if (!known.is_empty() && x.meets(known.x)) y = hull(y, known.y);
  }
  const auto is_within = [&](double end) { return box_.x.lo < end && end < box_.x.hi; };
  if (is_within(x.lo)) y = hull(y, y_at(x.lo));
  if (is_within(x.hi) && !x.is_exact()) y = hull(y, y_at(x.hi));
  return y.lo <= y.hi && y.meets(box_.y) ? intersection(y, box_.y) : box_.y;
}

const ConicPiece* as_conic_piece(const MonotoneCurve2D& curve) {
  if (curve.as_linear() != nullptr) return nullptr;
  if (const auto* piece = dynamic_cast<const ConicPiece*>(&curve)) return piece;
  throw Unsupported("conics mix with straight curves, but not with curves of another family");
}

Equation<Real> equation_of(const MonotoneCurve2D& curve) {
  if (const ConicPiece* arc = as_conic_piece(curve)) return arc->equation();
  const LinearCurve2D& line = *curve.as_linear();
  return line_equation(line.defining_point(Direction::left)->exact(), line.defining_point(Direction::right)->exact());
}

}  // namespace geomlib::detail
