#pragma once

#include <string>
#include <vector>

#include "checking/kits/trial.hpp"
#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/arithmetic/rational.hpp"
#include "geomlib/geometric/map.hpp"

namespace geomlib::checking {

/// One line of the text format of maps.
struct Shape {
  enum class Kind { point, segment, ray, line, circle, ellipse, conic };
  Kind kind = Kind::point;
  std::vector<Rational> numbers{};

  /// The point of the first or the second pair of numbers.
  AnyPoint point(std::size_t pair = 0) const { return detail::point_at({numbers[2 * pair], numbers[2 * pair + 1]}); }
  /// Requires that it is not a point. The numbers of a conic are its coefficients.
  AnyCurve curve() const;
  bool operator==(const Shape&) const = default;
};

std::string text(const Shape& shape);
/// One feature has them all, so that no border between features stands in the way of an edit.
Map map_of(const std::vector<Shape>& shapes);

/// A small map that is hard in one of several ways, which take turns with the round. It grows with the round too.
std::vector<Shape> random_shapes(Dice& dice, int round, LocatorSupport support);

}  // namespace geomlib::checking
