#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <limits>

#include "geomlib/algorithms/checking/compare.hpp"
#include "geomlib/algorithms/generation/generate.hpp"
#include "geomlib/algorithms/picture/chart.hpp"
#include "geomlib/io/detail/text.hpp"
#include "inputs.hpp"
#include "output.hpp"

namespace geomlib::cli {
namespace {

/// Where random queries go: the box of the map's points and bounded edges, or round the origin if it has none.
Box query_box(const Arrangement& map) {
  Box box = map.box();
  if (box.is_empty()) return {{-1000, 1000}, {-1000, 1000}};
  constexpr double largest = std::numeric_limits<double>::max();
  for (Interval* range : {&box.x, &box.y}) {
    const double margin = range->is_exact() ? 1 : 0;
    *range = {std::max(range->lo - margin, -largest), std::min(range->hi + margin, largest)};
  }
  return box;
}

std::string result_json(const LocatorResult& result) {
  return "{\"name\": " + detail::json_string(result.name) +
         ", \"build_seconds\": " + detail::number_text(result.build_seconds) +
         ", \"bytes\": " + std::to_string(result.bytes) + ", \"query_ns\": " + detail::number_text(result.query_ns) +
         ", \"batch_ns\": " + detail::number_text(result.batch_ns) +
         ", \"tests_per_query\": " + (result.tests_per_query ? detail::number_text(*result.tests_per_query) : "null") +
         ", \"queries\": " + std::to_string(result.queries) +
         ", \"disagreements\": " + std::to_string(result.disagreements) + "}";
}

class Compare final : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.option("--locator", "A,B,...", names_, "The locators (default: all that support the map)");
    arguments.count("--queries", queries_, "The number of uniform points, if no POINTS are given");
    arguments.count("--seed", seed_, "For those points, and for randomised locators");
    arguments.nonempty("--seconds", "S", seconds_, "When to stop each timing of a slow locator");
    arguments.flag("--no-counts", no_counts_, "Do not count tests, which takes a second build of each locator");
    arguments.flag("--json", json_, "Write a JSON object");
    arguments.option("--chart", "FILE", chart_path_, "Also time thinned copies of the map, and draw an SVG chart");
    inputs_.declare(arguments, "MAP", Inputs::Points::optional);
  }

  void run() override {
    CompareOptions options{non_negative("--seconds", seconds_), !no_counts_, seed_};
    if (chart_path_ == "-") throw UsageError("--chart needs a file, since the results go to standard output");
    require_extension(chart_path_, {".svg"});
    std::vector<LocatorEntry> entries;
    for (const std::string& name : split_at_commas(names_ == "all" ? "" : names_)) {
      entries.push_back(require_locator(name));
    }
    PointList points = load_map_and_points();
    if (inputs_.points_path().empty()) points = generate_points(query_box(*map_), queries_, seed_);
    if (entries.empty()) {
      entries = locators();
      std::erase_if(entries, [&](const LocatorEntry& entry) { return !entry.supports(*map_); });
    }
    if (isatty(STDERR_FILENO) != 0) {
      options.on_start = [](const std::string& name) { std::fprintf(stderr, "\r\033[K%s", name.c_str()); };
    }
    const std::vector<LocatorResult> results = compare_locators(*map_, points, entries, options);
    if (options.on_start) options.on_start("");
    write(results);
    if (!chart_path_.empty()) draw_chart(results, points, entries, options);
    if (std::any_of(results.begin(), results.end(), [](auto& result) { return result.disagreements > 0; })) {
      throw Error("the locators disagree");
    }
  }

 private:
  PointList load_map_and_points() {
    Map features = inputs_.read_map();
    PointList points = inputs_.read_points(inputs_.map_system());
    const auto start = std::chrono::steady_clock::now();
    map_ = inputs_.arrange(features);
    map_seconds_ = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    if (!chart_path_.empty()) features_ = std::move(features);
    return points;
  }

  /// Drops every second feature again and again, for up to four sizes that are at least three times apart.
  void draw_chart(const std::vector<LocatorResult>& results, const PointList& points,
                  const std::vector<LocatorEntry>& entries, CompareOptions options) const {
    options.count_tests = false;
    options.seconds /= 4;
    std::vector<MapResults> sizes{{map_->num_edges(), results}};
    for (std::size_t step = 2; step <= features_.size() && sizes.size() < 5; step *= 2) {
      Map part;
      for (std::size_t i = 0; i < features_.size(); i += step) part.push_back(features_[i]);
      const auto thinned = inputs_.arrange(part);
      if (thinned->num_edges() < 10) break;
      if (3 * thinned->num_edges() > sizes.back().edges) continue;
      sizes.push_back({thinned->num_edges(), compare_locators(*thinned, points, entries, options)});
    }
    if (options.on_start) options.on_start("");
    Output output(chart_path_);
    write_chart(output.stream(), sizes);
    output.commit();
  }

  void write(const std::vector<LocatorResult>& results) const {
    Output output;
    std::ostream& out = output.stream();
    if (json_) {
      out << "{\"edges\": " << map_->num_edges() << ", \"subdivision_seconds\": " << detail::number_text(map_seconds_)
          << ", \"subdivision_bytes\": " << map_->memory_bytes() << ",\n \"locators\": [";
      for (std::size_t i = 0; i < results.size(); ++i) out << (i == 0 ? "\n  " : ",\n  ") << result_json(results[i]);
      out << "]}\n";
    } else {
      out.precision(3);
      out << "The subdivision has " << map_->num_edges() << " edges, takes " << map_->memory_bytes()
          << " bytes, and was built in " << map_seconds_ << " s.\n\n"
          << comparison_table(results);
    }
    output.commit();
  }

  Inputs inputs_;
  std::string names_, seconds_ = "1", chart_path_;
  std::uint64_t queries_ = 100'000, seed_ = 1;
  bool no_counts_ = false, json_ = false;

  Map features_;  // kept only for a chart
  std::unique_ptr<Arrangement> map_;
  double map_seconds_ = 0;
};

const Registration<Compare> compare_command("compare", "Time the locators on a map, and check them against each other");

}  // namespace
}  // namespace geomlib::cli
