#include <doctest/doctest.h>

#include <algorithm>

#include "geomlib/algorithms/checking/delaunay_checker.hpp"
#include "geomlib/algorithms/triangulation/delaunay_triangulation.hpp"
#include "geomlib/algorithms/triangulation/triangle_walk.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "small_meshes.hpp"
#include "support/brute_force.hpp"

using namespace geomlib;
using namespace geomlib::testing;

namespace {

MeshPosition position_by_scan(const std::vector<XY>& nodes, const Triangles& triangles, XY p) {
  for (Index t = 0; t < triangles.size(); ++t) {
    const XY a = nodes[triangles[t][0]], b = nodes[triangles[t][1]], c = nodes[triangles[t][2]];
    const double area = twice_area(a, b, c);
    if (area == 0) continue;
    const Eigen::Vector3d weights(twice_area(p, b, c) / area, twice_area(a, p, c) / area, twice_area(a, b, p) / area);
    if (weights[0] >= 0 && weights[1] >= 0 && weights[2] >= 0) return {t, weights};
  }
  return {};
}

/// Two triangles share area unless one is flat, or has a side with the other wholly beyond it.
bool share_area(const std::vector<XY>& nodes, TriangleMesh::Nodes s, TriangleMesh::Nodes t) {
  for (int turn = 0; turn < 2; ++turn, std::swap(s, t)) {
    const double area = twice_area(nodes[s[0]], nodes[s[1]], nodes[s[2]]);
    for (int k = 0; k < 3; ++k) {
      const auto is_beyond = [&](std::int64_t i) {
        return area * twice_area(nodes[s[k]], nodes[s[(k + 1) % 3]], nodes[i]) <= 0;
      };
      if (std::all_of(t.begin(), t.end(), is_beyond)) return false;
    }
  }
  return true;
}

void check_positions(const std::vector<XY>& nodes, const Triangles& triangles) {
  const TriangleMesh mesh(nodes, triangles);
  CHECK(check_delaunay(mesh));
  const std::vector<XY> queries = lattice_queries();
  std::vector<MeshPosition> found(queries.size());
  MeshLocator(mesh, "triangulation").query_all(queries, found);
  int wrong = 0;
  for (std::size_t i = 0; i < queries.size(); ++i) {
    const MeshPosition expected = position_by_scan(nodes, triangles, queries[i]);
    wrong += found[i].triangle != expected.triangle;
    for (int k = 0; k < 3; ++k) {
      const double weight = expected.weights[k];
      wrong += std::fabs(found[i].weights[k] - weight) > (weight == 0 || weight == 1 ? 0 : 1e-12);
    }
  }
  CHECK(wrong == 0);
}

}  // namespace

TEST_CASE("A mesh gives its own triangles and weights, also if it is not Delaunay and has holes") {
  std::mt19937 random(1);
  for (int round = 0; round < 20; ++round) {
    const std::vector<XY> nodes = lattice_points(random, 20, 6);
    Triangles triangles = triangles_of(DelaunayTriangulation(nodes));
    for (int i = 0; i < 30; ++i) {
      const std::vector<Triangles> flips = flips_of(nodes, triangles);
      triangles = flips[random() % flips.size()];
    }
    std::shuffle(triangles.begin(), triangles.end(), random);
    triangles.resize(triangles.size() * 3 / 4);
    for (auto& t : triangles) std::shuffle(t.begin(), t.end(), random);
    check_positions(nodes, triangles);
  }
}

TEST_CASE("Any triangles are a mesh unless two share area, and then those are named") {
  std::mt19937 random(2);
  for (int round = 0; round < 40; ++round) {
    const std::vector<XY> nodes = lattice_points(random, 16, 6);
    const auto node = [&] { return static_cast<std::int64_t>(random() % nodes.size()); };
    Triangles triangles;
    for (int attempt = 0; attempt < 40; ++attempt) {
      const TriangleMesh::Nodes added{node(), node(), node()};
      const bool overlaps = std::any_of(triangles.begin(), triangles.end(),
                                        [&](const auto& other) { return share_area(nodes, added, other); });
      triangles.push_back(added);
      if (!overlaps) continue;
      try {
        const TriangleMesh mesh(nodes, triangles);
        FAIL("an overlap was accepted");
      } catch (const OverlappingTriangles& error) {
        CHECK(error.triangles()[1] == triangles.size() - 1);
        CHECK(share_area(nodes, added, triangles[error.triangles()[0]]));
      }
      triangles.pop_back();
    }
    check_positions(nodes, triangles);
  }
}

