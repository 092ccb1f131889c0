#pragma once

#include <bit>
#include <cstdint>

#include "geomlib/geometric/geom_object.hpp"

namespace geomlib::detail::grid {

/// The width and height of a point's box in four bytes. Each is the top 16 bits of a double, rounded up, so it is at
/// most a sixteenth too large unless it is subnormal. Zero stays zero.
class BoxWidth {
 public:
  BoxWidth() = default;
  explicit BoxWidth(const Box& box) : x_(shortened(box.x)), y_(shortened(box.y)) {}

  bool is_zero() const { return (x_ | y_) == 0; }
  XY xy() const { return {widened(x_), widened(y_)}; }

 private:
  static constexpr int dropped_bits = 48;

  static std::uint16_t shortened(Interval range) {
    const auto bits = std::bit_cast<std::uint64_t>(range.hi > range.lo ? range.hi - range.lo : 0.0);
    return static_cast<std::uint16_t>((bits + (std::uint64_t{1} << dropped_bits) - 1) >> dropped_bits);
  }
  static double widened(std::uint16_t top) { return std::bit_cast<double>(std::uint64_t{top} << dropped_bits); }

  std::uint16_t x_ = 0, y_ = 0;
};

}  // namespace geomlib::detail::grid
