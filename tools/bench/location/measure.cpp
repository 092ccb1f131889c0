#include "measure.hpp"

#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <random>
#include <stdexcept>

#include "geomlib/combinatorial/detail/system.hpp"
#include "timing.hpp"

namespace bench {

using namespace geomlib;

namespace {

/// Calls `work(first, count)` on ever larger parts until the queries or half a second run out. Keeps the mean time up
/// to date, and gives how many were done.
template <class Work>
std::size_t time_queries(std::size_t size, double& nanoseconds, Work work) {
  std::size_t done = 0;
  double total = 0;
  while (done < size && total < 0.5) {
    const std::size_t count = std::min(size - done, done + 8);
    total += seconds([&] { work(done, count); });
    done += count;
    nanoseconds = total * 1e9 / static_cast<double>(done);
  }
  return done;
}

/// An array that starts as zeros, and that a child process writes to as well.
template <class T>
std::shared_ptr<T[]> shared_with_children(std::size_t count) {
  const std::size_t bytes = count * sizeof(T);
  void* memory = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED) throw std::runtime_error("cannot share memory");
  std::uninitialized_value_construct_n(static_cast<T*>(memory), count);
  return {static_cast<T*>(memory), [bytes](T* array) { munmap(array, bytes); }};
}

/// Whether the work came to its end, in a process of its own.
template <class Work>
bool finishes_in_child(Work work) {
  std::fflush(stdout);
  const pid_t child = fork();
  if (child < 0) throw std::runtime_error("cannot start a process");
  if (child == 0) {
    work();
    _exit(0);
  }
  int status = 0;
  waitpid(child, &status, 0);
  return status == 0;
}

std::vector<std::array<double, 4>> segments_of(const Map& map) {
  std::vector<std::array<double, 4>> segments;
  const auto add_chain = [&](const PointList& chain, bool closed) {
    const auto xy = chain.coordinates();
    const std::size_t before = segments.size();
    for (std::size_t i = closed ? 0 : 1; i < xy.size(); ++i) {
      const XY a = xy[(i + xy.size() - 1) % xy.size()], b = xy[i];
      if (a != b) segments.push_back({a.x, a.y, b.x, b.y});
    }
    if (segments.size() == before && !xy.empty()) segments.push_back({xy[0].x, xy[0].y, xy[0].x, xy[0].y});
  };
  for (const Feature& feature : map) {
    for (const Rings& polygon : feature.polygons) {
      for (const PointList& ring : polygon) add_chain(ring, true);
    }
    for (const PointList& polyline : feature.polylines) add_chain(polyline, false);
    for (const XY p : feature.points.coordinates()) segments.push_back({p.x, p.y, p.x, p.y});
  }
  return segments;
}

}  // namespace

Queries uniform_queries(const InspectablePlanarSubdivision& map, std::size_t count) {
  std::mt19937_64 random(20);  // not the library's default seed, or random landmarks would be the queries
  const Box box = map.box();
  std::uniform_real_distribution<double> x(box.x.lo, box.x.hi), y(box.y.lo, box.y.hi);
  Queries queries(count);
  for (XY& q : queries) q = {x(random), y(random)};
  return queries;
}

Queries border_queries(const InspectablePlanarSubdivision& map, std::size_t count) {
  std::mt19937_64 random(2);
  std::uniform_real_distribution<double> unit(0, 1);
  Queries queries(count);
  for (XY& q : queries) {
    const Edge e(static_cast<Index>(random() % map.edge_bound()));
    const XY a = map.point(map.origin(e))->approximate(), b = map.point(map.destination(e))->approximate();
    const double radius = std::hypot(b.x - a.x, b.y - a.y) * std::sqrt(unit(random));
    const double angle = 2 * std::numbers::pi * unit(random);
    q = {(a.x + b.x) / 2 + radius * std::cos(angle), (a.y + b.y) / 2 + radius * std::sin(angle)};
  }
  return queries;
}

