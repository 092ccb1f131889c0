#include "geomlib/arithmetic/algebraic.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <random>

#include "geomlib/arithmetic/detail/ball.hpp"
#include "geomlib/combinatorial/error.hpp"

using namespace geomlib;
using detail::Ball;

TEST_CASE("identities between square roots are exactly zero") {
  const Real two = 2, three = 3;
  CHECK(sign(sqrt(two) + sqrt(three) - sqrt(5 + 2 * sqrt(two * three))) == Sign::zero);
  CHECK(sign(sqrt(Real(18)) - 3 * sqrt(two)) == Sign::zero);
  CHECK(sign(1 / (sqrt(three) - sqrt(two)) - sqrt(three) - sqrt(two)) == Sign::zero);
  CHECK(sqrt(Real(Rational(9, 16))).rational() == Rational(3, 4));
  CHECK((sqrt(two) * sqrt(two)).rational() == 2);
}

TEST_CASE("a number whose conjugate is zero has a reciprocal") {
  const Real sum = sqrt(Real(18)) + 3 * sqrt(Real(2));
  CHECK(sign(72 / sum - sum) == Sign::zero);
}

TEST_CASE("square roots keep their sign and accuracy through cancellation") {
  const Real big = 0x1p200, gap = sqrt(big + 1) - sqrt(big);
  CHECK(sign(gap) == Sign::positive);
  CHECK(sign(gap - 0x1p-101) == Sign::negative);
  CHECK(approximate(gap) == 0x1p-101);
  CHECK(approximate(sqrt(Real(2))) == std::sqrt(2));
  CHECK(std::isinf(approximate(Real(-1e300) * 1e300)));
}

TEST_CASE("square roots refuse what is undefined") {
  const Real zero = sqrt(Real(18)) - 3 * sqrt(Real(2));
  CHECK_THROWS_AS(1 / zero, InvalidArgument);
  CHECK_THROWS_AS(sqrt(zero - 1), InvalidArgument);
  CHECK_THROWS_AS(sqrt(Real(2)).rational(), InvalidArgument);
}

TEST_CASE("balls hold the exact value at every scale, and are tight at ordinary ones") {
  const auto formula = [](const auto& a, const auto& b, const auto& c) {
    return (sqrt(a * a + b / c) - a) * (c - b * a) / sqrt(c) + b;
  };
  std::mt19937_64 random(1);
  for (int round = 0; round < 1500; ++round) {
    const int spread = round % 3 == 0 ? 4 : round % 3 == 1 ? 120 : 2060;
    const auto draw = [&] {
      return std::ldexp(1 + (random() >> 12) * 0x1p-52, static_cast<int>(random() % spread) - spread * 51 / 100);
    };
    const double a = draw(), b = draw(), c = draw();
    const Ball ball = formula(Ball(a), Ball(b), Ball(c));
    if (spread == 4) CHECK(ball.radius < 1e-25);
    if (!std::isfinite(ball.head + ball.tail + ball.radius)) {
      CHECK_FALSE(ball.sign());
      continue;
    }
    const Real error = formula(Real(a), Real(b), Real(c)) - ball.head - ball.tail;
    CHECK(sign(error - ball.radius) != Sign::positive);
    CHECK(sign(error + ball.radius) != Sign::negative);
  }
}

TEST_CASE("balls prove ties between small integers, and no others") {
  CHECK((sqrt(Ball(3) * 3 + Ball(4) * 4) / 2 - 2.5).sign() == Sign::zero);
  CHECK_FALSE((Ball(1) / 3 * 3 - 1).sign());
  CHECK_FALSE((Ball(1e-200) * 1e-200).sign());
  CHECK_FALSE((Ball(1) / 0).sign());
  CHECK(enclose(Ball(1) / 3).meets(1.0 / 3));
}