TEST_CASE("A triangle inside another, or given twice, is an overlap") {
  const PointList nodes{{0, 0}, {9, 0}, {0, 9}, {1, 1}, {2, 1}, {1, 2}};
  CHECK_THROWS_WITH(TriangleMesh(nodes, {{3, 4, 5}, {0, 0, 1}, {0, 1, 2}}), "triangles 0 and 2 of the mesh overlap");
  CHECK_THROWS_AS(TriangleMesh(nodes, {{0, 1, 2}, {2, 1, 0}}), OverlappingTriangles);
  CHECK_THROWS_WITH(TriangleMesh(nodes, {{0, 1, 2}, {3, 6, 4}}),
                    "triangle 1 names node 6, but the mesh has 6 nodes, numbered from 0");
  CHECK_THROWS_AS(TriangleMesh(nodes, {{0, 1, -1}}), InvalidArgument);
}

TEST_CASE("A mesh comes from Eigen arrays, and weights hold in a sliver") {
  Eigen::MatrixX2d nodes(3, 2);
  nodes << 1e7, 1e7, 1e7 + 4, 1e7 + 4, 1e7 + 2, 1e7 + 2 + 0x1p-27;
  const TriangleMesh mesh(nodes, Eigen::RowVector3i(0, 1, 2));
  const DoublePoint2D point(1e7 + 2, 1e7 + 2 + 0x1p-29);
  const MeshPosition at = MeshLocator(mesh).query(point);
  REQUIRE(at.triangle == 0);
  CHECK((at.weights - Eigen::Vector3d(0.375, 0.375, 0.25)).norm() < 1e-12);

  FixedStart start;
  CHECK(mesh.position(point, walk_to(mesh, point, WalkRule::brown_faigle, start).cell).weights == at.weights);
  CHECK(!MeshLocator(mesh).query(DoublePoint2D(0, 0)));
  CHECK_THROWS_AS(MeshLocator(mesh).query_all(nodes, {}), InvalidArgument);
  CHECK_THROWS_AS(TriangleMesh(nodes, Eigen::MatrixXi::Zero(1, 4)), InvalidArgument);
}

TEST_CASE("Weights are as accurate as promised in triangles of any shape and size") {
  std::mt19937 random(3);
  const auto unit = [&] { return std::ldexp(static_cast<double>(random()), -32); };
  int wrong = 0, checked = 0;
  for (int round = 0; round < 150; ++round) {
    const double scale = std::array{1.0, 1e-155, 1e154, 1e-5, 1e-300}[round % 5], thin = std::ldexp(1, -round / 3);
    const XY a{unit(), unit()}, b{unit(), unit()}, c{(a.x + b.x) / 2 + thin * unit(), (a.y + b.y) / 2};
    const std::vector<XY> nodes{{a.x * scale, a.y * scale}, {b.x * scale, b.y * scale}, {c.x * scale, c.y * scale}};
    const auto between = [](XY p, XY q, double t) { return XY{p.x + t * (q.x - p.x), p.y + t * (q.y - p.y)}; };
    std::vector<XY> points = nodes;
    for (int i = 0; i < 8; ++i) {
      const XY on_side = between(nodes[0], nodes[1], unit());
      points.push_back(between(on_side, nodes[2], i % 2 == 0 ? 0 : unit()));
    }
    const TriangleMesh mesh(nodes, {{0, 1, 2}});
    const MeshLocator locator(mesh);
    std::vector<MeshPosition> found(points.size());
    locator.query_all(points, found);
    const auto area = [](XY p, XY q, XY r) {
      return Rational((Rational(q.x) - p.x) * (Rational(r.y) - p.y) - (Rational(q.y) - p.y) * (Rational(r.x) - p.x));
    };
    for (std::size_t i = 0; i < points.size(); ++i) {
      wrong += locator.query(points[i]).weights != found[i].weights;
      for (int k = 0; k < 3 && found[i]; ++k, ++checked) {
        const Rational weight =
            area(points[i], nodes[(k + 1) % 3], nodes[(k + 2) % 3]) / area(nodes[0], nodes[1], nodes[2]);
        wrong += std::signbit(found[i].weights[k]);
        wrong += abs(weight - found[i].weights[k]) > (weight == 0 || weight == 1 ? 0 : 1e-12);
      }
    }
  }
  CHECK(wrong == 0);
  CHECK(checked > 3000);
}
