#include <algorithm>
#include <cmath>
#include <cstdio>

#include "4-landmarks/assignment.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "graders/harness.hpp"

namespace coursework {
namespace {

Maker locator_with(const AnyLandmarkGenerator& generator) {
  return [generator](const Plane& plane, const GeomTester2D& tester) {
    return std::make_unique<LandmarkLocator>(plane, generator, tester);
  };
}

/// Fails unless the landmarks are as many as asked for, given by coordinates, and in the box of the vertices.
void require_landmarks(const Plane& plane, std::size_t count) {
  checkpoint(plane);
  std::vector<Landmark> landmarks{XY{7, 7}};
  make_median_landmarks(count)->generate(plane, landmarks);
  const std::size_t expected = std::min(count, plane.num_vertices() - (plane.infinite_vertex() ? 1 : 0));
  if (landmarks.size() != expected + 1) {
    fail("with a count of " + std::to_string(count) + ", generate must append " + std::to_string(expected) +
             " landmarks; a list of 1 became one of " + std::to_string(landmarks.size()),
         plane);
  }
  const Box box = plane.box();
  for (std::size_t i = 1; i < landmarks.size(); ++i) {
    const XY at = landmarks[i].at;
    if (landmarks[i].cell) fail("a landmark is given by a cell, not by coordinates", plane);
    if (!(box.x.lo <= at.x && at.x <= box.x.hi && box.y.lo <= at.y && at.y <= box.y.hi)) {
      fail("the landmark " + text(at) + " is outside the box of the vertices", plane);
    }
  }
}

std::string check_generator() {
  for (std::size_t count = 0; count < 40; ++count) {
    const Arrangement plane(random_segments(1 + static_cast<int>(uniform() * 20), 0.5));
    require_landmarks(plane, count);
    cost_of(locator_with(make_median_landmarks(count)), plane, points_near(plane, 20, 0.2));
  }
  return {};
}

std::string check_degenerate() {
  const Map lines{{.curves = {Line2D(XY{0, 0}, XY{1, 1}), Line2D(XY{0, 1}, XY{1, 2})}}};
  const Map column{{.polylines = {{{3, 0}, {3, 1}, {3, 2}, {3, 3}, {3, 4}, {3, 5}, {3, 6}}}}};
  const Map huge{{.polygons = {{{{1e308, 1e308}, {1.7e308, 1.1e308}, {1.5e308, 1.7e308}, {1.2e308, 1.5e308}}}}}};
  for (const Map& map : {Map(), lines, column, huge}) {
    for (const std::size_t count : {1, 2, 3, 100}) require_landmarks(Arrangement(map), count);
  }
  require(certify_locator(watched(locator_with(make_median_landmarks(5)), {.unbounded = true}), {.rounds = 25}));
  return {};
}

/// Five small patches, far apart, each a grid of this many lines each way.
Map towns(int lines) {
  Map map;
  for (int town = 0; town < 5; ++town) {
    const double x = 100 * uniform(), y = 100 * uniform();
    for (int i = 0; i < lines; ++i) {
      const double t = (i + uniform() / 2) / lines;
      map.push_back({.polylines = {{{x + t, y}, {x + t + 0.01, y + 1}}, {{x, y + t}, {x + 1, y + t + 0.01}}}});
    }
  }
  return map;
}

std::string check_short_walks() {
  std::string measured;
  for (const int lines : {12, 48}) {
    const Arrangement plane(towns(lines));
    const Cost cost = cost_of(locator_with(make_median_landmarks(plane.num_vertices() / 8)), plane,
                              points_near(plane, 400, 0.5 / lines));
    measured += require_at_most("mean tests of a query among " + std::to_string(plane.num_vertices()) + " vertices",
                                cost.mean_tests, 70, &plane);
  }
  return measured;
}

std::string check_measure() {
  const Arrangement plane(towns(8));
  const std::vector<XY> queries = points_near(plane, 100, 0.05);
  for (const AnyLandmarkGenerator& generator : {AnyLandmarkGenerator(GridLandmarks(100)), {HaltonLandmarks(30)}}) {
    const Cost truth = cost_of(locator_with(generator), plane, queries);
    checkpoint(plane);
    const Measurement found = measure(plane, generator, queries);
    if (found.build_tests != truth.build_tests || !(std::fabs(found.tests_per_query - truth.mean_tests) < 1e-6)) {
      fail("measure gives " + text(found.build_tests) + " tests to build and " + text(found.tests_per_query) +
               " a query, not " + text(truth.build_tests) + " and " + text(truth.mean_tests),
           plane);
    }
  }
  if (measure(plane, GridLandmarks(4), {}).tests_per_query != 0) fail("without queries, tests_per_query must be 0");
  return {};
}

void require_cheapest(const std::vector<Measurement>& among, std::size_t queries, std::size_t expected) {
  if (const std::size_t found = cheapest(among, queries); found != expected) {
    fail("among (0, 50), (1000, 10), (5000, 6) and (5000, 6), the cheapest for " + std::to_string(queries) +
         " queries is number " + std::to_string(expected) + ", not " + std::to_string(found));
  }
}

/// Also prints the table that the handout's questions are about.
std::string check_experiment() {
  const std::vector<Measurement> known{{0, 50}, {1000, 10}, {5000, 6}, {5000, 6}};
  for (const auto& [queries, expected] : {std::pair(1, 0), {25, 0}, {26, 1}, {1000, 1}, {1001, 2}}) {
    require_cheapest(known, queries, expected);
  }
  const Arrangement plane(towns(24));
  const std::vector<XY> queries = points_near(plane, 200, 0.02);
  std::vector<Measurement> rows;
  std::vector<std::string> names;
  std::string table = "generator      build tests  tests a query\n";
  for (const std::size_t count : {16, 256, 1024}) {
    for (const bool median : {true, false}) {
      checkpoint(plane);
      rows.push_back(measure(plane, median ? make_median_landmarks(count) : GridLandmarks(count), queries));
      names.push_back((median ? "median " : "grid ") + std::to_string(count));
      char line[128];
      std::snprintf(line, sizeof line, "%-12s %13.0f %14.1f\n", names.back().c_str(), rows.back().build_tests,
                    rows.back().tests_per_query);
      table += line;
    }
  }
  if (!(rows[4].tests_per_query < rows[5].tests_per_query / 2)) {
    fail(table + "1,024 median landmarks must need under half the tests of the grid", plane);
  }
  for (const std::size_t count : {10, 1000, 100'000}) {
    table += "cheapest for " + std::to_string(count) + " queries: " + names.at(cheapest(rows, count)) + "\n";
  }
  return table;
}

}  // namespace

Assignment assignment() {
  return {{{"generator", "correctness", 20, "The right number of landmarks, among the vertices", check_generator},
           {"degenerate", "degenerate", 20, "So it is on degenerate maps, and in the locator kit", check_degenerate},
           {"short-walks", "bound", 25, "With n / 8 landmarks a query makes O(1) tests", check_short_walks},
           {"measure", "correctness", 20, "The measurement is right", check_measure},
           {"experiment", "correctness", 15, "The experiment, and the amortised cost", check_experiment}},
          {"VertexLandmarks", "MidpointLandmarks", "RandomLandmarks", "GridLandmarks", "HaltonLandmarks"}};
}

}  // namespace coursework
