#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <random>
#include <sstream>

#include "geomlib/algorithms/checking/segment_voronoi_checker.hpp"
#include "geomlib/algorithms/voronoi/clipped_cells.hpp"
#include "geomlib/algorithms/voronoi/medial_axis.hpp"
#include "nearest_oracle.hpp"
#include "support/brute_force.hpp"

using namespace geomlib;
using namespace geomlib::testing;

namespace {

using CurveKind = VoronoiCurve::Kind;

SegmentVoronoiDiagram diagram_of(const Map& map) { return SegmentVoronoiDiagram(SegmentVoronoi(map)); }

double distance_to_site(const SegmentVoronoiDiagram& diagram, Face f, XY p) {
  const VoronoiSite& site = diagram.site(f);
  const XY a = diagram.site(site.point ? f : site.from).point->approximate();
  const XY b = diagram.site(site.point ? f : site.to).point->approximate();
  const double ux = b.x - a.x, uy = b.y - a.y;
  const double t = site.point ? 0 : std::clamp(((p.x - a.x) * ux + (p.y - a.y) * uy) / (ux * ux + uy * uy), 0.0, 1.0);
  return std::hypot(a.x + t * ux - p.x, a.y + t * uy - p.y);
}

XY middle_of(const VoronoiCurve& curve) {
  const XY chord{(curve.from.x + curve.to.x) / 2, (curve.from.y + curve.to.y) / 2};
  if (curve.kind != CurveKind::parabolic_arc) return chord;
  return {(chord.x + curve.control.x) / 2, (chord.y + curve.control.y) / 2};
}

double axis_length(const MedialAxis& axis) {
  double length = 0;
  for (const Edge e : axis.edges) {
    const std::vector<XY> points = axis.diagram.rounded_curve(e).polyline(1e-7, 1);
    for (std::size_t i = 1; i < points.size(); ++i) {
      length += std::hypot(points[i].x - points[i - 1].x, points[i].y - points[i - 1].y);
    }
  }
  return length;
}

}  // namespace

TEST_CASE("diagrams of no site, one site and one segment") {
  CHECK(diagram_of({}).num_faces() == 1);
  CHECK(diagram_of({}).features(Face(0)).empty());
  CHECK(check_segment_voronoi(diagram_of({})));
  CHECK(diagram_of(segment_map({{1, 2, 1, 2}})).site(Face(0)).point->approximate() == XY{1, 2});
  CHECK(check_segment_voronoi(diagram_of(segment_map({{1, 2, 1, 2}}))));
  const SegmentVoronoiDiagram strip = diagram_of(segment_map({{0, 0, 2, 0}}));
  CHECK(strip.num_faces() == 3);
  REQUIRE(strip.num_edges() == 2);
  for (const Edge e : strip.edges()) {
    CHECK(strip.rounded_curve(e).kind == CurveKind::line);
    CHECK(std::fabs(strip.rounded_curve(e).direction.y) == 1);
  }
}

TEST_CASE("checked builds catch the handles of another diagram" * doctest::skip(GEOMLIB_CHECKED == 0)) {
  const Map map = segment_map({{0, 0, 2, 0}});
  const SegmentVoronoiDiagram one = diagram_of(map), other = diagram_of(map);
  CHECK_THROWS_AS(one.site(other.face_at(0)), InvalidHandle);
  CHECK_THROWS_AS(one.rounded_curve(other.edge_at(0)), InvalidHandle);
  CHECK_THROWS_AS(one.clearance(other.infinite_vertex()), InvalidHandle);
}

