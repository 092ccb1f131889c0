#include "geomlib/arithmetic/determinant.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <limits>

#include "exact_sum.hpp"
#include "geomlib/arithmetic/rational.hpp"

namespace geomlib::detail {
namespace {

/// An exact sum of up to 16 doubles, as a *nonoverlapping expansion* in Shewchuk's sense: terms that grow in size and
/// share no bits. The last term therefore outweighs all others together, and has the sum's sign.
///
/// It rests on two error-free transformations. `exact_sum` gives a rounded sum with its error, and a fused multiply-add
/// gives the error of a rounded product. Adding a double carries it up through the terms and keeps each error as a new
/// term, which is Shewchuk's *grow-expansion*.
class Expansion {
 public:
  void add_product(Split a, Split b) {
    for (const double x : {a.error, a.value}) {
      for (const double y : {b.error, b.value}) {
        const double product = x * y;
        if (product == 0) continue;
        add(std::fma(x, y, -product));
        add(product);
      }
    }
  }

  Sign sign() const { return size_ == 0 ? Sign::zero : compare_numbers(terms_[size_ - 1], 0.0); }

 private:
  void add(double carry) {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < size_; ++i) {
      const Split sum = exact_sum(carry, terms_[i]);
      carry = sum.value;
      if (sum.error != 0) terms_[kept++] = sum.error;
    }
    if (carry != 0) terms_[kept++] = carry;
    size_ = kept;
  }

  std::array<double, 16> terms_{};
  std::size_t size_ = 0;
};

/// Such numbers are multiples of 2^-452 and below 2^400, so no product of their differences loses a bit.
bool is_moderate(double x) { return x == 0 || (std::fabs(x) > 0x1p-400 && std::fabs(x) < 0x1p400); }

/// The numbers times one power of two that makes them all integers. It keeps the sign of a homogeneous polynomial.
template <std::size_t N>
std::array<Integer, N> as_integers(const std::array<double, N>& numbers) {
  std::array<Integer, N> integers;
  std::array<int, N> exponents{};
  int lowest = std::numeric_limits<int>::max();
  for (std::size_t i = 0; i < N; ++i) {
    integers[i] = std::frexp(numbers[i], &exponents[i]) * 0x1p53;
    if (numbers[i] != 0) lowest = std::min(lowest, exponents[i]);
  }
  for (std::size_t i = 0; i < N; ++i) {
    if (numbers[i] != 0) integers[i] <<= static_cast<mp_bitcnt_t>(exponents[i] - lowest);
  }
  return integers;
}

Sign sign_of(const Integer& value) { return static_cast<Sign>(sgn(value)); }

}  // namespace

Sign exact_determinant_sign(double a1, double a0, double b1, double b0, double c1, double c0, double d1, double d0) {
  const Sign left = compare_numbers(a1, a0) * compare_numbers(b1, b0);
  const Sign right = compare_numbers(c1, c0) * compare_numbers(d1, d0);
  if (left != right || left == Sign::zero) return compare_numbers(left, right);
  if (a1 == d1 && a0 == d0 && b1 == c1 && b0 == c0) return Sign::zero;

  const std::array inputs{a1, a0, b1, b0, c1, c0, d1, d0};
  if (std::all_of(inputs.begin(), inputs.end(), is_moderate)) {
    Expansion sum;
    sum.add_product(exact_sum(a1, -a0), exact_sum(b1, -b0));
    sum.add_product(exact_sum(c0, -c1), exact_sum(d1, -d0));
    return sum.sign();
  }
  const auto n = as_integers(inputs);
  return sign_of((n[0] - n[1]) * (n[2] - n[3]) - (n[4] - n[5]) * (n[6] - n[7]));
}

Sign exact_in_circle_sign(double ax, double ay, double bx, double by, double cx, double cy, double px, double py) {
  auto n = as_integers(std::array{ax, ay, bx, by, cx, cy, px, py});
  for (std::size_t i = 0; i < 6; ++i) n[i] -= n[6 + i % 2];
  const auto term = [&n](std::size_t a, std::size_t b, std::size_t c) -> Integer {
    return (n[a] * n[a] + n[a + 1] * n[a + 1]) * (n[b] * n[c + 1] - n[c] * n[b + 1]);
  };
  return sign_of(term(0, 2, 4) + term(2, 4, 0) + term(4, 0, 2));
}

Sign exact_distance_sign(double px, double py, double ax, double ay, double bx, double by) {
  const auto n = as_integers(std::array{px, py, ax, ay, bx, by});
  return sign_of((n[4] - n[2]) * (2 * n[0] - n[2] - n[4]) + (n[5] - n[3]) * (2 * n[1] - n[3] - n[5]));
}

}  // namespace geomlib::detail
