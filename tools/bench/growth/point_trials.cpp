// Everything that is built from points.
#include "geomlib/geomlib.hpp"
#include "growth/shapes.hpp"
#include "growth/study.hpp"

namespace bench {

using namespace geomlib;

void add_point_trials(std::vector<Trial>& trials) {
  using Points = const std::vector<XY>&;
  for (const PointShape& shape : point_shapes()) {
    const auto add = [&](const std::string& operation, Bound time, auto run) {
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
