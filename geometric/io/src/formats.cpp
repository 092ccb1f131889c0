#include "formats.hpp"

#include <array>

#include "gdal/support.hpp"
#include "geomlib/io/detail/text.hpp"
#include "systems/systems.hpp"
#include "table/table_layout.hpp"
#include "text/ascii.hpp"
#include "well_known/well_known.hpp"

namespace geomlib::io {
namespace {

using namespace std::string_view_literals;

bool has_part(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

bool starts_json(std::string_view text) {
  if (text.starts_with('\x1E')) return true;
  if (!text.starts_with('{') && !text.starts_with('[')) return false;
  const std::string_view inside = trim(text.substr(1));
  return inside.empty() || has_part("\"'{}[]", inside.substr(0, 1));
}

/// The text from its first line that is neither empty nor a comment.
std::string_view after_comments(std::string_view text) {
  for (take_while(text, is_space); text.starts_with('#'); take_while(text, is_space)) {
    take_while(text, [](char c) { return !is_line_end(c); });
  }
  return text;
}

/// Whether the first line has a zero byte that no encoding explains.
bool starts_binary(std::string_view start) {
  return take_marked_encoding(start).empty() && has_part(start.substr(0, start.find_first_of("\r\n")), "\0"sv);
}

/// What kind of archive or compressed file starts so, if it is one that is not read; else null.
const char* recognise_archive(std::string_view start) {
  constexpr std::array<std::pair<std::string_view, const char*>, 5> by_start{{
      {"\x1F\x8B", "compressed with gzip twice"},
      {"\xFD\x37zXZ", "compressed with xz"},
      {"\x28\xB5\x2F\xFD", "compressed with Zstandard"},
      {"7z\xBC\xAF\x27\x1C", "a 7-Zip archive"},
      {"Rar!\x1A\x07", "a RAR archive"},
  }};
  const auto has_at = [&](std::size_t offset, std::string_view magic) {
    return start.size() > offset && start.substr(offset).starts_with(magic);
  };
  for (const auto& [magic, what] : by_start) {
    if (has_at(0, magic)) return what;
  }
  if (has_at(0, "BZh") && has_at(4, "1AY&SY")) return "compressed with bzip2";
  return has_at(257, "ustar") && starts_binary(start) ? "a tar archive" : nullptr;
}

bool is_folder_of_data(const std::filesystem::path& path) {
  std::error_code fault;
  for (std::filesystem::directory_iterator entry(path, fault), end; !fault && entry != end; entry.increment(fault)) {
    if (is_one_of(detail::extension_of(entry->path()), std::array{".gdbtable", ".shp", ".adf"})) return true;
  }
  return false;
}

const GdalSupport& require_gdal(const std::string& file, const std::string& what) {
  if (const GdalSupport* support = gdal_support()) return *support;
  throw ReadError(file, 0, "this is " + what + ". It is read through GDAL, which " + gdal_advice());
}

}  // namespace

std::string input_name(const std::filesystem::path& path) { return path == "-" ? "standard input" : path.string(); }

const char* recognise_foreign(std::string_view start, const std::string& extension) {
  constexpr std::array<std::pair<std::string_view, const char*>, 8> by_start{{
      {"PK\x03\x04", "a ZIP archive, or a workbook or a KMZ file in that form"},
      {"\xD0\xCF\x11\xE0", "a workbook of Excel"},
      {"SQLite format 3\0"sv, "a GeoPackage or another SQLite database"},
      {"fgb\x03", "a FlatGeobuf file"},
      {"PAR1\x15", "a Parquet file"},
      {"ARROW1\0"sv, "an Arrow file"},
      {"!table", "a MapInfo table"},
      {"# @VGMT", "a GMT file"},
  }};
  constexpr std::array<std::pair<std::string_view, const char*>, 7> by_name{{
      {".gdbtable", "a table of a File Geodatabase"},
      {".mif", "a MapInfo interchange file"},
      {".dxf", "a DXF drawing"},
      {".dgn", "a DGN drawing"},
      {".e00", "an Arc/Info export file"},
      {".pbf", "a file of OpenStreetMap or of vector tiles"},
      {".sos", "a SOSI file"},
  }};
  strip_prefix(start, "\xEF\xBB\xBF");
  for (const auto& [magic, what] : by_start) {
    if (same_word(start.substr(0, magic.size()), magic)) return what;
  }
  for (const auto& [name, what] : by_name) {
    if (extension == name) return what;
  }
  start = trim(start.substr(0, 4096));
  if (start.starts_with('<') && has_part(start, "<kml")) return "a KML file";
  if (start.starts_with('<') && has_part(start, "<gpx")) return "a GPX file";
  if (start.starts_with("<?xml") || start.starts_with("<OGRVRT") ||
      (start.starts_with('<') &&
       (has_part(start, "xmlns") || is_one_of(extension, std::array{".gml", ".osm", ".xml"})))) {
    return "an XML file, such as GML";
  }
  const bool is_esri_json = start.starts_with('{') && has_part(start, "\"esriGeometry") &&
                            !has_part(start, "\"Feature") && !has_part(start, "\"Topology\"");
  return is_esri_json ? "Esri's JSON" : nullptr;
}

std::unique_ptr<TextInput> open_input(const std::filesystem::path& path, Layer& layer) {
  const FileFormat format = layer.options().format;
  const bool automatic = format == FileFormat::automatic;
  if (format == FileFormat::shapefile ||
      (automatic && is_one_of(detail::extension_of(path), std::array{".shp", ".shx", ".dbf"}))) {
    read_shapefile(path, layer);
    return nullptr;
  }
  if ((automatic || format == FileFormat::gdal) && is_folder_of_data(path)) {
    return require_gdal(layer.file(), "a File Geodatabase or another folder of layers").read({.path = path}, layer);
  }
  std::unique_ptr<TextInput> text = open_input(std::make_unique<TextInput>(path, layer.options()), layer);
  // Beside a Shapefile of the same name, a .prj file is about that.
  if (text && text->is_file() && !sibling(path, ".shp"))
    layer.note_system_beside(read_prj_beside(path, layer.options()));
  return text;
}

std::unique_ptr<TextInput> open_input(std::unique_ptr<TextInput> input, Layer& layer) {
  const FileFormat format = layer.options().format;
  const std::string_view start = input->raw_start();
  if (start.starts_with("\0\0\x27\x0A"sv)) {
    const bool is_compressed = input->is_file() && detail::extension_of(input->name()) == ".gz";
    throw ReadError(input->name(), 0,
                    std::string("this is a part of a Shapefile; ") + (is_compressed ? "unpack its files, and " : "") +
                        "give the path of its .shp file");
  }
  if (const char* archive = recognise_archive(start)) {
    throw ReadError(input->name(), 0, std::string("this is ") + archive + "; unpack it first");
  }
  if (format == FileFormat::automatic && input->extension() == ".wkb" && starts_binary(start)) {
    try {
      layer.add(parse_wkb(input->take_raw()), {});
    } catch (const InvalidArgument&) {
      rethrow_at(layer.options(), layer.file(), 0);
    }
    return nullptr;
  }
  const char* what = recognise_foreign(start, input->extension());
  if (what == nullptr && starts_binary(start)) what = "not text, but may be in a further format";
  if (format == FileFormat::gdal && what == nullptr) what = "said to be in a further format";
  // A stated format wins over a name, and over a start that could be text.
  if (what == nullptr || (format != FileFormat::automatic && format != FileFormat::gdal && !starts_binary(start)))
    return input;
  const GdalSupport& support = require_gdal(input->name(), what);
  if (input->is_plain_file()) return support.read({.path = input->name()}, layer);
  return support.read({.bytes = input->take_raw(), .extension = input->extension()}, layer);
}

FileFormat find_format(TextInput& input, Purpose purpose) {
  if (input.options().format != FileFormat::automatic) return input.options().format;
  const std::string extension = input.extension();
  if (detail::is_mesh_path(input.name())) return extension == ".off" ? FileFormat::off : FileFormat::triangle;

  const std::string_view start = after_comments(input.widen(64U << 10));
  const std::string_view line = start.substr(0, start.find_first_of("\r\n"));
  if (starts_json(start)) return FileFormat::json;
  const bool named_table = is_one_of(extension, std::array{".csv", ".tsv", ".xyz"});
  if (starts_wkt(start))
    return (named_table || input.options().delimiter != 0) && is_table(input) ? FileFormat::table : FileFormat::wkt;
  if (starts_off(line)) return FileFormat::off;
  if (start.starts_with("<?xml") || start.starts_with("<!")) {
    throw ReadError(input.name(), 0,
                    "this is HTML, or XML that is not in UTF-8; export the data as GeoJSON, a GeoPackage or CSV");
  }
  if (is_one_of(extension, std::array{".json", ".geojson", ".topojson"})) return FileFormat::json;
  if (purpose == Purpose::points || named_table) return FileFormat::table;
  if (start.empty()) return FileFormat::text;
  if (starts_text_format(line)) return has_named_columns(input) ? FileFormat::table : FileFormat::text;
  if (is_table(input) || names_columns(input.options())) return FileFormat::table;
  return extension == ".wkt" ? FileFormat::wkt : FileFormat::text;
}

void read_features(TextInput& input, FileFormat format, Layer& layer) {
  if (format != FileFormat::table && input.options().delimiter != 0) {
    warn(input.options(), input.name(), "this is not a table, so the delimiter that was given has no effect");
  }
  switch (format) {
    case FileFormat::json:
      return read_json(input, layer);
    case FileFormat::wkt:
      return read_wkt(input, layer);
    case FileFormat::table:
      return read_table(input, layer);
    case FileFormat::off:
    case FileFormat::triangle:
      return read_mesh_features(input, format, layer);
    case FileFormat::shapefile:
      throw ReadError(input.name(), 0, "a Shapefile is several files, and can be read only by its path");
    case FileFormat::automatic:
    case FileFormat::gdal:
    case FileFormat::text:
      return read_text_format(input, layer);
  }
}

}  // namespace geomlib::io
