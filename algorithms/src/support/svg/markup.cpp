#include "support/svg/markup.hpp"

#include <array>
#include <bit>
#include <charconv>

namespace geomlib::detail::drawing {

namespace {

/// The number of bytes in the first character, or 0 if it is not UTF-8 or not allowed in XML.
std::size_t character_size(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return lead >= 0x20 || lead == '\t' || lead == '\n' ? 1 : 0;
  const auto size = static_cast<std::size_t>(std::countl_one(lead));
  if (size < 2 || size > 4 || size > text.size()) return 0;
  char32_t code = lead & (0x7FU >> size);
  for (const char byte : text.substr(1, size - 1)) {
    if ((byte & 0xC0) != 0x80) return 0;
    code = code << 6 | (byte & 0x3F);
  }
  constexpr std::array<char32_t, 5> least{0, 0, 0x80, 0x800, 0x10000};
  const bool is_forbidden = (code >= 0xD800 && code <= 0xDFFF) || code == 0xFFFE || code == 0xFFFF || code > 0x10FFFF;
  return code < least[size] || is_forbidden ? 0 : size;
}

}  // namespace

std::string escaped(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const std::size_t size = character_size(text);
    if (size == 0) {
      result += "\xEF\xBF\xBD";
    } else if (std::string_view("<>&\"'").find(text[0]) != std::string_view::npos) {
      result += "&#" + std::to_string(static_cast<int>(text[0])) + ';';
    } else {
      result += text.substr(0, size);
    }
    text.remove_prefix(size == 0 ? 1 : size);
  }
  return result;
}

std::string rounded(double value, int digits) {
  std::array<char, 32> text{};
  return {text.data(),
          std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::general, digits).ptr};
}

std::string_view line_colour(int group) {
  constexpr std::array<std::string_view, 9> colours{"#1f6fd0", "#e2571e", "#1a9850", "#9a3fc4", "#c99700",
                                                    "#0aa5b5", "#d63384", "#7a5230", "#5b6b7f"};
  return group < 0 ? "#8d96a3" : colours[static_cast<std::size_t>(group) % colours.size()];
}

std::string svg_start(double width, double height, std::string_view title) {
  const std::string w = rounded(width), h = rounded(height);
  std::string text = R"(<svg xmlns="http://www.w3.org/2000/svg" width=")" + w + R"(" height=")" + h;
  text += R"(" viewBox="0 0 )" + w + ' ' + h + R"(" font-family="Helvetica, Arial, sans-serif">)" + '\n';
  if (!title.empty()) text += "<title>" + escaped(title) + "</title>\n";
  return text + R"(<rect width="100%" height="100%" fill="#fff"/>)" + '\n';
}

}  // namespace geomlib::detail::drawing
