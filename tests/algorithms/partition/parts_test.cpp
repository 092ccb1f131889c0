#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "geomlib/algorithms/location/monotone_locators.hpp"
#include "geomlib/algorithms/partition/fractional_cascade.hpp"
#include "geomlib/algorithms/partition/monotone_subdivision.hpp"
#include "geomlib/algorithms/partition/separators.hpp"
#include "geomlib/geometric/counting_tester.hpp"
#include "geomlib/geometric/detail/filter.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "support/brute_force.hpp"

namespace geomlib::testing {
namespace {

TEST_CASE("regularisation leaves a row of faces with rising numbers at every height") {
  std::mt19937 random(3);
  for (int round = 0; round < 60; ++round) {
    const Arrangement map(lattice_map(random, {.segments = round % 9, .polygons = round % 2, .unbounded = round % 3}));
    const MonotoneSubdivision monotone(map);
    const auto num_vertices = static_cast<Index>(monotone.order().vertices().size());
    CHECK(monotone.edges().size() <= map.num_edges() + 2 * num_vertices);
    // Euler's formula, for a connected graph with a vertex at either infinity and the outer face cut in two.
    CHECK(monotone.num_faces() == monotone.edges().size() - num_vertices + 1);

    std::set<Vertex> bottoms, tops;
    int faults = 0;
    for (const MonotoneEdge& e : monotone.edges()) {
      if (e.bottom) bottoms.insert(e.bottom);
      if (e.top) tops.insert(e.top);
      const bool is_helper = e.kind != MonotoneEdge::Kind::original;
      const Face left = monotone.original_face(e.left), right = monotone.original_face(e.right);
      faults += is_helper
                    ? left != right
                    : left != monotone.order().face_before(e.edge) || right != monotone.order().face_after(e.edge);
    }
    CHECK(bottoms.size() == num_vertices);
    CHECK(tops.size() == num_vertices);

    for (Index passed = 0; passed <= num_vertices; ++passed) {
      std::set<std::pair<Index, Index>> row;
      for (const MonotoneEdge& e : monotone.edges()) {
        const auto is_passed = [&](Vertex v) { return monotone.order().rank(v) < passed; };
        if ((!e.bottom || is_passed(e.bottom)) && (!e.top || !is_passed(e.top))) row.emplace(e.left, e.right);
      }
      Index face = 0;
      for (const auto& [left, right] : row) faults += std::exchange(face, right) != left || left >= right;
      faults += face != monotone.num_faces() - 1;
    }
    CHECK(faults == 0);
  }
}

TEST_CASE("a fractional cascade ranks a value in every catalogue with one comparison a node") {
  using Cascade = FractionalCascade<int>;
  std::mt19937 random(5);
  constexpr std::size_t count = 100;  // node i has the children 2i and 2i + 1
  std::vector<std::vector<int>> catalogues(count);
  std::vector<Cascade::Node> nodes(2 * count);
  Cascade cascade;
  std::size_t keys = 0;
  for (std::size_t i = count - 1; i > 0; --i) {
    catalogues[i].resize(random() % 3 == 0 ? 0 : random() % 40);
    for (int& key : catalogues[i]) key = static_cast<int>(random() % 200);
    std::ranges::sort(catalogues[i]);
    nodes[i] = cascade.add_node(catalogues[i], nodes[2 * i], nodes[2 * i + 1]);
    keys += catalogues[i].size();
  }
  CHECK(cascade.size() <= 2 * keys);

  int faults = 0;
  for (int value = -1; value <= 200; ++value) {
    std::vector<Index> gaps(count);
    for (std::size_t i = 1; i < count; ++i) {
      const Cascade::Window window = i == 1 ? cascade.window(nodes[1]) : cascade.descend(gaps[i / 2], i % 2 == 1);
      gaps[i] = cascade.find(window, value);
      faults += i > 1 && window.last - window.first > 1;
      faults += cascade.rank(gaps[i]) != std::ranges::upper_bound(catalogues[i], value) - catalogues[i].begin();
    }
  }
  CHECK(faults == 0);
}

TEST_CASE("a line filter is never wrong, and decides all but points very near the line") {
  std::mt19937 random(6);
  std::uniform_real_distribution<double> unit(-1, 1);
  int wrong = 0, undecided = 0;
  for (int round = 0; round < 3000; ++round) {
    const int exponent = round % 2 == 0 ? round % 20 : static_cast<int>(random() % 2000) - 1030;
    const double scale = std::ldexp(1, exponent), offset = round % 3 == 0 ? 1e6 * scale : 0;
    const auto point = [&] { return XY{offset + scale * unit(random), offset + scale * unit(random)}; };
    const XY a = point(), b = point(), anywhere = point();
    const LineFilter filter(Box{a.x, a.y}, Box{b.x, b.y});
    const double t = unit(random), nudge = 1 + std::ldexp(unit(random), -44 - round % 10);
    for (const XY p : {a, b, XY{a.x + t * (b.x - a.x), (a.y + t * (b.y - a.y)) * nudge}, anywhere}) {
      const auto gap = [](double to, double from) -> Rational { return Rational(to) - Rational(from); };
      const int side = cmp(gap(b.x, a.x) * gap(p.y, a.y), gap(b.y, a.y) * gap(p.x, a.x));
      wrong += filter.side(p) != Sign::zero && filter.side(p) != compare_numbers(side, 0);
    }
    undecided += round % 2 == 0 && filter.side(anywhere) == Sign::zero;
  }
  CHECK(wrong == 0);
  CHECK(undecided == 0);
}

TEST_CASE("the shared separators tell each side, and the region of a point on them") {
  const Arrangement map({{.polylines = {{{0, 0}, {2, 0}, {0, 2}}}}});
  const auto cell = [&](double x, double y) { return brute_force_cell(map, DoublePoint2D(x, y)); };
  const auto outcome = [&](const Separator& separator, double x, double y) {
    const DoublePoint2D point(x, y);
    const SearchQuery query(point, map, exact_tester());
    const Discrimination result = separator.which_side(query);
    if (result.side == Sign::zero) CHECK(result.region->cell() == cell(x, y));
    return std::string(separator.side_name(result.side));
  };
  const Vertex left = cell(0, 0).vertex(), right = cell(2, 0).vertex();
  const Edge slope = cell(1, 1).edge();

  CHECK(outcome(VertexRegion(right), 1, 9) == "left of");
  CHECK(outcome(VertexRegion(right, 2), 2, 1) == "right of");
  CHECK(outcome(VertexRegion(right, 2), 2, 0) == "on");
  CHECK(outcome(HorizontalLine(right), -5, 1) == "above");
  CHECK(outcome(HorizontalLine(right, 0), 1, 0) == "below");
  CHECK(outcome(HorizontalLine(right, 0), 2, 0) == "on");
  CHECK(outcome(EdgeRegion(slope), 2, 1) == "right of");
  CHECK(outcome(EdgeRegion(slope), 1, 1) == "on");
  CHECK(outcome(CurveRegion(slope), 1, 0.5) == "below");
  CHECK(outcome(CurveRegion(slope), 1, 1) == "on");
  const HorizontalInterval interval(left, right, cell(1, 0));
  CHECK(outcome(interval, -1, 0) == "left of");
  CHECK(outcome(interval, 3, 0) == "right of");
  for (double x : {0, 1, 2}) CHECK(outcome(interval, x, 0) == "on");
  CHECK(outcome(HorizontalInterval({}, right, cell(1, 0)), 1, 0) == "on");
}

TEST_CASE("the turn of rounded points is that of any points within their radii") {
  std::mt19937 random(8);
  std::uniform_real_distribution<double> unit(-1, 1);
  int wrong = 0, decided = 0;
  for (int round = 0; round < 1000; ++round) {
    const double scale = std::ldexp(1, round % 2 == 0 ? 0 : static_cast<int>(random() % 1200) - 600);
    const double slope = unit(random), blur = std::ldexp(scale, -static_cast<int>(random() % 56));
    std::vector<detail::RoundedPoint> rounded;
    std::vector<DoublePoint2D> corners;
    for (int i = 0; i < 3; ++i) {  // boxes near one line, and a corner of each
      const double x = scale * unit(random), y = slope * x + 20 * blur * unit(random);
      const Box box{{x, x + blur}, {y, y + blur}};
      rounded.emplace_back(box);
      corners.emplace_back(random() % 2 == 0 ? box.x.lo : box.x.hi, random() % 2 == 0 ? box.y.lo : box.y.hi);
    }
    const Sign turn = detail::rough_turn(rounded[0], rounded[1], rounded[2]);
    decided += turn != Sign::zero;
    wrong += turn != Sign::zero && turn != exact_tester().left_right_turn(corners[0], corners[1], corners[2]);
  }
  CHECK(wrong == 0);
  CHECK(decided > 300);
}

TEST_CASE("a status may end in any region that it holds") {
  struct Plane final : SearchStatus {
    const Region& first_region() override { return only; }
    const Region& next_region(Discrimination /*outcome*/) override { return only; }
    FaceRegion only{Face(0)};
  } status;
  const Subdivision plane;
  CHECK(partition_search(status, {DoublePoint2D(1, 2), plane, exact_tester()}) == Cell(Face(0)));
}

TEST_CASE("a trace has one step for each test, and ends in the answer") {
  struct Log final : SearchTracer {
    void enter(const SearchQuery&, const Region& region) override {
      steps += 'r';
      last = region.cell();
    }
    void tested(const SearchQuery& query, const Separator& separator, Discrimination) override {
      steps += 's';
      tests += separator.name(query).find("infinity") == std::string::npos;
    }
    std::string steps;
    std::size_t tests = 0;
    Cell last;
  } log;
  std::mt19937 random(7);
  const Arrangement map(lattice_map(random));
  CountingTester2D counter;
  const ChainLocator locator(map, counter);
  const DoublePoint2D point(3.01, 2.93);
  counter.reset();
  CHECK(locator.trace(point, log) == brute_force_cell(map, point));
  CHECK(log.last == brute_force_cell(map, point));
  CHECK(log.tests == counter.total());
  CHECK(log.steps.starts_with("rsrsr"));
  CHECK(log.steps.ends_with("sr"));
}

}  // namespace
}  // namespace geomlib::testing
