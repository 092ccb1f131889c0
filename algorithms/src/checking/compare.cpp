#include "geomlib/algorithms/checking/compare.hpp"

#include <algorithm>
#include <chrono>
#include <iomanip>
#include <locale>
#include <set>
#include <sstream>

#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/geometric/counting_tester.hpp"

namespace geomlib {
namespace {

class CompareClock {
 public:
  double seconds() const { return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count(); }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// Holds the first answer to each point, until another one proves better.
class Referee {
 public:
  Referee(const InspectablePlanarSubdivision& subdivision, const PointList& points)
      : subdivision_(subdivision), points_(points) {}

  void add_locator() { records_.emplace_back(); }
  std::size_t answered(std::size_t locator) const { return records_[locator].answered; }
  std::size_t wrong(std::size_t locator) const { return records_[locator].wrong.size(); }

  /// Takes the latest locator's answer to point i. It has answered all points before that one.
  void judge(std::size_t i, Cell cell) {
    if (i == agreed_.size()) agreed_.push_back(cell);
    if (cell != agreed_[i]) settle(i, cell);
    records_.back().answered = std::max(records_.back().answered, i + 1);
  }

 private:
  struct Record {
    std::size_t answered = 0;
    std::set<std::size_t> wrong;
  };

  void settle(std::size_t i, Cell cell) {
    if (!checker_) checker_.emplace(subdivision_);
    if (!checker_->check(points_[i], cell)) {
      records_.back().wrong.insert(i);
      return;
    }
    for (Record& record : records_) {
      if (record.answered > i) record.wrong.insert(i);
    }
    agreed_[i] = cell;
  }

  const InspectablePlanarSubdivision& subdivision_;
  const PointList& points_;
  std::vector<Cell> agreed_;
  std::vector<Record> records_;
  std::optional<AnswerChecker> checker_;
};

/// Answers the first points one by one, until `cells` is full or the time is up, and cuts `cells` to those. Returns the
/// seconds. The clock is read after runs that double in length.
double query_singly(const PointLocation& locator, const PointList& points, double limit, std::vector<Cell>& cells) {
  const std::span<const XY> xy = points.coordinates();
  const CompareClock clock;
  std::size_t done = 0;
  double seconds = 0;
  while (done < cells.size() && (done == 0 || seconds < limit)) {
    const std::size_t end = std::min(cells.size(), done + 1 + (4 * seconds < limit ? done : done / 8));
    if (points.all_doubles()) {
      for (; done < end; ++done) cells[done] = locator.query(DoublePoint2D(xy[done]));
    } else {
      for (; done < end; ++done) cells[done] = locator.query(points[done]);
    }
    seconds = clock.seconds();
  }
  cells.resize(done);
  return seconds;
}

/// Answers as many of the first points in one call as the time allows, and sets `cells` to those. Returns the seconds
/// of that call. A call may have a large fixed cost, so the cost of a point is judged from two calls.
double query_in_batch(const PointLocation& locator, std::span<const XY> xy, double limit, std::vector<Cell>& cells) {
  const CompareClock total;
  double before = 0;
  for (std::size_t size = std::min(cells.size(), xy.size());; size = std::min(4 * size, xy.size())) {
    cells.assign(size, Cell());
    const CompareClock clock;
    locator.query_all(xy.first(size), cells);
    const double seconds = clock.seconds();
    const double next = seconds + 4 * (seconds - (before == 0 ? seconds / 2 : before));
    if (size == xy.size() || next > 2 * limit || total.seconds() > 3 * limit) return seconds;
    before = seconds;
  }
}

double tests_per_query(const InspectablePlanarSubdivision& subdivision, const PointList& points,
                       const LocatorEntry& entry, const CompareOptions& options) {
  CountingTester2D counter;
  const auto locator = entry.make(subdivision, {&counter, options.seed});
  counter.reset();
  std::vector<Cell> cells(std::min<std::size_t>(points.size(), 1000));
  query_singly(*locator, points, options.seconds, cells);
  return static_cast<double>(counter.total()) / static_cast<double>(cells.size());
}

LocatorResult measure_locator(const InspectablePlanarSubdivision& subdivision, const PointList& points,
                              const LocatorEntry& entry, const CompareOptions& options, Referee& referee) {
  const CompareClock clock;
  const auto locator = entry.make(subdivision, {.seed = options.seed});
  LocatorResult result{entry.name, clock.seconds(), locator->memory_bytes()};
  if (points.empty()) return result;

  std::vector<Cell> cells(points.size());
  const auto per_point = [&](double seconds) { return 1e9 * seconds / static_cast<double>(cells.size()); };
  result.query_ns = per_point(query_singly(*locator, points, options.seconds, cells));
  for (std::size_t i = 0; i < cells.size(); ++i) referee.judge(i, cells[i]);
  const std::size_t checkable = points.all_doubles() ? points.size() : cells.size();

  result.batch_ns = per_point(query_in_batch(*locator, points.coordinates(), options.seconds, cells));
  for (std::size_t i = 0; i < std::min(cells.size(), checkable); ++i) {
    if (points.all_doubles() || points[i]->box().is_exact()) referee.judge(i, cells[i]);
  }
  return result;
}

}  // namespace

std::vector<LocatorResult> compare_locators(const InspectablePlanarSubdivision& subdivision, const PointList& points,
                                            const std::vector<LocatorEntry>& entries, const CompareOptions& options) {
  for (const LocatorEntry& entry : entries) entry.require_support(subdivision);
  Referee referee(subdivision, points);
  std::vector<LocatorResult> results;
  for (const LocatorEntry& entry : entries) {
    if (options.on_start) options.on_start(entry.name);
    referee.add_locator();
    LocatorResult& result = results.emplace_back(measure_locator(subdivision, points, entry, options, referee));
    if (options.count_tests && !points.empty())
      result.tests_per_query = tests_per_query(subdivision, points, entry, options);
  }
  for (std::size_t i = 0; i < results.size(); ++i) {
    results[i].queries = referee.answered(i);
    results[i].disagreements = referee.wrong(i);
  }
  return results;
}

std::string comparison_table(const std::vector<LocatorResult>& results) {
  std::size_t name_width = 7;
  for (const LocatorResult& result : results) name_width = std::max(name_width, result.name.size());
  std::ostringstream table;
  table.imbue(std::locale::classic());
  table << std::fixed;
  const auto name = [&](const std::string& text) {
    table << std::left << std::setw(static_cast<int>(name_width)) << text;
  };
  const auto cell = [&](const auto& value, int decimals = 0) {
    table << ' ' << std::right << std::setw(13) << std::setprecision(decimals) << value;
  };
  name("locator");
  for (const char* title : {"build s", "bytes", "query ns", "batch ns", "tests/query", "queries", "disagreements"})
    cell(title);
  for (const LocatorResult& result : results) {
    table << '\n';
    name(result.name);
    cell(result.build_seconds, 4);
    cell(result.bytes);
    cell(result.query_ns, 1);
    cell(result.batch_ns, 1);
    result.tests_per_query ? cell(*result.tests_per_query, 1) : cell('-');
    cell(result.queries);
    cell(result.disagreements);
  }
  table << '\n';
  return table.str();
}

}  // namespace geomlib
