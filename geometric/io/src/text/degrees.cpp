#include "degrees.hpp"

#include <array>

#include "ascii.hpp"
#include "faults.hpp"
#include "geomlib/arithmetic/real.hpp"

namespace geomlib::io {
namespace {

constexpr std::size_t longest_angle = 100;

/// The parts of an angle, not yet read as numbers.
struct WrittenAngle {
  std::array<std::string_view, 3> parts{};  // degrees, minutes, seconds
  std::size_t count = 0;
  char letter = 0;  // n, s, e or w
  bool negative = false;

  std::optional<Axis> axis() const {
    return letter == 0 ? std::nullopt : std::optional(letter == 'n' || letter == 's' ? Axis::y : Axis::x);
  }
};

bool strip_any(std::string_view& text, std::initializer_list<std::string_view> prefixes) {
  return std::ranges::any_of(prefixes, [&](std::string_view prefix) { return strip_prefix(text, prefix); });
}

void skip_gaps(std::string_view& text) {
  while (strip_any(text, {" ", "\t", "\u00A0", "\u2009", "\u202F"})) continue;
}

char take_hemisphere(std::string_view& text) {
  std::string_view rest = text;
  const std::string_view word = take_while(rest, is_letter);
  if (!is_one_of(word, std::array{"n", "s", "e", "w", "north", "south", "east", "west"})) return 0;
  skip_gaps(text = rest);
  return to_lower(word[0]);
}

/// Removes the sign that follows degrees, minutes or seconds. After "m", an "s" means seconds and not south.
bool take_unit(std::string_view& text, std::size_t part, bool& lettered) {
  if (part == 0) return strip_any(text, {"°", "º", "˚", "deg", "d", ":"});
  if (part == 1) return (lettered = strip_prefix(text, "m")) || strip_any(text, {"'", "′", "’", "´", ":"});
  return strip_any(text, {"\"\"", "\"", "''", "″", "”", "′′", "’’", "´´"}) || (lettered && strip_prefix(text, "s"));
}

std::optional<WrittenAngle> split_angle(std::string_view text) {
  if (text.size() > longest_angle) return std::nullopt;
  WrittenAngle angle;
  skip_gaps(text = trim(text));
  angle.letter = take_hemisphere(text);
  angle.negative = !strip_prefix(text, "+") && strip_any(text, {"-", "\u2212"});
  bool lettered = false, has_unit = false;
  for (; angle.count < 3 && !text.empty() && is_digit(text[0]); ++angle.count) {
    angle.parts[angle.count] = take_while(text, [](char c) { return is_digit(c) || c == '.' || c == ','; });
    skip_gaps(text);
    has_unit = take_unit(text, angle.count, lettered) || has_unit;
    skip_gaps(text);
  }
  if (angle.letter == 0) angle.letter = take_hemisphere(text);
  if (!text.empty() || angle.count == 0 || (angle.letter == 0 && (angle.count == 1 || !has_unit))) return std::nullopt;
  for (std::size_t i = 0; i < angle.count; ++i) {  // only the last part may have decimals
    const std::string_view part = angle.parts[i];
    const auto marks = std::ranges::count_if(part, [](char c) { return !is_digit(c); });
    if (marks > (i + 1 == angle.count ? 1 : 0) || part.ends_with(',')) return std::nullopt;
  }
  return angle;
}

Coordinate read_angle(const WrittenAngle& angle, std::string_view text, Numbers numbers) {
  const auto refuse = [&](const char* cause) { throw InvalidArgument(excerpt(trim(text)) + cause); };
  const bool far_side = angle.letter == 's' || angle.letter == 'w';
  if (angle.negative && angle.letter != 0) refuse(" has both a minus and a hemisphere");
  Rational sum;
  for (std::size_t i = angle.count; i-- > 0;) {
    std::string plain(angle.parts[i]);
    std::ranges::replace(plain, ',', '.');  // no part of an angle has thousands
    const Rational part = parse_number(plain, Numbers::exact).exact();
    // Programs that round 59.9996 write 60.
    if (i > 0 && part > 60) refuse(" has more than 60 minutes or seconds");
    sum = sum / 60 + part;
  }
  if (sum > (angle.axis() == Axis::y ? 90 : 360)) refuse(" has too many degrees");
  if (angle.negative || far_side) sum = -sum;
  return {numbers == Numbers::exact ? Number(sum) : Number(approximate(Real(sum))), angle.axis()};
}

}  // namespace

Coordinate parse_coordinate(std::string_view text, const NumberStyle& style) {
  if (const auto angle = split_angle(text)) return read_angle(*angle, text, style.numbers);
  return {parse_written_number(text, style)};
}

bool looks_like_angle(std::string_view text) { return split_angle(text).has_value(); }

std::optional<Axis> lettered_axis(std::string_view text) {
  const auto angle = split_angle(text);
  return angle ? angle->axis() : std::nullopt;
}

char coordinate_decimal_mark(std::string_view text) {
  const auto angle = split_angle(text);
  return proven_decimal_mark(angle ? angle->parts[angle->count - 1] : text);
}

std::optional<CoordinatePair> split_pair(std::string_view text) {
  text = trim(text);
  if (text.size() > 2 * longest_angle) return std::nullopt;
  const bool square = text.starts_with('[') && text.ends_with(']');
  if (square || (text.starts_with('(') && text.ends_with(')'))) text = trim(text.substr(1, text.size() - 2));
  const auto is_coordinate = [](std::string_view part) { return looks_numeric(part) || looks_like_angle(part); };
  // A comma may also be a decimal mark, and a blank may part degrees from minutes, so those come last.
  for (const std::string_view gap : {";", ", ", "/", ",", " "}) {
    for (std::size_t at = text.find(gap); at != std::string_view::npos; at = text.find(gap, at + 1)) {
      const std::string_view first = trim(text.substr(0, at)), second = trim(text.substr(at + gap.size()));
      if (is_coordinate(first) && is_coordinate(second) &&
          lettered_axis(first).has_value() == lettered_axis(second).has_value()) {
        return CoordinatePair{first, second, square};
      }
    }
  }
  return std::nullopt;
}

}  // namespace geomlib::io
