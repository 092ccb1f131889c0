#pragma once

#include <utility>

#include "geomlib/combinatorial/handle.hpp"
#include "geomlib/geometric/geom_object.hpp"

/// Two doubles side by side. The builder's comparisons come out as good as at random, and on lanes the compiler makes
/// no branches of them.
namespace geomlib::detail::grid {

using Lanes = double __attribute__((vector_size(16)));
using WholeLanes = int __attribute__((vector_size(8)));

inline Lanes lanes(XY p) { return Lanes{p.x, p.y}; }
inline Lanes both(double t) { return Lanes{t, t}; }
inline XY to_xy(Lanes v) { return {v[0], v[1]}; }

/// These give the second where the first is NaN.
inline Lanes lesser(Lanes a, Lanes b) { return a < b ? a : b; }
inline Lanes greater(Lanes a, Lanes b) { return a > b ? a : b; }

/// The nearest numbers from 0 to `most`.
inline Lanes clamped(Lanes t, Lanes most) { return lesser(greater(t, both(0)), most); }

/// The same, rounded down.
inline std::pair<Index, Index> whole(Lanes t, Lanes most) {
  const WholeLanes numbers = __builtin_convertvector(clamped(t, most), WholeLanes);
  return {static_cast<Index>(numbers[0]), static_cast<Index>(numbers[1])};
}

/// The integers below `count` whose unit intervals meet [from, to], as a half-open range.
inline std::pair<Index, Index> whole_span(double from, double to, Index count) {
  return whole(Lanes{from, to + 1}, both(count));
}

}  // namespace geomlib::detail::grid
