#pragma once

#include <array>

#include "voronoi/segments/site_table.hpp"

namespace geomlib::detail::segments {

/// A circle in any number type.
template <class Number>
struct Circle {
  Vec<Number> centre;
  Number radius;
};

/// A node, or vertex, of the diagram: the centre of an empty circle that touches three sites. Where more sites touch
/// one circle, several nodes coincide and edges of length zero join them.
///
/// The three touching points differ, except in two ways. A segment and one of its ends touch at that end. And where
/// two segments leave a point at less than 180 degrees with no other between them, they and the point make a node
/// of radius zero. With the infinite site, the circle is a half-plane, and the others are two points or a segment and
/// one of its ends.
struct VoronoiNode {
  std::array<Index, 3> sites{};  ///< Counterclockwise round the circle.
  std::array<Sign, 3> sides{};   ///< For a segment, positive if the circle is on its left. Zero for other sites.
  bool marked = false;           ///< Scratch space for an insertion.
  float error = 0;               ///< Bounds the error of each number in `rough`, relative to its `scale()`.
  Circle<double> rough{};        ///< Not set for an infinite node.

  bool has(Index site) const { return sites[0] == site || sites[1] == site || sites[2] == site; }
  bool is_infinite() const { return has(infinite_site); }
  bool has_only_points() const { return sides == std::array<Sign, 3>{}; }
  /// The place of one of the three sites.
  int place_of(Index site) const { return sites[0] == site ? 0 : sites[1] == site ? 1 : 2; }

  double scale() const { return std::fabs(rough.centre.x) + std::fabs(rough.centre.y) + rough.radius; }
};

constexpr int next_place(int place) { return place == 2 ? 0 : place + 1; }
constexpr int previous_place(int place) { return place == 0 ? 2 : place - 1; }

}  // namespace geomlib::detail::segments
