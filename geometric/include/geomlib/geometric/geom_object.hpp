#pragma once

#include <limits>

#include "geomlib/arithmetic/interval.hpp"

namespace geomlib {

/// A plain pair of coordinates, for arrays of points.
struct XY {
  double x = 0;  ///< Grows to the right.
  double y = 0;  ///< Grows upwards.
  /// Equal coordinates.
  friend bool operator==(XY, XY) = default;
};

/// Whether neither coordinate is NaN or infinite.
constexpr bool is_finite(XY p) { return Interval(p.x, p.y).is_bounded(); }

/// A closed rectangle with sides along the axes. It may be unbounded.
struct Box {
  Interval x;  ///< The extent from left to right.
  Interval y;  ///< The extent from bottom to top.

  /// The box that holds nothing, to grow with `hull`.
  static constexpr Box empty() {
    constexpr double infinity = std::numeric_limits<double>::infinity();
    return {{infinity, -infinity}, {infinity, -infinity}};
  }
  /// Whether it holds nothing.
  constexpr bool is_empty() const { return x.lo > x.hi; }
  /// Whether it is a single point.
  constexpr bool is_exact() const { return x.is_exact() && y.is_exact(); }
  /// Whether all four sides are finite, which those of `empty()` are not.
  constexpr bool is_bounded() const { return x.is_bounded() && y.is_bounded(); }
  /// The centre of a bounded box.
  constexpr XY middle() const { return {x.middle(), y.middle()}; }
  /// Whether the other box lies within this one.
  constexpr bool holds(const Box& other) const {
    return x.lo <= other.x.lo && other.x.hi <= x.hi && y.lo <= other.y.lo && other.y.hi <= y.hi;
  }
  /// Whether the boxes share a point.
  constexpr bool meets(const Box& other) const { return x.meets(other.x) && y.meets(other.y); }
};

/// The smallest box that holds both.
constexpr Box hull(const Box& a, const Box& b) { return {hull(a.x, b.x), hull(a.y, b.y)}; }

/// Anything that has a place in the plane.
class GeomObject2D {
 public:
  virtual ~GeomObject2D() = default;
  /// A box that holds the whole object. It need not be the smallest, but tests are quicker when it is tight.
  virtual Box box() const = 0;
};

}  // namespace geomlib
