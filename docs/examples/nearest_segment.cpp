// The nearest road, the diagram as a graph, and the medial axis of a polygon with a hole.

#include <geomlib/algorithms/checking/segment_voronoi_checker.hpp>
#include <geomlib/algorithms/voronoi/medial_axis.hpp>
#include <iostream>

int main() {
  using namespace geomlib;

  const Map map{{.label = "High Street", .polylines = {{{0, 0}, {10, 0}, {14, 3}}}},
                {.label = "Mill Lane", .polylines = {{{4, -3}, {4, 6}}}}};
  SegmentVoronoi roads(map);
  const NearestFeature road = roads.query_with_distance(DoublePoint2D(6, 5));
  std::cout << map[road.feature].label << " is " << road.distance << " away\n";  // Mill Lane is 2 away
  roads.insert(DoublePoint2D(0, 4), DoublePoint2D(9, 4), 2);                     // a new road, as feature 2
  const Index now = roads.query(DoublePoint2D(6, 5));                            // 2

  const SegmentVoronoiDiagram diagram(roads);
  int arcs = 0;
  for (Edge e : diagram.edges()) arcs += diagram.rounded_curve(e).kind == VoronoiCurve::Kind::parabolic_arc;
  std::cout << diagram.num_faces() << " cells, " << arcs << " arcs, " << check_segment_voronoi(diagram) << '\n';

  const Rings yard{{{0, 0}, {6, 0}, {6, 6}, {0, 6}}, {{2, 2}, {4, 2}, {4, 4}, {2, 4}}};
  const MedialAxis axis = medial_axis(yard);
  for (Edge e : axis.edges) {
    for (XY point : axis.diagram.rounded_curve(e).polyline(0.01, 1)) std::cout << point.x << ',' << point.y << ' ';
    std::cout << '\n';
  }

  return road.feature == 1 && now == 2 && diagram.num_faces() == 17 && axis.edges.size() == 16 ? 0 : 1;
}
