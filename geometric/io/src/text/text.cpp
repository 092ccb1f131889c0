#include "geomlib/io/detail/text.hpp"

#include <array>

#include "ascii.hpp"
#include "geomlib/geometric/map.hpp"

namespace geomlib::detail {

std::string number_text(double value) { return Field::real({}, value).text; }

std::string csv_field(std::string_view text) {
  if (std::none_of(text.begin(), text.end(), [](char c) { return c == ',' || c == '"' || io::is_line_end(c); })) {
    return std::string(text);
  }
  std::string field = "\"";
  for (const char c : text) field.append(c == '"' ? 2 : 1, c);
  return field += '"';
}

std::string without_formula(std::string_view text) {
  std::string_view rest = io::trim(text);
  bool formula = text.starts_with('\t') || text.starts_with('\r') || rest.starts_with('=') || rest.starts_with('@');
  if (io::strip_prefix(rest, "+") || io::strip_prefix(rest, "-")) {
    const bool has_digits = !io::take_while(rest, io::is_digit).empty();
    if (io::strip_prefix(rest, ".")) io::take_while(rest, io::is_digit);
    bool has_power = true;
    if (io::strip_prefix(rest, "e") || io::strip_prefix(rest, "E")) {
      if (!io::strip_prefix(rest, "-")) io::strip_prefix(rest, "+");
      has_power = !io::take_while(rest, io::is_digit).empty();
    }
    formula = formula || !has_digits || !has_power || !rest.empty();
  }
  return std::string(formula ? "'" : "").append(text);
}

std::string json_string(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) {
    if (static_cast<unsigned char>(c) < ' ') {
      quoted.append(c < 16 ? "\\u000" : "\\u001").push_back("0123456789abcdef"[c % 16]);
    } else {
      if (c == '"' || c == '\\') quoted += '\\';
      quoted += c;
    }
  }
  return quoted += '"';
}

std::string extension_of(const std::filesystem::path& path) { return io::to_lower(path.extension().string()); }

std::string unpacked_extension_of(const std::filesystem::path& path) {
  return extension_of(extension_of(path) == ".gz" ? path.stem() : path);
}

bool is_mesh_path(const std::filesystem::path& path) {
  return io::is_one_of(unpacked_extension_of(path), std::array{".off", ".node", ".ele", ".poly"});
}

}  // namespace geomlib::detail
