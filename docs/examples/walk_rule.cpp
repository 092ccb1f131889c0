// A rule of one's own for the walks among triangles, run in a subdivision that is no Triangulation and is not copied.

#include <iostream>

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/algorithms/checking/locator_kit.hpp"
#include "geomlib/algorithms/checking/walk_kits.hpp"
#include "geomlib/algorithms/location/triangulation_locators.hpp"
#include "geomlib/topological/quad_edge_graph.hpp"

using namespace geomlib;

/// Mostly it turns towards the nearer end of its edge. One step in eight is a toss of a coin, so no cycle can hold it.
class NearerCorner final : public WalkStrategy {
 public:
  WalkStep choose(const WalkFork& fork) const override {
    if (fork.random_bits >> 29 == 0) return (fork.random_bits >> 28) != 0 ? WalkStep::onext : WalkStep::dprev;
    const bool tail_is_nearer = fork.tester.compare_distances(fork.point, fork.head, fork.tail) == Sign::positive;
    return tail_is_nearer ? WalkStep::onext : WalkStep::dprev;
  }
};

int main() {
  Feature squares;  // each cut into two triangles
  for (int i = 0; i < 100; ++i) {
    const double x = i % 10, y = (i - x) / 10;
    squares.polylines.push_back({{x, y}, {x + 1, y}, {x + 1, y + 1}, {x, y}, {x, y + 1}, {x + 1, y + 1}});
  }
  const Arrangement mesh({squares}, {.topology = std::make_unique<QuadEdgeGraph>()});

  const NearerCorner rule;
  const DoublePoint2D point(7.5, 8.25);
  MostLocatedStart start;
  const WalkResult result = walk_to(mesh, point, rule, start);
  std::cout << result.cell << " after " << result.edges_visited << " edges\n";

  const TriangleWalkLocator own_rule(mesh, rule);
  const auto own_start = make_locator(mesh, "walk-bf", {.walk_start = make_default<MostLocatedStart>});
  bool right = own_rule.memory_bytes() == 0 && own_start->query(point) == result.cell;
  for (const Verdict& verdict : {check_answer(mesh, point, result.cell), certify_walk_strategy(rule, {.rounds = 10}),
                                 Verdict(certify_locator(own_rule))}) {
    std::cout << verdict << '\n';
    right = right && verdict;
  }
  return right ? 0 : 1;
}
