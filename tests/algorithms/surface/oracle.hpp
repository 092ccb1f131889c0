#pragma once

#include <array>
#include <set>
#include <vector>

#include "geomlib/algorithms/surface/surface_locator.hpp"
#include "geomlib/arithmetic/rational.hpp"

namespace geomlib::testing {

/// A direction in space. A point of the cylinder or the torus is (x, y, 1), so that segments are arcs as well.
using Vector3 = std::array<Rational, 3>;
using Chain = std::vector<Vector3>;

Rational dot(const Vector3& p, const Vector3& q);
Vector3 cross(const Vector3& p, const Vector3& q);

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
  bool add_polygon(const std::vector<Chain>& rings, const Vector3& centre);

  /// The numbers of vertices, edges and faces.
  std::array<std::size_t, 3> counts() const;
  CellKind kind_at(const Vector3& point) const;
  std::vector<Index> features_at(const Vector3& point) const;
  /// Whether the shorter way between two points exists and meets nothing.
  bool is_clear_between(const Vector3& p, const Vector3& q) const;
  /// Finds the vertices. Call it after the last feature and before any question.
  void finish();

 private:
  struct Arc {
    Vector3 from, to;
  };
  struct Shape {
    std::vector<Chain> chains;  // unrolled; a ring's last point stands for its first
    bool is_polygon;
    Vector3 centre;
  };

  bool unroll(Chain& chain) const;
  Vector3 canonical(Vector3 point) const;
  std::vector<Vector3> copies_near(const Vector3& point, const Chain& chain) const;
  std::vector<Vector3> crossings(const Arc& a, const Arc& b) const;
  bool is_on(const Vector3& point, const Arc& arc) const;
  bool encloses(const Chain& ring, const Vector3& centre, const Vector3& point) const;

  std::vector<Rational> periods_;
  std::vector<Shape> shapes_;
  std::vector<Arc> arcs_;
  std::set<Vector3> vertices_;
};

}  // namespace geomlib::testing
