// A tour of the everyday API, from one include.

#include <geomlib/geomlib.hpp>
#include <iostream>

using namespace geomlib;

Arrangement farm() {
  Arrangement map(parse_map("POLYGON ((0 0, 9 0, 9 3, 0 0))"));
  map.insert_feature({.label = "pond", .polygons = {{{{6, 0.5}, {8, 0.5}, {8, 2}}}}});
  return map;
}

int main() {
  const Arrangement map = farm();
  const auto locator = make_locator(map);
  const Cell cell = locator->query(XY{7.5, 1});
  std::cout << cell << " lies under " << shoot_up(*locator, XY{7.5, 1}) << '\n';

  PointList points{{1, 2}, {9, 3}};
  points.push_back(HomogeneousPoint2D(3, 1, 3));  // (1, 1/3), exactly on a side
  std::vector<Cell> cells(points.size());
  locator->query_all(points, cells);

  Real sum = std::int64_t{1} << 60;
  for (const AnyPoint& point : points) sum += point->exact().y;
  std::cout << sum << '\n';

  Arrangement drained = map;  // a copy, with the same numbers
  drained.remove_feature(1);

  DelaunayTriangulation mesh(points);
  mesh.remove(mesh.insert(DoublePoint2D(3, 2)));

  const bool right = map.features(cell).size() == 2 && cells[1].vertex() && cells[2].edge() &&
                     sum - (std::int64_t{1} << 60) == Real(16) / 3 && drained.num_faces() < map.num_faces() &&
                     mesh.num_triangles() == 1 && check_delaunay(mesh);
  return right ? 0 : 1;
}
