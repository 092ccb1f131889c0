#include "geomlib/algorithms/location/edge_order.hpp"

namespace geomlib {

Sign compare_edges(const InspectableGeomGraph2D& graph, Edge a, Edge b, const GeomTester2D& tester) {
  if (a == b) return Sign::zero;
  // Edges do not cross, so their order where the later one starts is their order everywhere.
  const Vertex u = graph.end_vertex(a, Direction::left), v = graph.end_vertex(b, Direction::left);
  const AnyPoint p = graph.point(u), q = graph.point(v);
  const AnyMonotoneCurve first = graph.curve(a), second = graph.curve(b);
  if (u == v) {
    return p ? tester.compare_near(first, second, p, Direction::right)
             : tester.compare_at_infinity(first, second, Direction::left);
  }
  const bool a_starts_later = !q || (p && tester.compare_xy(p, q) == Sign::positive);
  return a_starts_later ? tester.above_below(p, second) : -tester.above_below(q, first);
}

}  // namespace geomlib
