// Interpolates heights over a mesh of your own: a square frame with a hole.

#include <cmath>
#include <iostream>

#include "geomlib/algorithms/mesh/triangle_mesh.hpp"

using namespace geomlib;

int main() {
  Eigen::MatrixX2d nodes(8, 2);
  nodes << 0, 0, 6, 0, 6, 6, 0, 6, 2, 2, 4, 2, 4, 4, 2, 4;
  Eigen::MatrixX3i triangles(8, 3);
  triangles << 0, 1, 5, 0, 5, 4, 1, 2, 6, 1, 6, 5, 2, 3, 7, 2, 7, 6, 3, 0, 4, 3, 4, 7;
  const Eigen::VectorXd heights = nodes * Eigen::Vector2d(1, 10);

  const TriangleMesh mesh(nodes, triangles);
  const MeshLocator locator(mesh);
  double height = NAN;
  if (const MeshPosition at = locator.query(DoublePoint2D(5, 2.5))) {
    height = 0;
    for (int k = 0; k < 3; ++k) height += at.weights[k] * heights[triangles(at.triangle, k)];
  }

  std::cout << "height " << height << '\n';
  const bool hole_is_empty = !locator.query(DoublePoint2D(3, 3));
  return std::fabs(height - 30) < 1e-9 && hole_is_empty ? 0 : 1;
}
