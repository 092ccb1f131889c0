#pragma once

#include <cmath>
#include <optional>

#include "geomlib/arithmetic/interval.hpp"
#include "geomlib/arithmetic/sign.hpp"

/// \file
/// Exact signs of the polynomials behind the tests on points, for plain doubles. GeomTester2D is built on them.
///
///     Sign turn = determinant_sign(4, 0, 3, 0, 1, 0, 2, 0);  // of (0, 0), (4, 1), (2, 3)
///
/// Each is a *floating-point filter* with an exact fallback. It evaluates the polynomial in doubles, and beside it a
/// bound on the rounding error. If the value is farther from zero than the bound, its sign is right. Otherwise, which
/// is rare unless the true value is zero, the polynomial is evaluated again without rounding.
///
/// The bounds here and elsewhere in the library come from forward error analysis in the standard model. An operation
/// gives its exact result times 1 + d, where |d| is at most the *unit roundoff* u = 2^-53. So a term that goes through
/// k roundings is off by about k u of its size, and a sum of such terms by k u of the sum of their sizes, however much
/// they cancel. Each bound takes a larger k than it needs, which covers the terms in u² and its own rounding. The model
/// fails in two ways. A product that underflows is off by up to 2^-1075, for which the bounds add a tiny constant. An
/// overflow makes the bound infinite or NaN, so that the filter decides nothing.
///
/// Throughout the source, `rough` in a name marks the stage in doubles alone, without the exact fallback.

namespace geomlib {

namespace detail {

Sign exact_determinant_sign(double a1, double a0, double b1, double b0, double c1, double c0, double d1, double d0);
Sign exact_in_circle_sign(double ax, double ay, double bx, double by, double cx, double cy, double px, double py);
Sign exact_distance_sign(double px, double py, double ax, double ay, double bx, double by);

/// A difference of two doubles, rounded once. The true numbers that they stand for differ by that, give or take
/// `slack`.
struct RoughDifference {
  double value, slack;
};

/// The sign that ab - cd certainly has, or zero.
inline Sign rough_determinant_sign(RoughDifference a, RoughDifference b, RoughDifference c, RoughDifference d) {
  // Without slack the error is that derived in determinant_sign. With it, ab moves by at most slack(a) (|b| + slack(b))
  // + slack(b) |a|. That sum of positive terms takes under 16 roundings, those of the slacks included; 32u covers them.
  const double left = a.value * b.value, right = c.value * d.value, value = left - right;
  const double spread = a.slack * (std::fabs(b.value) + b.slack) + b.slack * std::fabs(a.value) +
                        (c.slack * (std::fabs(d.value) + d.slack) + d.slack * std::fabs(c.value));
  const double bound = (std::fabs(left) + std::fabs(right)) * 0x1p-51 + 0x1p-1000 + spread * (1 + 0x1p-48);
  return static_cast<Sign>(static_cast<int>(value > bound) - static_cast<int>(value < -bound));
}

}  // namespace detail

/// The exact sign of (a1 - a0)(b1 - b0) - (c1 - c0)(d1 - d0) for any finite doubles: the form of the orientation
/// test, of the comparison of two slopes and of a dot product. It tries a floating-point filter, then expansions, and
/// GMP only where a product would overflow or underflow.
inline Sign determinant_sign(double a1, double a0, double b1, double b0, double c1, double c0, double d1, double d0) {
  // With u = 2^-53, each product carries three roundings, so it is off by at most (3u + O(u^2)) of itself, plus 2^-1075
  // if it underflows (differences never lose bits to underflow). The last subtraction keeps the sign. 4u leaves room
  // for the rounding of the bound. After an overflow the bound is infinite or NaN, and the comparison fails.
  const double left = (a1 - a0) * (b1 - b0);
  const double right = (c1 - c0) * (d1 - d0);
  const double difference = left - right;
  if (std::fabs(difference) > (std::fabs(left) + std::fabs(right)) * 0x1p-51 + 0x1p-1000) [[likely]] {
    return difference > 0 ? Sign::positive : Sign::negative;
  }
  return detail::exact_determinant_sign(a1, a0, b1, b0, c1, c0, d1, d0);
}

/// The same sign for numbers that are known only by their ranges, if those decide it.
inline std::optional<Sign> determinant_sign(Interval a1, Interval a0, Interval b1, Interval b0, Interval c1,
                                            Interval c0, Interval d1, Interval d0) {
  const auto width = [](Interval s, Interval t) { return (s.hi - s.lo) + (t.hi - t.lo); };
  const double wa = width(a1, a0), wb = width(b1, b0), wc = width(c1, c0), wd = width(d1, d0);
  if (wa + wb + wc + wd == 0) return determinant_sign(a1.lo, a0.lo, b1.lo, b0.lo, c1.lo, c0.lo, d1.lo, d0.lo);
  const Sign sign = detail::rough_determinant_sign({a1.lo - a0.lo, wa}, {b1.lo - b0.lo, wb}, {c1.lo - c0.lo, wc},
                                                   {d1.lo - d0.lo, wd});
  if (sign != Sign::zero) return sign;
  return std::nullopt;
}

/// Exactly, for any finite doubles: positive if p is inside the circle through a, b and c, which turn left.
inline Sign in_circle_sign(double ax, double ay, double bx, double by, double cx, double cy, double px, double py) {
  // Each monomial passes through at most 11 roundings, so 16u of the sum of their sizes bounds the error. A product
  // that underflows is off by 2^-1075, and is then multiplied by at most the sum of the three squared lengths.
  const double adx = ax - px, ady = ay - py, bdx = bx - px, bdy = by - py, cdx = cx - px, cdy = cy - py;
  const double a2 = adx * adx + ady * ady, b2 = bdx * bdx + bdy * bdy, c2 = cdx * cdx + cdy * cdy;
  const double bc = bdx * cdy, cb = cdx * bdy, ca = cdx * ady, ac = adx * cdy, ab = adx * bdy, ba = bdx * ady;
  const double value = a2 * (bc - cb) + b2 * (ca - ac) + c2 * (ab - ba);
  const double size = a2 * (std::fabs(bc) + std::fabs(cb)) + b2 * (std::fabs(ca) + std::fabs(ac)) +
                      c2 * (std::fabs(ab) + std::fabs(ba));
  if (std::fabs(value) > size * 0x1p-49 + (a2 + b2 + c2 + 1) * 0x1p-1000) [[likely]] {
    return value > 0 ? Sign::positive : Sign::negative;
  }
  return detail::exact_in_circle_sign(ax, ay, bx, by, cx, cy, px, py);
}

/// The exact sign of |p - a|^2 - |p - b|^2 for any finite doubles.
inline Sign distance_sign(double px, double py, double ax, double ay, double bx, double by) {
  // Each squared distance carries four roundings, so 8u of their sum bounds the error, apart from underflow.
  const double to_a = (px - ax) * (px - ax) + (py - ay) * (py - ay);
  const double to_b = (px - bx) * (px - bx) + (py - by) * (py - by);
  if (std::fabs(to_a - to_b) > (to_a + to_b) * 0x1p-50 + 0x1p-1000) [[likely]] {
    return to_a > to_b ? Sign::positive : Sign::negative;
  }
  return detail::exact_distance_sign(px, py, ax, ay, bx, by);
}

}  // namespace geomlib
