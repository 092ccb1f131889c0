// Everything that is built from points.
#include <algorithm>
#include <random>

#include "geomlib/algorithms/mesh/triangulate.hpp"
#include "geomlib/geomlib.hpp"
#include "growth/shapes.hpp"
#include "growth/study.hpp"

namespace bench {

using namespace geomlib;

void add_point_trials(std::vector<Trial>& trials) {
  using Points = const std::vector<XY>&;
  for (const PointShape& shape : point_shapes()) {
    const auto add = [&](const std::string& operation, Bound time, const auto& run) {
      trials.push_back({operation, shape.name, time,
                        [make = shape.make, run](int n, const Meter& measure) { run(make(n), measure); }});
    };
    add("graham_scan", n_log_n,
        [](Points points, const Meter& measure) { measure([&] { graham_scan(PointList(points)); }); });
    add("DelaunayTriangulation", n_log_n,
        [](Points points, const Meter& measure) { measure([&] { const DelaunayTriangulation delaunay(points); }); });
    add("check_delaunay", n_log_n, [](Points points, const Meter& measure) {
      const DelaunayTriangulation delaunay(points);
      measure([&] { require(check_delaunay(delaunay)); });
    });
    add("remove from Delaunay, shuffled", n_log_n, [](Points points, const Meter& measure) {
      DelaunayTriangulation delaunay(points);
      std::vector<Vertex> vertices(delaunay.vertices().begin(), delaunay.vertices().end());
      std::ranges::shuffle(vertices, std::mt19937(1));
      measure([&] {
        for (const Vertex v : vertices) delaunay.remove(v);
      });
    });
    add("TriangleMesh", n_log_n, [](Points points, const Meter& measure) {
      const IndexedTriangles mesh = triangulate({{.points = points}});
      std::vector<TriangleMesh::Nodes> triangles;
      triangles.reserve(mesh.triangles.size());
      for (const auto& [a, b, c] : mesh.triangles) triangles.push_back({a, b, c});
      measure([&] { const TriangleMesh copy(mesh.points, triangles); });
    });
    add("VoronoiDiagram", n_log_n,
        [](Points points, const Meter& measure) { measure([&] { const VoronoiDiagram diagram(points); }); });
    add("clipped_cells", n_log_n, [](Points points, const Meter& measure) {
      const VoronoiDiagram diagram(points);
      measure([&] { clipped_cells(diagram, {{-2e12, 2e12}, {-2e12, 2e12}}); });
    });
    for (const std::string& method : nearest_methods()) {
      add("build nearest " + method, n_log_n,
          [method](Points points, const Meter& measure) { measure([&] { make_nearest_site(points, method); }); });
      const Bound bound = method == "fdh" || method == "kd-tree" ? linear : log_n;
      add("query nearest " + method, bound, [method, bound](Points points, const Meter& measure) {
        const auto nearest = make_nearest_site(points, method);
        const std::vector<XY> queries = queries_round(points, bound.power == 0 ? 3000 : 100);
        measure([&] {
          for (const XY p : queries) nearest->query(p);
        });
      });
    }
  }
}

}  // namespace bench
