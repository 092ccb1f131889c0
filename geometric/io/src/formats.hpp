#pragma once

// The readers of the formats, and the choice among them.

#include <filesystem>
#include <memory>

#include "layer.hpp"
#include "text/text_input.hpp"

namespace geomlib::io {

/// The name of a path in messages.
std::string input_name(const std::filesystem::path& path);

/// Reads a file that is not text into the layer, and returns null. Else returns its text, which may be that of a member
/// of an archive or of a sheet.
std::unique_ptr<TextInput> open_input(const std::filesystem::path& path, Layer& layer);
/// The same for bytes whose path is not known.
std::unique_ptr<TextInput> open_input(std::unique_ptr<TextInput> input, Layer& layer);

/// If a file that starts and is named like this is for GDAL, then what it is, such as "a GeoPackage"; else null.
const char* recognise_foreign(std::string_view start, const std::string& extension);
/// The format of a text, from the options, its name and its start.
FileFormat find_format(TextInput& input, Purpose purpose);
/// Reads a text of any format.
void read_features(TextInput& input, FileFormat format, Layer& layer);

void read_shapefile(const std::filesystem::path& path, Layer& layer);
void read_json(TextInput& input, Layer& layer);
void read_table(TextInput& input, Layer& layer);
void read_mesh_features(TextInput& input, FileFormat format, Layer& layer);
void read_wkt(TextInput& input, Layer& layer);

void read_text_format(TextInput& input, Layer& layer);
/// Whether a line has the form of a line of the text format.
bool starts_text_format(std::string_view line);

/// One GeoJSON geometry or feature. Throws InvalidArgument or LimitExceeded.
ParsedGeometry parse_geojson(std::string_view text, Numbers numbers);

/// Whether a line starts an OFF file.
bool starts_off(std::string_view line);

}  // namespace geomlib::io
