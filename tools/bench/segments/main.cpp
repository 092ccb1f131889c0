// The Voronoi diagram of segments against CGAL and Boost.Polygon.
//
//     bench_segments [--no-peers] [--check] [squares] [crossing] [MAP:LAYER]...
//
// `squares` is the paper's 50,000 sides of aligned squares, and `crossing` 500 random segments. `--check` runs the
// checker, and compares sampled queries with a search of all segments.

#include <random>
#include <string_view>

#include "geomlib/algorithms/checking/segment_voronoi_checker.hpp"
#include "geomlib/arithmetic/rational.hpp"
#include "geomlib/io/read_map.hpp"
#include "peers.hpp"
#include "timing.hpp"

namespace {

using namespace geomlib;

bench::SegmentList aligned_squares() {
  bench::SegmentList segments;
  for (int column = 0; column < 250; ++column) {
    for (int row = 0; row < 50; ++row) {
      const double x = 200 * column, y = 200 * row, u = x + 100, v = y + 100;
      segments.insert(segments.end(), {{x, y, u, y}, {u, y, u, v}, {u, v, x, v}, {x, v, x, y}});
    }
  }
  return segments;
}

bench::SegmentList crossing_segments() {
  std::mt19937_64 random(1);
  std::uniform_real_distribution<double> coordinate(-1e6, 1e6);
  bench::SegmentList segments(500);
  for (auto& segment : segments) std::generate(segment.begin(), segment.end(), [&] { return coordinate(random); });
  return segments;
}

/// The distinct sides of a map's polygons.
bench::SegmentList polygon_sides(const std::string& name) {
  const std::size_t colon = name.rfind(':');
  bench::SegmentList segments;
  for (const Feature& feature :
       read_map(name.substr(0, colon), {.layer = colon == std::string::npos ? "" : name.substr(colon + 1)})) {
    for (const Rings& polygon : feature.polygons) {
      for (const PointList& ring : polygon) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
          const XY a = ring.coordinates()[i], b = ring.coordinates()[(i + 1) % ring.size()];
          if (a != b) segments.push_back(std::min(std::array{a.x, a.y, b.x, b.y}, std::array{b.x, b.y, a.x, a.y}));
        }
      }
    }
  }
  std::sort(segments.begin(), segments.end());
  segments.erase(std::unique(segments.begin(), segments.end()), segments.end());
  return segments;
}

bench::QueryList uniform_queries(const bench::SegmentList& segments, std::size_t count) {
  Box box = Box::empty();
  for (const auto& [x1, y1, x2, y2] : segments) box = hull(box, hull(Box{x1, y1}, Box{x2, y2}));
  std::mt19937_64 random(2);
  std::uniform_real_distribution<double> x(box.x.lo, box.x.hi), y(box.y.lo, box.y.hi);
  bench::QueryList queries(count);
  for (auto& query : queries) query = {x(random), y(random)};
  return queries;
}

template <class Number>
Number squared_distance(const std::array<double, 4>& s, const std::array<double, 2>& q) {
  const Number ux = Number(s[2]) - s[0], uy = Number(s[3]) - s[1], px = Number(q[0]) - s[0], py = Number(q[1]) - s[1];
  const Number t = std::clamp<Number>((px * ux + py * uy) / (ux * ux + uy * uy), 0, 1);
  return (px - t * ux) * (px - t * ux) + (py - t * uy) * (py - t * uy);
}

/// Decides in rationals among the segments that doubles put anywhere near the least distance.
Index nearest_by_search(const bench::SegmentList& segments, const std::array<double, 2>& query) {
  double least = std::numeric_limits<double>::infinity();
  for (const auto& segment : segments) least = std::min(least, squared_distance<double>(segment, query));
  Index best = no_index;
  for (Index i = 0; i < segments.size(); ++i) {
    if (squared_distance<double>(segments[i], query) > 1.01 * least + 1e-6) continue;
    if (best == no_index ||
        squared_distance<Rational>(segments[i], query) < squared_distance<Rational>(segments[best], query))
      best = i;
  }
  return best;
}