std::unique_ptr<CgalArrangement> Workload::in_cgal() const {
  return conics.empty() ? cgal_segments(segments_of(map)) : cgal_conics(conics);
}

double heap_bytes() { return static_cast<double>(geomlib::detail::heap_bytes()); }

std::vector<Cell> answers(const InspectablePlanarSubdivision& map, const Queries& queries) {
  std::vector<Cell> cells(queries.size());
  make_locator(map)->query_all(queries, cells);
  return cells;
}

Cost measure(const InspectablePlanarSubdivision& map, const LocatorFactory& make, const Queries& queries,
             const std::vector<Cell>& expected) {
  Cost cost;
  std::unique_ptr<PointLocation> locator;
  cost.build_seconds = seconds([&] { locator = make(map, {}); });
  cost.bytes = static_cast<double>(locator->memory_bytes());
  std::vector<Cell> cells(queries.size());
  const auto check = [&](std::size_t done) {
    for (std::size_t i = 0; i < done; ++i) {
      if (cells[i] == expected[i]) continue;
      ++cost.disagreements;
      std::printf("two of our locators differ at (%.17g, %.17g)\n", queries[i].x, queries[i].y);
    }
  };
  check(time_queries(queries.size(), cost.query_ns, [&](std::size_t first, std::size_t count) {
    for (std::size_t i = first; i < first + count; ++i) cells[i] = locator->query(DoublePoint2D(queries[i]));
  }));
  check(time_queries(queries.size(), cost.batch_ns, [&](std::size_t first, std::size_t count) {
    locator->query_all(Coordinates(queries).slice(first, count), std::span(cells).subspan(first, count));
  }));
  return cost;
}

Cost measure(const CgalArrangement& map, const std::string& name, unsigned landmarks, const Queries& queries,
             const std::vector<Cell>& expected) {
  const auto shared_cost = shared_with_children<Cost>(1);
  const auto shared_answers = shared_with_children<CgalArrangement::Answer>(queries.size());
  const std::span found(shared_answers.get(), queries.size());
  Cost& cost = shared_cost[0] = {NAN, NAN, NAN};
  const auto work = [&] {
    CgalArrangement::Locator locator;
    const double before = heap_bytes();
    cost.build_seconds = seconds([&] { locator = map.locator(name, landmarks); });
    if (map.may_hang()) alarm(3);
    // Its kd-tree is built by the first query.
    cost.build_seconds += seconds([&] { found[0] = locator(queries[0].x, queries[0].y); });
    cost.bytes = heap_bytes() - before;
    time_queries(queries.size(), cost.query_ns, [&](std::size_t first, std::size_t count) {
      for (std::size_t i = first; i < first + count; ++i) found[i] = locator(queries[i].x, queries[i].y);
    });
  };
  const bool finished = map.may_hang() ? finishes_in_child(work) : (work(), true);
  const auto done =
      static_cast<std::size_t>(std::ranges::find(found, nullptr, &CgalArrangement::Answer::identity) - found.begin());
  if (!finished) std::printf("CGAL's %s gave no further answer after %zu\n", name.c_str(), done);

  // The two libraries number cells differently, so the answers must pair up one to one.
  std::map<Cell, const void*> theirs;
  std::map<const void*, Cell> ours;
  for (std::size_t i = 0; i < done; ++i) {
    const bool agrees = found[i].kind == static_cast<int>(expected[i].kind()) &&
                        theirs.emplace(expected[i], found[i].identity).first->second == found[i].identity &&
                        ours.emplace(found[i].identity, expected[i]).first->second == expected[i];
    cost.disagreements += agrees ? 0 : 1;
  }
  if (cost.disagreements > 0)
    std::printf("CGAL's %s differs at %zu of %zu points\n", name.c_str(), cost.disagreements, done);
  // CGAL 5.5's landmarks and triangulation now and then contradict its other locators, so they do not fail the run.
  if (name.starts_with("landmarks") || name == "triangulation") cost.disagreements = 0;
  return cost;
}

}  // namespace bench
