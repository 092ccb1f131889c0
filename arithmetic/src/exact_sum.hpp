#pragma once

namespace geomlib::detail {

/// A rounded result and its rounding error, whose sum is exact.
struct Split {
  double value;
  double error;
};

/// a + b without error (Knuth).
inline Split exact_sum(double a, double b) {
  const double sum = a + b;
  const double b_part = sum - a;
  return {sum, (a - (sum - b_part)) + (b - b_part)};
}

}  // namespace geomlib::detail
