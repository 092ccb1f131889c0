#pragma once

#include <array>
#include <set>
#include <vector>

#include "geomlib/algorithms/surface/surface_locator.hpp"
#include "geomlib/arithmetic/rational.hpp"

namespace geomlib::testing {

/// A direction in space. A point of the cylinder or the torus is (x, y, 1), so that segments are arcs as well.
using Spot = std::array<Rational, 3>;
using Chain = std::vector<Spot>;

Rational dot(const Spot& p, const Spot& q);
Spot cross(const Spot& p, const Spot& q);

/// A map on a surface, by brute force in rationals. It cuts nothing and projects nothing: on the sphere it works with
/// directions, and elsewhere with copies of the map in the plane.
class Oracle {
 public:
  /// The sphere has no period, the cylinder one and the torus two.
  explicit Oracle(std::vector<Rational> periods) : periods_(std::move(periods)) {}

  /// Adds a point or a polyline as a feature. False, with nothing added, if an edge has no shorter way.
  bool add_chain(const Chain& chain);
  /// Adds a polygon likewise. On the sphere, all corners must be less than 90 degrees from the centre. On the torus,
  /// it is false as well if a ring goes round.
  bool add_polygon(const std::vector<Chain>& rings, const Spot& centre);

  /// The numbers of vertices, edges and faces.
  std::array<std::size_t, 3> counts() const;
  CellKind kind_at(const Spot& spot) const;
  std::vector<Index> features_at(const Spot& spot) const;
  /// Whether the shorter way between two spots exists and meets nothing.
  bool is_clear_between(const Spot& p, const Spot& q) const;
  /// Finds the vertices. Call it after the last feature and before any question.
  void finish();

 private:
  struct Arc {
    Spot from, to;
  };
  struct Shape {
    std::vector<Chain> chains;  // unrolled; a ring's last spot stands for its first
    bool is_polygon;
    Spot centre;
  };

  bool unroll(Chain& chain) const;
  Spot canonical(Spot spot) const;
  std::vector<Spot> copies_near(const Spot& spot, const Chain& chain) const;
  std::vector<Spot> crossings(const Arc& a, const Arc& b) const;
  bool is_on(const Spot& spot, const Arc& arc) const;
  bool encloses(const Chain& ring, const Spot& centre, const Spot& spot) const;

  std::vector<Rational> periods_;
  std::vector<Shape> shapes_;
  std::vector<Arc> arcs_;
  std::set<Spot> vertices_;
};

}  // namespace geomlib::testing
