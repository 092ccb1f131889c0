#include "maps.hpp"

#include <array>
#include <optional>

#include "geomlib/algorithms/surface/surfaces.hpp"
#include "geomlib/io/detail/degrees.hpp"
#include "geomlib/io/wkb.hpp"
#include "interruption.hpp"

namespace geomlib::python {
namespace {

/// A hint in terms of the module's keyword arguments.
std::string in_keywords(const ReadHint& hint) {
  if (hint.option == ReadOption::numbers) return "pass exact=True";
  if (hint.option == ReadOption::x_and_y) return "pass x= and y=";
  constexpr std::string_view member = "ReadOptions::";
  std::string words = to_string(hint);
  for (std::size_t at = 0; (at = words.find(member)) != std::string::npos;)
    words.replace(at, member.size(), "the keyword ");
  return words;
}

ReadOptions read_options(const py::dict& given, const Warnings& warnings) {
  const auto text = [&](const char* key) { return given.contains(key) ? std::string(py::str(given[key])) : ""; };
  const auto flag = [&](const char* key, bool otherwise) {
    return given.contains(key) ? static_cast<bool>(py::bool_(given[key])) : otherwise;
  };
  const auto character = [&](const char* key) {
    if (text(key).size() > 1) throw InvalidArgument(std::string(key) + " must be one ASCII character");
    return text(key)[0];
  };
  return {.numbers = flag("exact", false) ? Numbers::exact : Numbers::nearest_double,
          .label = text("label"),
          .layer = text("layer"),
          .x = text("x"),
          .y = text("y"),
          .encoding = text("encoding"),
          .delimiter = character("delimiter"),
          .decimal = character("decimal"),
          .warn = warnings.collector(),
          .keep_fields = flag("keep_fields", true),
          .geometry = text("geometry"),
          .crs = text("crs"),
          .describe_hint = in_keywords};
}

SharedMap read_file(const std::string& path, const py::dict& given) {
  const Warnings warnings;
  SharedMap file = result_from_background([path, options = read_options(given, warnings)] {
    return std::make_shared<MapFile>(read_map_file(path, options));
  });
  issue_warnings(warnings.messages());
  return file;
}

/// Appends the features of a text in any format. If a `count` is given, it must have that many.
void append_text(MapFile& file, const std::string& text, const py::dict& given, const std::string& name,
                 std::optional<std::size_t> count) {
  const Warnings warnings;
  Map parsed = result_from_background(
      [text, name, options = read_options(given, warnings)] { return parse_map(text, options, name); });
  if (count && parsed.size() != *count) {
    throw InvalidArgument(name + " has " + std::to_string(parsed.size()) + " geometries instead of " +
                          std::to_string(*count));
  }
  for (Feature& feature : parsed) file.map.push_back(std::move(feature));
  issue_warnings(warnings.messages());
}

void append_wkb(MapFile& file, std::optional<std::string_view> bytes) {
  if (!bytes) {
    file.map.emplace_back();
    return;
  }
  const auto place = [number = file.map.size()] { return "geometry " + std::to_string(number) + ": "; };
  ParsedGeometry parsed;
  try {
    parsed = parse_wkb(*bytes);
  } catch (const InvalidArgument& error) {
    throw InvalidArgument(place() + error.what());
  }
  if (parsed.system.is_known()) {
    if (file.system.is_known() && file.system != parsed.system) {
      throw InvalidArgument(place() + "it is in " + parsed.system.name() + ", but others are in " + file.system.name());
    }
    file.system = parsed.system;
  }
  if (parsed.approximated) issue_warnings({place() + "the circular arcs of its polygon became chords"});
  file.map.push_back(std::move(parsed.feature));
}

void set_labels(MapFile& file, const std::vector<std::string>& labels) {
  for (std::size_t i = 0; i < labels.size(); ++i) file.map.at(i).label = labels[i];
}

/// Gives each feature a field, from the number of its FieldType and its text.
void add_field(MapFile& file, const std::string& name, const std::vector<std::pair<int, std::string>>& values) {
  for (std::size_t i = 0; i < values.size(); ++i) {
    file.map.at(i).fields.push_back({name, static_cast<FieldType>(values[i].first), values[i].second});
  }
}

}  // namespace

std::shared_ptr<const Surface> surface_named(const std::string& name, const std::vector<double>& periods) {
  return name == "plane" && periods.empty() ? nullptr : make_surface(name, periods);
}

void bind_maps(py::module_& module) {
  py::class_<MapFile, SharedMap>(module, "Map")
      .def(py::init<>())
      .def("append_text", append_text)
      .def("append_wkb", append_wkb)
      .def("describe_jump",
           [](const MapFile& file) -> py::object {
             const auto jump = detail::describe_jump(file.map, detail::extent_of(file.map));
             return jump ? py::object(to_str(*jump)) : py::none();
           })
      .def("set_labels", set_labels)
      .def("add_field", add_field)
      .def("set_crs", [](MapFile& file, const std::string& definition) { file.system = CoordinateSystem(definition); });
  module.def("read_map", read_file);
}

}  // namespace geomlib::python