bool check(const SegmentVoronoi& voronoi, const bench::SegmentList& segments) {
  const Verdict verdict = check_segment_voronoi(SegmentVoronoiDiagram(voronoi));
  bench::QueryList queries = uniform_queries(segments, 200);
  for (std::size_t i = 0; i < 200; ++i) {  // on and beside the segments
    const auto& s = segments[i * segments.size() / 200];
    queries.push_back({s[i % 2 * 2], s[1]});
  }
  const auto wrong = std::count_if(queries.begin(), queries.end(), [&](const auto& q) {
    return voronoi.query(DoublePoint2D(q[0], q[1])) != nearest_by_search(segments, q);
  });
  std::printf("  checker: %s; %td of %zu queries wrong\n", verdict ? "ok" : verdict.message.c_str(), wrong,
              queries.size());
  return verdict && wrong == 0;
}

void print_counts(const char* what, const StageCounts& counts) {
  using Count = unsigned long long;
  std::printf("  %s tests: %llu geometric, %llu interval, %llu extended, %llu exact\n", what, Count{counts.geometric},
              Count{counts.interval}, Count{counts.extended}, Count{counts.exact});
}

/// The two are close, and a first build pays for fresh memory, so they take turns and each has its best of five.
void against_boost_polygon(const Map& map, const bench::SegmentList& segments) {
  double ours = std::numeric_limits<double>::infinity(), theirs = ours;
  for (int turn = 0; turn < 5; ++turn) {
    SegmentVoronoi voronoi;
    ours = std::min(ours, bench::seconds([&] { voronoi.insert(map); }));
    theirs = std::min(theirs, bench::run_boost_polygon(segments).build_seconds);
  }
  bench::report("  build, best of five", ours, "Boost.Polygon", theirs, "s");
}

bool run_workload(const std::string& name, bool with_peers, bool with_check) {
  const bench::SegmentList segments = name == "squares"    ? aligned_squares()
                                      : name == "crossing" ? crossing_segments()
                                                           : polygon_sides(name);
  if (segments.empty()) throw InvalidArgument(name + " has no polygon with a side");
  const bench::QueryList queries = uniform_queries(segments, 100'000);
  Map map;
  for (const auto& [x1, y1, x2, y2] : segments) map.push_back({.polylines = {{{x1, y1}, {x2, y2}}}});

  SegmentVoronoi voronoi;
  const double build = bench::seconds([&] { voronoi.insert(map); });
  StageCounts counts;
  const double query = bench::seconds([&] {
    for (const auto& [x, y] : queries) voronoi.query_with_distance(DoublePoint2D(x, y), &counts);
  });
  const double to_micro = 1e6 / static_cast<double>(queries.size());
  std::printf("%s: %zu segments, %zu cells, build %.3f s, query %.2f us\n", name.c_str(), segments.size(),
              voronoi.num_sites(), build, query * to_micro);
  print_counts("build", voronoi.counts());
  print_counts("query", counts);
  if (with_peers) {
    const bench::PeerRun cgal = bench::run_cgal_segments(segments, queries);
    std::printf("  CGAL has %zu cells\n", cgal.cells);
    bench::report("  build", build, "CGAL", cgal.build_seconds, "s");
    bench::report("  query", query * to_micro, "CGAL", cgal.query_seconds * to_micro, "us");
    if (name == "squares") against_boost_polygon(map, segments);
  }
  return !with_check || check(voronoi, segments);
}

}  // namespace

int main(int argc, char** argv) try {
  std::vector<std::string> names(argv + 1, argv + argc);
  const bool with_peers = std::erase(names, "--no-peers") == 0, with_check = std::erase(names, "--check") != 0;
  if (names.empty()) names = {"squares", "crossing"};
  bool ok = true;
  for (const std::string& name : names) ok = run_workload(name, with_peers, with_check) && ok;
  return ok ? 0 : 1;
} catch (const geomlib::Error& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
