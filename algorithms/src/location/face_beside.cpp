#include "location/face_beside.hpp"

namespace geomlib::detail {

namespace {

bool is_rightward(const InspectablePlanarSubdivision& subdivision, Dart d) {
  return d == subdivision.rightward_dart(edge_of(d));
}

}  // namespace

// The way up lies in the corner where the darts turn from rightward to leftward, and the way down where they turn back.
// If all go one way, both lie in the corner after the highest rightward or the lowest leftward one.
bool corner_opens(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester, Dart d, Sign way) {
  const Dart next = subdivision.next_dart(d);
  const bool rightward = is_rightward(subdivision, d);
  if (rightward != is_rightward(subdivision, next)) return rightward == (way == Sign::positive);
  if (next == d) return true;
  const Sign order =
      tester.compare_near(subdivision.curve(edge_of(d)), subdivision.curve(edge_of(next)),
                          subdivision.point(subdivision.tail(d)), rightward ? Direction::right : Direction::left);
  return (order == Sign::positive) == rightward;
}

Face face_beside(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester, Cell cell, Sign way) {
  if (cell.face()) return cell.face();
  const bool up = way == Sign::positive;
  if (const Edge e = cell.edge()) return up ? subdivision.face_above(e) : subdivision.face_below(e);
  const Vertex v = cell.vertex();
  if (!subdivision.first_dart(v)) return subdivision.surrounding_face(v);

  // Only where all darts go one way does it take tests.
  for (const Dart d : subdivision.darts(v)) {
    if (is_rightward(subdivision, d) == up && is_rightward(subdivision, subdivision.next_dart(d)) != up)
      return subdivision.left_face(d);
  }
  for (const Dart d : subdivision.darts(v)) {
    if (corner_opens(subdivision, tester, d, way)) return subdivision.left_face(d);
  }
  return subdivision.left_face(subdivision.first_dart(v));  // only an inexact tester gets here
}

}  // namespace geomlib::detail
