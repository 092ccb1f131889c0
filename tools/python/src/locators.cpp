// Locators by name, and the means to certify, rank and trace any locator.

#include "chunks.hpp"
#include "geomlib/algorithms/checking/compare.hpp"
#include "geomlib/algorithms/checking/locator_kit.hpp"
#include "geomlib/algorithms/location/partition_locator.hpp"
#include "interruption.hpp"
#include "maps.hpp"
#include "python_locator.hpp"

namespace geomlib::python {
namespace {

LocatorRef build_locator(const SubdivisionRef& subdivision, const std::string& name, const TesterRef& tester,
                         std::uint64_t seed) {
  const auto build = [=] {
    const LocatorOptions options{.tester = &tester.get(), .seed = seed};
    LocatorRef locator{subdivision, tester};
    if (subdivision.on_surface() != nullptr) {
      locator.on_surface = std::make_shared<SurfaceLocator>(*subdivision.on_surface(), name, options);
    } else {
      locator.in_plane = make_locator(subdivision.planar(), name, options);
    }
    return locator;
  };
  // A build in the background may outlive a loan.
  return subdivision.lifetime().is_lent() || tester.lifetime.is_lent() ? build() : result_from_background(build);
}

Cell locate_one(const LocatorRef& locator, py::handle point) {
  locator.require_alive();
  const AnyPoint p = to_point(point);
  return locator.on_surface ? locator.on_surface->query(*p) : locator.in_plane->query(*p);
}

/// The dimension and the number of each point's cell.
py::tuple locate_many(const LocatorRef& locator, const Doubles& x, const Doubles& y, unsigned threads) {
  locator.require_alive();
  const QueryArrays points(x, y, threads);
  py::array_t<std::int8_t> dimensions(x.size());
  const IndexArray numbers(points.size());
  points.answer_each<Cell>(
      [&](Coordinates some, std::span<Cell> out) {
        locator.on_surface ? locator.on_surface->query_all(some, out, threads)
                           : locator.in_plane->query_all(some, out, threads);
      },
      [&, dimension = dimensions.mutable_data()](std::size_t row, Cell cell) {
        dimension[row] = static_cast<std::int8_t>(2 - static_cast<int>(cell.kind()));
        numbers.data[row] = cell ? cell.index() : no_index;
      });
  return py::make_tuple(dimensions, numbers.array);
}

/// Puts each test of a search into a sentence.
class Narrator final : public SearchTracer {
 public:
  void enter(const SearchQuery& /*query*/, const Region& /*region*/) override {}
  void tested(const SearchQuery& query, const Separator& separator, Discrimination outcome) override {
    sentences.push_back("The point is " + std::string(separator.side_name(outcome.side)) + " " + separator.name(query) +
                        ".");
  }

  std::vector<std::string> sentences;
};

std::vector<std::string> narrate(const LocatorRef& locator, py::handle point) {
  const auto* partition = dynamic_cast<const PartitionLocator*>(&locator.planar());
  if (partition == nullptr) throw Unsupported("only a locator on the partition pattern can be traced");
  Narrator narrator;
  const Cell cell = partition->trace(*to_point(point), narrator);
  narrator.sentences.push_back("It is found in " + to_string(cell) + ".");
  return narrator.sentences;
}

/// The entry for (name, None, ...) from the registry, or for (name, make, curves, unbounded, asymptotes) from Python.
/// The library builds locators all through a certification or a comparison, which makes that the time to hear Ctrl-C.
LocatorEntry entry_of(const py::tuple& kind) {
  const auto name = kind[0].cast<std::string>();
  LocatorEntry entry;
  if (kind[1].is_none()) {
    entry = find_locator(name);
  } else {
    const LocatorSupport support{
        .curves = kind[2].cast<bool>(), .unbounded = kind[3].cast<bool>(), .asymptotes = kind[4].cast<bool>()};
    entry = {name, "", support, python_factory(kind[1])};
  }
  entry.make = [make = entry.make](const InspectablePlanarSubdivision& subdivision, const LocatorOptions& options) {
    check_signals();
    return make(subdivision, options);
  };
  return entry;
}

/// The message, and the map and the point of the failing case.
py::tuple certify(const py::tuple& kind, std::uint64_t seed, int rounds) {
  const LocatorEntry entry = entry_of(kind);
  LocatorVerdict verdict;
  {
    const py::gil_scoped_release released;
    verdict = certify_locator(entry, {seed, rounds});
  }
  const py::object point = verdict.query ? py::cast(PointValue{detached_copy(verdict.query)}) : py::none();
  return py::make_tuple(to_str(verdict.message), std::make_shared<MapFile>(MapFile{std::move(verdict.map)}), point);
}

/// The library's table, and its rows, with the quickest of the right locators first.
py::tuple rank(const SubdivisionRef& subdivision, const std::vector<py::tuple>& kinds, const Doubles& x,
               const Doubles& y, double seconds) {
  std::vector<LocatorEntry> entries;
  entries.reserve(kinds.size());
  for (const py::tuple& kind : kinds) entries.push_back(entry_of(kind));
  const PointList points = QueryArrays(x, y).to_list();
  std::vector<LocatorResult> results;
  {
    const py::gil_scoped_release released;
    results = compare_locators(subdivision.planar(), points, entries, {.seconds = seconds});
  }
  std::ranges::sort(results, {}, [](const LocatorResult& r) { return std::pair(r.disagreements != 0, r.batch_ns); });
  py::list rows;
  for (const LocatorResult& r : results) {
    rows.append(py::make_tuple(r.name, r.build_seconds, r.bytes, r.query_ns, r.batch_ns, r.tests_per_query, r.queries,
                               r.disagreements));
  }
  return py::make_tuple(comparison_table(results), rows);
}

py::dict locator_summaries(const SubdivisionRef* subdivision) {
  py::dict summaries;
  for (const LocatorEntry& entry : locators()) {
    if (subdivision == nullptr ||
        entry.supports(subdivision->on_surface() != nullptr ? subdivision->on_surface()->flat()
                                                            : subdivision->planar())) {
      summaries[py::str(entry.name)] = entry.summary;
    }
  }
  return summaries;
}

}  // namespace

void bind_locators(py::module_& module) {
  py::class_<LocatorRef>(module, "Locator")
      .def(py::init(&build_locator))
      .def("query", locate_one)
      .def("query_all", locate_many)
      .def("trace", narrate)
      .def("memory_bytes", [](const LocatorRef& locator) {
        locator.require_alive();
        return (locator.on_surface ? locator.on_surface->flat() : *locator.in_plane).memory_bytes();
      });
  module.def("adapt_locator", adapt_locator);
  module.def("locators", locator_summaries);
  module.def("suggested_locator", [](const SubdivisionRef& subdivision) {
    return subdivision.on_surface() != nullptr ? default_locator : suggested_locator(subdivision.planar());
  });
  module.def("certify", certify);
  module.def("rank", rank);
  module.attr("default_locator") = default_locator;
}

}  // namespace geomlib::python
