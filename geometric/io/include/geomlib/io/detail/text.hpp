#pragma once

// Small pieces of text that the formats and the command share.

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace geomlib::detail {

/// The shortest decimal that reads back as the same double, whatever the locale.
std::string number_text(double value);

/// The text as one field of a comma-separated row, quoted if it must be.
std::string csv_field(std::string_view text);

/// The text, with an apostrophe in front if a spreadsheet would run it as a formula: if it starts with a tab or a
/// carriage return or, after any blanks, with `=`, `+`, `-` or `@`, and is not a plain number.
std::string without_formula(std::string_view text);

/// The UTF-8 text as a JSON string, with its quotes.
std::string json_string(std::string_view text);

/// The first few names, in quotes and joined by commas.
std::string listing(const std::vector<std::string>& names);

/// The extension in lower case, with its dot.
std::string extension_of(const std::filesystem::path& path);

/// The same, but the one before any .gz.
std::string unpacked_extension_of(const std::filesystem::path& path);

/// Whether the path ends in .off, .node, .ele or .poly, in any letter case, and perhaps in .gz.
bool is_mesh_path(const std::filesystem::path& path);

}  // namespace geomlib::detail
