#pragma once

#include <array>
#include <functional>

#include "geomlib/algorithms/generation/generate.hpp"

namespace geomlib::detail {

/// A generated feature as plain numbers, in the order of the text format.
struct GeneratedShape {
  enum class Form {
    point,    ///< x, y
    segment,  ///< x1, y1, x2, y2
    circle,   ///< cx, cy, r
    ellipse   ///< cx, cy, a, b
  };
  Form form;
  std::array<double, 4> numbers;  ///< Those that the form does not use are 0.
};

/// Passes on the features of `generate_map` one by one, without keeping them.
void generate_shapes(MapKind kind, std::size_t n, std::uint64_t seed,
                     const std::function<void(const GeneratedShape&)>& take);

}  // namespace geomlib::detail
