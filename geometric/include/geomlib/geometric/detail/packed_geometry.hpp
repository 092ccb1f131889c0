#pragma once

#include <cstddef>

#include "geomlib/combinatorial/handle.hpp"
#include "geomlib/geometric/curve.hpp"

namespace geomlib::detail {

/// The points and curves that a Subdivision was built with, in a form that needs no pointer to each. They never change,
/// so copies of the subdivision share them.
class PackedGeometry {
 public:
  virtual ~PackedGeometry() = default;
  /// The point that the vertex was built with.
  virtual const Point2D& point(Index vertex) const = 0;
  /// The curve that the edge was built with.
  virtual const MonotoneCurve2D& curve(Index edge) const = 0;
  virtual std::size_t memory_bytes() const = 0;
};

}  // namespace geomlib::detail
