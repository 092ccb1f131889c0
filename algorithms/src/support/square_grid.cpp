#include "support/square_grid.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "geomlib/geometric/detail/filter.hpp"
#include "geomlib/geometric/exact_point.hpp"

namespace geomlib::detail {

XY round_closely(const Point2D& point) {
  const RoundedPoint rough(point.box());
  const double size = std::max(std::fabs(rough.x), std::fabs(rough.y));
  if (is_finite(rough.xy()) && rough.radius <= size * 0x1p-49) return rough.xy();
  const auto exact = point.exact();
  constexpr double largest = std::numeric_limits<double>::max();
  return {std::clamp(enclose(exact.x).lo, -largest, largest), std::clamp(enclose(exact.y).lo, -largest, largest)};
}

double SquareGrid::side_for(const Box& box, double count) {
  const double size = std::max(box.x.magnitude(), box.y.magnitude());
  if (!(size < 0x1p1000)) return HUGE_VAL;
  const double width = box.x.hi - box.x.lo, height = box.y.hi - box.y.lo;
  return std::max({size * 0x1p-40, 0x1p-1000, std::sqrt(width / count) * std::sqrt(height), (width + height) / count});
}

// A square neighbourhood is separable: first along the rows, and then across them.
void SquareGrid::dilate(std::span<std::uint8_t> flags, Index radius) const {
  const auto unite = [](std::uint8_t* to, const std::uint8_t* from, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) to[i] |= from[i];
  };
  std::vector<std::uint8_t> wide(flags.begin(), flags.end());
  for (std::size_t first = 0; first < size(); first += columns) {
    for (Index shift = 1; shift <= radius && shift < columns; ++shift) {
      unite(&wide[first], &flags[first + shift], columns - shift);
      unite(&wide[first + shift], &flags[first], columns - shift);
    }
  }
  std::ranges::copy(wide, flags.begin());
  for (std::size_t shift = columns; shift <= std::size_t{radius} * columns && shift < size(); shift += columns) {
    unite(flags.data(), &wide[shift], size() - shift);
    unite(&flags[shift], wide.data(), size() - shift);
  }
}

}  // namespace geomlib::detail
