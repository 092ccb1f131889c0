#pragma once

#include <array>
#include <string>
#include <vector>

#include "checking/kits/trial.hpp"
#include "geomlib/geometric/curve.hpp"

namespace geomlib::checking {

/// An x-monotone piece whose methods have been found to agree with each other, and some points on it.
struct SampledCurve {
  const MonotoneCurve2D* curve = nullptr;
  std::string name{};              ///< For messages, such as "curve 2, from (0, 0) to (1, 1)".
  AnyPoint left{}, right{};        ///< Its ends, as points that know nothing of how they were made; none at infinity.
  std::vector<AnyPoint> points{};  ///< From left to right, strictly between the ends, each with an x that is a double.
  /// For each side without an end, left first: a point far out on the curve, or very close to its vertical asymptote.
  std::array<AnyPoint, 2> far_points{};

  /// The end on one side, or else a point of the vertical asymptote there, or else nothing.
  AnyPoint stop(Direction which) const;
  bool is_vertical() const;
  /// Whether the point is strictly right of the left end and strictly left of the right end, and short of any
  /// vertical asymptote.
  bool spans(const Point2D& p) const;
  /// The curve's point on the vertical line at x, which must be strictly between the ends' x.
  AnyPoint point_over(const Rational& x) const;
};

/// Checks all methods of one piece but those that compare it with another, at its ends and on up to `count` vertical
/// lines between them, and fails with the name of the method at fault.
SampledCurve sample_curve(const MonotoneCurve2D& curve, const std::string& name, Dice& dice, int count);

/// Checks `crossings`, `compare_near` and `compare_at_infinity` of two pieces, in both orders.
void require_sound_pair(const SampledCurve& a, const SampledCurve& b);

/// Checks the piece against itself and against lines through some of its points and ends.
void require_sound_with_lines(const SampledCurve& piece, Dice& dice, int count);

}  // namespace geomlib::checking
