// Highway compiles this file once for each instruction set, and picks one at run time. All of them round alike.
#include "surface/batch_images.hpp"

#include "geomlib/arithmetic/detail/elementary.hpp"
#include "support/instruction_sets.hpp"
#include "surface/periodic.hpp"
#include "surface/rhombus.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "surface/batch_images.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace geomlib::detail::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Doubles = hn::ScalableTag<double>;
using Lanes = hn::Vec<Doubles>;

HWY_INLINE Lanes all(double value) { return hn::Set(Doubles(), value); }

/// The absolute values of what `sine_cosine` gives for an angle of this size, by the same steps.
HWY_INLINE void sine_cosine_sizes(Lanes size, Lanes& sine, Lanes& cosine) {
  const Lanes acute = hn::Min(size, hn::Sub(all(180), size));
  const Lanes x = hn::Mul(hn::Min(acute, hn::Sub(all(90), acute)), all(radians_per_degree)), square = hn::Mul(x, x);
  Lanes odd = all(sine_coefficients[0]), even = all(cosine_coefficients[0]);
  for (std::size_t i = 1; i < sine_coefficients.size(); ++i) {
    odd = hn::Add(hn::Mul(odd, square), all(sine_coefficients[i]));
    even = hn::Add(hn::Mul(even, square), all(cosine_coefficients[i]));
  }
  const Lanes small = hn::Add(x, hn::Mul(x, hn::Mul(odd, square))), large = hn::Add(all(1), hn::Mul(even, square));
  sine = hn::IfThenElse(hn::Lt(acute, all(45)), small, large);
  cosine = hn::IfThenElse(hn::Gt(acute, all(45)), small, large);
}

/// Moves numbers that are within one period of their images there. Such a step is exact, by Sterbenz's lemma. Returns
/// which lanes now hold an image; the others were farther out, or not finite.
HWY_INLINE hn::Mask<Doubles> wrap_once(Lanes& value, double period) {
  const Lanes high = all(period / 2), low = all(-period / 2);
  const Lanes moved = hn::IfThenElse(hn::Gt(value, high), hn::Sub(value, all(period)), value);
  value = hn::IfThenElse(hn::Le(value, low), hn::Add(value, all(period)), moved);
  return hn::And(hn::Gt(value, low), hn::And(hn::Le(value, high), hn::Lt(value, all(HUGE_VAL))));
}

struct WrapStep {
  XY period;

  HWY_INLINE bool operator()(Lanes& x, Lanes& y) const {
    return hn::AllTrue(Doubles(), hn::And(wrap_once(x, period.x), wrap_once(y, period.y)));
  }
  XY one(XY point) const { return {wrapped(point.x, period.x), wrapped(point.y, period.y)}; }
};

struct UnfoldStep {
  HWY_INLINE bool operator()(Lanes& x, Lanes& y) const {
    if (!hn::AllTrue(Doubles(), hn::And(wrap_once(x, 360), hn::Le(hn::Abs(y), all(90))))) return false;
    Lanes east = x, front = x, up = x, out = x;
    sine_cosine_sizes(hn::Abs(x), east, front);
    sine_cosine_sizes(hn::Abs(y), up, out);
    const Lanes a = hn::Mul(front, out), b = hn::Mul(east, out);
    const Lanes scale = hn::Div(all(1), hn::Add(hn::Add(a, b), up));
    const Lanes across = hn::Add(b, hn::IfThenElseZero(hn::Gt(hn::Abs(x), all(90)), hn::Add(a, a)));
    x = hn::CopySignToAbs(hn::Mul(across, scale), x);
    y = hn::CopySignToAbs(hn::Mul(up, scale), y);
    return true;
  }
  static XY one(XY point) { return rhombus_place(ray_of(point).rounded()); }
};

/// Takes whole vectors through a step. Those that it declines, and the last few points, go one by one.
template <class Step>
HWY_INLINE void map_points(Coordinates points, std::span<XY> images, Step step) {
  const Doubles d;
  const std::size_t lanes = hn::Lanes(d);
  const bool is_packed = points.stride() == 2 && points.y() == points.x() + 1;
  if (!is_packed) {
    for (std::size_t i = 0; i < points.size(); ++i) images[i] = points[i];
  }
  auto* const out = reinterpret_cast<double*>(images.data());
  const double* const in = is_packed ? points.x() : out;
  const auto one_by_one = [&](std::size_t first, std::size_t end) {
    for (std::size_t i = first; i < end; ++i) images[i] = step.one(DoublePoint2D(in[2 * i], in[2 * i + 1]).xy());
  };
  std::size_t first = 0;
  for (; first + lanes <= points.size(); first += lanes) {
    Lanes x = hn::Zero(d), y = x;
    hn::LoadInterleaved2(d, in + 2 * first, x, y);
    if (step(x, y)) [[likely]] {
      hn::StoreInterleaved2(x, y, d, out + 2 * first);
    } else {
      one_by_one(first, first + lanes);
    }
  }
  one_by_one(first, points.size());
}

void wrap_points(Coordinates points, XY period, std::span<XY> images) { map_points(points, images, WrapStep{period}); }
void unfold_points(Coordinates points, std::span<XY> images) { map_points(points, images, UnfoldStep()); }

}  // namespace geomlib::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace geomlib::detail {

HWY_EXPORT(wrap_points);
HWY_EXPORT(unfold_points);

void wrap_all(Coordinates points, XY period, std::span<XY> images) {
  HWY_DYNAMIC_DISPATCH(wrap_points)(points, period, images);
}

void unfold_all(Coordinates points, std::span<XY> images) { HWY_DYNAMIC_DISPATCH(unfold_points)(points, images); }

}  // namespace geomlib::detail
#endif
