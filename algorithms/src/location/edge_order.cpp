#include "geomlib/algorithms/location/edge_order.hpp"

#include "geomlib/geometric/detail/unbounded_ends.hpp"

namespace geomlib {

Sign compare_edges(const InspectableGeomGraph2D& graph, Edge a, Edge b, const GeomTester2D& tester) {
  if (a == b) return Sign::zero;
  // Edges do not cross, so their order where the later one starts is their order everywhere.
  const Vertex u = graph.end_vertex(a, Direction::left), v = graph.end_vertex(b, Direction::left);
  const AnyPoint p = detail::end_of_span(graph, a, Direction::left), q = detail::end_of_span(graph, b, Direction::left);
  const AnyMonotoneCurve first = graph.curve(a), second = graph.curve(b);
  if (!p && !q) return tester.compare_at_infinity(first, second, Direction::left);
  if (u == v && u != graph.infinite_vertex()) return tester.compare_near(first, second, p, Direction::right);
  const bool a_starts_later = !q || (p && detail::compare_places(tester, p, q) == Sign::positive);
  return a_starts_later ? detail::side_of_place(tester, p, second) : -detail::side_of_place(tester, q, first);
}

}  // namespace geomlib
