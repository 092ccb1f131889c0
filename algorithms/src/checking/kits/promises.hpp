#pragma once

#include <cmath>

#include "checking/fault.hpp"

namespace geomlib::checking {

inline bool encloses(Interval range, const Real& value) {
  const bool above_low =
      range.lo == -HUGE_VAL || (std::isfinite(range.lo) && compare(value, range.lo) != Sign::negative);
  return above_low && (range.hi == HUGE_VAL || (std::isfinite(range.hi) && compare(value, range.hi) != Sign::positive));
}

inline bool encloses(const Box& box, const ExactXY& xy) { return encloses(box.x, xy.x) && encloses(box.y, xy.y); }

/// What every filter relies on.
inline void require_sound_point(const Point2D& p) {
  require(encloses(p.box(), p.exact()), "the box of the point ", p, " is ", p.box(), ", which does not hold it");
  require(p.degree() >= 1, "the point ", p, " has the degree ", p.degree(), "; expected at least 1");
}

}  // namespace geomlib::checking
