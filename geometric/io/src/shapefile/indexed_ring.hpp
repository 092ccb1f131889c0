#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "geomlib/arithmetic/rational.hpp"
#include "geomlib/geometric/map.hpp"

namespace geomlib::io {

/// A point with fractions as coordinates, ordered by x and then y.
using RationalXY = std::pair<Rational, Rational>;

inline Box box_round(XY a, XY b) { return hull(Box{a.x, a.y}, Box{b.x, b.y}); }

/// A ring of doubles with a box round each run of edges, so that a test need not look at most of them.
class IndexedRing {
 public:
  explicit IndexedRing(std::span<const XY> corners);

  std::span<const XY> corners() const { return corners_; }
  const Box& box() const { return box_; }

  /// Calls `visit(a, b)` for each edge whose box meets this one.
  template <class Visit>
  void for_each_edge(const Box& near, Visit visit) const {
    for (std::size_t run = 0; run < runs_.size(); ++run) {
      if (!runs_[run].meets(near)) continue;
      for (std::size_t i = run * run_length; i < std::min((run + 1) * run_length, corners_.size()); ++i) {
        const XY a = corners_[i], b = corners_[i + 1 == corners_.size() ? 0 : i + 1];
        if (box_round(a, b).meets(near)) visit(a, b);
      }
    }
  }

  /// Positive inside the ring, zero on it.
  Sign side_of(XY p) const;

  /// Whether the inside lies just before and just after a point, on a vertical line through it or else on a level one.
  /// The two differ only if the point is on the ring. No edge may run along that line there.
  std::pair<bool, bool> inside_beside(const RationalXY& p, bool vertical) const;

 private:
  static constexpr std::size_t run_length = 64;

  std::span<const XY> corners_;
  std::vector<Box> runs_;
  Box box_ = Box::empty();
};

/// The rings, by the even-odd rule, of what lies inside `outer` and in none of the holes, which may cross it. Crossings
/// are exact. For n corners it takes O(n²/64) tests of boxes, and arithmetic in fractions for each edge.
Rings subtract_holes(const IndexedRing& outer, const std::vector<const IndexedRing*>& holes);

}  // namespace geomlib::io
