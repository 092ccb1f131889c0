#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "geomlib/combinatorial/handle.hpp"
#include "geomlib/geometric/geom_object.hpp"

namespace geomlib {

/// The nearest-neighbour structure of a LandmarkLocator, which `LandmarkGenerator::make_nearest` supplies. It knows
/// each landmark by a number and rounded, finite coordinates. It only chooses where a walk starts, so an approximate
/// one gives exact answers too.
///
/// A new kind implements `assign` and `nearest`. The next three methods let the locator follow edits locally. By
/// default they throw Unsupported, and the locator is then built anew after each edit that needs them.
class NearestLandmark {
 public:
  virtual ~NearestLandmark() = default;

  /// Replaces all landmarks. They are numbered from 0.
  virtual void assign(std::span<const XY> landmarks) = 0;
  /// The number of a landmark near the point. There is at least one. Many threads may call it at once.
  virtual Index nearest(XY point) const = 0;

  /// Adds one, under a number that is not in use.
  virtual void insert(Index number, XY at);
  /// Removes one that is there.
  virtual void erase(Index number, XY at);
  /// Appends the numbers of all landmarks in the box, each once, and perhaps of others. Edits are quickest if near ones
  /// follow each other.
  virtual void within(const Box& box, std::vector<Index>& numbers) const;

  /// The heap memory in use, in bytes; 0 if unknown.
  virtual std::size_t memory_bytes() const { return 0; }
};

}  // namespace geomlib
