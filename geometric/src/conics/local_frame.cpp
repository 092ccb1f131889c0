#include "conics/local_frame.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace geomlib::detail {
namespace {

Interval finite_part(Interval range) {
  constexpr double largest = std::numeric_limits<double>::max();
  return {std::max(range.lo, -largest), std::min(range.hi, largest)};
}

double unit_for(Interval range) {
  return std::ldexp(1.0, std::ilogb(std::clamp(range.hi / 2 - range.lo / 2, 0x1p-1020, 0x1p1020)));
}

}  // namespace

LocalFrame::LocalFrame(const Box& box)
    : origin_{finite_part(box.x).middle(), finite_part(box.y).middle()},
      unit_{unit_for(box.x), unit_for(box.y)},
      inverse_{1 / unit_.x, 1 / unit_.y} {}

Equation<Interval> LocalFrame::local(const Equation<Real>& equation) const {
  const auto [a, b, c, d, e, f] = equation.substituted(origin_.x, origin_.y, unit_.x, unit_.y);
  Rational largest;
  for (const Real* k : {&a, &b, &c, &d, &e, &f}) largest = std::max<Rational>(largest, abs(k->rational()));
  const auto scaled = [&](const Real& k) { return enclose(Rational(k.rational() / largest)); };
  return {scaled(a), scaled(b), scaled(c), scaled(d), scaled(e), scaled(f)};
}

Equation<Interval> LocalFrame::local(const Equation<Interval>& equation, const LocalFrame& from) const {
  const Box origin = from.local(Box{origin_.x, origin_.y});
  return equation.substituted(origin.x, origin.y, Interval(unit_.x) * from.inverse_.x,
                              Interval(unit_.y) * from.inverse_.y);
}

}  // namespace geomlib::detail
