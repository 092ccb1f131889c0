#pragma once

#include "voronoi/segments/dual.hpp"

namespace geomlib::detail::segments {

/// The search for the site nearest to a point x: section 3.2 of Karavelas's paper. It stands at a point site, or at a
/// segment that has the foot of x strictly inside, and each step takes it strictly closer.
class NearestWalk {
 public:
  /// Starts at a site, or at the end of it that is nearest to x.
  NearestWalk(const Predicates& tests, const Position& x, Index start) : tests_(tests), x_(x) { move_towards(start); }

  /// Moves to a neighbour in the diagram that is closer to x. False if there is none: then `site()` is a nearest one.
  bool step(const Dual& dual);
  /// Steps for as long as it can.
  void finish(const Dual& dual) {
    while (step(dual)) {
    }
  }
  Index site() const { return site_; }
  /// After the last step: the lowest feature of all sites that are as near.
  Index lowest_feature(const Dual& dual) const;

 private:
  void move_to(Index site);
  void move_towards(Index site);
  bool try_neighbour(Index neighbour);
  Index corner_facing_x(const Dual& dual, Index site) const;

  const Predicates& tests_;
  Position x_;
  Index site_ = no_index;
  Interval distance_;
  bool may_tie_ = false;
};

}  // namespace geomlib::detail::segments
