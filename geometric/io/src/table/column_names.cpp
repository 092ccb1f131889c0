#include "column_names.hpp"

#include <array>
#include <span>

#include "text/ascii.hpp"

namespace geomlib::io {
namespace {

using Names = std::span<const char* const>;

constexpr std::array x_names{"x",    "lon",    "long",        "lng",    "longitude", "easting",
                             "east", "xcoord", "xcoordinate", "coordx", "pointx"};
constexpr std::array y_names{"y", "lat", "latitude", "northing", "north", "ycoord", "ycoordinate", "coordy", "pointy"};
// As a word of a longer name, "long" and "north" too often mean something else.
constexpr std::array x_words{"x", "lon", "lng", "longitude", "easting"};
constexpr std::array y_words{"y", "lat", "latitude", "northing"};

/// The words of a name such as stop_lat, decimalLatitude or "X (m)", without any unit in brackets.
std::vector<std::string> words_of(std::string_view name) {
  name = trim(name);
  name = name.substr(0, name.find_first_of("([", 1));
  std::vector<std::string> words;
  char before = ' ';
  const auto in_word = [](char c) { return is_letter(c) || is_digit(c) || (c & 0x80) != 0; };
  while (strip_prefix(name, "\u00A0") || strip_prefix(name, "\uFEFF")) continue;
  while (name.ends_with("\u00A0")) name.remove_suffix(2);
  for (const char c : name) {
    if (in_word(c)) {
      if (!in_word(before) || (c != to_lower(c) && before == to_lower(before))) words.emplace_back();
      words.back() += to_lower(c);
    }
    before = c;
  }
  return words;
}

std::string joined_words(std::string_view name) {
  std::string joined;
  for (const std::string& word : words_of(name)) joined += word;
  return joined;
}

template <class Test>
std::vector<std::size_t> columns_where(const std::vector<std::string>& names, Test test) {
  std::vector<std::size_t> columns;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (test(names[i])) columns.push_back(i);
  }
  return columns;
}

}  // namespace

std::vector<std::size_t> find_columns(const std::vector<std::string>& names, Axis axis, const std::string& wanted) {
  if (!wanted.empty()) {
    auto columns = columns_where(names, [&](const std::string& name) { return name == wanted; });
    if (columns.empty())
      columns = columns_where(names, [&](auto& name) { return same_word(trim(name), trim(wanted)); });
    const auto number = to_integer<std::size_t>(wanted);
    if (columns.empty() && number && *number >= 1 && *number <= names.size()) columns = {*number - 1};
    return columns;
  }
  const Names whole = axis == Axis::x ? Names(x_names) : Names(y_names);
  const Names parts = axis == Axis::x ? Names(x_words) : Names(y_words);
  auto columns = columns_where(names, [&](const std::string& name) { return is_one_of(joined_words(name), whole); });
  if (!columns.empty()) return columns;
  return columns_where(names, [&](const std::string& name) {
    const std::vector<std::string> words = words_of(name);
    return !words.empty() && (is_one_of(words.front(), parts) || is_one_of(words.back(), parts));
  });
}

bool names_pair_up(const std::string& x, const std::string& y) {
  const auto says_degrees = [](const std::string& name) {
    const std::vector<std::string> words = words_of(name);
    return std::any_of(words.begin(), words.end(), [](const std::string& word) {
      return is_one_of(word, std::array{"lon", "long", "lng", "longitude", "lat", "latitude"});
    });
  };
  return says_degrees(x) == says_degrees(y) &&
         is_one_of(joined_words(x), x_names) == is_one_of(joined_words(y), y_names);
}

bool names_geometry(const std::string& name) {
  return is_one_of(joined_words(name), std::array{"wkt", "geometry", "geom", "thegeom", "wktgeom", "geomwkt"});
}

}  // namespace geomlib::io
