// Point location through GeomLib, GEOS and CGAL in one run, with the answers compared.
#include <cstdio>
#include <map>
#include <sstream>
#include <string>

#include "against_geos.hpp"
#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/io/read_map.hpp"
#include "measure.hpp"
#include "paper_maps.hpp"
#include "studies.hpp"
#include "timing.hpp"

namespace bench {
namespace {

constexpr const char* usage = R"(usage: bench_location [OPTION...] MAP[:LAYER]...
  --locators A,B|all   ours to measure (default: adaptive-grid)
  --cgal A,B|none      CGAL's: naive, walk, ric, triangulation, landmarks-vertices, landmarks-random, landmarks-grid
  --conics N           a further map: N random segments, circles and ellipses
  --no-geos            leave out GEOS, which otherwise runs on maps of polygons
  --queries N          default 1000000
or:    bench_location --bad-shapes | --scaling | --paper [MOST_EDGES] | --first-build MAP[:LAYER] [SIDE]
)";

struct Settings {
  std::vector<std::string> locators{"adaptive-grid"};
  std::vector<std::string> cgal{"ric", "landmarks-vertices", "landmarks-grid"};
  bool geos = true;
  std::size_t queries = 1'000'000;
};

std::vector<std::string> names_in(const std::string& list) {
  std::vector<std::string> names;
  if (list == "all") {
    for (const geomlib::LocatorEntry& entry : geomlib::locators()) names.push_back(entry.name);
  } else if (list != "none") {
    std::istringstream stream(list);
    for (std::string name; std::getline(stream, name, ',');) names.push_back(name);
  }
  return names;
}

std::size_t against_cgal(const Workload& work, const Settings& settings) {
  std::unique_ptr<geomlib::Arrangement> ours;
  const double build = seconds([&] { ours = std::make_unique<geomlib::Arrangement>(work.map); });
  const auto edges = static_cast<double>(ours->num_edges());
  std::printf("%.0f edges in %.3f s, %.0f bytes an edge\n", edges, build,
              static_cast<double>(ours->memory_bytes()) / edges);
  const Queries queries = uniform_queries(*ours, settings.queries);
  const std::vector<geomlib::Cell> expected = answers(*ours, queries);

  std::size_t disagreements = 0;
  const auto print = [&](const std::string& name, const Cost& cost) {
    disagreements += cost.disagreements;
    std::printf("%-26s %9.3f s %7.0f B/edge %12.1f ns %12.1f ns batched %4zu wrong", name.c_str(), cost.build_seconds,
                cost.bytes / edges, cost.query_ns, cost.batch_ns, cost.disagreements);
  };
  std::map<std::string, Cost> theirs;
  double fastest = 1e18;
  if (!settings.cgal.empty()) {
    std::unique_ptr<CgalArrangement> cgal;
    const double before = heap_bytes();
    report("arrangement", build, "CGAL", seconds([&] { cgal = work.in_cgal(); }), "s");
    std::printf("CGAL has %zu edges, %.0f bytes an edge\n", cgal->num_edges(), (heap_bytes() - before) / edges);
    disagreements += cgal->num_edges() != ours->num_edges() ? 1 : 0;
    for (const std::string& name : settings.cgal) {
      print("CGAL " + name, theirs[name] = measure(*cgal, name, 0, queries, expected));
      std::puts("");
      fastest = std::min(fastest, theirs[name].query_ns);
    }
  }
  for (const std::string& name : settings.locators) {
    const geomlib::LocatorEntry entry = geomlib::find_locator(name);
    if (!entry.supports(*ours)) continue;
    const Cost cost = measure(*ours, entry.make, queries, expected);
    print(name, cost);
    if (name == geomlib::default_locator && !theirs.empty()) {
      std::printf(" | query %.0fx, batch %.0fx CGAL's fastest", fastest / cost.query_ns, fastest / cost.batch_ns);
    } else if (const auto peer = theirs.find(theirs.contains(name) ? name : "ric");
               peer != theirs.end() && cost.build_seconds > 1e-3) {
      std::printf(" | build %.1fx, query %.1fx CGAL's %s", peer->second.build_seconds / cost.build_seconds,
                  peer->second.query_ns / cost.query_ns, peer->first.c_str());
    }
    std::puts("");
    std::fflush(stdout);
  }
  return disagreements;
}

geomlib::Map read_argument(const std::string& argument) {
  const std::size_t colon = std::min(argument.rfind(':'), argument.size());
  return geomlib::read_map(argument.substr(0, colon), {.layer = argument.substr(std::min(colon + 1, argument.size()))});
}

std::size_t run_map(const std::string& argument, const Settings& settings) {
  const Workload work{read_argument(argument)};
  const geomlib::Map& map = work.map;
  std::printf("\n== %s\n", argument.c_str());
  const bool has_polygons = std::any_of(map.begin(), map.end(), [](const auto& f) { return !f.polygons.empty(); });
  const std::size_t disagreements = settings.geos && has_polygons ? against_geos(map, settings.queries) : 0;
  return disagreements + (settings.locators.empty() ? 0 : against_cgal(work, settings));
}

}  // namespace
}  // namespace bench

int main(int argc, char** argv) try {
  const std::string study = argc > 1 ? argv[1] : "";
  if (study == "--bad-shapes") return bench::study_bad_shapes() == 0 ? 0 : 1;
  if (study == "--scaling") return bench::study_scaling() == 0 ? 0 : 1;
  if (study == "--paper") return bench::study_paper_tables(argc > 2 ? std::stoul(argv[2]) : 2'000'000) == 0 ? 0 : 1;
  if (study == "--first-build" && argc == 3) return bench::study_first_builds(argv[0], argv[2]), 0;
  if (study == "--first-build" && argc == 4) {
    return std::printf("%f\n", bench::time_one_build(bench::read_argument(argv[2]), argv[3])), 0;
  }

  bench::Settings settings;
  std::vector<std::string> maps;
  std::size_t conics = 0;
  for (int i = 1; i < argc; ++i) {
    const std::string word = argv[i];
    if (word == "--locators" && i + 1 < argc) {
      settings.locators = bench::names_in(argv[++i]);
    } else if (word == "--cgal" && i + 1 < argc) {
      settings.cgal = bench::names_in(argv[++i]);
    } else if (word == "--queries" && i + 1 < argc) {
      settings.queries = std::stoul(argv[++i]);
    } else if (word == "--conics" && i + 1 < argc) {
      conics = std::stoul(argv[++i]);
    } else if (word == "--no-geos") {
      settings.geos = false;
    } else if (word.starts_with("-")) {
      return std::fputs(bench::usage, stderr), 2;
    } else {
      maps.push_back(word);
    }
  }
  if (maps.empty() && conics == 0) return std::fputs(bench::usage, stderr), 2;
  std::size_t disagreements = conics == 0 ? 0 : bench::against_cgal(bench::random_conics(conics), settings);
  for (const std::string& map : maps) disagreements += bench::run_map(map, settings);
  return disagreements == 0 ? 0 : 1;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
