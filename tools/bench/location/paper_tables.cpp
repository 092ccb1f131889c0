// Tables I to IV of Haran and Halperin, in Markdown. Each cell is our figure, a slash, and CGAL's.
#include <algorithm>
#include <cmath>
#include <optional>

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/location/landmarks.hpp"
#include "paper_maps.hpp"
#include "studies.hpp"
#include "timing.hpp"

namespace bench {

using namespace geomlib;

namespace {

/// One kind of map, with the numbers of edges in the paper's rows.
struct PaperMaps {
  const char* name;
  Workload (*make)(std::size_t n);
  double power;  // of n, roughly, that the edges grow with
  std::vector<std::size_t> edges;

  Workload with_about(std::size_t wanted) const {
    std::size_t n = 100;
    for (int round = 0; round < 8; ++round) {
      const double shortfall = static_cast<double>(wanted) / static_cast<double>(Arrangement(make(n).map).num_edges());
      if (std::fabs(shortfall - 1) < 0.02) break;
      n = static_cast<std::size_t>(std::lround(static_cast<double>(n) * std::pow(shortfall, 1 / power)));
    }
    return make(n);
  }
};

/// Three digits, or more for a whole number. NaN is a figure that does not exist.
std::string figure(double value) {
  if (std::isnan(value)) return "-";
  std::array<char, 32> text;
  std::snprintf(text.data(), text.size(), value >= 100 ? "%.0f" : "%.3g", value);
  return text.data();
}

std::string table_cell(double ours, double theirs, double unit) {
  return std::string(1, ' ') + figure(ours / unit) + " / " + figure(theirs / unit) + " |";
}

std::string table_head(const char* title, const std::vector<std::string>& columns) {
  std::string names = "|", rule = "|";
  for (const std::string& column : columns) {
    names += " " + column + " |";
    rule += " --- |";
  }
  return std::string("\n") + title + "\n\n" + names + "\n" + rule + "\n";
}

/// The percentage of the queries that lie in the face of the landmark chosen for them.
template <class Choose>
double percent_in_same_face(const Arrangement& map, std::span<const XY> queries, Choose choose) {
  const auto locator = make_locator(map);
  const auto same = std::ranges::count_if(
      queries, [&](XY q) { return locator->query(DoublePoint2D(q)) == locator->query(DoublePoint2D(choose(q))); });
  return 100.0 * static_cast<double>(same) / static_cast<double>(queries.size());
}

class PaperTables {
 public:
  /// Adds a row to tables I to III, and perhaps fills table IV.
  void add(const char* name, const Workload& work, bool vary_landmarks) {
    std::optional<Arrangement> ours;
    std::unique_ptr<CgalArrangement> cgal;
    const double own_build = seconds([&] { ours.emplace(work.map); }), before = heap_bytes();
    const double peer_build = seconds([&] { cgal = work.in_cgal(); }), peer_bytes = heap_bytes() - before;
    wrong_ += cgal->num_edges() != ours->num_edges() ? 1 : 0;

    const std::string start = std::string("| ") + name + " | " + std::to_string(ours->num_edges()) + " |";
    query_times_ += start;
    build_times_ += start + table_cell(own_build, peer_build, 1);
    memory_ += start + table_cell(static_cast<double>(ours->memory_bytes()), peer_bytes, 1e6);
    const Queries queries = uniform_queries(*ours, 20'000);
    const std::vector<Cell> expected = answers(*ours, queries);
    for (const std::string& locator : locators_) {
      const LocatorEntry entry = find_locator(locator);
      Cost own{NAN, NAN, NAN}, peer = own;
      if (entry.supports(*ours)) own = measure(*ours, entry.make, queries, expected);
      if (entry.supports(*ours) && locator != default_locator) peer = measure(*cgal, locator, 0, queries, expected);
      wrong_ += own.disagreements + peer.disagreements;
      query_times_ += table_cell(own.query_ns, peer.query_ns, 1e3);
      if (locator == "naive" || locator == "walk") continue;
      build_times_ += table_cell(own.build_seconds, peer.build_seconds, 1);
      memory_ += table_cell(own.bytes, peer.bytes, 1e6);
    }
    for (std::string* table : {&query_times_, &build_times_, &memory_}) *table += "\n";
    if (vary_landmarks) add_landmark_counts(*ours, *cgal, queries, expected);
  }

  /// Returns the number of wrong answers.
  std::size_t print() const {
    std::vector<std::string> all{"Map", "Edges"}, indexed{"Map", "Edges", "The arrangement"};
    all.insert(all.end(), locators_.begin(), locators_.end());
    indexed.insert(indexed.end(), locators_.begin() + 2, locators_.end());
    const std::string text =
        "\nEach cell is ours / CGAL's. Maps marked * are generated stand-ins for the paper's.\n" +
        table_head("Table I. One query, in microseconds", all) + query_times_ +
        table_head("Table II. Building, in seconds", indexed) + build_times_ +
        table_head("Table III. Memory, in MB", indexed) + memory_ +
        table_head("Table IV. Random landmarks in the largest map of uniform segments",
                   {"Landmarks", "Building, s", "Query, µs", "% in the face of our landmark / of the nearest"}) +
        landmark_counts_;
    std::fputs(text.c_str(), stdout);
    return wrong_;
  }

 private:
  void add_landmark_counts(const Arrangement& ours, const CgalArrangement& cgal, const Queries& queries,
                           const std::vector<Cell>& expected) {
    for (unsigned count = 100; count <= std::min<std::size_t>(1'000'000, ours.num_edges()); count *= 10) {
      const RandomLandmarks generator(count);
      const auto make = [&](const auto& map, const auto&) { return std::make_unique<LandmarkLocator>(map, generator); };
      const Cost own = measure(ours, make, queries, expected);
      const Cost peer = measure(cgal, "landmarks-random", count, queries, expected);
      wrong_ += own.disagreements + peer.disagreements;

      std::vector<Landmark> landmarks;
      generator.generate(ours, landmarks);
      std::vector<XY> places(landmarks.size());
      std::ranges::transform(landmarks, places.begin(), &Landmark::at);
      const auto approximate = generator.make_nearest();
      approximate->assign(places);
      const auto chosen = [&](XY q) { return places[approximate->nearest(q)]; };
      const auto nearest = [&](XY q) {
        return std::ranges::min(places, {},
                                [q](XY p) { return (p.x - q.x) * (p.x - q.x) + (p.y - q.y) * (p.y - q.y); });
      };
      const auto sample = std::span(queries).first(1000);
      landmark_counts_ +=
          "| " + std::to_string(count) + " |" + table_cell(own.build_seconds, peer.build_seconds, 1) +
          table_cell(own.query_ns, peer.query_ns, 1e3) +
          table_cell(percent_in_same_face(ours, sample, chosen), percent_in_same_face(ours, sample, nearest), 1) + "\n";
    }
  }

  const std::vector<std::string> locators_{
      "naive",          "walk",         "ric", "triangulation", "landmarks-vertices", "landmarks-random",
      "landmarks-grid", "adaptive-grid"};
  std::string query_times_, build_times_, memory_, landmark_counts_;
  std::size_t wrong_ = 0;
};

}  // namespace

std::size_t study_paper_tables(std::size_t most_edges) {
  std::vector<PaperMaps> kinds{
      {"Uniform segments", uniform_segments, 2, {2112, 37'046, 235'446, 955'866, 1'366'364}},
      {"Normal segments", normal_segments, 2, {2230, 59'816, 247'350}},
      {"Conics", random_conics, 2, {1001, 3418, 13'743}},
      {"Robotics *", robot_among_obstacles, 1.6, {25'533}},
      {"Norway *", flower_along_coast, 2, {42'786}},
      {"Low-E *", lower_envelope, 1, {6632}},
  };
  PaperTables tables;
  for (PaperMaps& kind : kinds) {
    std::erase_if(kind.edges, [&](std::size_t edges) { return edges > most_edges; });
    for (const std::size_t edges : kind.edges) {
      const bool vary_landmarks = kind.make == uniform_segments && edges == kind.edges.back();
      const double time = seconds([&] { tables.add(kind.name, kind.with_about(edges), vary_landmarks); });
      std::fprintf(stderr, "%s, about %zu edges: done in %.0f s\n", kind.name, edges, time);
    }
  }
  return tables.print();
}

}  // namespace bench
