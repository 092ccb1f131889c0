#include "conics/rough_roots.hpp"

#include <algorithm>
#include <cmath>

#include "conics/equation.hpp"
#include "geomlib/arithmetic/sign.hpp"

namespace geomlib::detail {
namespace {

std::array<double, 4> derivative_of(const std::array<double, 5>& k) { return {k[1], 2 * k[2], 3 * k[3], 4 * k[4]}; }

/// A polynomial in doubles, with bounds on how far it and its derivative are from the true ones for |t| <= reach.
///
/// This is a static floating-point filter, with u = 2^-53. Whatever is computed below about a centre c and a radius r,
/// with |c| + r <= reach, is a sum of terms k[i] c^j r^(i-j) whose sizes add up to at most the sum of |k[i]| reach^i.
/// No term passes through more than 32 roundings (8 in the shift, 4 in the powers of r, 10 in the sum, and those of
/// k[i] and of the comparison), so 2^-47 = 64u of that sum covers them. The coefficients' own radii are added, with
/// room for the rounding of the bound, and 2^-1000 covers underflow, as reach is at most 64. The same holds for the
/// derivative. After an overflow the bounds are infinite or NaN, and decide nothing.
class RoughQuartic {
 public:
  enum class Shape { no_root, monotone, unknown };

  RoughQuartic(const std::array<Interval, 5>& coefficients, double reach) {
    std::array<double, 5> errors;
    for (std::size_t i = 0; i < k_.size(); ++i) {
      k_[i] = coefficients[i].middle();
      errors[i] = (coefficients[i].hi - coefficients[i].lo) * 0.51 + std::fabs(k_[i]) * 0x1p-47 + 0x1p-1000;
    }
    value_error_ = evaluate(errors, reach);
    slope_error_ = evaluate(derivative_of(errors), reach);
  }

  /// Zero if it is not sure.
  Sign sign_at(double t) const {
    const double value = evaluate(k_, t);
    return std::fabs(value) > value_error_ ? compare_numbers(value, 0.0) : Sign::zero;
  }

  /// By Taylor's formula about the centre: the first term that outweighs all later ones.
  Shape shape_near(double centre, double radius) const {
    std::array<double, 5> size = k_;
    for (std::size_t i = 0; i < 4; ++i) {
      for (std::size_t j = 4; j-- > i;) size[j] += size[j + 1] * centre;
    }
    for (double& term : size) term = std::fabs(term);
    const double r = radius;
    if (size[0] > (((size[4] * r + size[3]) * r + size[2]) * r + size[1]) * r + value_error_) return Shape::no_root;
    if (size[1] > ((4 * size[4] * r + 3 * size[3]) * r + 2 * size[2]) * r + slope_error_) return Shape::monotone;
    return Shape::unknown;
  }

  /// A narrow range for the one root of a part that starts with the given sign. Newton's method only guesses it.
  std::optional<Interval> root_in(Interval part, Sign first) const {
    const std::array<double, 4> derivative = derivative_of(k_);
    Interval bracket = part;
    double t = part.middle();
    for (int round = 0; round < 60; ++round) {
      const double value = evaluate(k_, t), slope = evaluate(derivative, t);
      if (std::fabs(value) <= value_error_) {
        const double margin = 3 * value_error_ / std::fabs(slope);
        const Interval range(std::max(part.lo, t - margin), std::min(part.hi, t + margin));
        if (sign_at(range.lo) == first && sign_at(range.hi) == -first) return range;
        break;
      }
      (compare_numbers(value, 0.0) == first ? bracket.lo : bracket.hi) = t;
      t -= value / slope;
      if (!(bracket.lo < t && t < bracket.hi)) t = bracket.middle();
    }
    return std::nullopt;
  }

 private:
  std::array<double, 5> k_;
  double value_error_;
  double slope_error_;
};

}  // namespace

// The range is cut until the polynomial or its derivative has one sign on each part.
std::optional<RootRanges> rough_roots(const std::array<Interval, 5>& polynomial, Interval within) {
  // Parts are cut a little off their middle, where symmetric input has its roots, and the reach allows for that.
  constexpr double cut = 0.4871;
  const double reach = within.magnitude() * 1.125;
  if (!(reach <= 64)) return std::nullopt;
  const RoughQuartic quartic(polynomial, reach);

  constexpr std::size_t budget = 128;
  std::array<double, budget + 1> upper_ends;  // of the parts still to do, the leftmost on top
  std::size_t pending = 0;
  upper_ends[pending++] = within.hi;
  RootRanges roots;
  double lower_end = within.lo;
  for (std::size_t step = 0; pending > 0; ++step) {
    if (step == budget) return std::nullopt;
    const Interval part(lower_end, upper_ends[pending - 1]);
    const double centre = part.lo + cut * (part.hi - part.lo);
    const auto shape = quartic.shape_near(centre, std::max(centre - part.lo, part.hi - centre));
    if (shape == RoughQuartic::Shape::unknown) {
      upper_ends[pending++] = centre;
      continue;
    }
    if (shape == RoughQuartic::Shape::monotone) {
      const Sign first = quartic.sign_at(part.lo), change = first * quartic.sign_at(part.hi);
      if (change == Sign::zero) return std::nullopt;
      if (change == Sign::negative) {
        const auto root = quartic.root_in(part, first);
        if (!root) return std::nullopt;
        roots.ranges.at(roots.count++) = *root;
      }
    }
    lower_end = upper_ends[--pending];
  }
  return roots;
}

}  // namespace geomlib::detail
