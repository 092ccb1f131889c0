#include "column_names.hpp"

#include <array>

#include "text/ascii.hpp"

namespace geomlib::io {
namespace {

struct AxisWord {
  std::string_view word;
  Axis axis;
  AxisWords words;
  bool in_longer_names;
};

// clang-format off
constexpr std::array<AxisWord, 20> known_axis_words{{
    {"x", Axis::x, AxisWords::x_y, true},                     {"y", Axis::y, AxisWords::x_y, true},
    {"xcoord", Axis::x, AxisWords::x_y, false},               {"ycoord", Axis::y, AxisWords::x_y, false},
    {"xcoordinate", Axis::x, AxisWords::x_y, false},          {"ycoordinate", Axis::y, AxisWords::x_y, false},
    {"coordx", Axis::x, AxisWords::x_y, false},               {"coordy", Axis::y, AxisWords::x_y, false},
    {"pointx", Axis::x, AxisWords::x_y, false},               {"pointy", Axis::y, AxisWords::x_y, false},
    {"lon", Axis::x, AxisWords::degrees, true},               {"lat", Axis::y, AxisWords::degrees, true},
    {"longitude", Axis::x, AxisWords::degrees, true},         {"latitude", Axis::y, AxisWords::degrees, true},
    {"lng", Axis::x, AxisWords::degrees, true},               {"long", Axis::x, AxisWords::degrees, true},
    {"easting", Axis::x, AxisWords::easting_northing, true},  {"northing", Axis::y, AxisWords::easting_northing, true},
    {"east", Axis::x, AxisWords::east_north, false},          {"north", Axis::y, AxisWords::east_north, false},
}};
// clang-format on

const AxisWord* find_axis_word(std::string_view word, bool in_longer_name) {
  const auto found = std::ranges::find(known_axis_words, word, &AxisWord::word);
  return found != known_axis_words.end() && (found->in_longer_names || !in_longer_name) ? &*found : nullptr;
}

/// The words of a name such as stop_lat, decimalLatitude or "X (m)", in lower case.
std::vector<std::string> words_of(std::string_view name) {
  constexpr std::array gaps{"\u00A0", "\uFEFF", "\u3000", "°", "（", "）"};
  name = name.substr(0, 200);
  std::vector<std::string> words;
  const auto in_word = [](char c) { return is_letter(c) || is_digit(c) || (c & 0x80) != 0; };
  for (char before = ' '; !name.empty();) {
    const bool gap = std::ranges::any_of(gaps, [&](const char* each) { return strip_prefix(name, each); });
    const char c = gap ? ' ' : name[0];
    if (!gap) name.remove_prefix(1);
    if (in_word(c)) {
      if (!in_word(before) || (c != to_lower(c) && before == to_lower(before))) words.emplace_back();
      words.back() += to_lower(c);
    }
    before = c;
  }
  return words;
}

/// The same without any unit in brackets.
std::vector<std::string> main_words(std::string_view name) {
  name = trim(name);
  return words_of(name.substr(0, std::min(name.find_first_of("([", 1), name.find("（", 1))));
}

std::string joined(const std::vector<std::string>& words) {
  std::string text;
  for (const std::string& word : words) text += word;
  return text;
}

bool is_side(const std::string& word, Axis axis, bool far) {
  const std::string_view side = axis == Axis::x ? (far ? "west" : "east") : (far ? "south" : "north");
  return word == side || word == side.substr(0, 1);
}

}  // namespace

std::optional<CoordinateName> classify_name(std::string_view name) {
  std::vector<std::string> words = main_words(name);
  if (const AxisWord* whole = find_axis_word(joined(words), false))
    return CoordinateName{whole->axis, whole->words, {}};
  if (words.size() < 2) return std::nullopt;
  // The axis is the first or the last word; or the second, as in "Site Longitude W".
  for (const std::size_t i : {words.size() - 1, std::size_t{0}, words.size() - 2}) {
    const AxisWord* word = find_axis_word(words[i], true);
    if (word == nullptr) continue;
    const auto names_side = [&](const std::string& other) {
      return word->words == AxisWords::degrees &&
             (is_side(other, word->axis, true) || is_side(other, word->axis, false));
    };
    if (i != 0 && i + 1 != words.size() && !names_side(words.back())) continue;
    words.erase(words.begin() + static_cast<std::ptrdiff_t>(i));
    std::erase_if(words, names_side);
    return CoordinateName{word->axis, word->words, joined(words)};
  }
  return std::nullopt;
}

std::vector<std::size_t> find_wanted(const std::vector<std::string>& names, const std::string& wanted) {
  std::vector<std::size_t> exact, similar;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (same_word(trim(names[i]), trim(wanted))) (names[i] == wanted ? exact : similar).push_back(i);
  }
  const auto number = to_integer<std::size_t>(wanted);
  if (similar.empty() && number && *number >= 1 && *number <= names.size()) similar = {*number - 1};
  return exact.empty() ? similar : exact;
}

std::optional<CoordinateName> first_of_both(std::string_view name) {
  const AxisWord* first = nullptr;
  for (const std::string& word : words_of(name)) {
    for (std::size_t cut = 1; cut < std::min<std::size_t>(word.size(), 10); ++cut) {  // as in latlon
      const AxisWord *a = find_axis_word(word.substr(0, cut), true), *b = find_axis_word(word.substr(cut), true);
      if (a != nullptr && b != nullptr && a->axis != b->axis) return CoordinateName{a->axis, a->words, {}};
    }
    const AxisWord* found = find_axis_word(word, true);
    if (found != nullptr && first != nullptr && found->axis != first->axis)
      return CoordinateName{first->axis, first->words, {}};
    if (first == nullptr) first = found;
  }
  return std::nullopt;
}

bool names_position(std::string_view name) {
  return std::ranges::any_of(main_words(name), [](const std::string& word) {
    return is_one_of(word, std::array{"coordinates", "coordinate", "coords", "coord", "location", "position", "point",
                                      "geopoint", "geolocation", "gps"});
  });
}

bool names_geometry(std::string_view name) {
  return is_one_of(joined(main_words(name)), std::array{"wkt", "geometry", "geom", "thegeom", "wktgeom", "geomwkt",
                                                        "wkb", "wkbgeometry", "geog", "geography", "geojson"});
}

bool counts_backwards(const std::vector<std::string>& names, std::size_t column, Axis axis) {
  const auto says = [&](const std::string& name, bool far) {
    const auto kind = classify_name(name);
    return kind && kind->words == AxisWords::degrees && kind->axis == axis &&
           std::ranges::any_of(words_of(name), [&](const std::string& word) { return is_side(word, axis, far); });
  };
  // "Longitude (-W)" and "Longitude (W negative)" only explain the usual signs.
  const std::string lower = to_lower(names[column]);
  const bool explains_sign =
      lower.find("neg") != std::string::npos || lower.find("minus") != std::string::npos ||
      lower.find_first_of("-<", std::min(lower.find_first_of("(["), lower.size())) != std::string::npos;
  return says(names[column], true) && !explains_sign &&
         std::ranges::none_of(names, [&](const std::string& name) { return says(name, false); });
}

}  // namespace geomlib::io
