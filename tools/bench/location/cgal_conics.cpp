#include <CGAL/Arr_conic_traits_2.h>
#include <CGAL/CORE_algebraic_number_traits.h>
#include <CGAL/Cartesian.h>

#include "cgal_locators.hpp"

namespace bench {
namespace {

using Numbers = CGAL::CORE_algebraic_number_traits;
using Fraction = Numbers::Rational;
using RationalKernel = CGAL::Cartesian<Fraction>;
using Traits = CGAL::Arr_conic_traits_2<RationalKernel, CGAL::Cartesian<Numbers::Algebraic>, Numbers>;

Traits::Curve_2 curve_of(const ConicInput& input) {
  const RationalKernel::Point_2 first(input.a, input.b);
  if (input.is_segment) return {RationalKernel::Segment_2(first, {input.c, input.d})};
  if (input.c == input.d) return {RationalKernel::Circle_2(first, input.c * input.c)};
  const Fraction x(input.a), y(input.b), r(input.d * input.d), s(input.c * input.c);
  return {r, s, Fraction(0), Fraction(-2) * r * x, Fraction(-2) * s * y, r * x * x + s * y * y - r * s};
}

class Conics final : public CgalLocators<Traits> {
 public:
  explicit Conics(const std::vector<ConicInput>& curves) {
    std::vector<Traits::Curve_2> converted;
    converted.reserve(curves.size());
    for (const ConicInput& curve : curves) converted.push_back(curve_of(curve));
    CGAL::insert(map_, converted.begin(), converted.end());
  }

  bool may_hang() const override { return true; }
};

}  // namespace

std::unique_ptr<CgalArrangement> cgal_conics(const std::vector<ConicInput>& curves) {
  return std::make_unique<Conics>(curves);
}

}  // namespace bench
