#include "geomlib/arithmetic/detail/elementary.hpp"

#include <doctest/doctest.h>

#include <array>
#include <bit>
#include <cstdint>
#include <limits>
#include <random>

#include "geomlib/arithmetic/rational.hpp"

namespace geomlib::testing {
namespace {

/// Two numbers of any sign and size, most of them within a factor of 32 of each other.
std::array<double, 2> pair_of_any_size(std::mt19937_64& random) {
  const int power = static_cast<int>(random() % 1860) - 930, spread = random() % 4 == 0 ? 80 : 5;
  std::array<double, 2> pair{};
  for (double& value : pair) {
    const double fraction = static_cast<double>(random() >> 11) * 0x1p-52 - 1;
    value = std::ldexp(fraction, power + static_cast<int>(random() % spread));
  }
  return pair;
}

Rational allowed_error(double result) { return Rational(std::ldexp(0.51, std::ilogb(result) - 52)); }

/// The sine and the cosine by their Taylor series, to about 200 bits.
std::array<mpf_class, 2> precise_sine_cosine(const Rational& angle) {
  const mpf_class x(angle, 256);
  std::array sums{mpf_class(0, 256), mpf_class(0, 256)};
  mpf_class term(1, 256);
  for (int power = 0; power < 70; ++power) {
    sums[1 - power % 2] += power % 4 < 2 ? term : mpf_class(-term);
    term = term * x / (power + 1);
  }
  return sums;
}

TEST_CASE("hypot is within 0.51 ulp at any scale") {
  std::mt19937_64 random(1);
  for (int i = 0; i < 3000; ++i) {
    const auto [x, y] = pair_of_any_size(random);
    const double length = detail::hypot(x, y);
    const Rational low = length - allowed_error(length), high = length + allowed_error(length);
    const Rational square = Rational(x) * x + Rational(y) * y;
    REQUIRE((low * low < square && square < high * high));
  }
}

TEST_CASE("atan2 is within 0.51 ulp at any scale") {
  std::mt19937_64 random(2);
  for (int i = 0; i < 1000; ++i) {
    const auto [x, y] = pair_of_any_size(random);
    const double angle = detail::atan2(y, x);
    REQUIRE(angle == doctest::Approx(std::atan2(y, x)));
    // The point lies to the left of the lower direction, and to the right of the higher one.
    for (const int side : {-1, 1}) {
      const auto [sine, cosine] = precise_sine_cosine(angle + side * allowed_error(angle));
      REQUIRE(sgn(mpf_class(sine * x - cosine * y)) == side);
    }
  }
}

TEST_CASE("zeros, infinities and NaN give what the C standard says") {
  const std::array special{0.0, -0.0, 1.0, -1.0, HUGE_VAL, -HUGE_VAL};
  const auto bits = [](double value) { return std::bit_cast<std::uint64_t>(value); };
  for (const double x : special) {
    for (const double y : special) {
      CHECK(bits(detail::atan2(y, x)) == bits(std::atan2(y, x)));
      CHECK(bits(detail::hypot(x, y)) == bits(std::hypot(x, y)));
    }
    CHECK(std::isnan(detail::atan2(NAN, x)));
    CHECK(std::isnan(detail::hypot(NAN, x)) != std::isinf(x));
  }
  constexpr double least = std::numeric_limits<double>::denorm_min(), most = std::numeric_limits<double>::max();
  CHECK(detail::hypot(3 * least, 4 * least) == 5 * least);
  CHECK(detail::hypot(most, most) == HUGE_VAL);
  CHECK(detail::atan2(3 * least, 4 * least) == detail::atan2(3, 4));
}

}  // namespace
}  // namespace geomlib::testing
