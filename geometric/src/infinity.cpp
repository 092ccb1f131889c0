#include "geomlib/geometric/infinity.hpp"

#include "geomlib/geometric/detail/unbounded_ends.hpp"

namespace geomlib {

Sign compare_round_infinity(const MonotoneCurve2D& a, Direction a_end, const MonotoneCurve2D& b, Direction b_end,
                            const GeomTester2D& tester) {
  const Sign left_first = a_end == Direction::left ? Sign::negative : Sign::positive;
  if (detail::falls_at(a, a_end) || detail::falls_at(b, b_end)) {
    const VerticalAsymptote first = detail::vertical_limit(a, a_end), second = detail::vertical_limit(b, b_end);
    const auto side_of_plane = [](Sign way, Direction end) {
      return way != Sign::zero ? 1 + static_cast<int>(way) : end == Direction::left ? 1 : 3;
    };
    const int turn = side_of_plane(first.way, a_end) - side_of_plane(second.way, b_end);
    if (turn != 0) return turn < 0 ? Sign::negative : Sign::positive;
    if (a_end != b_end) {
      // With equal x, a right end is left of a left end.
      const Sign offset = tester.compare_x(first.through, second.through);
      return (offset != Sign::zero ? offset : -left_first) * first.way;
    }
  }
  return a_end != b_end ? left_first : -left_first * tester.compare_at_infinity(a, b, a_end);
}

Sign compare_round_infinity(const InspectableGeomGraph2D& graph, Dart a, Dart b, const GeomTester2D& tester) {
  const auto end_of = [&](Dart d) {
    return d == graph.rightward_dart(edge_of(d)) ? Direction::left : Direction::right;
  };
  return compare_round_infinity(graph.curve(edge_of(a)), end_of(a), graph.curve(edge_of(b)), end_of(b), tester);
}

bool has_vertical_asymptotes(const InspectableGeomGraph2D& graph) {
  const Vertex infinite = graph.infinite_vertex();
  if (!infinite) return false;
  for (const Dart d : graph.darts(infinite)) {
    const bool is_left_end = d == graph.rightward_dart(edge_of(d));
    if (graph.curve(edge_of(d))->asymptote(is_left_end ? Direction::left : Direction::right)) return true;
  }
  return false;
}

}  // namespace geomlib
