#pragma once

// Coordinates as people write them: with hemisphere letters, in degrees, minutes and seconds, or two in one field.

#include <optional>
#include <string_view>

#include "number.hpp"

namespace geomlib::io {

enum class Axis { x, y };

/// A coordinate, with the axis that its hemisphere letter shows.
struct Coordinate {
  Number value;
  std::optional<Axis> axis{};
};

/// Reads a number as `parse_written_number` does, or an angle such as 48°51'00"N, N 48 51.5, -2:21:00 or 5.5 W. Minutes
/// and seconds are added exactly, and the sum is rounded once. Throws InvalidArgument.
Coordinate parse_coordinate(std::string_view text, const NumberStyle& style);

/// Whether the text has the form of such an angle, with more than a number and a degree sign.
bool looks_like_angle(std::string_view text);
/// The axis that the hemisphere letter of such an angle shows.
std::optional<Axis> lettered_axis(std::string_view text);
/// The decimal mark that a number or an angle proves its file to have, or 0.
char coordinate_decimal_mark(std::string_view text);

/// Two coordinates in one field, such as "48.85, 2.35", "(48.85 2.35)" or "48°51'N 2°21'E".
struct CoordinatePair {
  std::string_view first, second;
  bool in_square_brackets;
};
std::optional<CoordinatePair> split_pair(std::string_view text);

}  // namespace geomlib::io
