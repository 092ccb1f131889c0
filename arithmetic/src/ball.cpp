#include "geomlib/arithmetic/detail/ball.hpp"

#include <limits>

#include "exact_sum.hpp"

namespace geomlib::detail::radicals {
namespace {

// This is *ball arithmetic*, also called midpoint-radius arithmetic, with a double-double as the midpoint. An operation
// finds its midpoint by error-free transformations. Its radius is what the operands' radii can move the result by, plus
// whatever the midpoint had to drop.
//
// Each bound below is a sum of products of non-negative terms with under 16 roundings, which this factor outweighs.
constexpr double bound_growth = 1 + 0x1p-48;
// More than all that a few operations can lose to underflow.
constexpr double underflow_loss = 0x1p-1020;
constexpr Ball unknown_ball{0, 0, std::numeric_limits<double>::infinity()};

Ball lossless_sum(double a, double b) {
  const Split sum = exact_sum(a, b);
  return {sum.value, sum.error, 0};
}

bool is_zero_ball(const Ball& a) { return a.head == 0 && a.is_double(); }
double centre_size(const Ball& a) { return std::fabs(a.head) + std::fabs(a.tail); }

/// A bound on |residual| / divisor for a positive divisor; zero only if the residual is.
double quotient_bound(const Ball& residual, double divisor) {
  if (is_zero_ball(residual)) return 0;
  return (centre_size(residual) + residual.radius) / divisor * bound_growth + underflow_loss;
}

}  // namespace

Ball operator+(const Ball& a, const Ball& b) {
  const Ball heads = lossless_sum(a.head, b.head);
  if (a.is_double() && b.is_double()) return heads;
  // The four parts add up to result + tails.tail + middle.tail exactly, and the last two go into the radius.
  const Ball tails = lossless_sum(a.tail, b.tail);
  const Ball middle = lossless_sum(heads.tail, tails.head);
  Ball result = lossless_sum(heads.head, middle.head);
  result.radius = (a.radius + b.radius + std::fabs(tails.tail) + std::fabs(middle.tail)) * bound_growth;
  return result;
}

Ball operator*(const Ball& a, const Ball& b) {
  if (is_zero_ball(a) || is_zero_ball(b)) return {};
  const double product = a.head * b.head;
  const double rest = std::fma(a.head, b.head, -product);  // exact unless the product is near underflow
  if (a.is_double() && b.is_double() && std::fabs(product) > 0x1p-900) return {product, rest, 0};
  // Each of the four roundings here is at most 2^-53 of its result, and the product of the tails is left out.
  const double first = a.head * b.tail, second = a.tail * b.head;
  const double mixed = first + second, low = rest + mixed;
  const double rounding =
      (std::fabs(first) + std::fabs(second) + std::fabs(mixed) + std::fabs(low)) * 0x1p-53 + std::fabs(a.tail * b.tail);
  const double inherited = centre_size(a) * b.radius + centre_size(b) * a.radius + a.radius * b.radius;
  Ball result = lossless_sum(product, low);
  result.radius = (rounding + inherited) * bound_growth + underflow_loss;
  return result;
}

Ball operator/(const Ball& a, const Ball& b) {
  // Half the head is below |b|. For any q, |a / b - q| = |a - b q| / |b|, and ball arithmetic bounds that residual.
  if (!(std::fabs(b.head) > 4 * (std::fabs(b.tail) + b.radius) + underflow_loss)) return unknown_ball;
  const double first = a.head / b.head;
  const Ball residual = a - b * first;
  if (is_zero_ball(residual)) return first;
  const double second = residual.head / b.head;
  Ball result = lossless_sum(first, second);
  result.radius = quotient_bound(residual - b * second, std::fabs(b.head) / 2);
  return result;
}

Ball sqrt(const Ball& a) {
  if (!(a.head > 2 * std::fabs(a.tail))) return {0, 0, std::sqrt(centre_size(a) + a.radius) * bound_growth};
  // For any s > 0, |sqrt(a) - s| = |a - s^2| / (sqrt(a) + s) <= |a - s^2| / s.
  const double first = std::sqrt(a.head);
  const Ball residual = a - Ball(first) * first;
  if (is_zero_ball(residual)) return first;
  Ball result = lossless_sum(first, residual.head / (2 * first));
  result.radius = quotient_bound(a - result * result, result.head);
  return result;
}

Interval enclose(const Ball& value) {
  if (!std::isfinite(centre_size(value) + value.radius)) return Interval::whole();
  if (value.is_double()) return value.head;
  const double error = (std::fabs(value.tail) + value.radius) * bound_growth;
  return Interval::around(value.head - error, value.head + error);
}

}  // namespace geomlib::detail::radicals
