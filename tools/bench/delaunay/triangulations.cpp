#include <algorithm>
#include <array>
#include <cstdio>
#include <optional>
#include <string>
#include <utility>

#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/algorithms/mesh/triangle_mesh.hpp"
#include "geomlib/algorithms/triangulation/delaunay_triangulation.hpp"
#include "geomlib/algorithms/triangulation/triangle_walk.hpp"
#include "geomlib/algorithms/voronoi/voronoi_diagram.hpp"
#include "geomlib/geometric/counting_tester.hpp"
#include "parts.hpp"
#include "timing.hpp"

using namespace geomlib;

namespace bench {
namespace {

std::size_t edges_visited(const std::vector<XY>& points, WalkRule rule, WalkStart&& start) {
  DelaunayTriangulation delaunay;
  std::size_t total = 0;
  for (const XY xy : points) {
    const DoublePoint2D point(xy);
    const WalkResult result = walk_to(delaunay, point, rule, start, total);
    total += result.edges_visited;
    delaunay.insert(point, result.dart);
  }
  return total;
}

/// Triangulates, builds the locator that `make_locator` chooses, and locates as many points as there are sites.
std::size_t against_cgal(const std::string& name, const std::vector<XY>& sites, const std::vector<XY>& queries,
                         bool with_peer) {
  std::printf("\nDelaunay triangulation of %zu %s points, and as many queries\n", sites.size(), name.c_str());
  std::optional<DelaunayTriangulation> delaunay;
  std::unique_ptr<PointLocation> locator;
  if (with_peer) {
    const PointList list(sites);
    const auto ours = [&] { return seconds([&] { locator = make_locator(delaunay.emplace(list)); }); };
    const auto theirs = [&] { return cgal_hierarchy(plain_points(sites), {}, {}).build_seconds; };
    const auto [ready, peer_ready] = medians_in_fresh_processes(ours, theirs);
    report(name + ", ready to locate", ready, "CGAL hierarchy", peer_ready, "s");
  }

  const double to_ns = 1e9 / static_cast<double>(queries.size());
  double build = 1e9;
  for (int run = 0; run < 2; ++run) {
    delaunay.reset();
    build = std::min(build, seconds([&] { delaunay.emplace(sites); }));
  }
  const double index = seconds([&] { locator = make_locator(*delaunay); });
  std::vector<Cell> cells(queries.size());
  const double single = seconds([&] {
    for (std::size_t i = 0; i < queries.size(); ++i) cells[i] = locator->query(queries[i]);
  });
  const double batch = best_seconds(3, [&] { locator->query_all(queries, cells); }) * to_ns;
  std::printf("build %.3f s, %zu MB; %s: build %.3f s, %zu MB, query %.1f ns, batch %.1f ns\n", build,
              delaunay->memory_bytes() >> 20, std::string(suggested_locator(*delaunay)).c_str(), index,
              locator->memory_bytes() >> 20, single * to_ns, batch);
  if (!with_peer) return 0;

  const CgalBuild first = cgal_delaunay(plain_points(sites)), second = cgal_delaunay(plain_points(sites));
  const CgalHierarchy peer = cgal_hierarchy(plain_points(sites), plain_points(queries), {});
  report(name + ", triangulation", build, "CGAL", std::min(first.seconds, second.seconds), "s");
  report(name + ", batched location", batch, "CGAL hierarchy", peer.locate_seconds * to_ns, "ns");
  const std::size_t outside = std::count(cells.begin(), cells.end(), Cell(delaunay->outer_face()));
  return (first.triangles != delaunay->num_triangles()) + (peer.inside + outside != queries.size());
}

}  // namespace

std::size_t build_and_locate(const DelaunaySetup& setup) {
  const std::size_t count = 1'000'000 / setup.shrink;
  return against_cgal("uniform", uniform_points(count, 1), uniform_points(count, 2), setup.with_peers);
}

std::size_t build_and_locate_in_clusters(const DelaunaySetup& setup) {
  const std::size_t count = 1'000'000 / setup.shrink;
  return against_cgal("clustered", clustered_points(count, 1), clustered_points(count, 2), setup.with_peers);
}

// The work of the Python benchmark, without Python.
std::size_t locate_in_mesh(const DelaunaySetup& setup) {
  const std::vector<XY> nodes = uniform_points(100'000 / setup.shrink, 1);
  const DelaunayTriangulation delaunay(nodes);
  std::vector<TriangleMesh::Nodes> triangles(delaunay.num_triangles());
  for (Index t = 0; t < triangles.size(); ++t) {
    const auto [a, b, c] = delaunay.corners(Face(t + 1));
    triangles[t] = {a.index(), b.index(), c.index()};
  }
  const TriangleMesh mesh(nodes, triangles);
  const std::vector<XY> scattered = uniform_points(1'000'000, 2);
  std::vector<XY> rows;
  rows.reserve(scattered.size());
  for (int y = 0; y < 1000; ++y) {
    for (int x = 0; x < 1000; ++x) rows.push_back({x / 499.5 - 1, y / 499.5 - 1});
  }

  std::printf("\nA million points in a mesh of %zu nodes\n%-14s %8s %-11s %9s %11s\n", nodes.size(), "locator",
              "build s", "points", "cell ns", "weights ns");
  std::vector<Cell> cells(rows.size()), expected;
  std::vector<MeshPosition> positions(rows.size());
  std::size_t disagreements = 0;
  for (const std::string name : {"jump-and-walk", "adaptive-grid"}) {
    std::unique_ptr<PointLocation> locator;
    const double build = seconds([&] { locator = make_locator(mesh, name); });
    for (const std::vector<XY>* points : {&scattered, &std::as_const(rows)}) {
      const double find = best_seconds(5, [&] { locator->query_all(*points, cells); });
      const double weigh = best_seconds(5, [&] { mesh.position_all(*points, cells, positions); });
      std::printf("%-14s %8.3f %-11s %9.1f %11.1f\n", name.c_str(), build, points == &rows ? "row by row" : "random",
                  find * 1e3, weigh * 1e3);
    }
    if (expected.empty()) expected = cells;
    disagreements += cells != expected;
  }
  return disagreements;
}

std::size_t count_edges_visited(const DelaunaySetup& setup) {
  std::printf("\nEdges visited while uniform points are inserted in random order\n%8s %5s %12s %14s %14s\n", "points",
              "rule", "fixed", "last inserted", "most located");
  const std::array<std::pair<const char*, WalkRule>, 3> rules{
      {{"GS", WalkRule::guibas_stolfi}, {"HG", WalkRule::heckbert_garland}, {"BF", WalkRule::brown_faigle}}};
  for (const std::size_t count : {20, 500, 5000, 10000, 20000}) {
    if (count > 20000 / setup.shrink) break;
    const std::vector<XY> points = uniform_points(count, 3);
    for (const auto& [name, rule] : rules) {
      std::printf("%8zu %5s %12zu %14zu %14zu\n", count, name, edges_visited(points, rule, FixedStart()),
                  edges_visited(points, rule, LastInsertedStart()), edges_visited(points, rule, MostLocatedStart()));
    }
  }
  return 0;
}

// Doubles decide nearly all tests of uniform queries in either form, so queries on the edges are timed too: the
// midpoints of neighbouring sites, which are exact because the sites are integers.
std::size_t compare_voronoi_forms(const DelaunaySetup& setup) {
  std::vector<XY> sites = uniform_points(50'000 / setup.shrink, 4), uniform = uniform_points(sites.size(), 5), on_edges;
  for (std::vector<XY>* points : {&sites, &uniform}) {
    for (XY& p : *points) p = {std::floor(p.x * 0x1p30), std::floor(p.y * 0x1p30)};
  }
  const VoronoiDiagram reference(sites);
  for (std::mt19937 random(6); on_edges.size() < uniform.size();) {
    const Edge e(random() % reference.num_edges());
    const XY a = sites[reference.face_above(e).index()], b = sites[reference.face_below(e).index()];
    on_edges.push_back({(a.x + b.x) / 2, (a.y + b.y) / 2});
  }

  std::printf("\nVoronoi diagrams of %zu sites\n%-9s %-14s %10s %10s %11s %12s %17s\n", sites.size(), "form", "locator",
              "diagram s", "locator s", "uniform ns", "on edges ns", "side test degree");
  std::size_t disagreements = 0;
  std::vector<Cell> expected, cells(uniform.size());
  for (const VoronoiForm form : {VoronoiForm::implicit_sites, VoronoiForm::explicit_coordinates}) {
    std::optional<VoronoiDiagram> diagram;
    const double build = seconds([&] { diagram.emplace(sites, form); });
    const CountingTester2D counter;
    for (const Edge e : diagram->edges()) counter.above_below(DoublePoint2D(0, 0), diagram->curve(e));
    for (const char* name : {"chain", "cascade", "ric", "adaptive-grid"}) {
      std::unique_ptr<PointLocation> locator;
      const double index = seconds([&] { locator = make_locator(*diagram, name); });
      const auto time = [&](const std::vector<XY>& queries) {
        return best_seconds(2, [&] { locator->query_all(queries, cells); }) * 1e9 / static_cast<double>(queries.size());
      };
      const double anywhere = time(uniform), on_edge = time(on_edges);
      std::printf("%-9s %-14s %10.3f %10.3f %11.0f %12.0f %17d\n",
                  form == VoronoiForm::implicit_sites ? "implicit" : "explicit", name, build, index, anywhere, on_edge,
                  counter.max_degree());
      if (expected.empty()) expected = cells;
      disagreements += cells != expected;
    }
  }
  return disagreements;
}

}  // namespace bench
