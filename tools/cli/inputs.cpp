#include "inputs.hpp"

#include <array>

#include "geomlib/algorithms/join/feature_index.hpp"
#include "geomlib/io/read_map.hpp"
#include "naming_file.hpp"
#include "read_flags.hpp"
#include "surface_options.hpp"

namespace geomlib::cli {
namespace {

/// The words of an option, and what each means.
template <class Value, std::size_t Size>
struct Choices {
  std::array<std::pair<const char*, Value>, Size> entries;

  std::vector<std::string> words() const {
    std::vector<std::string> all;
    all.reserve(Size);
    for (const auto& entry : entries) all.emplace_back(entry.first);
    return all;
  }

  Value operator[](const std::string& word) const {
    for (const auto& [name, value] : entries) {
      if (word == name) return value;
    }
    return {};
  }
};

constexpr Choices<FileFormat, 8> format_choices{{{{"text", FileFormat::text},
                                                  {"json", FileFormat::json},
                                                  {"wkt", FileFormat::wkt},
                                                  {"table", FileFormat::table},
                                                  {"shapefile", FileFormat::shapefile},
                                                  {"off", FileFormat::off},
                                                  {"triangle", FileFormat::triangle},
                                                  {"gdal", FileFormat::gdal}}}};
constexpr Choices<char, 5> delimiter_choices{
    {{{"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"space", ' '}, {"bar", '|'}}}};
constexpr Choices<char, 2> decimal_choices{{{{"point", '.'}, {"comma", ','}}}};

constexpr const char* instead_of_arrangement = "`geomlib join` finds features without an arrangement";

}  // namespace

void Inputs::declare(Arguments& arguments, const std::string& map_name, Points points, Crossings crossings) {
  takes_points_ = points != Points::none;
  arguments.required(
      map_name, map_path_,
      "GeoJSON, TopoJSON, Shapefile, WKT, CSV, a mesh or text; with GDAL also GeoPackage, ZIP, KML and more");
  const std::string help = "A table such as CSV, or any file of points; - is standard input";
  if (points == Points::required) arguments.required("POINTS", points_path_, help);
  if (points == Points::optional) arguments.option("POINTS", "", points_path_, help);

  arguments.heading("Reading " + map_name);
  arguments.option("--label", "FIELD", label_, "The field with the labels (default: name, else the id)");
  arguments.option("--layer", "NAME", layer_, "The layer, sheet or member, if there are several");
  arguments.choice("--format", format_choices.words(), format_, "The format, if it is not recognised");
  arguments.option("--map-crs", "CRS", map_crs_, "Its coordinate system, such as EPSG:2154, or none");
  if (crossings == Crossings::computed) {
    arguments.count("--max-crossings", max_crossings_, "Refuse a map whose curves cross more often");
  }
  if (takes_points_) {
    arguments.option("--map-x", "COLUMN", map_x_, "Its column of x, if it is a table");
    arguments.option("--map-y", "COLUMN", map_y_, "Its column of y");
    arguments.option("--map-geometry", "COLUMN", map_geometry_, "Its column of geometry");
    arguments.heading("Reading POINTS");
    arguments.option("--points-layer", "NAME", points_layer_, "The layer, sheet or member, if there are several");
    arguments.option("--points-crs", "CRS", points_crs_, "Their coordinate system, such as EPSG:4326, or none");
  }
  arguments.option("--x", "COLUMN", x_, "A table's column of x, by name or by number from 1");
  arguments.option("--y", "COLUMN", y_, "A table's column of y");
  arguments.option("--geometry", "COLUMN", geometry_, "Its column of WKT, WKB or GeoJSON, or of both coordinates");
  arguments.choice("--delimiter", delimiter_choices.words(), delimiter_, "What parts a table's fields");
  arguments.heading("Reading any file");
  arguments.choice("--numbers", {"double", "exact"}, numbers_, "A decimal is the nearest double (default), or itself");
  arguments.choice("--decimal", decimal_choices.words(), decimal_, "The decimal mark in tables and text");
  arguments.option("--encoding", "NAME", encoding_, "Of text that is not UTF-8 or UTF-16 (default: Windows-1252)");
  arguments.heading("Options");
}

Numbers Inputs::numbers() const { return numbers_ == "exact" ? Numbers::exact : Numbers::nearest_double; }

std::string Inputs::option_for_reading_map() const {
  for (const auto& [value, option] : {std::pair(&layer_, "--layer"),
                                      {&label_, "--label"},
                                      {&format_, "--format"},
                                      {&map_x_, "--map-x"},
                                      {&map_y_, "--map-y"},
                                      {&map_geometry_, "--map-geometry"}}) {
    if (!value->empty()) return option;
  }
  return {};
}

ReadOptions Inputs::shared_options() const {
  if (map_path_ == "-" && points_path_ == "-") throw UsageError("only one file can be standard input");
  if ((!geometry_.empty() && !(x_ + y_).empty()) || (!map_geometry_.empty() && !(map_x_ + map_y_).empty())) {
    throw UsageError("give a file's column of geometry or its columns of x and y, not both");
  }
  return {.numbers = numbers(), .encoding = encoding_, .decimal = decimal_choices[decimal_], .warn = warn};
}

ReadOptions Inputs::map_options() const {
  ReadOptions options = takes_points_ ? shared_options() : point_options();
  options.format = format_choices[format_];
  options.label = label_;
  options.layer = layer_;
  options.crs = checked_crs("--map-crs", map_crs_);
  options.describe_hint = ReadFlags{takes_points_ ? "--map-" : "--", "--layer", "--map-crs"};
  if (takes_points_) {
    options.x = map_x_;
    options.y = map_y_;
    options.geometry = map_geometry_;
  }
  return options;
}

ReadOptions Inputs::point_options() const {
  ReadOptions options = shared_options();
  options.layer = points_layer_;
  options.x = x_;
  options.y = y_;
  options.geometry = geometry_;
  options.crs = checked_crs("--points-crs", points_crs_);
  options.describe_hint = ReadFlags{"--", "--points-layer", "--points-crs"};
  options.delimiter = delimiter_choices[delimiter_];
  return options;
}

Map Inputs::read_map(Fields fields) {
  if (FeatureIndex::is_saved_index(map_path_)) {
    throw Error(map_path_ +
                ": this is a saved index, which only `geomlib join` takes; give the map that it was made from");
  }
  ReadOptions options = map_options();
  options.keep_fields = fields == Fields::kept;
  // A map can take long, so a mistake in the name of the points is reported first.
  if (std::error_code fault;
      !points_path_.empty() && points_path_ != "-" && !std::filesystem::exists(points_path_, fault)) {
    open_points({});
  }
  MapFile file;
  try {
    file = read_map_file(map_path_, options);
  } catch (const ReadError& error) {
    // A table whose columns do not show by themselves may have the same ones as the points.
    const bool lacks_columns = error.hint().option == ReadOption::x_and_y && error.hint().values.empty();
    if (!takes_points_ || !lacks_columns || !(map_x_ + map_y_ + map_geometry_).empty() || x_.empty() ||
        !std::filesystem::is_regular_file(map_path_))
      throw;
    options.x = x_;
    options.y = y_;
    try {
      file = read_map_file(map_path_, options);
    } catch (const ReadError& second) {
      throw ReadError(second.line() == error.line() ? error : second);
    }
  }
  map_system_ = file.system;
  return std::move(file.map);
}

Map Inputs::read_map_in(const CoordinateSystem& target, const std::string& target_flag) {
  ReadOptions options = map_options();
  options.keep_fields = false;
  options.describe_hint.target<ReadFlags>()->map_crs = target_flag;
  MapFile file = read_map_file(map_path_, options, target);
  map_system_ = file.system;
  return std::move(file.map);
}

std::unique_ptr<Arrangement> Inputs::arrange(const Map& map) const {
  const auto build = [&] {
    return std::make_unique<Arrangement>(map, ArrangementOptions{.max_crossings = max_crossings_});
  };
  return naming_file(map_path_, build, instead_of_arrangement);
}

std::unique_ptr<SurfaceArrangement> Inputs::arrange(const Map& map, std::shared_ptr<const Surface> surface) const {
  const auto build = [&] {
    return std::make_unique<SurfaceArrangement>(
        std::move(surface), map, ArrangementOptions{.max_crossings = max_crossings_}, warn_about(map_path_));
  };
  return naming_file(map_path_, build, instead_of_arrangement);
}

std::pair<ReadOptions, CoordinateSystem> Inputs::points_for(const CoordinateSystem& map_system,
                                                            PointCheck check) const {
  ReadOptions options = point_options();
  options.check_point = std::move(check);
  const CoordinateSystem target = map_crs_.empty() ? map_system : CoordinateSystem(checked_crs("--map-crs", map_crs_));
  if (!map_crs_.empty() && !target.is_known() && points_crs_.empty()) options.crs = "none";
  return {options, target};
}

PointReader Inputs::open_points(const CoordinateSystem& map_system, PointCheck check) const {
  const auto [options, target] = points_for(map_system, std::move(check));
  return {points_path_, options, target};
}

PointList Inputs::read_points(const CoordinateSystem& map_system, PointCheck check) const {
  const auto [options, target] = points_for(map_system, std::move(check));
  return points_path_.empty() ? PointList() : geomlib::read_points(points_path_, options, target);
}

void declare_locator(Arguments& arguments, std::string& name) {
  std::vector<std::string> names;
  for (const LocatorEntry& entry : locators()) names.push_back(entry.name);
  if (name.empty()) name = default_locator;
  arguments.choice("--locator", names, name, "The method");
}

LocatorEntry require_locator(const std::string& name) {
  try {
    return find_locator(name);
  } catch (const InvalidArgument& error) {
    throw UsageError("--locator: " + std::string(error.what()));
  }
}

}  // namespace geomlib::cli
