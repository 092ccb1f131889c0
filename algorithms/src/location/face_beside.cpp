#include "location/face_beside.hpp"

namespace geomlib::detail {

Face face_beside(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester, Cell cell, Sign way) {
  if (cell.face()) return cell.face();
  const bool up = way == Sign::positive;
  if (const Edge e = cell.edge()) return up ? subdivision.face_above(e) : subdivision.face_below(e);
  const Vertex v = cell.vertex();
  if (!subdivision.first_dart(v)) return subdivision.surrounding_face(v);

  // The way up lies in the corner where the darts turn from rightward to leftward, and the way down where they turn
  // back.
  const auto is_rightward = [&](Dart d) { return d == subdivision.rightward_dart(edge_of(d)); };
  for (const Dart d : subdivision.darts(v)) {
    if (is_rightward(d) == up && is_rightward(subdivision.next_dart(d)) != up) return subdivision.left_face(d);
  }
  // If all go one way, both lie in the corner after the highest rightward or the lowest leftward one.
  Dart last = subdivision.first_dart(v);
  const Direction heading = is_rightward(last) ? Direction::right : Direction::left;
  for (const Dart d : subdivision.darts(v)) {
    if (d == last) continue;
    const Sign order = tester.compare_near(subdivision.curve(edge_of(d)), subdivision.curve(edge_of(last)),
                                           subdivision.point(v), heading);
    if ((order == Sign::positive) == (heading == Direction::right)) last = d;
  }
  return subdivision.left_face(last);
}

}  // namespace geomlib::detail
