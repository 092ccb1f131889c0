#include "inputs.hpp"

#include <array>

#include "crossing_estimate.hpp"
#include "geomlib/io/read_map.hpp"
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

constexpr Choices<FileFormat, 7> format_choices{{{{"text", FileFormat::text},
                                                  {"json", FileFormat::json},
                                                  {"wkt", FileFormat::wkt},
                                                  {"table", FileFormat::table},
                                                  {"shapefile", FileFormat::shapefile},
                                                  {"off", FileFormat::off},
                                                  {"triangle", FileFormat::triangle}}}};
constexpr Choices<char, 5> delimiter_choices{
    {{{"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"space", ' '}, {"bar", '|'}}}};
constexpr Choices<char, 2> decimal_choices{{{{"point", '.'}, {"comma", ','}}}};

/// The arrangement that `build()` makes. If that is too large, the error names the file and the way out.
template <class Build>
auto within_limits(const std::string& map_path, Build build) {
  try {
    return build();
  } catch (const LimitExceeded& error) {
    throw LimitExceeded(map_path + ": " + error.what() + "; --max-crossings raises the limit");
  } catch (const std::bad_alloc&) {
    throw LimitExceeded(map_path + ": out of memory: the map is too large, or its curves cross too often");
  }
}

}  // namespace

void Inputs::declare(Arguments& arguments, const std::string& map_name, Points points) {
  takes_points_ = points != Points::none;
  arguments.required(map_name, map_path_, "GeoJSON, TopoJSON, Shapefile, WKT, CSV, OFF, Triangle's files, or text");
  const std::string help = "A table such as CSV, or any file of points; - is standard input";
  if (points == Points::required) arguments.required("POINTS", points_path_, help);
  if (points == Points::optional) arguments.option("POINTS", "", points_path_, help);

  arguments.heading("Reading " + map_name);
  arguments.option("--label", "FIELD", label_, "The field with the labels (default: name, else the id)");
  arguments.option("--layer", "NAME", layer_, "The object of a TopoJSON file");
  arguments.choice("--format", format_choices.words(), format_, "The format, if it is not recognised");
  arguments.count("--max-crossings", max_crossings_, "Refuse a map whose curves cross more often");
  if (takes_points_) {
    arguments.option("--map-x", "COLUMN", map_x_, "Its column of x, if it is a table");
    arguments.option("--map-y", "COLUMN", map_y_, "Its column of y");
    arguments.heading("Reading POINTS");
    arguments.option("--points-layer", "NAME", points_layer_, "The object of a TopoJSON file");
  }
  arguments.option("--x", "COLUMN", x_, "A table's column of x, by name or by number from 1");
  arguments.option("--y", "COLUMN", y_, "A table's column of y");
  arguments.choice("--delimiter", delimiter_choices.words(), delimiter_, "What parts a table's fields");
  arguments.heading("Reading any file");
  arguments.choice("--numbers", {"double", "exact"}, numbers_, "A decimal is the nearest double, or itself");
  arguments.choice("--decimal", decimal_choices.words(), decimal_, "The decimal mark in tables and text");
  arguments.option("--encoding", "NAME", encoding_, "Of text that is not UTF-8 or UTF-16 (default: Windows-1252)");
  arguments.heading("Options");
}

Numbers Inputs::numbers() const { return numbers_ == "exact" ? Numbers::exact : Numbers::nearest_double; }

ReadOptions Inputs::shared_options() const {
  if (map_path_ == "-" && points_path_ == "-") throw UsageError("only one file can be standard input");
  return {.numbers = numbers(), .encoding = encoding_, .decimal = decimal_choices[decimal_], .warn = warn};
}

ReadOptions Inputs::map_options() const {
  ReadOptions options = takes_points_ ? shared_options() : point_options();
  options.format = format_choices[format_];
  options.label = label_;
  options.layer = layer_;
  if (takes_points_) {
    options.x = map_x_;
    options.y = map_y_;
  }
  return options;
}

ReadOptions Inputs::point_options() const {
  ReadOptions options = shared_options();
  options.layer = points_layer_;
  options.x = x_;
  options.y = y_;
  options.delimiter = delimiter_choices[delimiter_];
  return options;
}

Map Inputs::read_map(Fields fields) const {
  ReadOptions options = map_options();
  options.keep_fields = fields == Fields::kept;
  try {
    return geomlib::read_map(map_path_, options);
  } catch (const ReadError& error) {
    if (!takes_points_ || !std::string_view(error.what()).ends_with("--x and --y a name or a number")) throw;
    // A table whose columns do not show by themselves may have the same ones as the points.
    if (map_x_.empty() && map_y_.empty() && !x_.empty() && std::filesystem::is_regular_file(map_path_)) {
      options.x = x_;
      options.y = y_;
      try {
        return geomlib::read_map(map_path_, options);
      } catch (const ReadError& second) {
        if (second.line() != error.line()) throw;
      }
    }
    throw Error(error.what() + std::string(" (for this file they are --map-x and --map-y)"));
  }
}

std::unique_ptr<Arrangement> Inputs::arrange(const Map& map) const {
  return within_limits(map_path_, [&] {
    if (crosses_far_too_often(map, max_crossings_)) {
      throw LimitExceeded("by a sample, the map's curves cross far more than " + std::to_string(max_crossings_) +
                          " times");
    }
    return std::make_unique<Arrangement>(map, ArrangementOptions{.max_crossings = max_crossings_});
  });
}

std::unique_ptr<SurfaceArrangement> Inputs::arrange(const Map& map, std::shared_ptr<const Surface> surface) const {
  const auto build = [&] {
    return std::make_unique<SurfaceArrangement>(
        std::move(surface), map, ArrangementOptions{.max_crossings = max_crossings_}, warn_about(map_path_));
  };
  return within_limits(map_path_, [&] { return naming_file(map_path_, build); });
}

PointList Inputs::read_points() const {
  return points_path_.empty() ? PointList() : geomlib::read_points(points_path_, point_options());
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
