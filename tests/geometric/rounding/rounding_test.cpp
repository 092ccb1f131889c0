#include <cmath>
#include <numbers>
#include <random>

#include "geomlib/algorithms/arrangement/untangle.hpp"
#include "geomlib/algorithms/mesh/triangulate.hpp"
#include "geomlib/algorithms/voronoi/clipped_cells.hpp"
#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/snap_rounding.hpp"
#include "support/brute_force.hpp"
#include "validity.hpp"

namespace geomlib::testing {
namespace {

Feature square(double low, double high) {
  return {.polygons = {{{{low, low}, {high, low}, {high, high}, {low, high}}}}};
}

/// A square of side 64, in which segments nearly share a point or a line, and others cross among a few hundred ulps.
Map nearly_degenerate_map(std::mt19937& random) {
  std::uniform_real_distribution<double> any(-1, 1);
  Map map{square(-32, 32)};
  const XY centre{random() % 2 == 0 ? 0 : 17 + any(random), any(random)};
  const double slope = any(random);
  for (int i = 0; i < 6; ++i) {
    const XY way = i % 2 == 0 ? XY{any(random), any(random)} : XY{1, slope};
    const double back = -5 - any(random), forth = 5 + any(random);
    map.push_back({.polylines = {{{centre.x + back * way.x, centre.y + back * way.y},
                                  {centre.x + forth * way.x, centre.y + forth * way.y}}}});
  }
  const auto close = [&] { return XY{centre.x + 4e-14 * any(random), centre.y + 4e-14 * any(random)}; };
  map.push_back({.polygons = {{{close(), close(), close(), close()}}}, .points = {close()}});
  return map;
}

std::vector<std::vector<Rings>> areas_of(const std::vector<ClippedCell>& cells) {
  std::vector<std::vector<Rings>> areas(cells.size());
  std::ranges::transform(cells, areas.begin(), &ClippedCell::polygons);
  return areas;
}

TEST_CASE("snap rounding leaves no crossing, and moves nothing by more than half a step") {
  std::mt19937 random(1);
  const Rational half_step(0x1p-48);  // the largest coordinate is 32
  std::size_t bends = 0;
  for (int round = 0; round < 25; ++round) {
    const Arrangement map(nearly_degenerate_map(random));
    CHECK(check_areas(face_polygons(map)) == 64 * 64);
    PointList points;
    for (const Vertex v : map.vertices()) points.push_back(map.point(v));
    std::vector<std::array<Index, 2>> segments;
    for (const Edge e : map.edges()) segments.push_back({map.origin(e).index(), map.destination(e).index()});
    const SnappedSegments snapped = snap_round(points, segments);
    for (std::size_t i = 0; i < points.size(); ++i) {
      const ExactXY xy = points[i]->exact();
      CHECK((abs(xy.x.rational() - snapped.points[i].x) <= half_step &&
             abs(xy.y.rational() - snapped.points[i].y) <= half_step));
    }
    for (const auto& [segment, corners] : snapped.bends) {
      const ExactXY a = points[segments[segment][0]]->exact(), b = points[segments[segment][1]]->exact();
      const Rational dx = (b.x - a.x).rational(), dy = (b.y - a.y).rational();
      for (const XY c : corners)
        CHECK(abs(dx * (c.y - a.y.rational()) - dy * (c.x - a.x.rational())) <= half_step * (abs(dx) + abs(dy)));
      bends += corners.size();
    }
  }
  CHECK(bends > 25);
}

TEST_CASE("snap rounding takes a point on or beside the side of a pixel to the pixel that holds it") {
  for (const double step : {1.0, 0x1p-1073, 0x1p-1074}) {
    for (const double pixel : {0.0, 6.0, -7.0, 0x1p51, 0x1p52 - 1, 0x1p52, 0x1p52 + 1, -0x1p52, -0x1p52 - 1}) {
      for (const int nudge : {-1, 0, 1}) {
        const Rational x = (Rational(pixel) + Rational(1, 2) + Rational(nudge) / 3e30) * step;
        PointList points{{(0x1p53 - 1) * step, 1000}};
        // Two points in one pixel both go to the grid.
        for (const double dy : {0.0, 1e-30}) points.push_back(ExactPoint2D(x, Rational(Rational(1, 3) + dy)));
        CHECK(snap_round(points, {}).points[1].x == (nudge < 0 ? pixel : pixel + 1) * step);
      }
    }
  }
}

TEST_CASE("snap rounding keeps the doubles that are clear of trouble") {
  PointList points{{0.1, 0.1}, {1000, 0.3}, {500, 100}, {600, 100}, {550, 150}};
  points.push_back(ExactPoint2D(Rational(550), Rational(100 + Rational(1, 3) / 1e20)));
  points.push_back(ExactPoint2D(Rational(1, 3), Rational(70)));
  const SnappedSegments snapped = snap_round(points, std::vector<std::array<Index, 2>>{{0, 1}, {2, 3}, {4, 5}});
  CHECK(snapped.points ==
        std::vector<XY>{{0.1, 0.1}, {1000, 0.3}, {500, 100}, {600, 100}, {550, 150}, {550, 100}, {1.0 / 3, 70}});
  CHECK(snapped.bends == decltype(snapped.bends){{1, {{550, 100}}}});
  CHECK_THROWS_AS(snap_round(points, std::vector<std::array<Index, 2>>{{0, 7}}), InvalidArgument);
}

TEST_CASE("the union of faces is valid where its parts and holes touch, and covers what they do") {
  std::mt19937 random(2);
  for (int round = 0; round < 25; ++round) {
    Map features = lattice_map(random, {.segments = 2, .polygons = 2});
    features.push_back(square(-1, 7));
    const Arrangement map(features);
    std::vector<Index> labels(map.face_bound(), no_index);
    for (std::size_t i = 1; i < labels.size(); ++i) labels[i] = random() % 2;
    const auto areas = dissolve_faces(map, labels, 2);
    CHECK(check_areas(areas) == 64);
    for (int i = 0; i < 8; ++i) {
      const DoublePoint2D point(0.1234 + i * 0.791, 0.0567 + (i * 3 % 8) * 0.793);
      CHECK(covering_features({{.polygons = areas[0]}, {.polygons = areas[1]}}, point) ==
            std::vector{labels[brute_force_cell(map, point).index()]});
    }
  }
  // An island with a pond, in a lake.
  const Arrangement nested({square(0, 9), square(1, 8), square(2, 7), square(3, 6)});
  const std::vector<Rings> land = dissolve_faces(nested, std::vector<Index>{no_index, 0, no_index, 0, no_index}, 1)[0];
  REQUIRE(land.size() == 2);
  CHECK(check_areas({{land[0]}}) + 2 * check_areas({{land[1]}}) == 32 + 2 * 16);
  CHECK_THROWS_AS(dissolve_faces(nested, std::vector<Index>(5, 0), 1), InvalidArgument);
}

TEST_CASE("the chords of circles that nearly touch are untangled") {
  const auto circle = [](double x, double y, double r) {
    return Feature{.curves = {Circle2D(DoublePoint2D(x, y), Rational(r * r))}};
  };
  const Arrangement map({circle(0, 0, 10), circle(3, 4, 4.9999), circle(0.001, 0.002, 9.997)});
  CHECK(check_areas(untangle(face_polygons(map))).get_d() == doctest::Approx(100 * std::numbers::pi).epsilon(0.005));
}

TEST_CASE("Voronoi cells are valid and tile their box, and an outline") {
  std::mt19937 random(3);
  std::uniform_real_distribution<double> any(-1, 1);
  for (int round = 0; round < 20; ++round) {
    PointList sites;  // nearly on a circle, so that their cells nearly meet in its centre
    const XY centre{200 + 50 * any(random), 40 * any(random)};
    for (int i = 0; i < 8; ++i) sites.push_back(XY{centre.x + 2 * std::cos(i * 0.5), centre.y + 2 * std::sin(i * 0.5)});
    std::vector<ClippedCell> cells = clipped_cells(VoronoiDiagram(sites), {{128, 256}, {-64, 64}});
    CHECK(check_areas(areas_of(cells)) == 128 * 128);
    const Rings frame{{{130, -60}, {254, -60}, {254, 60}, {130, 60}}, {{140, -1}, {142, -1}, {142, 1}, {140, 1}}};
    cut_cells(cells, {{.polygons = {frame}}});
    CHECK(check_areas(areas_of(cells)) == 124 * 120 - 4);
    for (Index i = 0; i < sites.size(); ++i)
      CHECK(covering_features({{.polygons = cells[i].polygons}}, sites[i]).size() == 1);
  }
  for (int round = 0; round < 3; ++round) {
    const Map map = lattice_map(random, {.segments = 3, .points = 1, .polygons = 0, .scale = 0.1});
    CHECK(check_areas(areas_of(clipped_cells(map, {{-1, 1}, {-1, 1}}, 0.05))) == 4);
  }
}

TEST_CASE("triangles turn left in their doubles, fill the hull, and repeat no vertex") {
  std::mt19937 random(4);
  for (int round = 0; round < 20; ++round) {
    Map map = nearly_degenerate_map(random);
    map.back().points.clear();
    map.insert(map.begin(), square(20, 30));
    const IndexedTriangles mesh = triangulate(map);
    const std::span<const XY> p = mesh.points.coordinates();
    std::array<Rational, 2> areas;
    for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
      const auto [a, b, c] = mesh.triangles[i];
      CHECK(twice_triangle(p[a], p[b], p[c]) > 0);
      areas.at(mesh.features[i]) += twice_triangle(p[a], p[b], p[c]) / 2;
    }
    CHECK((areas[0] == 100 && areas[1] == 64 * 64 - 100));
    std::set<std::pair<double, double>> distinct;
    for (const XY xy : p) distinct.insert({xy.x, xy.y});
    CHECK(distinct.size() == p.size());
    CHECK(p[2] == XY{30, 30});
  }
  const Map frame{{.polylines = {{{0, 0}, {9, 0}, {9, 9}, {0, 9}, {0, 0}}, {{3, 3}, {6, 3}, {6, 6}, {3, 6}, {3, 3}}},
                   .points = {{20, 4}}}};
  CHECK(triangulate(frame).triangles.size() == 11);
  CHECK(triangulate(frame, {.kept = KeptTriangles::enclosed, .holes = {{4, 5}}}).triangles.size() == 8);
  CHECK(triangulate(frame, {.kept = KeptTriangles::covered}).triangles.empty());
}

}  // namespace
}  // namespace geomlib::testing
