#include "geomlib/io/read_map.hpp"

#include <array>

#include "faults.hpp"
#include "formats.hpp"
#include "geomlib/io/detail/text.hpp"
#include "table/table_layout.hpp"
#include "text/ascii.hpp"

namespace geomlib {
namespace io {
namespace {

bool starts_json(std::string_view text) {
  if (text.starts_with('\x1E')) return true;
  if (!text.starts_with('{') && !text.starts_with('[')) return false;
  const std::string_view inside = trim(text.substr(1));
  return inside.empty() || std::string_view("\"'{}[]").find(inside[0]) != std::string_view::npos;
}

/// The text from its first line that is neither empty nor a comment.
std::string_view after_comments(std::string_view text) {
  for (take_while(text, is_space); text.starts_with('#'); take_while(text, is_space)) {
    take_while(text, [](char c) { return !is_line_end(c); });
  }
  return text;
}

Map read_text_map(TextInput& input) {
  Layer layer(input.name(), input.options());
  read_features(input, find_format(input, Purpose::map), Purpose::map, layer);
  return layer.take_map();
}

}  // namespace

bool is_shapefile(const std::filesystem::path& path, const ReadOptions& options) {
  if (options.format != FileFormat::automatic) return options.format == FileFormat::shapefile;
  return is_one_of(detail::extension_of(path), std::array{".shp", ".shx", ".dbf"});
}

FileFormat find_format(TextInput& input, Purpose purpose) {
  if (input.options().format != FileFormat::automatic) return input.options().format;
  const std::string extension = detail::extension_of(input.name());
  if (detail::is_mesh_path(input.name())) return extension == ".off" ? FileFormat::off : FileFormat::triangle;

  const std::string_view start = after_comments(input.widen(64U << 10));
  const std::string_view line = start.substr(0, start.find_first_of("\r\n"));
  if (starts_json(start)) return FileFormat::json;
  const bool named_table = is_one_of(extension, std::array{".csv", ".tsv"});
  if (starts_wkt(start)) return named_table && is_table(input) ? FileFormat::table : FileFormat::wkt;
  if (starts_off(line)) return FileFormat::off;
  if (start.starts_with("<?xml") || start.starts_with("<!")) {
    throw ReadError(input.name(), 0, "this is XML or HTML; export the data as GeoJSON, a Shapefile or CSV");
  }
  if (is_one_of(extension, std::array{".json", ".geojson", ".topojson"})) return FileFormat::json;
  if (purpose == Purpose::points || named_table) return FileFormat::table;
  if (start.empty() || starts_text_format(line)) return FileFormat::text;
  if (is_table(input)) return FileFormat::table;
  return extension == ".wkt" ? FileFormat::wkt : FileFormat::text;
}

void read_features(TextInput& input, FileFormat format, Purpose purpose, Layer& layer) {
  switch (format) {
    case FileFormat::json:
      return read_json(input, layer);
    case FileFormat::wkt:
      return read_wkt(input, layer);
    case FileFormat::table:
      return read_table(input, layer);
    case FileFormat::off:
    case FileFormat::triangle:
      return read_mesh_features(input, format, purpose, layer);
    case FileFormat::shapefile:
      throw ReadError(input.name(), 0, "a Shapefile is several files, and can be read only by its path");
    case FileFormat::automatic:
    case FileFormat::text:
      return read_text_format(input, layer);
  }
}

}  // namespace io

Map read_map(const std::filesystem::path& path, const ReadOptions& options) {
  if (io::is_shapefile(path, options)) {
    io::Layer layer(path.string(), options);
    io::read_shapefile(path, layer);
    return layer.take_map();
  }
  io::TextInput input(path, options);
  return io::read_text_map(input);
}

Map parse_map(std::string_view bytes, const ReadOptions& options, const std::string& name) {
  io::TextInput input(bytes, name, options);
  return io::read_text_map(input);
}

}  // namespace geomlib