TEST_CASE("a point over a segment makes one arc, two edges at the ends and two rays") {
  const SegmentVoronoiDiagram diagram = diagram_of(segment_map({{-2, 0, 2, 0}, {0, 1, 0, 1}}));
  std::map<CurveKind, int> kinds;
  for (const Edge e : diagram.edges()) {
    const VoronoiCurve curve = diagram.rounded_curve(e);
    ++kinds[curve.kind];
    CHECK(std::fabs(curve.from.x) == 2);
    CHECK(curve.from.y == 2.5);
    CHECK(diagram.clearance(diagram.origin(e)) == 2.5);
    if (curve.kind == CurveKind::parabolic_arc) CHECK(curve.control == XY{0, -1.5});
    CHECK_THROWS_AS(curve.polyline(0, 1), InvalidArgument);
  }
  CHECK(kinds == std::map<CurveKind, int>{{CurveKind::ray, 4}, {CurveKind::parabolic_arc, 1}});
}

TEST_CASE("edges are as near to their two sites as to any, and faces know what covers their sites") {
  std::mt19937 random(11);
  for (int round = 0; round < 12; ++round) {
    Map map = lattice_map(random, {.size = 5, .segments = 1 + round, .polygons = 0});
    const SegmentVoronoi voronoi(map);
    const SegmentVoronoiDiagram diagram(voronoi);
    for (const Edge e : diagram.edges()) {
      for (const XY p : diagram.rounded_curve(e).polyline(0.05, 10)) {
        const auto nearest = doctest::Approx(voronoi.query_with_distance(DoublePoint2D(p)).distance).epsilon(1e-10);
        CHECK(distance_to_site(diagram, diagram.left_face(forward_dart(e)), p) == nearest);
        CHECK(distance_to_site(diagram, diagram.right_face(forward_dart(e)), p) == nearest);
      }
    }
    for (const Face f : diagram.faces()) {
      const VoronoiSite& site = diagram.site(f);
      const ExactXY a = diagram.site(site.point ? f : site.from).point->exact();
      const ExactXY b = diagram.site(site.point ? f : site.to).point->exact();
      const std::vector<Index> features(diagram.features(f).begin(), diagram.features(f).end());
      CHECK(features == covering_features(map, ExactPoint2D((a.x + b.x) / 2, (a.y + b.y) / 2)));
    }
  }
}

TEST_CASE("the checker notices sites that do not fit the graph") {
  std::mt19937 random(12);
  std::uniform_real_distribution<double> coordinate(0, 10);
  std::vector<std::array<double, 4>> segments(5);
  for (auto& segment : segments) std::generate(segment.begin(), segment.end(), [&] { return coordinate(random); });
  const SegmentVoronoiDiagram diagram = diagram_of(segment_map(segments));
  for (const Face f : diagram.faces()) {
    std::vector<VoronoiSite> sites(diagram.sites().begin(), diagram.sites().end());
    VoronoiSite& site = sites[f.index()];
    if (site.is_segment()) {
      site.to = site.from;
    } else {
      site.point = DoublePoint2D(20 - 3 * site.point->approximate().x, 20 - 3 * site.point->approximate().y);
    }
    CHECK_FALSE(check_segment_voronoi(diagram, sites));
  }
  CHECK_FALSE(check_segment_voronoi(diagram, diagram.sites().subspan(1)));
}

TEST_CASE("the checker is exact about a site that enters a circle") {
  const auto moved_to = [](double y) {
    const SegmentVoronoiDiagram diagram =
        diagram_of(segment_map({{-3, 0, 3, 0}, {-1, 1, -1, 1}, {1, 1, 1, 1}, {0, 2.5, 0, 2.5}}));
    std::vector<VoronoiSite> sites(diagram.sites().begin(), diagram.sites().end());
    for (VoronoiSite& site : sites) {
      if (site.point && site.point->approximate().x == 0) site.point = DoublePoint2D(0, y);
    }
    return check_segment_voronoi(diagram, sites);
  };
  CHECK(moved_to(std::nextafter(2, 3)));
  CHECK(moved_to(std::nextafter(2, 1)).message.find("in or on its circle") != std::string::npos);
}

