// Which side of a ring on the sphere is the smaller one.
#include <algorithm>
#include <numbers>

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/algorithms/surface/surfaces.hpp"
#include "geomlib/arithmetic/detail/ball.hpp"
#include "geomlib/arithmetic/detail/elementary.hpp"
#include "surface/perimeter.hpp"
#include "surface/rhombus.hpp"

namespace geomlib {
namespace {

using detail::Vector3;

/// Whether a polyline's box stands for less than half the sphere. The rhombus shrinks no area by more than 3√3, which
/// it does in the middle of an octant, and 1.2 · 3√3 is less than 2π.
bool is_in_small_box(const PointList& piece) {
  Box box = Box::empty();
  for (const XY xy : piece.coordinates()) box = hull(box, Box{xy.x, xy.y});
  return (box.x.hi - box.x.lo) * (box.y.hi - box.y.lo) < 1.2;
}

/// A place strictly inside the rhombus that is in the middle of a hemisphere which the ring avoids, if one is found.
std::optional<XY> far_place(const SurfacePath& ring) {
  std::vector<Vector3> directions;
  for (const PointList& piece : ring.pieces()) {
    for (const XY xy : piece.coordinates()) directions.push_back(detail::direction_at(xy));
  }
  Vector3 away{};
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const auto [low, high] = std::ranges::minmax(directions, {}, [axis](const Vector3& v) { return v[axis]; });
    away[axis] = -(low[axis] + high[axis]);
  }
  if (!std::ranges::all_of(directions, [&](const Vector3& v) { return detail::dot(v, away) < -1e-6; })) return {};
  const XY place = detail::rhombus_place(away);
  return XY{place.x * (1 - 1e-9), place.y * (1 - 1e-9)};
}

/// Whether rings enclose a point, which is on none of them, an odd number of times.
bool enclose_oddly(const Rings& rings, const Point2D& point) {
  const GeomTester2D& tester = exact_tester();
  bool is_odd = false;
  for (const PointList& ring : rings) {
    Sign before = tester.compare_xy(ring[ring.size() - 1], point);
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Sign here = tester.compare_xy(ring[i], point);
      if (here != before)
        is_odd ^= tester.left_right_turn(ring[(i == 0 ? ring.size() : i) - 1], ring[i], point) == here;
      before = here;
    }
  }
  return is_odd;
}

/// The regions into which planar rings and the borders of the octants cut the rhombus.
class RingRegions {
 public:
  explicit RingRegions(Rings rings)
      : cells_(Map{{.polygons = {std::move(rings)}},
                   {.polylines = {{{0, -1}, {2, 0}, {0, 1}, {-2, 0}, {0, -1}, {1, 0}, {0, 1}, {-1, 0}, {0, -1}, {0, 1}},
                                  {{-2, 0}, {2, 0}}}}}) {}

  /// The area that the rings enclose on the unit sphere. Each face is a fan of signed triangles, whose areas come from
  /// the formula of Van Oosterom and Strackee.
  double area() const {
    const auto direction = [&](Vertex v) { return detail::direction_at(cells_.point(v)->approximate()); };
    detail::radicals::Ball sum;  // twice as precise as a double
    for (const Face f : cells_.faces()) {
      if (!is_enclosed(f)) continue;
      const Vector3 a = direction(cells_.tail(cells_.boundary(f, 0)));
      for (const Dart d : cells_.darts(f)) {
        const Vector3 b = direction(cells_.tail(d)), c = direction(cells_.head(d));
        sum = sum + 2 * detail::atan2(detail::dot(a, detail::cross(b, c)),
                                      1 + detail::dot(a, b) + detail::dot(b, c) + detail::dot(c, a));
      }
    }
    return sum.head;
  }

  /// Whether the enclosed side is on the left of the path, where that first has different sides.
  bool is_left_of(const SurfacePath& path) const {
    const auto locator = make_locator(cells_);
    for (const PointList& piece : path.pieces()) {
      for (std::size_t i = 1; i < piece.size(); ++i) {
        const AnyPoint from = piece[i - 1], to = piece[i];
        for (Dart d = dart_towards(locator->query(from).vertex(), to); d; d = dart_towards(cells_.head(d), to)) {
          const Face left = cells_.left_face(d), right = cells_.right_face(d), outer = cells_.outer_face();
          if (left != outer && right != outer && is_enclosed(left) != is_enclosed(right)) return is_enclosed(left);
        }
      }
    }
    return true;
  }

 private:
  bool is_enclosed(Face f) const { return !cells_.features(f).empty(); }

  /// None if the vertex is at the goal.
  Dart dart_towards(Vertex v, const Point2D& goal) const {
    const GeomTester2D& tester = exact_tester();
    for (const Dart d : cells_.darts(v)) {
      const AnyPoint tail = cells_.point(v), head = cells_.point(cells_.head(d));
      if (tester.compare_xy(tail, head) == tester.compare_xy(tail, goal) &&
          tester.left_right_turn(tail, head, goal) == Sign::zero) {
        return d;
      }
    }
    return {};
  }

  Arrangement cells_;
};

}  // namespace

// The side without the corner is closed in the plane, and the question is whether that is the larger one.
bool Sphere::encloses_corner(const SurfacePath& ring) const {
  if (ring.pieces().size() == 1 && is_in_small_box(ring.pieces()[0])) return false;
  Rings closed = detail::Perimeter(detail::rhombus()).close({ring}, false);
  if (const auto far = far_place(ring)) return enclose_oddly(closed, DoublePoint2D(*far));
  const RingRegions regions(std::move(closed));
  const double excess = regions.area() / (2 * std::numbers::pi) - 1;
  return std::fabs(excess) < 1e-12 ? !regions.is_left_of(ring) : excess > 0;
}

}  // namespace geomlib
