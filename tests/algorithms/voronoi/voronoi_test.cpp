#include <doctest/doctest.h>

#include <cmath>
#include <set>

#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/algorithms/checking/locator_kit.hpp"
#include "geomlib/algorithms/voronoi/clipped_cells.hpp"
#include "geomlib/algorithms/voronoi/nearest_site.hpp"
#include "geomlib/geometric/counting_tester.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "support/brute_force.hpp"

using namespace geomlib;

namespace {

constexpr std::array both_forms{VoronoiForm::implicit_sites, VoronoiForm::explicit_coordinates};

/// Up to 20 sites with coordinates from 0 to 6, in some rounds all on a line.
std::vector<XY> small_sites(std::mt19937& random, int round) {
  std::vector<XY> sites(1 + random() % (round % 2 == 0 ? 20 : 5));
  for (XY& p : sites) {
    p = {static_cast<double>(random() % 7), static_cast<double>(random() % 7)};
    if (round % 8 == 2) p = std::array<XY, 3>{{{p.x, 2}, {3, p.y}, {p.x, 6 - p.x}}}[round % 3];
  }
  return sites;
}

/// The first number of each nearest site. Doubles are exact on these small numbers.
std::set<Index> nearest_by_scan(const std::vector<XY>& sites, XY p) {
  std::set<Index> nearest;
  double least = INFINITY;
  for (const XY s : sites) {
    const double distance = (s.x - p.x) * (s.x - p.x) + (s.y - p.y) * (s.y - p.y);
    if (distance < least) nearest.clear();
    if (distance <= least) nearest.insert(static_cast<Index>(std::find(sites.begin(), sites.end(), s) - sites.begin()));
    least = std::min(least, distance);
  }
  return nearest;
}

std::set<Index> cells_round(const VoronoiDiagram& diagram, Cell cell) {
  if (cell.face()) return {cell.index()};
  if (const Edge e = cell.edge()) return {diagram.face_above(e).index(), diagram.face_below(e).index()};
  std::set<Index> cells;
  for (const Dart d : diagram.darts(cell.vertex())) cells.insert(diagram.left_face(d).index());
  return cells;
}

}  // namespace

TEST_CASE("In both forms, every locator for rays finds the cell that lies between all nearest sites") {
  std::mt19937 random(1);
  const std::vector<XY> queries = testing::lattice_queries();
  for (int round = 0; round < 24; ++round) {
    const std::vector<XY> sites = small_sites(random, round);
    std::vector<std::set<Index>> expected;
    expected.reserve(queries.size());
    for (const XY p : queries) expected.push_back(nearest_by_scan(sites, p));
    for (const VoronoiForm form : both_forms) {
      const VoronoiDiagram diagram(sites, form);
      REQUIRE(check_subdivision(diagram));
      for (const LocatorEntry& entry : locators()) {
        if (!entry.supports(diagram)) continue;
        INFO(entry.name, " in round ", round);
        std::vector<Cell> cells(queries.size());
        entry.make(diagram, {})->query_all(queries, cells);
        int wrong = 0;
        for (std::size_t i = 0; i < queries.size(); ++i) {
          wrong +=
              cells_round(diagram, cells[i]) != expected[i] || diagram.nearest_site(cells[i]) != *expected[i].begin();
        }
        CHECK(wrong == 0);
      }
    }
  }
}

TEST_CASE("Diagrams are valid at any scale, for fractions, and with vertices beyond the doubles") {
  std::mt19937 random(2);
  std::vector<PointList> lists{{{-1e300, 0}, {0, 1e-300}, {1e300, 0}, {0, 1}}};
  for (const double scale : {0x1p-1074, 0.1, 0x1p1020}) {
    PointList& doubles = lists.emplace_back();
    for (const XY p : small_sites(random, 0)) doubles.push_back(XY{p.x * scale, p.y * scale});
  }
  PointList& thirds = lists.emplace_back();
  for (const XY p : small_sites(random, 0)) thirds.push_back(ExactPoint2D(Real(p.x) / 3, Real(p.y) / 3));
  for (const PointList& sites : lists) {
    for (const VoronoiForm form : both_forms) {
      const VoronoiDiagram diagram(sites, form);
      CHECK(check_subdivision(diagram));
      CHECK(certify_locator(*make_locator(diagram, "ric"), {.rounds = 2}));
      CHECK(certify_locator(*make_locator(diagram), {.rounds = 2}));
    }
  }
}

