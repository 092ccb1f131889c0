// Finds the nearest of four sites, by the default method and by point location in their Voronoi diagram.

#include <iostream>
#include <vector>

#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/algorithms/voronoi/half_integer_tester.hpp"
#include "geomlib/algorithms/voronoi/nearest_site.hpp"
#include "geomlib/algorithms/voronoi/voronoi_diagram.hpp"

using namespace geomlib;

int main() {
  const PointList sites{{0, 0}, {4, 0}, {4, 4}, {0, 4}};
  const std::vector<XY> points{{3, 1}, {2, 9}, {2, 2}};
  std::vector<Index> nearest(points.size());
  make_nearest_site(sites)->query_all(points, nearest);  // 1, 2, 0

  const VoronoiDiagram diagram(sites);
  const Cell cell = make_locator(diagram, "cascade")->query(DoublePoint2D(2, 9));  // the edge between cells 2 and 3
  const Index site = diagram.nearest_site(cell);

  const HalfIntegerTester2D tester(diagram);
  const Cell same = make_locator(diagram, "chain", {.tester = &tester})->query(DoublePoint2D(2, 9));

  std::cout << "(2, 9) is on " << to_string(cell) << ", nearest to site " << site << '\n';
  return nearest == std::vector<Index>{1, 2, 0} && cell.edge() && site == 2 && same == cell ? 0 : 1;
}
