#include "geomlib/algorithms/join/feature_index.hpp"

#include <sstream>

#include "chunks.hpp"
#include "interruption.hpp"
#include "maps.hpp"

namespace geomlib::python {
namespace {

FeatureIndex build_index(const SharedMap& file, const std::string& surface, const std::vector<double>& periods,
                         bool exact_decimals) {
  const Warnings warnings;
  const FeatureIndexOptions options{.surface = surface_named(surface, periods),
                                    .coordinate_system = file->system.definition(),
                                    .exact_decimals = exact_decimals,
                                    .warn = warnings.collector()};
  FeatureIndex index = result_from_background([file, options] { return FeatureIndex(file->map, options); });
  issue_warnings(warnings.messages());
  return index;
}

/// The pairs of a point and a feature as a 2 × n array, and their distances if there is a radius.
py::tuple matching_pairs(const FeatureIndex& index, const Doubles& x, const Doubles& y, std::optional<double> radius,
                         unsigned threads) {
  const Radius reach(radius.value_or(0));
  if (radius) index.require_distances();
  // The number of pairs is known only at the end, so they are first kept in a compact form.
  const QueryArrays points(x, y, threads);
  std::vector<Index> sizes(points.size()), features;
  std::vector<double> distances;
  Matches matches;
  points.for_each_chunk([&](const Chunk& chunk) {
    if (chunk.points.size() == 0) return;
    if (radius) {
      index.within_all(chunk.points, reach, matches, threads);
    } else {
      index.query_all(chunk.points, matches, threads);
    }
    for (std::size_t i = 0; i < matches.size(); ++i) sizes[chunk.row(i)] = static_cast<Index>(matches[i].size());
    features.insert(features.end(), matches.features().begin(), matches.features().end());
    distances.insert(distances.end(), matches.distances().begin(), matches.distances().end());
  });

  auto pairs = new_matrix<std::int64_t>(2, features.size());
  std::int64_t* out = pairs.mutable_data();
  {
    const py::gil_scoped_release released;
    for (std::size_t row = 0; row < sizes.size(); ++row) out = std::fill_n(out, sizes[row], row);
    std::ranges::copy(features, out);
  }
  return py::make_tuple(pairs, Doubles(static_cast<py::ssize_t>(distances.size()), distances.data()));
}

py::object first_features(const FeatureIndex& index, const Doubles& x, const Doubles& y, unsigned threads) {
  const QueryArrays points(x, y, threads);
  const IndexArray features(points.size());
  points.answer_into(features.data, no_index,
                     [&](Coordinates some, std::span<Index> out) { index.first_all(some, out, threads); });
  return features.array;
}

py::array_t<std::int64_t> count_points(const FeatureIndex& index, const Doubles& x, const Doubles& y,
                                       unsigned threads) {
  py::array_t<std::int64_t> totals(static_cast<py::ssize_t>(index.num_features()));
  std::int64_t* total = totals.mutable_data();
  std::fill_n(total, index.num_features(), 0);
  QueryArrays(x, y, threads).for_each_chunk([&](const Chunk& chunk) {
    const std::vector<std::size_t> counts = index.counts(chunk.points, threads);
    for (std::size_t f = 0; f < counts.size(); ++f) total[f] += static_cast<std::int64_t>(counts[f]);
  });
  return totals;
}

py::tuple nearest_features(const FeatureIndex& index, const Doubles& x, const Doubles& y, double radius,
                           unsigned threads) {
  const Radius reach(radius);
  index.require_distances();
  const QueryArrays points(x, y, threads);
  const IndexArray features(points.size());
  Doubles distances(x.size());
  points.answer_each<NearestFeature>(
      [&](Coordinates some, std::span<NearestFeature> out) { index.nearest_all(some, reach, out, threads); },
      [&, distance = distances.mutable_data()](std::size_t row, NearestFeature nearest) {
        features.data[row] = nearest.feature;
        distance[row] = nearest.distance;
      });
  return py::make_tuple(features.array, distances);
}

py::list fields_of(const FeatureIndex& index, Index feature) {
  py::list fields;
  for (const Field& field : index.fields(feature)) {
    fields.append(py::make_tuple(to_str(field.name), static_cast<int>(field.type), to_str(field.text)));
  }
  return fields;
}

py::bytes saved_bytes(const FeatureIndex& index) {
  return result_from_background([index] {
    std::ostringstream out;
    index.save(out);
    return std::move(out).str();
  });
}

FeatureIndex open_bytes(std::string_view bytes) {
  const py::gil_scoped_release released;
  return FeatureIndex::open(std::as_bytes(std::span(bytes)));
}

SharedMap map_of(const FeatureIndex& index) {
  return std::make_shared<MapFile>(MapFile{index.map(), CoordinateSystem(index.coordinate_system())});
}

}  // namespace

void bind_feature_index(py::module_& module) {
  using Self = const FeatureIndex&;
  using Released = py::call_guard<py::gil_scoped_release>;
  py::class_<FeatureIndex>(module, "FeatureIndex")
      .def(py::init(&build_index))
      .def("pairs", matching_pairs)
      .def("first", first_features)
      .def("counts", count_points)
      .def("nearest", nearest_features)
      .def("__len__", &FeatureIndex::num_features)
      .def("label", [](Self index, Index feature) { return to_str(index.label(feature)); })
      .def("fields", fields_of)
      .def("map", map_of, Released())
      .def("bounds",
           [](Self index) {
             const Box box = index.box();
             return py::make_tuple(box.x.lo, box.y.lo, box.x.hi, box.y.hi);
           })
      .def("surface", [](Self index) { return index.surface() ? index.surface()->name() : "plane"; })
      .def("periods", [](Self index) { return index.surface() ? index.surface()->periods() : std::vector<double>(); })
      .def("crs", [](Self index) { return to_str(index.coordinate_system()); })
      .def("memory_bytes", &FeatureIndex::memory_bytes)
      .def(
          "save", [](Self index, const std::string& path) { index.save(std::filesystem::path(path)); }, Released())
      .def("to_bytes", saved_bytes);
  module.def("is_saved_index", [](const std::string& path) { return FeatureIndex::is_saved_index(path); });
  module.def("open_index", [](const std::string& path) { return FeatureIndex::open(path); }, Released());
  module.def("open_index_bytes", open_bytes);
}

}  // namespace geomlib::python