TEST_CASE("Cocircular sites share one vertex, and cells keep the numbers of their sites") {
  const VoronoiDiagram diagram({{5, 0}, {3, 4}, {5, 0}, {0, 5}, {-4, 3}, {-3, -4}, {4, -3}});
  CHECK(diagram.num_vertices() == 2);
  CHECK(diagram.num_edges() == 6);
  CHECK(diagram.num_faces() == 6);
  CHECK(diagram.num_sites() == 7);
  CHECK(exact_tester().compare_xy(diagram.point(Vertex(1)), DoublePoint2D(0, 0)) == Sign::zero);
  CHECK(diagram.face_of_site(2) == Face(0));
  CHECK(!diagram.face_at(2));
  CHECK(diagram.site(Face(4))->approximate() == XY{-4, 3});
  CHECK(diagram.outer_face() == Face(5));
  CHECK_THROWS_AS(diagram.face_of_site(7), InvalidArgument);
  CHECK_THROWS_AS(VoronoiDiagram(PointList{}), InvalidArgument);
}

TEST_CASE("Checked builds catch unused faces and the handles of another diagram" *
          doctest::skip(GEOMLIB_CHECKED == 0)) {
  const PointList sites{{0, 0}, {0, 0}, {4, 0}, {0, 4}};
  const VoronoiDiagram one(sites), other(sites);
  CHECK_THROWS_AS(one.site(Face(1)), InvalidHandle);
  CHECK_THROWS_AS(one.site(other.face_of_site(0)), InvalidHandle);
  CHECK_THROWS_AS(one.curve(other.edge_at(0)), InvalidHandle);
  CHECK_THROWS_AS(one.point(other.vertex_at(1)), InvalidHandle);
  CHECK_THROWS_AS(one.tail(other.first_dart(Vertex(1))), InvalidHandle);
}

TEST_CASE("Clipped cells tile the box, and each corner is nearest to its site") {
  std::mt19937 random(4);
  for (int round = 0; round < 100; ++round) {
    const std::vector<XY> sites = small_sites(random, round);
    const auto cells = clipped_cells(VoronoiDiagram(sites, both_forms[round / 2 % 2]), {{-1, 7}, {-1, 7}});
    double area = 0, excess = 0;
    for (Index i = 0; i < sites.size(); ++i) {
      CHECK((cells[i].feature == i && cells[i].from == sites[i]));
      CHECK((cells[i].ring.size() >= 3) == (*nearest_by_scan(sites, sites[i]).begin() == i));
      for (std::size_t k = 0; k < cells[i].ring.size(); ++k) {
        const XY p = cells[i].ring[k], q = cells[i].ring[(k + 1) % cells[i].ring.size()],
                 s = sites[*nearest_by_scan(sites, p).begin()];
        area += (p.x * q.y - p.y * q.x) / 2;
        excess += std::hypot(p.x - sites[i].x, p.y - sites[i].y) - std::hypot(p.x - s.x, p.y - s.y);
      }
    }
    CHECK(area == doctest::Approx(64).epsilon(1e-12));
    CHECK(excess < 1e-10);
  }
  CHECK_THROWS_AS(clipped_cells(VoronoiDiagram({{0, 0}, {2, 1}}), {{-1, 2}, {-1, 2}}), InvalidArgument);
  CHECK_THROWS_AS(clipped_cells(VoronoiDiagram({{0, 0}, {2, 1}}), {Interval::whole(), {-1, 2}}), InvalidArgument);
}