TEST_CASE("medial axes of known length") {
  const PointList box{{0, 0}, {6, 0}, {6, 6}, {0, 6}};
  CHECK(medial_axis({box}).edges.size() == 4);
  CHECK(axis_length(medial_axis({{{0, 0}, {3, 0}, {6, 0}, {6, 2}, {0, 2}, {0, 0}}})) ==
        doctest::Approx(4 + 4 * std::sqrt(2)));
  // A frame has four straight parts, and at each corner two arcs of y = 1 + t² / 4 up to the diagonal, and that.
  const double meeting = 4 - 2 * std::sqrt(2), slope = (2 - meeting) / 2;
  const double arc = slope * std::hypot(1, slope) + std::asinh(slope);
  CHECK(axis_length(medial_axis({box, {{2, 2}, {4, 2}, {4, 4}, {2, 4}}})) ==
        doctest::Approx(8 + 4 * (2 * arc + meeting * std::sqrt(2))).epsilon(1e-6));
  CHECK(medial_axis({}).edges.empty());
  CHECK(medial_axis({{{0, 0}, {1, 1}}}).edges.empty());
  CHECK(medial_axis({box, box}).edges.empty());
}

TEST_CASE("the medial axis of tangled rings is the part of the diagram that they cover") {
  std::mt19937 random(13);
  for (int round = 0; round < 15; ++round) {
    const Rings rings = lattice_map(random, {.segments = 0, .points = 0, .polygons = 1}).front().polygons.front();
    const MedialAxis axis = medial_axis(rings);
    std::vector<Edge> covered;
    for (const Edge e : axis.diagram.edges()) {
      if (axis.diagram.is_at_end(e) || axis.diagram.destination(e) == axis.diagram.infinite_vertex()) continue;
      const DoublePoint2D middle(middle_of(axis.diagram.rounded_curve(e)));
      if (!covering_features({{.polygons = {rings}}}, middle).empty()) covered.push_back(e);
    }
    CHECK(axis.edges == covered);
  }
}

TEST_CASE("clipped cells tile the box, and lie where their feature is nearest") {
  std::mt19937 random(14);
  const Box box{{-1, 7}, {-2, 8}};
  for (int round = 0; round < 6; ++round) {
    const Map map = lattice_map(random, {.segments = 1 + round, .polygons = round % 2});
    const SegmentVoronoi voronoi(map);
    const std::vector<ClippedCell> cells = clipped_cells(map, box, 1e-3);
    CHECK(cells.size() == voronoi.num_sites());
    double area = 0;
    Map tiles;
    for (const ClippedCell& cell : cells) {
      for (std::size_t i = 0; i < cell.ring.size(); ++i) {
        const XY a = cell.ring[i], b = cell.ring[(i + 1) % cell.ring.size()];
        area += (a.x * b.y - a.y * b.x) / 2;
      }
      tiles.push_back({.polygons = {{cell.ring}}});
    }
    CHECK(area == doctest::Approx(80).epsilon(1e-12));
    const DoublePoint2D point(0.37 + round, 5.71 - round);
    CHECK(cells[covering_features(tiles, point).at(0)].feature == voronoi.query(point));
  }
  CHECK_THROWS_AS(clipped_cells(segment_map({{0, 0, 9, 0}}), box, 1), InvalidArgument);
  CHECK_THROWS_AS(clipped_cells(segment_map({{0, 0, 1, 0}}), {{-1e308, 1e308}, {-1, 1}}, 1), LimitExceeded);
  CHECK_THROWS_AS(clipped_cells(segment_map({{0, 0, 1, 1}, {0, 1, 1, 0}}), box, 1, {.max_crossings = 0}),
                  LimitExceeded);
}

TEST_CASE("a picture of cells has an area for each feature, with its label escaped") {
  Map map = segment_map({{0, 0, 1, 1}, {0, 1, 1, 0}});
  map[1].label = "<b>";
  const Box box{{-1, 2}, {-1, 2}};
  std::ostringstream svg;
  write_cells_svg(svg, map, clipped_cells(map, box, 0.01), box);
  CHECK(svg.str().find("<title>&#60;b&#62;</title>") != std::string::npos);
  CHECK(svg.str().find("fill-opacity") != svg.str().rfind("fill-opacity"));
}
