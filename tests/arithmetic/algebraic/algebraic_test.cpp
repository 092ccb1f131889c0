#include "geomlib/arithmetic/algebraic.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <random>
#include <set>
#include <thread>
#include "geomlib/combinatorial/error.hpp"

using namespace geomlib;

namespace {

using Coefficients = std::vector<Rational>;

bool same(const Real& a, const Real& b) { return compare(a, b) == Sign::zero; }
Real root_of(int n) { return sqrt(Real(n)); }

Coefficients times(const Coefficients& p, const Coefficients& q) {
  Coefficients result(p.size() + q.size() - 1);
  for (std::size_t i = 0; i < p.size(); ++i) {
    for (std::size_t j = 0; j < q.size(); ++j) result[i + j] += p[i] * q[j];
  }
  return result;
}

Real polynomial_at(const Coefficients& p, const Real& x) {
  Real value;
  for (std::size_t i = p.size(); i-- > 0;) value = value * x + p[i];
  return value;
}

}  // namespace

TEST_CASE("identities among square roots hold exactly") {
  CHECK(same(root_of(2) * root_of(3), root_of(6)));
  CHECK(same(root_of(2) + root_of(8), root_of(18)));
  CHECK(same(sqrt(5 + 2 * root_of(6)), root_of(2) + root_of(3)));
  CHECK(same(sqrt(3 - 2 * root_of(2)), root_of(2) - 1));
  CHECK(same(1 / (root_of(3) - root_of(2)), root_of(3) + root_of(2)));
  CHECK(same(1 / (root_of(8) + 2 * root_of(2)), root_of(2) / 8));  // the divisor's conjugate is zero
  CHECK(sign(root_of(8) + 2 * root_of(2)) == Sign::positive);
  CHECK(sqrt(Real(Rational(9, 4))).rational() == Rational(3, 2));
  CHECK(sqrt(root_of(8) - 2 * root_of(2)).is_rational());
}

TEST_CASE("numbers that differ by very little are told apart") {
  const Real tiny = Rational(Rational(1) >> 3000);
  CHECK(compare(root_of(2) * root_of(3) + tiny, root_of(6)) == Sign::positive);
  CHECK(compare(sqrt(2 - tiny), root_of(2)) == Sign::negative);
  // Mignotte's polynomial x^4 - 2 (n x - 1)^2 has two roots within n^-3 of 1 / n.
  const Rational n = Rational(1) << 200;
  const std::vector<Real> roots = real_roots({-2, 4 * n, -2 * n * n, 0, 1});
  REQUIRE(roots.size() == 4);
  CHECK(compare(roots[1], Rational(1 / n)) == Sign::negative);
  CHECK(compare(roots[2], Rational(1 / n)) == Sign::positive);
  CHECK(compare(roots[1], roots[2]) == Sign::negative);
}

TEST_CASE("a tiny determinant of three quartic roots with long coefficients has the right sign") {
  // The positive root of x^4 + x - 2 - t is 1 + t / 5 - 6 t^2 / 125 + ..., so it is concave in t.
  const Rational step = Rational(1, 3) >> 2000;
  const auto root = [&](int i) { return real_roots({-2 - i * step, 1, 0, 0, 1}).at(1); };
  const Real a = root(1), b = root(2), c = root(3);
  CHECK(sign(a * c - b * b) == Sign::negative);
}

TEST_CASE("roots of different polynomials mix") {
  const std::vector<Real> sums = real_roots({1, 0, -10, 0, 1});
  REQUIRE(sums.size() == 4);
  CHECK(same(sums[3], root_of(2) + root_of(3)));
  CHECK(same(sums[1], root_of(2) - root_of(3)));
  CHECK(same(sums[0] * sums[1] * sums[2] * sums[3], 1));
  const Real two = real_roots({-2, 0, 0, 1}).at(0), four = real_roots({-4, 0, 0, 1}).at(0);
  CHECK(same(two * four, 2));
  CHECK(same(four / two, two));
  CHECK(same(sqrt(four), two));
  // This polynomial is (x^2 - 2) (x^2 - 3), so x^2 - 2 has no inverse modulo it.
  const Real three = real_roots({6, 0, -5, 0, 1}).at(3);
  CHECK(same(1 / (three * three - 2), 1));
  CHECK_THROWS_AS(1 / (three * three - 3), InvalidArgument);
}

