// Series of n edits, each of which passes only through small faces, alone and under the locators that follow edits.
#include <algorithm>
#include <numeric>
#include <random>

#include "geomlib/geomlib.hpp"
#include "growth/shapes.hpp"
#include "growth/study.hpp"

namespace bench {

using namespace geomlib;

namespace {

/// A map, and the i-th of n curves that go into it.
struct Script {
  std::string name;
  Map (*start)(int n);
  AnyCurve (*curve)(int i, int n);
};

Map rails(int n) { return {{.polygons = {{{{-1, 0}, {n + 0.0, 0}, {n + 0.0, 1}, {-1, 1}}}}}}; }
AnyCurve rung(int i, int /*n*/) { return Segment2D({i + 0.0, 0}, {i + 0.0, 1}); }

std::vector<Script> scripts() {
  return {
      {"rungs", rails, rung},
      {"spokes", rails, [](int i, int /*n*/) -> AnyCurve { return Segment2D({-1, 1}, {i + 0.0, 0}); }},
      {"parallel lines", [](int /*n*/) { return Map(); },
       [](int i, int /*n*/) -> AnyCurve { return Line2D({0, i + 0.0}, {1, i + 1.0}); }},
      {"rays", [](int /*n*/) { return Map(); },
       [](int i, int n) -> AnyCurve { return Ray2D({0, 0}, on_circle(i, n)); }},
  };
}

std::vector<int> order_named(const std::string& name, int n) {
  std::vector<int> order(n);
  std::iota(order.begin(), order.end(), 0);
  if (name == "reversed") std::ranges::reverse(order);
  if (name == "shuffled") std::ranges::shuffle(order, std::mt19937(1));
  return order;
}

void insert_curves(const Script& script, const std::string& order, const std::string& follower, int n,
                   const Meter& measure) {
  Arrangement plane(script.start(n));
  const auto locator = make_locator(plane, follower);
  measure([&] {
    for (const int i : order_named(order, n)) plane.insert_curve(script.curve(i, n), *locator);
  });
}

void remove_curves(const Script& script, const std::string& order, const std::string& follower, bool has_holes, int n,
                   const Meter& measure) {
  Map map = script.start(n);
  const std::size_t first = map.size();
  for (int i = 0; i < n; ++i) map.push_back({.curves = {script.curve(i, n)}});
  for (int i = 0; has_holes && i < n; ++i) map.push_back({.points = {{i + 0.5, 0.5}}});
  Arrangement plane(map);
  std::vector<Edge> edges(n);
  for (const Edge e : plane.edges()) {
    const std::vector<Index> features = plane.features(e);
    if (features.back() >= first) edges[features.back() - first] = e;
  }
  const auto locator = make_locator(plane, follower);
  measure([&] {
    for (const int i : order_named(order, n)) plane.remove_edge(edges[i]);
  });
}

void split_and_merge(const std::string& order, const std::string& follower, int n, const Meter& measure) {
  Arrangement plane(Map{{.polylines = {{{-1, 0}, {n + 0.0, 0}}}}});
  const auto locator = make_locator(plane, follower);
  measure([&] {
    std::vector<Vertex> vertices;
    for (const int i : order_named(order, n)) vertices.push_back(plane.insert_point(DoublePoint2D(i, 0), *locator));
    for (const Vertex v : vertices) plane.merge_edges(v);
  });
}

/// Two features have n spokes each at one hub.
void remove_spokes(int n, const Meter& measure) {
  Map map(2);
  for (int i = 0; i < 2 * n; ++i) map[i % 2].polylines.push_back({{0, 0}, on_circle(i, 2 * n)});
  for (Feature& feature : map) feature.polylines.push_back({{0, 0}, on_circle(0, 1)});
  Arrangement plane(map);
  measure([&] { plane.remove_feature(0); });
}

}  // namespace

void add_edit_trials(std::vector<Trial>& trials) {
  for (const std::string follower : {"ric", "landmarks-vertices", "landmarks-midpoints", "landmarks-grid"}) {
    for (const std::string order : {"sorted", "reversed", "shuffled"}) {
      for (const Script& script : scripts()) {
        const std::string shape = script.name + ", " + order;
        // An edit of ric also costs the trapezoids that it touches, and the walls of all former spokes end on the next.
        const Bound removal = follower == "ric" && script.name == "spokes" ? quadratic : n_log2_n;
        trials.push_back({"insert_curve, " + follower, shape, n_log2_n,
                          [=](int n, const Meter& measure) { insert_curves(script, order, follower, n, measure); },
                          linear, 2});
        trials.push_back(
            {"remove_edge, " + follower, shape, removal,
             [=](int n, const Meter& measure) { remove_curves(script, order, follower, false, n, measure); }, linear,
             2});
      }
      trials.push_back(
          {"remove_edge, " + follower, "rungs and holes, " + order, n_log2_n,
           [=](int n, const Meter& measure) { remove_curves(scripts().front(), order, follower, true, n, measure); },
           linear, 2});
      trials.push_back({"split and merge, " + follower, "one edge, " + order, n_log2_n,
                        [=](int n, const Meter& measure) { split_and_merge(order, follower, n, measure); }, linear, 2});
    }
  }
  trials.push_back({"remove_feature", "two stars at one hub", n_log_n, remove_spokes, n_log_n});
  for (const MapShape& shape : map_shapes()) {
    if (shape.edges != MapShape::Edges::segments || shape.overlaps) continue;
    // Each piece reads its faces, or the cells that share some x with it. Only on these shapes are those few.
    const bool is_narrow = shape.name.starts_with("ladder") || shape.name == "comb" || shape.name == "collinear chain";
    trials.push_back({"insert_feature, all as one", shape.name, is_narrow ? n_log_n : quadratic,
                      [shape](int n, const Meter& measure) {
                        Feature all;
                        for (const Feature& feature : shape.make(n)) {
                          all.polylines.insert(all.polylines.end(), feature.polylines.begin(), feature.polylines.end());
                          all.polygons.insert(all.polygons.end(), feature.polygons.begin(), feature.polygons.end());
                        }
                        Arrangement plane;
                        measure([&] { plane.insert_feature(all); });
                      },
                      linear, 2});
  }
}

}  // namespace bench
