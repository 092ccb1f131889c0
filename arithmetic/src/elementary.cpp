#include "geomlib/arithmetic/detail/elementary.hpp"

#include <algorithm>
#include <limits>

#include "exact_sum.hpp"

// Both functions carry the rounding error of each large term in a second double (double-double arithmetic), and round
// once at the end. IEEE 754 fixes the results of std::sqrt and std::fma, as it does those of the four operations.

namespace geomlib::detail {
namespace {

/// a * b without error, unless it overflows or is near underflow.
Split exact_product(double a, double b) {
  const double product = a * b;
  return {product, std::fma(a, b, -product)};
}

/// A power of two that brings a positive number to where it can be squared, as can one that is 2^60 times smaller.
double safe_scale(double size) { return size > 0x1p400 ? 0x1p-700 : size < 0x1p-400 ? 0x1p700 : 1; }

/// The arc tangents of 0, 1/8, ... 1, each as the nearest double and what that leaves.
constexpr std::array<Split, 9> arc_tangents{{
    {0, 0},
    {0x1.fd5ba9aac2f6ep-4, -0x1.cd37686760c17p-59},
    {0x1.f5b75f92c80ddp-3, 0x1.8ab6e3cf7afbdp-57},
    {0x1.6f61941e4def1p-2, -0x1.c63aae6f6e918p-56},
    {0x1.dac670561bb4fp-2, 0x1.a2b7f222f65e2p-56},
    {0x1.1e00babdefeb4p-1, -0x1.928df287a668fp-58},
    {0x1.4978fa3269ee1p-1, 0x1.2419a87f2a458p-56},
    {0x1.700a7c5784634p-1, -0x1.8c34d25aadef6p-56},
    {0x1.921fb54442d18p-1, 0x1.1a62633145c07p-55},
}};

/// The arc tangent of small / large, which is at most 1.
///
/// With c the nearest eighth to that ratio, it is atan c + atan u for u = (small - c large) / (large + c small). As |u|
/// is at most 1/16, the terms of its Taylor series from power 17 on are below 2^-68 of it.
Split arc_tangent(double small, double large) {
  if (small == 0) return {0, 0};
  const double ratio = small == large ? 1 : small / large;  // both may be infinite
  if (ratio < 0x1p-60) return {ratio, 0};
  if (ratio == 1) return arc_tangents.back();
  const double scale = safe_scale(large);
  small *= scale;
  large *= scale;

  const auto eighths = (static_cast<std::size_t>(16 * ratio) + 1) / 2;
  const double c = static_cast<double>(eighths) / 8;
  const Split less = exact_product(c, large), more = exact_product(c, small);
  const Split above = exact_sum(small, -less.value), below = exact_sum(large, more.value);
  const double above_error = above.error - less.error, below_error = below.error + more.error;
  const double u = (above.value + above_error) / below.value;
  const double u_error = (std::fma(-u, below.value, above.value) + above_error - u * below_error) / below.value;

  const double square = u * u;
  double series = 0;
  for (const double coefficient : {-1.0 / 15, 1.0 / 13, -1.0 / 11, 1.0 / 9, -1.0 / 7, 1.0 / 5, -1.0 / 3}) {
    series = (series + coefficient) * square;
  }
  const Split sum = exact_sum(arc_tangents[eighths].value, u);
  return {sum.value, sum.error + (arc_tangents[eighths].error + (u_error + u * series))};
}

}  // namespace

// One step of Newton's method corrects the root of the rounded sum.
double hypot(double x, double y) {
  if (std::isinf(x) || std::isinf(y)) return std::numeric_limits<double>::infinity();
  if (std::isnan(x) || std::isnan(y)) return std::numeric_limits<double>::quiet_NaN();
  const double large = std::max(std::fabs(x), std::fabs(y)), small = std::min(std::fabs(x), std::fabs(y));
  if (small <= large * 0x1p-60) return large;
  const double scale = safe_scale(large);
  const Split a = exact_product(large * scale, large * scale), b = exact_product(small * scale, small * scale);
  const Split sum = exact_sum(a.value, b.value);
  const double root = std::sqrt(sum.value);
  const double missing = std::fma(-root, root, sum.value) + (sum.error + (a.error + b.error));
  return (root + missing / (2 * root)) / scale;
}

double atan2(double y, double x) {
  if (std::isnan(x) || std::isnan(y)) return std::numeric_limits<double>::quiet_NaN();
  const double across = std::fabs(x), up = std::fabs(y);
  const bool is_steep = up > across, is_left = std::signbit(x);
  const Split acute = is_steep ? arc_tangent(across, up) : arc_tangent(up, across);
  // The angle is that one, added to or taken from 0, 2 or 4 times the arc tangent of 1.
  const double octants = is_steep ? 2 : is_left ? 4 : 0, sign = is_steep == is_left ? 1 : -1;
  const Split sum = exact_sum(octants * arc_tangents.back().value, sign * acute.value);
  return std::copysign(sum.value + (sum.error + (octants * arc_tangents.back().error + sign * acute.error)), y);
}

}  // namespace geomlib::detail
