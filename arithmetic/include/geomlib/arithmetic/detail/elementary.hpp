#pragma once

#include <array>
#include <cmath>
#include <numbers>

/// Elementary functions that give the same bits on every platform. Those of the C library do not: their last bit
/// depends on the library and on the processor. These use only operations whose results IEEE 754 fixes.
namespace geomlib::detail {

/// As `std::hypot`, within 0.51 ulp unless the result is subnormal.
double hypot(double x, double y);
/// As `std::atan2`, within 0.51 ulp.
double atan2(double y, double x);

inline constexpr double radians_per_degree = std::numbers::pi / 180;

/// The coefficients of the Taylor series of the sine (from power 3) or cosine (from power 2), highest first. Up to 45
/// degrees, the terms that are left out are below 2^-58.
constexpr std::array<double, 8> taylor_coefficients(int first_power) {
  std::array<double, 8> coefficients{};
  double factorial = -1;  // with the term's sign; exact, as 17! is below 2^53
  for (int i = 0; i < 8; ++i) {
    factorial *= (first_power + 2 * i) * (first_power + 2 * i - 1);
    coefficients.at(static_cast<std::size_t>(7 - i)) = 1 / factorial;
    factorial = -factorial;
  }
  return coefficients;
}
inline constexpr std::array<double, 8> sine_coefficients = taylor_coefficients(3);
inline constexpr std::array<double, 8> cosine_coefficients = taylor_coefficients(2);

struct SineCosine {
  double sine, cosine;
};

/// For an angle from -180 to 180 degrees. It is folded into the first 45 degrees without rounding, so the results are
/// as symmetric as the true ones, and exact at multiples of 90. The batch in batch_images.cpp does the same steps.
/// They define what a longitude and a latitude mean, so changing one bit changes answers and saved indexes.
inline SineCosine sine_cosine(double degrees) {
  const double size = std::fabs(degrees), acute = size > 90 ? 180 - size : size;
  const double x = (acute > 45 ? 90 - acute : acute) * radians_per_degree, square = x * x;
  double odd = sine_coefficients[0], even = cosine_coefficients[0];
  for (std::size_t i = 1; i < sine_coefficients.size(); ++i) {
    odd = odd * square + sine_coefficients[i];
    even = even * square + cosine_coefficients[i];
  }
  const double small = x + x * (odd * square), large = 1 + even * square;
  const double sine = acute >= 45 ? large : small, cosine = acute > 45 ? small : large;
  return {degrees < 0 ? -sine : sine, size > 90 ? -cosine : cosine};
}

}  // namespace geomlib::detail