TEST_CASE("the roots of a product are those of its factors, once each") {
  std::mt19937 random(1);
  const auto small = [&] { return static_cast<int>(random() % 9) - 4; };
  for (int round = 0; round < 200; ++round) {
    Coefficients p{round % 2 == 0 ? Rational(1, 3) : Rational(-2)};
    std::set<Rational> fractions;
    std::set<double> expected;
    while (p.size() < 5) {
      const int a = small(), b = small();
      if (random() % 2 == 0) {
        const Rational root = Rational(a) / (1 + std::abs(b));
        p = times(p, {-root, 1});
        fractions.insert(root);
        expected.insert(root.get_d());
      } else if (b == 2 || b == 3 || b < 0) {
        p = times(p, {a * a - b, -2 * a, 1});
        if (b > 0) expected.insert({a - std::sqrt(b), a + std::sqrt(b)});
      }
    }
    const std::vector<Real> roots = real_roots(p);
    REQUIRE(roots.size() == expected.size());
    auto next = expected.begin();
    for (const Real& root : roots) {
      CHECK(enclose(root).middle() == doctest::Approx(*next++).epsilon(1e-14));
      CHECK(sign(polynomial_at(p, root)) == Sign::zero);
      if (root.is_rational()) CHECK(fractions.erase(root.rational()) == 1);
    }
    CHECK(fractions.empty());
  }
}

TEST_CASE("the field laws hold for roots of random quartics, and values match doubles") {
  std::mt19937 random(2);
  const auto number = [&] {
    const auto small = [&] { return static_cast<int>(random() % 11) - 5; };
    const std::vector<Real> roots = real_roots({-1 - std::abs(small()), small(), small(), small(), 2});
    return roots.at(random() % roots.size());
  };
  for (int round = 0; round < 30; ++round) {
    const Real a = number(), b = number(), c = sqrt(a * a + 1);
    CHECK(same((a + b) * c, c * b + a * c));
    CHECK(same((a + c) / b * b, a + c));
    CHECK(same((c - a) * (c + a), 1));
    const double x = enclose(a).lo, y = enclose(b).lo;
    CHECK(enclose(a * b - c / b).middle() == doctest::Approx(x * y - std::hypot(x, 1) / y).epsilon(1e-12));
  }
}

TEST_CASE("enclosures are tight at any magnitude, and after cancellation") {
  for (const int exponent : {-1000, -300, 0, 300, 1000}) {
    const Rational scale = std::ldexp(1.0, exponent);
    const Interval range = enclose(real_roots({-2 * scale * scale * scale, 0, 0, 1}).at(0));
    CHECK(range.meets(std::ldexp(1.2599210498948732, exponent)));
    CHECK(range.hi - range.lo <= range.hi * 0x1p-50);
  }
  CHECK(enclose(root_of(2) * root_of(3) - root_of(6)).sign() == Sign::zero);
  const Interval rest = enclose(root_of(2) * root_of(3) - root_of(6) - 0x1p-900);
  CHECK(rest.meets(-0x1p-900));
  CHECK(rest.hi - rest.lo <= 0x1p-950);
  CHECK(std::isinf(enclose(root_of(2) * 1e300 * 1e300).hi));
}

TEST_CASE("what has no value is refused") {
  CHECK_THROWS_AS(sqrt(1 - root_of(2)), InvalidArgument);
  CHECK_THROWS_AS(real_roots({0, 0}), InvalidArgument);
  CHECK_THROWS_AS(root_of(2).rational(), InvalidArgument);
  CHECK_THROWS_AS(Real{HUGE_VAL}, InvalidArgument);
  CHECK(real_roots({3}).empty());
  CHECK(real_roots({1, 0, 0, 0, 1}).empty());
}

TEST_CASE("threads share numbers") {
  const Real a = real_roots({1, 0, -10, 0, 1}).at(3), b = sqrt(5 + 2 * root_of(6));
  bool results[2] = {};
  {
    const std::jthread first([&] { results[0] = same(a, b); }), second([&] { results[1] = same(a * b, b * b); });
  }
  CHECK(results[0]);
  CHECK(results[1]);
}
