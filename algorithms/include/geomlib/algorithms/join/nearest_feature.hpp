#pragma once

#include <limits>

#include "geomlib/combinatorial/handle.hpp"

namespace geomlib {

/// A feature with its distance from a point.
struct NearestFeature {
  /// The feature's number, the lowest among equally near ones; `no_index` if there is none.
  Index feature = no_index;
  /// The distance to it, rounded; infinite if there is none.
  double distance = std::numeric_limits<double>::infinity();

  /// Whether there is a feature.
  explicit operator bool() const { return feature != no_index; }
};

}  // namespace geomlib
