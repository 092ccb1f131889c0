#pragma once

// The readers of the formats, and the choice among them.

#include <filesystem>

#include "layer.hpp"
#include "text/text_input.hpp"

namespace geomlib::io {

/// Whether a file is wanted for its features or for its points. A mesh gives its faces or its vertices, and a table
/// with both well-known text and coordinates gives the one or the other.
enum class Purpose { map, points };

/// Whether the path names a Shapefile, which is not text.
bool is_shapefile(const std::filesystem::path& path, const ReadOptions& options);
/// The format of a text, from the options, its name and its start.
FileFormat find_format(TextInput& input, Purpose purpose);
/// Reads a text of any format.
void read_features(TextInput& input, FileFormat format, Purpose purpose, Layer& layer);

void read_shapefile(const std::filesystem::path& path, Layer& layer);
void read_json(TextInput& input, Layer& layer);
void read_table(TextInput& input, Layer& layer);
void read_mesh_features(TextInput& input, FileFormat format, Purpose purpose, Layer& layer);

void read_text_format(TextInput& input, Layer& layer);
/// Whether a line has the form of a line of the text format.
bool starts_text_format(std::string_view line);

void read_wkt(TextInput& input, Layer& layer);
/// Whether the text starts like well-known text.
bool starts_wkt(std::string_view text);
/// One geometry, or none if the text is blank. Throws InvalidArgument or LimitExceeded.
Feature parse_wkt(std::string_view text, Numbers numbers);

/// Whether a line starts an OFF file.
bool starts_off(std::string_view line);

}  // namespace geomlib::io
